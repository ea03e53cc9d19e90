/** The results of a model that can be swept or tallied. */

import type { Study } from "./study.ts";

const MAX_SWITCHES = 8;
/** The most series whose results a list offers. */
export const MAX_OFFERED_SERIES = 300;
export const R0_FORMULA = "r0()";

export interface Result {
  formula: string;
  /** The id of the message that names it. */
  message: string;
  /** The series or switch that it is about. */
  name: string;
}

const measure = (kind: string, name: string): Result => ({
  formula: `${kind}(${name})`,
  message: `result-${kind}`,
  name,
});

export const peakOf = (name: string): Result => measure("peak", name);

/** `hasPeak` says whether a series' peak is worth listing. */
export function resultsOf(
  { shape, r0 }: Study,
  series: string[],
  hasPeak: (name: string) => boolean = () => true,
): Result[] {
  const ofSeries = (name: string): Result[] =>
    (hasPeak(name) ? ["peak", "peak_time", "final"] : ["final"]).map((kind) => measure(kind, name));
  return [
    ...(r0.output ? [{ formula: R0_FORMULA, message: "number-r0", name: "" }] : []),
    ...series.flatMap(ofSeries),
    ...shape.switches.slice(0, MAX_SWITCHES).map((name) => measure("time_on", name)),
    ...(shape.hasStop ? [{ formula: "final(t)", message: "result-length", name: "" }] : []),
  ];
}
