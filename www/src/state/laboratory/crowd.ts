/** What the laboratory asks of the crowd. */

import type { CrowdSettings } from "../../formats/lab-state.ts";
import type { CrowdInput } from "../crowd.ts";
import type { Study } from "./study.ts";

const USUAL_BEDS = 250;

/** There are none if an edit has taken their state away. */
export function bedsOf(
  states: string[],
  { bedsFor = "", beds = USUAL_BEDS }: CrowdSettings = {},
): { for: string; people: number } | undefined {
  return states.includes(bedsFor) ? { for: bedsFor, people: beds } : undefined;
}

export function crowdInputOf({ shape, params, run }: Study, settings: CrowdSettings | undefined): CrowdInput {
  const until = run.end.time;
  // A run may stop long before the time that the reader allows. A power of two keeps its frames still under a slider.
  const span = until > 0 ? 2 ** Math.floor(Math.log2(until)) : 1;
  return { text: shape.text, params, until, span, beds: bedsOf(shape.states, settings) };
}
