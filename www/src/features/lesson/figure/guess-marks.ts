/** What a prediction adds to a chart: room for the guess, the earlier curves as ghosts, the guess and the truth. */

import type { MarkerTruth, Scale, SketchTruth, Truth } from "../../../formats/content.ts";
import type { ChartSpec } from "../../../formats/figure-schema.ts";
import { isSameData } from "../../../formats/json.ts";
import type { ColorName } from "../../../formats/quantities.ts";
import { t } from "../../../platform/language.ts";
import { MAIN } from "../../../state/figure/formulas.ts";
import { holds } from "../../../state/figure/solve.ts";
import { drawnPoints, LAST_POINT, type SketchPoint, valueAt } from "../../../state/lesson/sketch.ts";
import type { Drawing, Mark } from "../../../ui/chart/drawing.ts";
import { quantityStyle, type Style } from "../../../ui/chart/styles.ts";
import { type ChartSource, curveOf } from "./chart-kinds.ts";

const GUESS_COLORS = ["v", "ink", "k"] as const;
const GHOST_OPACITY = 0.35;

/** One that none of the chart's own marks has, if there is such a one. */
export function guessColor({ marks }: ChartSpec): ColorName {
  const used = marks.map((mark) => mark.color ?? ("curve" in mark ? quantityStyle(mark.curve).color : undefined));
  return GUESS_COLORS.find((color) => !used.includes(color)) ?? "ink";
}

function guessLook(chart: ChartSpec): Omit<Mark, "shape"> {
  return { color: guessColor(chart), dash: "dashed", label: t("guess-yours"), unfitted: true, isTimeless: true };
}

/** It is called last, while the drawing is still in the model's units. */
export function addGuess(drawing: Drawing, chart: ChartSpec, source: ChartSource): void {
  const { spec, guess } = source.figure;
  const isOpen = guess.isOpen.value;
  if (!isOpen && !guess.isOnChart.value) return;
  const truth = guess.step.value?.truth;
  const asked = spec.guess && spec.charts[spec.guess.chart];
  const ownMarks = drawing.marks.length;
  addGhosts(drawing, chart, source);
  // Charts of one figure share their time axis.
  if (truth && chart !== asked && chart.kind === "time" && asked?.kind === "time") makeRoom(drawing, "x", truth);
  if (truth && chart === asked) {
    makeRoom(drawing, "x", truth);
    makeRoom(drawing, "y", truth);
    if (isOpen) drawing.handles.length = 0;
    if (truth.kind === "sketch") addSketch(drawing, chart, truth, source);
    else if (!isOpen) addMarker(drawing, chart, truth, source);
  }
  // The truth plays over the guess and the ghosts.
  if (truth?.kind !== "marker") drawing.marks.unshift(...drawing.marks.splice(ownMarks));
}

function makeRoom(drawing: Drawing, axis: "x" | "y", { room }: Truth): void {
  drawing[axis].include = [...(drawing[axis].include ?? []), ...(room[axis] ?? [])];
}

/** Where a curve was sketched, only that one has a ghost. One that has not changed needs none. */
function addGhosts(drawing: Drawing, chart: ChartSpec, source: ChartSource): void {
  const figure = source.figure.guess.earlier.value;
  const shown = figure?.model.shown.value;
  if (figure === undefined || shown === undefined) return;
  const { guess, charts } = figure.spec;
  const sketched = guess && "sketch" in guess && charts[guess.chart] === chart ? guess.sketch : undefined;
  const ghosts = chart.marks.flatMap((mark) => {
    if (!("curve" in mark) || mark.run !== undefined || mark.answer || mark.unfitted || mark.ghost === false) return [];
    if (mark.apart || !holds(shown.solution, mark.when) || mark.curve !== (sketched ?? mark.curve)) return [];
    const curve = curveOf(chart, MAIN, mark.curve, { figure, shown, solution: shown.solution });
    const isChanged = curve && !isSameData(curve, curveOf(chart, MAIN, mark.curve, source));
    return isChanged ? [{ curve, style: { ...quantityStyle(mark.curve), ...pick(mark) } }] : [];
  });
  const labelled = ghosts.find(({ style }) => style.place === "peak") ?? ghosts[0];
  for (const ghost of ghosts) {
    const label = ghost === labelled ? t("guess-before") : undefined;
    drawing.plot("line", ghost.curve, {
      ...ghost.style,
      label,
      opacity: GHOST_OPACITY,
      isTimeless: true,
      isAid: !label,
    });
  }
}

/** The parts of a mark's own style that tell which curve it is. */
function pick({ color, dash, place }: Partial<Style>): Partial<Style> {
  return { ...(color && { color }), ...(dash && { dash }), ...(place && { place }) };
}

const columnsOf = (points: SketchPoint[], across: Scale, up: Scale): number[][] => [
  points.map(([index]) => valueAt(across, index / LAST_POINT)),
  points.map(([, height]) => valueAt(up, height)),
];

/** While the sketch is being drawn, it lies over the canvas, and the chart has only the part that is given. */
function addSketch(drawing: Drawing, chart: ChartSpec, truth: SketchTruth, { figure }: ChartSource): void {
  const { sketch } = figure.guess.progress.value;
  if (!figure.guess.isOpen.value) {
    if (sketch === undefined) return;
    const place = truth.landmark.kind === "highest" ? "peak" : "middle";
    drawing.plot("line", columnsOf(drawnPoints(sketch), truth.across, truth.up), { ...guessLook(chart), place });
  } else if (truth.given) {
    const mark = chart.marks.find((each) => "curve" in each && each.curve === truth.curve && each.run === undefined);
    const style = { ...quantityStyle(truth.curve), ...pick({ ...mark, label: undefined }), label: undefined };
    drawing.plot("line", columnsOf(drawnPoints(truth.given.heights), truth.given.across, truth.up), {
      ...style,
      name: t("guess-given"),
      isTimeless: true,
    });
  }
}

function addMarker(
  drawing: Drawing,
  chart: ChartSpec,
  { axis, value: truth }: MarkerTruth,
  { figure }: ChartSource,
): void {
  const { marker } = figure.guess.progress.value;
  const lineAt = (value: number): { atX: number } | { atY: number } => (axis === "x" ? { atX: value } : { atY: value });
  const key = axis === "x" ? "atX" : "atY";
  const isLabelled = drawing.marks.some(
    ({ shape, label }) => label && Math.abs(Number(Reflect.get(shape, key)) - truth) <= 1e-4 * Math.abs(truth),
  );
  // While the run plays, the line would tell how it ends.
  if (!isLabelled && !figure.playback.isRevealing.value)
    drawing.guide(lineAt(truth), { color: "z", weight: 0.9, label: t("guess-truth") });
  if (marker === undefined) return;
  drawing.guide(lineAt(marker), guessLook(chart));
  drawing[axis].include = [...(drawing[axis].include ?? []), marker];
}
