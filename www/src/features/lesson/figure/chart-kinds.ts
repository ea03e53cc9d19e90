/** What differs between the kinds of chart: where a curve's numbers come from, and what each kind adds of its own. */

import { wholesOf } from "../../../engine/groups.ts";
import type { ChallengeSpec, ChartSpec } from "../../../formats/figure-schema.ts";
import { ownValue } from "../../../formats/json.ts";
import { t } from "../../../platform/language.ts";
import { type Backdrop, type Curve, graphKey } from "../../../state/figure/backdrops.ts";
import type { Figure, ShownFigure } from "../../../state/figure/figure.ts";
import { formulasOf } from "../../../state/figure/formulas.ts";
import { ownShape } from "../../../state/figure/setup.ts";
import { type FigureSolution, holds, measure } from "../../../state/figure/solve.ts";
import { columnOf } from "../../../state/sweep.ts";
import type { Drawing } from "../../../ui/chart/drawing.ts";
import { addPaths, addPresentValue } from "../../../ui/chart/equilibria.ts";
import { quantityStyle } from "../../../ui/chart/styles.ts";

/** More of the reader's own states than this would bury the chart in names. */
const MAX_ADDED_STATES = 8;

export interface ChartSource {
  figure: Figure;
  shown: ShownFigure;
  /** That of `shown`, unless it is the pinned one, or one made for a table. */
  solution: FigureSolution;
}

const backdropOf = (chart: ChartSpec, { figure, solution }: ChartSource): Backdrop =>
  solution.backdrops[figure.spec.charts.indexOf(chart)] ?? {};

export function curveOf(chart: ChartSpec, run: string, formula: string, source: ChartSource): Curve | undefined {
  const { figure, solution } = source;
  if (chart.kind === "graph") return backdropOf(chart, source).graphs?.[graphKey(run, formula)];
  if (chart.kind === "sweep") {
    const rows = figure.searches.sweep(run, chart.over);
    return [Float64Array.from(rows, (row) => row.params[chart.over] ?? Number.NaN), columnOf(rows, formula)];
  }
  if (chart.kind === "function") {
    const { graphs } = formulasOf(figure.spec, run);
    const index = graphs.findIndex((graph) => graph.formula === formula && graph.over === chart.over);
    return curveFrom(graphs[index]?.values, solution.runs[run]?.graphs[index]);
  }
  const { t: times, curves, series } = solution.runs[run] ?? {};
  const valuesOf = (name: string): Float64Array | undefined => ownValue(curves, name) ?? ownValue(series, name);
  return curveFrom(chart.kind === "phase" ? valuesOf(chart.over) : times, valuesOf(formula));
}

const curveFrom = (x: Float64Array | undefined, y: Float64Array | undefined): Curve | undefined => x && y && [x, y];

export function addBeneath(drawing: Drawing, chart: ChartSpec, source: ChartSource): void {
  const { arrows, map } = backdropOf(chart, source);
  if (arrows) drawing.addArrows(arrows);
  if (map && chart.kind === "map") drawing.addCells({ label: chart.value, ...map });
  const portrait = source.figure.dynamics.portraits.get(chart);
  if (portrait) addPaths(drawing, portrait);
  if (chart.kind !== "bifurcation") return;
  drawing.x = { min: chart.range[0], max: chart.range[1], ...drawing.x };
  const value = source.shown.params[chart.over];
  const { isOnChart, progress } = source.figure.guess;
  // The reader's marker has a line of its own.
  if (!isOnChart.value || progress.value.marker !== value) addPresentValue(drawing, value);
}

export function addAbove(drawing: Drawing, chart: ChartSpec, source: ChartSource): void {
  const { spec } = source.figure;
  if (chart.kind === "front" && spec.challenge) addFront(drawing, spec.challenge, source);
  if (chart.kind !== "time" || !chart.addedStates) return;
  const [original = [], present = []] = [ownShape(spec), source.shown.shape].map((shape) =>
    wholesOf(shape, shape.states),
  );
  const added = present.filter((name) => !original.includes(name));
  const { t: times, series } = source.solution.main;
  for (const name of added.slice(0, MAX_ADDED_STATES)) {
    const usual = quantityStyle(name);
    const values = ownValue(series, name) ?? new Float64Array();
    drawing.addSeries("line", [times, values], { dash: "dashed", ...usual, label: usual.label ?? name });
  }
}

function addFront(drawing: Drawing, { cost, goal, subjectTo }: ChallengeSpec, { figure, solution }: ChartSource): void {
  const attempts = figure.attempts.value.map(({ point }) => point);
  const rows = figure.searches.front.value;
  const tried: Curve = [Float64Array.from(attempts, (pair) => pair[0]), Float64Array.from(attempts, (pair) => pair[1])];
  const front: Curve = [columnOf(rows, cost), columnOf(rows, goal)];
  drawing.addSeries("line", front, { color: "z", label: t("front-best"), place: "middle" });
  drawing.plot("dots", front, { color: "z", weight: 0.6 });
  drawing.addSeries("dots", tried, {
    color: "muted",
    label: t("front-attempts"),
    weight: 0.75,
    opacity: 0.7,
    place: "start",
  });
  if (solution.fault || !holds(solution, subjectTo)) return;
  const present = [[measure(solution.main, cost)], [measure(solution.main, goal)]];
  drawing.plot("dots", present, { color: "dead", label: t("front-now"), weight: 1.25 });
}
