/** What a figure or the laboratory asks of the data tools, and the answers. It runs on the page or in a worker. */

import {
  _Sampler,
  type Ensemble,
  type EnsembleOptions,
  type Filtered,
  type FilterOptions,
  type Fit,
  type FitOptions,
  type Model,
  type Observation,
  type ObserverOptions,
} from "epilab";
import type { Problem } from "../problems.ts";
import { attempt } from "../worker/attempt.ts";

/** The runs of an ensemble that are drawn one by one. */
const SHOWN_PATHS = 40;
/** Milliseconds between two reports of an ensemble, at the least. */
const PACE = 100;
const REMEMBERED = 16;

export interface Inquiry {
  text: string;
  /** A fit with nothing free: how far the sliders' own curve is from the data. */
  guess?: FitOptions;
  fit?: FitOptions;
  ensemble?: EnsembleOptions;
  filter?: FilterOptions;
  observer?: ObserverOptions;
}

export interface Findings {
  /** What they are the answer to. */
  inquiry?: Inquiry;
  guess?: Fit;
  fit?: Fit;
  ensemble?: Ensemble;
  filter?: Filtered;
  observer?: Observation;
  /** Why one of them is missing. */
  refusal?: Problem;
}

/** A slider seldom changes every part of an inquiry. */
const remembered = new Map<string, object>();

export function inquire(model: Model, inquiry: Inquiry, report?: (soFar: Ensemble) => void): Findings {
  let refusal: Problem | undefined;
  function find<Options, Found extends object>(
    options: Options | undefined,
    make: (options: Options) => Found,
  ): Found | undefined {
    if (options === undefined) return undefined;
    const key = JSON.stringify([inquiry.text, options]);
    const found = remembered.get(key) ?? attempt(() => make(options));
    remembered.delete(key);
    remembered.set(key, found);
    for (const oldest of [...remembered.keys()].slice(0, -REMEMBERED)) remembered.delete(oldest);
    if (!("code" in found)) return found as Found;
    refusal ??= found as Problem;
    return undefined;
  }
  const findings = {
    fit: find(inquiry.fit, (options) => model.fit(options)),
    guess: find(inquiry.guess, (options) => model.fit(options)),
    ensemble: find(inquiry.ensemble, (options) => sample(model, options, report)),
    filter: find(inquiry.filter, (options) => model.filter(options)),
    observer: find(inquiry.observer, (options) => model.observer(options)),
  };
  return { ...findings, inquiry, refusal };
}

function sample(model: Model, options: EnsembleOptions, report?: (soFar: Ensemble) => void): Ensemble {
  const sampler = new _Sampler(model, options);
  try {
    let due = performance.now() + PACE;
    while (sampler.add(1) < options.runs) {
      const now = performance.now();
      if (report === undefined || now < due) continue;
      report(sampler.summary(SHOWN_PATHS));
      // Summing up takes longer as the runs grow, and must leave them most of the time.
      due = performance.now() + Math.max(PACE, 4 * (performance.now() - now));
    }
    return sampler.summary(SHOWN_PATHS);
  } finally {
    sampler.free();
  }
}

/** The times of regular tests. They stop one past the core's limit, so that it is the core that refuses. */
export const testTimes = (every: number, until: number): number[] =>
  Array.from({ length: Math.min(Math.floor(until / every + 1e-9), 20_001) }, (_, i) =>
    Math.min((i + 1) * every, until),
  );
