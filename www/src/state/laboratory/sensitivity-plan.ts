/** How strongly each result answers to each parameter. */

import { ownValue } from "../../formats/json.ts";
import { peakDoubt } from "../peaks.ts";
import type { SweepInput } from "../sweep.ts";
import { type Result, resultsOf } from "./results.ts";
import { paramNamesOf, type Study } from "./study.ts";

export const MAX_SENSITIVITY_PARAMS = 30;
const MAX_SERIES = 12;

export interface SensitivityPlan {
  results: Result[];
  input: SweepInput;
}

/** `curves` are the series that are drawn. */
export function planSensitivity(study: Study, curves: string[]): SensitivityPlan | undefined {
  const { shape, params, run, until } = study;
  if (shape.declared.length === 0 || run.end.reason === "error") return undefined;
  // A curve that only falls, only rises or repeats itself has no peak worth a row.
  const hasPeak = (name: string): boolean => ownValue(run.peaks, name)?.time !== 0 && !peakDoubt(run, name);
  const results = resultsOf(study, curves.slice(0, MAX_SERIES), hasPeak);
  const points = paramNamesOf(shape)
    .slice(0, MAX_SENSITIVITY_PARAMS)
    .map((name) => ({ [name]: params[name] ?? 0 }));
  const measures = results.map(({ formula }) => formula);
  const stop = !study.stopsAtOnce;
  return { results, input: { text: shape.text, params, until, stop, points, measures, elasticities: true } };
}
