/** The laboratory's model as a random process. */

import type { EnsembleOptions } from "epilab";
import { evenly } from "../../engine/grid.ts";
import type { Method, ToolSettings } from "../../formats/lab-tools.ts";
import type { ToolPlan } from "./data-tool.ts";
import { MAX_OFFERED_SERIES, peakOf, R0_FORMULA, type Result, resultsOf } from "./results.ts";
import { chosenAmong, focusOf, isInShares, type Study, seriesOf } from "./study.ts";

export const USUAL_POPULATION = 1000;
const USUAL_RUNS = 200;
const USUAL_NOISE = 0.2;
const CURVE_POINTS = 201;

export interface ChancePlan extends ToolPlan {
  method: Method;
  runs: number;
  seed: number;
  noise: number;
  /** 0 for a model in head counts. */
  population: number;
  offeredSeries: string[];
  of: string;
  offeredResults: Result[];
  result: Result;
}

export function planChance(study: Study, { chance: chosen = {} }: ToolSettings): ChancePlan {
  const { shape, params, run, until } = study;
  const { method = "exact", runs = USUAL_RUNS, seed = 1, noise = USUAL_NOISE } = chosen;
  const population = chosen.population ?? (isInShares(study) ? USUAL_POPULATION : 0);
  const offeredSeries = seriesOf(shape).slice(0, MAX_OFFERED_SERIES);
  const of = chosenAmong(offeredSeries, chosen.of, focusOf(shape));
  const offeredResults = resultsOf(study, offeredSeries).filter(({ formula }) => formula !== R0_FORMULA);
  const result = offeredResults.find(({ formula }) => formula === chosen.result) ?? peakOf(of);
  const ensemble: EnsembleOptions = {
    params,
    until,
    stop: !study.stopsAtOnce,
    runs: Math.round(runs),
    seed,
    method,
    ...(method === "noise" ? { noise } : { population: population || undefined }),
    times: [...evenly(0, run.end.time, CURVE_POINTS)],
    curves: [of],
    measures: [result.formula],
  };
  const request = { ensemble };
  return { study, method, runs, seed, noise, population, offeredSeries, of, offeredResults, result, request };
}
