/** A figure's `fit`, `ensemble`, `soften`, `filter` and `observer` as a request to the data tools, and their findings as names. */

import type { Numbers } from "epilab";
import { compile } from "../../engine/core.ts";
import { evenly } from "../../engine/grid.ts";
import type { DataSet } from "../../formats/data-set.ts";
import type { FigureSpec } from "../../formats/figure-schema.ts";
import { type DataRequest, type Findings, testTimes } from "../findings.ts";
import type { ReadyModel } from "../model-job.ts";

export const SEED_OPTION = "seed";
const CURVE_POINTS = 201;
/** Soft runs give a picture, a count and three digits, for which this is enough. */
const SOFT_RTOL = 1e-7;

/** The layers that draw the runs of soft models. */
const FANS = ["fan", "least", "greatest"];

const hasLayer = (spec: FigureSpec, layer: string): boolean =>
  spec.charts.some(({ marks }) => marks.some((mark) => "layer" in mark && mark.layer === layer));

/** The series that a figure's fans are drawn from. */
function fanCurves({ charts }: FigureSpec, usual: string): string[] {
  const names = charts.flatMap((chart) =>
    chart.marks.flatMap((mark) =>
      "layer" in mark && FANS.includes(mark.layer) ? [mark.of ?? usual, ...("over" in chart ? [chart.over] : [])] : [],
    ),
  );
  return [...new Set(names)];
}

/**
 * `limit` is how long the figure waits for a run to stop.
 * Call it inside a job. It throws a `ModelError` if the reader's model lacks something that a setting uses.
 */
export function dataRequestOf(
  spec: FigureSpec,
  model: ReadyModel,
  limit: number,
  table?: DataSet,
): DataRequest | undefined {
  const { fit, ensemble, soften, filter, observer, span } = spec;
  if (!(fit || ensemble || soften || filter || observer)) return undefined;
  const { params, options } = model;
  const { text } = model.shape;
  const times = [...evenly(0, span, CURVE_POINTS)];
  const seed = options[SEED_OPTION] ?? 0;
  const value = (formula: string): number =>
    compile(text).simulate({ params, until: 0, measures: [formula], constants: options }).measures[formula] ?? 0;
  const values = (formulas: Record<string, string>): Numbers =>
    Object.fromEntries(Object.entries(formulas).map(([name, formula]) => [name, value(formula)]));

  const request: DataRequest = { text };
  if (fit && table) {
    const rows = fit.rows === undefined ? table.t.length : value(fit.rows);
    const data = {
      t: table.t.slice(0, rows),
      observed: { [fit.of]: table.columns[0]?.values.slice(0, rows) ?? [] },
      counts: { [fit.of]: value(fit.newCases) ? ("new" as const) : ("now" as const) },
    };
    request.guess = { ...data, params, free: [] };
    if (fit.free.length > 0) {
      const [x = "", y = ""] = fit.free;
      const fixed = Object.fromEntries(Object.entries(params).filter(([name]) => !fit.free.includes(name)));
      const plainLoss = value(fit.poisson) ? "poisson" : "squares";
      request.fit = {
        ...data,
        params: fit.fromSliders ? params : fixed,
        free: fit.free,
        loss: value(fit.negativeBinomial) ? "negative-binomial" : plainLoss,
        // Before one whole period has passed, a curve of new cases would include the first cases.
        times: value(fit.newCases) ? [...evenly(table.t[0] ?? 0, span, CURVE_POINTS)] : times,
        map: hasLayer(spec, "misfit") ? [x, y] : undefined,
      };
    }
  }
  if (ensemble) {
    request.ensemble = {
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
  if (soften && value(soften.size) > 0) {
    request.soften = {
      params,
      seed,
      until: spec.stop && model.shape.hasStop ? limit : span,
      stop: spec.stop,
      rtol: SOFT_RTOL,
      param: soften.param,
      size: value(soften.size),
      runs: Math.round(value(soften.runs)),
      claim: soften.claim,
      measures: Object.values(soften.measures),
      times: FANS.some((layer) => hasLayer(spec, layer)) ? times : undefined,
      curves: fanCurves(spec, soften.of),
    };
  }
  if (filter) {
    request.filter = {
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
    request.observer = {
      params,
      gain: Object.fromEntries(measured.map(({ of, gain }) => [of, values(gain)])),
      at: value(observer.at),
      error: values(observer.error),
      until: hasLayer(spec, "errors") ? span : 0,
    };
  }
  return request;
}

/** Every name is there whether or not its finding is, so that a formula gives NaN in place of an error. */
export function constantsOf(spec: FigureSpec, { guess, fit, ensemble, soften, filter, observer }: Findings): Numbers {
  const constants: Numbers = {};
  const define = (suffix: string, numbers: Record<string, number | undefined>): void => {
    for (const [name, value] of Object.entries(numbers)) constants[name + suffix] = value ?? Number.NaN;
  };
  if (spec.fit) {
    define("", { misfit: guess?.misfit, least_misfit: fit?.misfit, correlation: fit?.correlations[0]?.[1] });
    define("", { dispersion: fit?.dispersion });
    define("_r0", { fit: fit?.r0?.value, error: fit?.r0?.error, low: fit?.r0?.low, high: fit?.r0?.high });
    for (const name of spec.fit.free) {
      const [low, high] = fit?.intervals[name] ?? [];
      define(`_${name}`, { fit: fit?.params[name], error: fit?.errors[name], low, high });
    }
  }
  if (spec.ensemble) {
    define("", { runs_made: ensemble?.runs, emptied: ensemble?.emptied });
    for (const [name, formula] of Object.entries(spec.ensemble.measures)) {
      const { mean, deviation } = ensemble?.measures[formula] ?? {};
      define(`_${name}`, { mean, deviation });
    }
  }
  if (spec.soften) {
    const { runs, held, broken, failed } = soften ?? {};
    define("", { runs_made: runs, held: held?.length, broken: broken?.length, failed: failed?.length });
    for (const [name, formula] of Object.entries(spec.soften.measures)) {
      const values = soften?.measures[formula]?.filter(Number.isFinite).sort();
      define(`_${name}`, { least: values?.[0], greatest: values?.at(-1) });
    }
  }
  for (const name of Object.keys(spec.filter?.spread ?? {})) {
    const { values, deviations, miss, coverage } = filter?.estimates[name] ?? {};
    define(`_${name}`, { estimate: values?.at(-1), deviation: deviations?.at(-1), miss, coverage });
  }
  if (spec.observer) {
    const [real, imaginary] = observer?.eigenvalues[0] ?? [];
    define("", { rank: observer?.rank, states: observer?.A.length, slowest: real, swing: imaginary });
  }
  return constants;
}
