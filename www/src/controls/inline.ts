/** A number or a tick with its label beside it, for a row of choices. */

import { h } from "../dom.ts";
import { numberField } from "./field.ts";

export interface Inline<Value> {
  element: HTMLElement;
  show: (value: Value) => void;
}

export function inlineNumber(label: string, low: number, high: number, take: (value: number) => void): Inline<number> {
  const { input, hint, show } = numberField(label, low, high, take);
  return { element: h("div", { class: "inline" }, h("label", { class: "choice" }, label, input), hint), show };
}

export function tick(label: string, take: (isOn: boolean) => void): Inline<boolean> {
  const input = h("input", { type: "checkbox" });
  input.addEventListener("change", () => take(input.checked));
  const show = (isOn: boolean): void => {
    input.checked = isOn;
  };
  return { element: h("label", { class: "toggle" }, input, label), show };
}

export const row = (...controls: ({ element: HTMLElement } | HTMLElement)[]): HTMLElement =>
  h("div", { class: "choices" }, ...controls.map((control) => ("element" in control ? control.element : control)));
