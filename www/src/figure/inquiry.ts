/** A figure's `fit`, `ensemble`, `filter` and `observer` as an inquiry, and its findings as names for formulas. */

import type { Numbers } from "epilab";
import type { FigureSpec } from "../../build/figure-schema.ts";
import { quantityStyle } from "../chart/palette.ts";
import { compile, paramsOf } from "../core.ts";
import { type Findings, type Inquiry, testTimes } from "../data/inquiry.ts";
import type { Subject } from "../data/layers.ts";
import { courseTable } from "../data/tables.ts";
import type { Tools } from "../lab/tools.ts";
import { evenly } from "../numbers.ts";
import { type FigureState, textOf } from "./state.ts";

export const SEED_OPTION = "seed";
const POINTS = 201;

const hasLayer = (spec: FigureSpec, layer: string): boolean =>
  spec.charts.some(({ marks }) => marks.some((mark) => "layer" in mark && mark.layer === layer));

/** Throws a `ModelError` if the reader's model lacks something that a setting uses. */
export function inquiryOf(spec: FigureSpec, state: FigureState): Inquiry | undefined {
  const { fit, ensemble, filter, observer, span } = spec;
  if (!(fit || ensemble || filter || observer)) return undefined;
  const text = textOf(spec, state);
  const declared = paramsOf(text).map(({ name }) => name);
  const only = (names: string[]): Numbers =>
    Object.fromEntries(Object.entries(state.params).filter(([name]) => names.includes(name)));
  const [params, times] = [only(declared), [...evenly(0, span, POINTS)]];
  const value = (formula: string): number =>
    compile(text).simulate({ params, until: 0, measures: [formula], constants: state.options }).measures[formula] ?? 0;
  const values = (formulas: Record<string, string>): Numbers =>
    Object.fromEntries(Object.entries(formulas).map(([name, formula]) => [name, value(formula)]));
  const seed = state.options[SEED_OPTION] ?? 0;

  const inquiry: Inquiry = { text };
  if (fit) {
    const { t, columns } = courseTable(fit.table);
    const rows = fit.rows === undefined ? t.length : value(fit.rows);
    const data = {
      t: t.slice(0, rows),
      observed: { [fit.of]: columns[0]?.values.slice(0, rows) ?? [] },
      counts: { [fit.of]: value(fit.newCases) ? ("new" as const) : ("now" as const) },
    };
    const [x = "", y = ""] = fit.free;
    inquiry.guess = { ...data, params, free: [] };
    if (fit.free.length > 0) {
      inquiry.fit = {
        ...data,
        params: fit.fromSliders ? params : only(declared.filter((name) => !fit.free.includes(name))),
        free: fit.free,
        loss: value(fit.poisson) ? "poisson" : "squares",
        times,
        map: hasLayer(spec, "misfit") ? [x, y] : undefined,
      };
    }
  }
  if (ensemble) {
    inquiry.ensemble = {
      params,
      seed,
      until: span,
      runs: Math.round(value(ensemble.runs)),
      method: value(ensemble.leap) ? "leap" : ensemble.method,
      population: ensemble.population === undefined ? undefined : Math.round(value(ensemble.population)),
      times: hasLayer(spec, "paths") || hasLayer(spec, "quantiles") ? times : undefined,
      curves: [ensemble.of],
      measures: Object.values(ensemble.measures),
    };
  }
  if (filter) {
    inquiry.filter = {
      params,
      seed,
      until: span,
      errors: { [filter.of]: value(filter.error) },
      ...(filter.signal ? { signals: { [filter.of]: filter.signal } } : { t: testTimes(value(filter.every), span) }),
      start: values(filter.start),
      spread: values(filter.spread),
      continuous: Boolean(value(filter.continuous)),
      simplified: Boolean(value(filter.simplified)),
    };
  }
  if (observer) {
    const measured = observer.measured.filter(({ when }) => value(when));
    inquiry.observer = {
      params,
      gain: Object.fromEntries(measured.map(({ of, gain }) => [of, values(gain)])),
      at: value(observer.at),
      error: values(observer.error),
      until: hasLayer(spec, "errors") ? span : 0,
    };
  }
  return inquiry;
}

/** Every name is there whether or not its finding is, so that a formula gives NaN in place of an error. */
export function constantsOf(spec: FigureSpec, { guess, fit, ensemble, filter, observer }: Findings): Numbers {
  const constants: Numbers = {};
  const give = (suffix: string, numbers: Record<string, number | undefined>): void => {
    for (const [name, value] of Object.entries(numbers)) constants[name + suffix] = value ?? Number.NaN;
  };
  if (spec.fit) {
    give("", { misfit: guess?.misfit, least_misfit: fit?.misfit, correlation: fit?.correlations[0]?.[1] });
    give("_r0", { fit: fit?.r0?.value, error: fit?.r0?.error, low: fit?.r0?.low, high: fit?.r0?.high });
    for (const name of spec.fit.free) {
      const [low, high] = fit?.intervals[name] ?? [];
      give(`_${name}`, { fit: fit?.params[name], error: fit?.errors[name], low, high });
    }
  }
  if (spec.ensemble) {
    give("", { runs_made: ensemble?.runs, emptied: ensemble?.emptied });
    for (const [name, formula] of Object.entries(spec.ensemble.measures))
      give(`_${name}`, { mean: ensemble?.measures[formula]?.mean, deviation: ensemble?.measures[formula]?.deviation });
  }
  for (const name of Object.keys(spec.filter?.spread ?? {})) {
    const { values, deviations, miss, coverage } = filter?.estimates[name] ?? {};
    give(`_${name}`, { estimate: values?.at(-1), deviation: deviations?.at(-1), miss, coverage });
  }
  if (spec.observer) {
    const [real, imaginary] = observer?.eigenvalues[0] ?? [];
    give("", { rank: observer?.rank, states: observer?.A.length, slowest: real, swing: imaginary });
  }
  return constants;
}

/** `of` is a series, or the name of one of the ensemble's measures. By default it is the one that the figure is about. */
export function subjectOf(spec: FigureSpec, of: string | undefined): Subject {
  const name = of ?? (spec.fit ?? spec.ensemble ?? spec.filter)?.of ?? "";
  return { name: spec.ensemble?.measures[name] ?? name, color: quantityStyle(name).color };
}

/** The laboratory's tools, opened and set as this figure has them. */
export function toolsOf(spec: FigureSpec, state: FigureState): Tools {
  const { guess, fit, ensemble, filter, observer } = inquiryOf(spec, state) ?? {};
  if (spec.fit && guess) {
    const data = courseTable(spec.fit.table);
    const roles = [{ of: spec.fit.of, counts: guess.counts?.[spec.fit.of] }];
    return { open: ["data"], data, roles, fit: { free: fit?.free.slice(), poisson: fit?.loss === "poisson" } };
  }
  if (ensemble) {
    const { runs, seed, method, population } = ensemble;
    return { open: ["chance"], chance: { runs, seed, method, population, noise: 0, of: spec.ensemble?.of } };
  }
  if (spec.filter && filter?.t) {
    const { seed, continuous, errors, t } = filter;
    const { of } = spec.filter;
    return { open: ["filter"], filter: { seed, continuous, measured: of, error: errors[of], every: t[0], noise: 0 } };
  }
  const [[measured, gain] = []] = Object.entries(observer?.gain ?? {});
  return observer ? { open: ["observer"], observer: { measured, gain, at: observer.at } } : {};
}
