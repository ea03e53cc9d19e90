/** Findings as marks on a chart. Lessons and the laboratory draw them alike. */

import type { LayerName } from "../../build/figure-schema.ts";
import type { Drawing } from "../chart/drawing.ts";
import { type Style, stylesOf } from "../chart/palette.ts";
import { t } from "../i18n.ts";
import type { Findings } from "./inquiry.ts";

/** The series or formula that a layer is about, and its colour. */
export interface Subject {
  name: string;
  color: Style["color"];
}

/** `own` overrides the style of a layer's chief mark. */
type Layer = (drawing: Drawing, findings: Findings, subject: Subject, own: Partial<Style>) => void;

export const withGaps = (values: ArrayLike<number | null>): Float64Array =>
  Float64Array.from(values, (value) => value ?? Number.NaN);

const pick = <T>(record: Record<string, T> | undefined, name: string): T | undefined =>
  record && Object.hasOwn(record, name) ? record[name] : undefined;

/** Dots shrink as they crowd. */
const dotWeight = (count: number): number => (count > 150 ? 0.35 : count > 30 ? 0.6 : 1);

/** Upright lines from one height to another, as one line with gaps. */
function addSticks(drawing: Drawing, x: Float64Array, from: Float64Array, to: Float64Array, style: Style): void {
  const ends = (i: number): number[] => [from[i] ?? Number.NaN, to[i] ?? Number.NaN, Number.NaN];
  const columns = [[...x].flatMap((at) => [at, at, at]), [...x].flatMap((_, i) => ends(i))];
  drawing.plot("line", columns, { ...style, isAid: true });
}

const STICK = { weight: 0.6, opacity: 0.7 };

const OF_A_FIT = {
  data(drawing, { inquiry }, { name }, own) {
    const options = inquiry?.fit ?? inquiry?.guess;
    const values = pick(options?.observed, name);
    if (options === undefined || values === undefined) return;
    const style = { color: "ink" as const, weight: dotWeight(values.length), ...own };
    drawing.addSeries("dots", [withGaps(options.t), withGaps(values)], style, own.label ?? t("fit-data"));
  },
  gaps(drawing, { inquiry, guess }, { name }, own) {
    const [options, fitted] = [inquiry?.guess, pick(guess?.series, name)?.fitted];
    if (options === undefined || fitted === undefined) return;
    const data = withGaps(options.observed[name] ?? []);
    addSticks(drawing, withGaps(options.t), fitted, data, { color: "ink", ...STICK, ...own });
  },
  fit(drawing, { inquiry, fit }, { name, color }, own) {
    const [curve, times] = [pick(fit?.series, name)?.curve, withGaps(inquiry?.fit?.times ?? [])];
    if (curve) drawing.addSeries("line", [times, curve], { color, label: t("fit-best"), place: "peak", ...own });
  },
  "fit-band"(drawing, { inquiry, fit }, { name, color }, own) {
    const [series, times] = [pick(fit?.series, name), withGaps(inquiry?.fit?.times ?? [])];
    if (series === undefined) return;
    // A band that the data hardly bound would squash everything else.
    const unfitted = !(Math.max(...series.high) < 1.5 * Math.max(...series.curve));
    drawing.addBand([times, series.low, series.high], { color, unfitted, ...own }, t("fit-band"));
  },
  residuals(drawing, { inquiry, fit }, { name, color }, own) {
    const [residuals, times] = [pick(fit?.series, name)?.residuals, withGaps(inquiry?.fit?.t ?? [])];
    if (residuals === undefined) return;
    drawing.guide({ atY: 0 }, { color: "ink", weight: 0.5 });
    addSticks(drawing, times, new Float64Array(times.length), residuals, { color, ...STICK });
    drawing.addSeries("dots", [times, residuals], { color, weight: dotWeight(times.length), ...own });
  },
  misfit(drawing, { inquiry, fit }, { color }, own) {
    if (fit?.map === undefined) return;
    const { x, y } = fit.map;
    Object.assign(drawing.x, { min: x[0], max: x.at(-1) });
    Object.assign(drawing.y, { min: y[0], max: y.at(-1) });
    drawing.addCells({ label: t("fit-misfit"), ...fit.map });
    const best = (inquiry?.fit?.map ?? []).map((name) => [fit.params[name] ?? Number.NaN]);
    drawing.plot("dots", best, { color, label: t("fit-best"), ...own });
  },
} satisfies Record<string, Layer>;

/** So many random runs are read by the cursor, described and listed in the table. */
const NAMED_PATHS = 3;

const OF_AN_ENSEMBLE = {
  paths(drawing, { ensemble }, { name, color }, own) {
    if (ensemble === undefined) return;
    const style = { color, weight: 0.45, opacity: 0.4, ...own };
    for (const [i, path] of (pick(ensemble.curves, name)?.paths ?? []).entries()) {
      if (i < NAMED_PATHS) drawing.addSeries("line", [ensemble.t, path], style, t("random-run", { number: i + 1 }));
      else drawing.plot("line", [ensemble.t, path], style);
    }
  },
  quantiles(drawing, { ensemble }, { name, color }, own) {
    const [lowest, low, median, high, highest] = pick(ensemble?.curves, name)?.quantiles ?? [];
    if (!(ensemble && lowest && low && median && high && highest)) return;
    drawing.addBand([ensemble.t, lowest, highest], { color, opacity: 0.16 }, t("chance-outer"));
    drawing.addBand([ensemble.t, low, high], { color, opacity: 0.24 }, t("chance-inner"));
    drawing.addSeries("line", [ensemble.t, median], { color, label: t("chance-median"), place: "peak", ...own });
  },
  tally(drawing, { ensemble }, { name, color }, own) {
    const tally = pick(ensemble?.measures, name);
    if (tally) drawing.addHistogram(tally.edges, tally.shares, { color, ...own });
  },
} satisfies Record<string, Layer>;

const OF_AN_ESTIMATE = {
  truth(drawing, { filter }, { name }, own) {
    const truth = pick(filter?.estimates, name)?.truth;
    if (!filter || !truth?.length) return;
    const style: Style = { color: "ink", label: t("filter-truth"), dash: "dashed", weight: 0.7, ...own };
    drawing.addSeries("line", [filter.truthT, truth], style);
  },
  tests(drawing, { inquiry, filter }, { name }, own) {
    const [tests, times] = [pick(filter?.tests, name), withGaps(inquiry?.filter?.t ?? [])];
    if (!tests?.length) return;
    const style = { color: "muted" as const, weight: 0.8 * dotWeight(tests.length), ...own };
    drawing.addSeries("dots", [times, tests], style, t("filter-tests"));
  },
  estimate(drawing, { filter }, { name, color }, own) {
    const estimate = pick(filter?.estimates, name);
    if (!filter || !estimate) return;
    const style: Style = { color, label: t("filter-estimate"), place: "peak", ...own };
    drawing.addSeries("line", [filter.t, estimate.values], style);
  },
  "estimate-band"(drawing, { filter }, { name, color }, own) {
    const estimate = pick(filter?.estimates, name);
    if (filter && estimate) drawing.addBand([filter.t, estimate.low, estimate.high], { color, ...own }, t("fit-band"));
  },
  deviation(drawing, { filter }, { name, color }, own) {
    const estimate = pick(filter?.estimates, name);
    if (filter && estimate) drawing.addSeries("line", [filter.t, estimate.deviations], { color, ...own });
  },
  errors(drawing, { observer }) {
    if (observer === undefined) return;
    drawing.guide({ atY: 0 }, { color: "ink", weight: 0.5 });
    for (const [name, style] of stylesOf(Object.keys(observer.error)))
      drawing.addSeries("line", [observer.t, observer.error[name] ?? new Float64Array()], { ...style, place: "start" });
  },
  eigenvalues(drawing, { observer }, _, own) {
    const all = observer?.eigenvalues ?? [];
    drawing.isScattered = true;
    drawing.guide({ atX: 0 }, { color: "ink", weight: 0.6 });
    const [real, imaginary] = [withGaps(all.map((value) => value[0])), withGaps(all.map((value) => value[1]))];
    const reach = 0.3 * Math.max(0, ...real.map(Math.abs));
    drawing.y.include = [...(drawing.y.include ?? []), -reach, reach];
    drawing.addSeries("dots", [real, imaginary], { color: "k", weight: 1.3, ...own });
  },
} satisfies Record<string, Layer>;

const LAYERS: Record<Exclude<LayerName, "table">, Layer> = { ...OF_A_FIT, ...OF_AN_ENSEMBLE, ...OF_AN_ESTIMATE };

export function addLayer(
  drawing: Drawing,
  layer: keyof typeof LAYERS,
  findings: Findings,
  subject: Subject,
  own: Partial<Style> = {},
): void {
  LAYERS[layer](drawing, findings, subject, own);
}
