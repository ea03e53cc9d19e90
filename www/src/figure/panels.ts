/** The parts of a figure that are no charts: its model's diagram, and the derivation of its R0. */

import { stylesOf } from "../chart/palette.ts";
import { asModelError, compile } from "../core.ts";
import { h } from "../dom.ts";
import { Lazy } from "../lazy.ts";
import { Derivation, type Found } from "../model/derivation.ts";
import type { Diagram } from "../model/diagram.ts";
import type { Outline, Styles } from "../model/math.ts";
import { MAIN, setupOf } from "./solve.ts";
import { textOf } from "./state.ts";
import type { Store } from "./store.ts";

/** The option that picks out one stage of the derivation. */
const STAGE_OPTION = "stage";
const STAGES = ["", "F", "V", "inverseV", "G"];

export const diagramCode = new Lazy(() => import("../model/diagram.ts"));

export function panels(store: Store): HTMLElement | undefined {
  const { spec } = store;
  if (spec.panels.length === 0) return undefined;
  let diagram: Diagram | undefined;
  const derivation = spec.panels.includes("derivation") ? new Derivation() : undefined;
  const element = h("div", { class: "panels" }, derivation?.element);

  let last: { text: string; outline: Outline; styles: Styles } | undefined;
  store.subscribe(() => {
    const text = textOf(spec, store.shown);
    if (text !== last?.text) {
      const outline: Outline = compile(text)._outline();
      last = { text, outline, styles: stylesOf(outline.states) };
    }
    element.dataset.stage = STAGES[store.shown.options[STAGE_OPTION] ?? 0] ?? "";
    diagram?.show(last.outline, last.styles);
    derivation?.show(find(store), last.styles);
  });
  if (spec.panels.includes("diagram")) {
    diagramCode.fill(element, (code) => {
      diagram = new code.Diagram();
      if (last) diagram.show(last.outline, last.styles);
      element.prepend(diagram);
    });
  }
  return element;
}

function find({ spec, shown }: Store): Found {
  try {
    const { text, params } = setupOf(spec, shown, MAIN);
    return { r0: compile(text).r0({ params }) };
  } catch (thrown) {
    return { problem: asModelError(thrown) };
  }
}
