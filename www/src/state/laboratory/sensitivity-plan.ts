/** How strongly each result answers to each parameter. */

import { groupOfMember } from "../../engine/groups.ts";
import { ownValue } from "../../formats/json.ts";
import { peakDoubt } from "../peaks.ts";
import type { SweepInput } from "../sweep.ts";
import { type Result, resultsOf } from "./results.ts";
import { paramNamesOf, type Study } from "./study.ts";
import { periodicInputOf } from "./thresholds.ts";

export const MAX_SENSITIVITY_PARAMS = 30;
const MAX_SERIES = 12;

export interface SensitivityPlan {
  results: Result[];
  input: SweepInput;
}

/** Plain parameters come first, and a matrix's entries last. A per cent of 0 changes nothing, so zeros are left out. */
function paramsToVary({ shape, params }: Study): string[] {
  const sizeOf = (name: string): number => groupOfMember(shape, name)?.members.length ?? 0;
  return paramNamesOf(shape)
    .filter((name) => params[name] !== 0)
    .sort((one, other) => sizeOf(one) - sizeOf(other))
    .slice(0, MAX_SENSITIVITY_PARAMS);
}

function periodicResult(study: Study, chosenPeriod: number | undefined): Result[] {
  const period = periodicInputOf(study, chosenPeriod)?.period;
  return period === undefined ? [] : [{ formula: `r0_periodic(${period})`, message: "lab-r0-periodic", name: "" }];
}

/** `curves` are the series that are drawn, and `period` is the reader's own. */
export function planSensitivity(study: Study, curves: string[], period?: number): SensitivityPlan | undefined {
  const { shape, params, run, until } = study;
  if (shape.declared.length === 0 || run.end.reason === "error") return undefined;
  // A curve that only falls, only rises or repeats itself has no peak worth a row.
  const hasPeak = (name: string): boolean => ownValue(run.peaks, name)?.time !== 0 && !peakDoubt(run, name);
  const results = [...periodicResult(study, period), ...resultsOf(study, curves.slice(0, MAX_SERIES), hasPeak)];
  const points = paramsToVary(study).map((name) => ({ [name]: params[name] ?? 0 }));
  const measures = results.map(({ formula }) => formula);
  const stop = !study.stopsAtOnce;
  return { results, input: { text: shape.text, params, until, stop, points, measures, elasticities: true } };
}
