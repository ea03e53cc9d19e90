/** Findings as marks on a chart. Lessons and the laboratory draw them alike. */

import type { LayerName } from "../../formats/figure-schema.ts";
import { ownValue } from "../../formats/json.ts";
import { t } from "../../platform/language.ts";
import type { Findings } from "../../state/findings.ts";
import type { Drawing } from "./drawing.ts";
import { addCount, addExtreme, addFan } from "./soft-layers.ts";
import { type Style, stylesOf } from "./styles.ts";

/** The series or formula that a layer is about, and its colour. */
export interface Subject {
  name: string;
  color: Style["color"];
  /** The series along the horizontal axis, if that is not the time. */
  along?: string;
}

/** `own` overrides the style of a layer's chief mark. */
type Layer = (drawing: Drawing, findings: Findings, subject: Subject, own: Partial<Style>) => void;

export const withGaps = (values: ArrayLike<number | null>): Float64Array =>
  Float64Array.from(values, (value) => value ?? Number.NaN);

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
  data(drawing, { request }, { name }, own) {
    const options = request.fit ?? request.guess;
    const values = ownValue(options?.observed, name);
    if (options === undefined || values === undefined) return;
    const style = { color: "ink" as const, weight: dotWeight(values.length), ...own };
    drawing.addSeries("dots", [withGaps(options.t), withGaps(values)], style, own.label ?? t("fit-data"));
  },
  gaps(drawing, { request, guess }, { name }, own) {
    const options = request.guess;
    const fitted = ownValue(guess?.series, name)?.fitted;
    if (options === undefined || fitted === undefined) return;
    const data = withGaps(options.observed[name] ?? []);
    addSticks(drawing, withGaps(options.t), fitted, data, { color: "ink", ...STICK, ...own });
  },
  fit(drawing, { request, fit }, { name, color }, own) {
    const curve = ownValue(fit?.series, name)?.curve;
    const times = withGaps(request.fit?.times ?? []);
    if (curve) drawing.addSeries("line", [times, curve], { color, label: t("fit-best"), place: "peak", ...own });
  },
  "fit-band"(drawing, { request, fit }, { name, color }, own) {
    const series = ownValue(fit?.series, name);
    const times = withGaps(request.fit?.times ?? []);
    if (series === undefined) return;
    // A band that the data hardly bound would squash everything else.
    const unfitted = !(Math.max(...series.high) < 1.5 * Math.max(...series.curve));
    drawing.addBand([times, series.low, series.high], { color, unfitted, ...own }, t("fit-band"));
  },
  residuals(drawing, { request, fit }, { name, color }, own) {
    const residuals = ownValue(fit?.series, name)?.residuals;
    const times = withGaps(request.fit?.t ?? []);
    if (residuals === undefined) return;
    drawing.guide({ atY: 0 }, { color: "ink", weight: 0.5 });
    addSticks(drawing, times, new Float64Array(times.length), residuals, { color, ...STICK });
    drawing.addSeries("dots", [times, residuals], { color, weight: dotWeight(times.length), ...own });
  },
  misfit(drawing, { request, fit }, { color }, own) {
    if (fit?.map === undefined) return;
    const { x, y } = fit.map;
    Object.assign(drawing.x, { min: x[0], max: x.at(-1) });
    Object.assign(drawing.y, { min: y[0], max: y.at(-1) });
    drawing.addCells({ label: t("fit-misfit"), ...fit.map });
    const best = (request.fit?.map ?? []).map((name) => [fit.params[name] ?? Number.NaN]);
    drawing.plot("dots", best, { color, label: t("fit-best"), ...own });
  },
} satisfies Record<string, Layer>;

/** So many random runs are read by the cursor, described and listed in the table. */
const NAMED_PATHS = 3;

const OF_AN_ENSEMBLE = {
  paths(drawing, { ensemble }, { name, color }, own) {
    if (ensemble === undefined) return;
    const style = { color, weight: 0.45, opacity: 0.4, ...own };
    for (const [i, path] of (ownValue(ensemble.curves, name)?.paths ?? []).entries()) {
      if (i < NAMED_PATHS) drawing.addSeries("line", [ensemble.t, path], style, t("random-run", { number: i + 1 }));
      else drawing.plot("line", [ensemble.t, path], style);
    }
  },
  quantiles(drawing, { ensemble }, { name, color }, own) {
    const [lowest, low, median, high, highest] = ownValue(ensemble?.curves, name)?.quantiles ?? [];
    if (!(ensemble && lowest && low && median && high && highest)) return;
    drawing.addBand([ensemble.t, lowest, highest], { color, opacity: 0.16 }, t("chance-outer"));
    drawing.addBand([ensemble.t, low, high], { color, opacity: 0.24 }, t("chance-inner"));
    drawing.addSeries("line", [ensemble.t, median], { color, label: t("chance-median"), place: "peak", ...own });
  },
  tally(drawing, { ensemble }, { name, color }, own) {
    const tally = ownValue(ensemble?.measures, name);
    if (tally) drawing.addHistogram(tally.edges, tally.shares, { color, ...own });
  },
} satisfies Record<string, Layer>;

const OF_SOFT_MODELS = {
  fan(drawing, { soften }, { name, color, along = "t" }, own) {
    if (soften) addFan(drawing, soften, [along, name], own.color ?? color);
  },
  least(drawing, { soften }, { name, color }, own) {
    if (soften) addExtreme(drawing, soften, name, -1, { color, ...own });
  },
  greatest(drawing, { soften }, { name, color }, own) {
    if (soften) addExtreme(drawing, soften, name, 1, { color, ...own });
  },
  count(drawing, { soften }, { color }, own) {
    if (soften) addCount(drawing, soften, { color, ...own });
  },
} satisfies Record<string, Layer>;

const OF_AN_ESTIMATE = {
  truth(drawing, { filter }, { name }, own) {
    const truth = ownValue(filter?.estimates, name)?.truth;
    if (!filter || !truth?.length) return;
    const style: Style = { color: "ink", label: t("filter-truth"), dash: "dashed", weight: 0.7, ...own };
    drawing.addSeries("line", [filter.truthT, truth], style);
  },
  tests(drawing, { request, filter }, { name }, own) {
    const tests = ownValue(filter?.tests, name);
    const times = withGaps(request.filter?.t ?? []);
    if (!tests?.length) return;
    const style = { color: "muted" as const, weight: 0.8 * dotWeight(tests.length), ...own };
    drawing.addSeries("dots", [times, tests], style, t("filter-tests"));
  },
  estimate(drawing, { filter }, { name, color }, own) {
    const estimate = ownValue(filter?.estimates, name);
    if (!filter || !estimate) return;
    const style: Style = { color, label: t("filter-estimate"), place: "peak", ...own };
    drawing.addSeries("line", [filter.t, estimate.values], style);
  },
  "estimate-band"(drawing, { filter }, { name, color }, own) {
    const estimate = ownValue(filter?.estimates, name);
    if (filter && estimate) drawing.addBand([filter.t, estimate.low, estimate.high], { color, ...own }, t("fit-band"));
  },
  deviation(drawing, { filter }, { name, color }, own) {
    const estimate = ownValue(filter?.estimates, name);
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
    const real = withGaps(all.map((value) => value[0]));
    const imaginary = withGaps(all.map((value) => value[1]));
    const reach = 0.3 * Math.max(0, ...real.map(Math.abs));
    drawing.y.include = [...(drawing.y.include ?? []), -reach, reach];
    drawing.addSeries("dots", [real, imaginary], { color: "k", weight: 1.3, ...own });
  },
} satisfies Record<string, Layer>;

const LAYERS: Record<Exclude<LayerName, "table">, Layer> = {
  ...OF_A_FIT,
  ...OF_AN_ENSEMBLE,
  ...OF_SOFT_MODELS,
  ...OF_AN_ESTIMATE,
};

export function addLayer(
  drawing: Drawing,
  layer: keyof typeof LAYERS,
  findings: Findings,
  subject: Subject,
  own: Partial<Style> = {},
): void {
  LAYERS[layer](drawing, findings, subject, own);
}
