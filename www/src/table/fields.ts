/** Labelled fields for numbers. */

import { numberField } from "../controls/field.ts";
import { h } from "../dom.ts";

export interface Labelled {
  element: HTMLElement;
  /** With no value, the field is empty. */
  show: (value: number | undefined) => void;
}

export function labelledField(label: string, low: number, high: number, take: (value: number) => void): Labelled {
  const field = numberField(label, low, high, take);
  const show = (value: number | undefined): void => {
    if (field.show(value ?? low - 1) && value === undefined) field.input.value = "";
  };
  return { element: h("div", {}, h("label", { class: "choice" }, label, field.input), field.hint), show };
}

export const rowField = (label: string, low: number, take: (row: number) => void): Labelled =>
  labelledField(label, low, 99_999_999, (value) => take(Math.round(value)));
