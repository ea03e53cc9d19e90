/** Has the core compute what a sketch or a marker is judged against, and refuses a prediction that could not be answered. */

import { shapeOf } from "../../src/engine/core.ts";
import { evenly } from "../../src/engine/grid.ts";
import { curveOf } from "../../src/features/lesson/figure/chart-kinds.ts";
import { describeChart } from "../../src/features/lesson/figure/charts.ts";
import type { Landmark, MarkerTruth, Prose, Scale, SketchTruth, Truth } from "../../src/formats/content.ts";
import type { ChartSpec, FigureSpec, GuessSpec } from "../../src/formats/figure-schema.ts";
import { readSettings } from "../../src/formats/figure-state.ts";
import { SKETCH_POINTS } from "../../src/formats/step-answer.ts";
import { modelText } from "../../src/state/course-data.ts";
import type { Curve } from "../../src/state/figure/backdrops.ts";
import { Figure } from "../../src/state/figure/figure.ts";
import { MAIN } from "../../src/state/figure/formulas.ts";
import { predictionOf } from "../../src/state/lesson/predictions.ts";
import { shareOf, valueAt } from "../../src/state/lesson/sketch.ts";
import type { AxisName } from "../../src/ui/chart/plot.ts";
import { ProseNumbers } from "./numbers.ts";

type Range = [low: number, high: number];

/** Without a range of its own, a sketch has room for curves this many times as high as the true one. */
const HEADROOM = 1.5;
/** A peak or a dip is worth naming if it stands out from both ends by this share of the curve's height. */
const PROMINENCE = 0.1;

/** Makes the figure what a reader sees before answering. */
export function ask(figure: Figure, prose: Prose, truth: Truth | undefined): void {
  figure.guess.step.value = { prose, truth, changeProgress: () => {}, answer: () => {} };
}

/** Undefined for a step with no sketch or marker. */
export function computeTruth(spec: FigureSpec, prose: Prose): Truth | undefined {
  const prediction = predictionOf(prose);
  if (prediction === undefined) return undefined;
  const { settings } = prediction;
  const { guess } = spec;
  const choices = prediction.kind === "choose" ? prediction.choices : [];
  for (const own of ["", ...choices.map((choice) => choice.settings)]) checkSettings(spec, `${settings},${own}`);
  const chart = guess && spec.charts[guess.chart];
  if (guess === undefined || chart === undefined) return undefined;
  if ("sets" in guess) checkSettings(spec, `${settings},${guess.sets}=0`);

  const asking = new Figure(spec);
  ask(asking, prose, undefined);
  const answered = new Figure(spec);
  answered.follow(settings);
  try {
    const place = { spec, chart, guess, settings, asking, answered };
    return "sketch" in guess ? sketchTruth({ ...place, guess }) : markerTruth({ ...place, guess });
  } finally {
    asking.dispose();
    answered.dispose();
  }
}

function checkSettings(spec: FigureSpec, settings: string): void {
  const all = readSettings(settings);
  if (settings.replace(/[^\s,=]+\s*=\s*[^\s,]+|[\s,]/g, "") !== "") {
    throw new Error(`"${settings}" are no settings. Write them as k=4, log=1.`);
  }
  const model = all.filter(([name]) => name === "model").at(-1)?.[1] ?? spec.model;
  const known = [...shapeOf(modelText(model)).declared.map(({ name }) => name), ...Object.keys(spec.options)];
  for (const [name, value] of all.filter(([name]) => name !== "model")) {
    if (!known.includes(name)) throw new Error(`the prediction sets "${name}", which is no parameter or option.`);
    if (!Number.isFinite(Number(value)))
      throw new Error(`the prediction sets ${name} to "${value}", which is no number.`);
  }
}

interface Place<Guess extends GuessSpec = GuessSpec> {
  spec: FigureSpec;
  chart: ChartSpec;
  guess: Guess;
  settings: string;
  /** The figure as the reader sees it before answering, and after. */
  asking: Figure;
  answered: Figure;
}

function sourceOf(figure: Figure): Parameters<typeof describeChart>[1] {
  const shown = figure.model.shown.value;
  if (shown === undefined || figure.problem.value) throw new Error("the prediction's settings cannot be run.");
  return { figure, shown, solution: shown.solution };
}

function rangeOf(values: number[]): Range {
  const finite = values.filter(Number.isFinite);
  return [finite.reduce((a, b) => Math.min(a, b), Infinity), finite.reduce((a, b) => Math.max(a, b), -Infinity)];
}

/** The part of an axis that is certain to be in sight before the answer, once it has made room for these values. */
function scaleOf({ chart, asking }: Place, axis: AxisName, room: number[]): Scale {
  const drawing = describeChart(chart, sourceOf(asking));
  const { min, max, include = [], factor = 1, log } = drawing[axis];
  const drawn = [...include, ...drawing.series.flatMap((series) => [...series[axis]])];
  const [low, high] = rangeOf([...room, ...drawn.map((value) => value / factor)]);
  return {
    from: min === undefined ? low : min / factor,
    to: max === undefined ? high : max / factor,
    isLog: Boolean(log),
  };
}

function markerTruth(place: Place<Extract<GuessSpec, { marker: string }>>): MarkerTruth {
  const { spec, guess, settings } = place;
  const value = new ProseNumbers(spec).valueAt(guess.truth, settings);
  const { from, to } = scaleOf(place, guess.marker, guess[guess.marker] ?? []);
  if (!(value >= from && value <= to)) {
    throw new Error(
      `the marker belongs at ${value}, outside its axis. Give the guess a range "${guess.marker}" that holds it.`,
    );
  }
  return { kind: "marker", axis: guess.marker, value, room: { x: guess.x, y: guess.y } };
}

/** Its points from left to right, without those that have no value. */
function pointsOf([x, y]: Curve): [x: number, y: number][] {
  const points = [...x].map((at, i): [number, number] => [at, y[i] ?? Number.NaN]);
  return points.filter((point) => point.every(Number.isFinite));
}

/** Beyond its ends a curve keeps its last height, as a run that has stopped does. */
function heightsOf(curve: Curve, across: Scale, up: Scale): number[] {
  const points = pointsOf(curve).sort(([one], [other]) => one - other);
  return [...evenly(0, 1, SKETCH_POINTS)].map((share) => {
    const x = valueAt(across, share);
    const next = points.findIndex(([at]) => at >= x);
    const [x1, y1] = points.at(next) ?? [x, 0];
    const [x0, y0] = (next > 0 && points[next - 1]) || [x1, y1];
    return shareOf(up, x1 === x0 ? y1 : y0 + ((y1 - y0) * (x - x0)) / (x1 - x0));
  });
}

function landmarkOf(curve: Curve, across: Scale, up: Scale): Landmark {
  const points = pointsOf(curve).filter(([x]) => shareOf(across, x) >= 0 && shareOf(across, x) <= 1);
  const [low, high] = rangeOf(points.map(([, y]) => y));
  const ends = [points[0]?.[1] ?? 0, points.at(-1)?.[1] ?? 0];
  const least = Math.max(PROMINENCE * (high - low), 0.02 * Math.abs(up.to - up.from));
  const at = (height: number): number => points.find(([, y]) => y === height)?.[0] ?? across.to;
  if (high - Math.max(...ends) > least) return { kind: "highest", x: at(high), y: high };
  if (Math.min(...ends) - low > least) return { kind: "lowest", x: at(low), y: low };
  return { kind: "last", x: across.to, y: ends[1] ?? 0 };
}

function sketchTruth(place: Place<Extract<GuessSpec, { sketch: string }>>): SketchTruth {
  const { spec, chart, guess, settings, asking, answered } = place;
  const [curve, earlier] = [answered, asking].map((figure) => curveOf(chart, MAIN, guess.sketch, sourceOf(figure)));
  const points = curve ? pointsOf(curve) : [];
  if (curve === undefined || points.length < 2) throw new Error(`the curve "${guess.sketch}" has no values to sketch.`);
  const xs = points.map(([x]) => x);
  const [first = 0, last = 0] = [xs[0], xs.at(-1)];
  const [left, right] = rangeOf(xs);
  const travelled = xs.reduce((sum, x, i) => sum + Math.abs(x - (xs[i - 1] ?? x)), 0);
  if (travelled > 1.01 * (right - left)) {
    throw new Error(`the curve "${guess.sketch}" turns back, and a sketch has one height at each place.`);
  }

  const [low, high] = rangeOf(points.map(([, y]) => y));
  const room = { x: guess.x ?? rangeOf(xs), y: guess.y ?? rangeOf([0, HEADROOM * low, HEADROOM * high]) };
  const within = (axis: AxisName): Scale => {
    const scale = scaleOf(place, axis, room[axis]);
    const [from = scale.from, to = scale.to] = guess[axis] ?? [];
    return { from: Math.max(from, scale.from), to: Math.min(to, scale.to), isLog: scale.isLog };
  };
  const up = within("y");
  const { from, to, isLog } = within("x");
  const [start, end] = last < first ? [Math.min(to, first), from] : [Math.max(from, first), to];
  const given = guess.from === undefined ? undefined : new ProseNumbers(spec).valueAt(guess.from, settings);
  const across = { from: given ?? start, to: end, isLog };
  const lead = { from: start, to: across.from, isLog };
  if (!((across.from - start) / (end - start) >= 0 && (across.from - start) / (end - start) < 1)) {
    throw new Error(`the sketch starts at ${across.from}, outside its axis.`);
  }

  const isSeen = chart.marks.some(
    (mark) => "curve" in mark && mark.curve === guess.sketch && !mark.run && !mark.answer,
  );
  return {
    kind: "sketch",
    curve: guess.sketch,
    room,
    across,
    up,
    heights: heightsOf(curve, across, up),
    earlier: isSeen && earlier ? heightsOf(earlier, across, up) : undefined,
    given: given === undefined ? undefined : { across: lead, heights: heightsOf(curve, lead, up) },
    // Where a run starts is no secret. Where a sweep starts may be half of the answer.
    isStartGiven: given !== undefined || chart.kind === "time" || chart.kind === "phase",
    landmark: landmarkOf(curve, across, up),
  };
}
