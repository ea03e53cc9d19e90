/** MathML from the core, with each state's name in its colour. */

import type { Style } from "../chart/palette.ts";
import { h } from "../dom.ts";
import { DECIMAL_MARK } from "../numbers.ts";

/** What `Model._outline` gives. */
export interface Outline {
  states: string[];
  lets: string[];
  switches: string[];
  infected: string[];
  /** Line, column and length of each parameter's value. */
  places: [number, number, number][];
  arrows: { kind: "flow" | "infect" | "move"; from?: string; to?: string; label: string }[];
  /** Each in pieces, between which a line may break. */
  equations: string[][];
}

export type Styles = Map<string, Style>;

/** For MathML that the core made, and for nothing else. */
export function math(markup: string, styles: Styles, isDisplayed = true): HTMLElement {
  const element = h("span", { class: "whole" });
  element.innerHTML = `<math displaystyle="${isDisplayed}">${markup}</math>`;
  for (const name of element.querySelectorAll("[data-name]")) {
    const style = styles.get(name.getAttribute("data-name") ?? "");
    if (style) name.classList.add(`q-${style.color}`);
  }
  for (const number of element.querySelectorAll("mn"))
    number.textContent = number.textContent.replace(".", DECIMAL_MARK);
  return element;
}

export function equations(outline: Outline, styles: Styles): HTMLElement[] {
  return outline.equations.map((pieces) => h("p", {}, ...pieces.flatMap((piece) => [math(piece, styles), h("wbr")])));
}
