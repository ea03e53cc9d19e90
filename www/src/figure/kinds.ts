/** What differs between the kinds of chart: where a curve's numbers come from, and what each kind adds of its own. */

import type { Model } from "epilab";
import type { ChallengeSpec, ChartSpec } from "../../build/figure-schema.ts";
import type { Drawing } from "../chart/drawing.ts";
import { directionField } from "../chart/field.ts";
import { quantityStyle } from "../chart/palette.ts";
import { modelText } from "../content.ts";
import { compile } from "../core.ts";
import { t } from "../i18n.ts";
import { evenly } from "../numbers.ts";
import type { Row } from "../worker/jobs.ts";
import type { Searches } from "../worker/searches.ts";
import { graphsOf, holds, MAIN, measure, type Solution, setupOf } from "./solve.ts";
import type { Store } from "./store.ts";

export interface Source {
  store: Store;
  searches: Searches;
  solution: Solution;
}

type Curve = [x: Float64Array, y: Float64Array];

const GRAPH_POINTS = 201;
const MAP_POINTS = 41;

const columnOf = (rows: Row[], formula: string): Float64Array =>
  Float64Array.from(rows, (row) => row.measures[formula] ?? Number.NaN);

export function curveOf(
  chart: ChartSpec,
  run: string,
  formula: string,
  { store, searches, solution }: Source,
): Curve | undefined {
  if (chart.kind === "sweep") {
    const rows = searches.sweep(run, chart.over);
    return [Float64Array.from(rows, (row) => row.params[chart.over] ?? Number.NaN), columnOf(rows, formula)];
  }
  if (chart.kind === "function") {
    const graphs = graphsOf(store.spec, run);
    const index = graphs.findIndex((graph) => graph.formula === formula && graph.over === chart.over);
    const [x, y] = [graphs[index]?.values, solution.runs[run]?.graphs[index]];
    return x && y && [x, y];
  }
  if (chart.kind === "graph") {
    const [{ text, params }, x] = [setupOf(store.spec, store.shown, run), evenly(...chart.range, GRAPH_POINTS)];
    if (!compile(text).states.includes(chart.over)) return undefined;
    const { values } = compile(text).tabulate({ params, states: { [chart.over]: x } });
    return [x, values[formula] ?? x.map(() => params[formula] ?? Number.NaN)];
  }
  const { t: times, curves } = solution.runs[run] ?? {};
  const [x, y] = [chart.kind === "phase" ? curves?.[chart.over] : times, curves?.[formula]];
  return x && y && [x, y];
}

export function addBeneath(drawing: Drawing, chart: ChartSpec, { store }: Source): void {
  if (chart.kind !== "phase" && chart.kind !== "map") return;
  const { text, params } = setupOf(store.spec, store.shown, MAIN);
  const [model, axes]: [Model, [string, string]] = [compile(text), [chart.over, chart.field]];
  if (!axes.every((name) => model.states.includes(name))) return;
  const [across, up] = [chart.x.max ?? 1, chart.y.max ?? 1];
  if (chart.kind === "phase") {
    drawing.addArrows(
      directionField(model, params, axes, [
        [0, across],
        [0, up],
      ]),
    );
    return;
  }
  const [x, y] = [evenly(0, across, MAP_POINTS), evenly(0, up, MAP_POINTS)];
  const states = {
    [chart.over]: [...y].flatMap(() => [...x]),
    [chart.field]: [...y].flatMap((row) => [...x].fill(row)),
  };
  drawing.addCells({
    label: chart.value,
    x,
    y,
    values: model.tabulate({ params, states }).values[chart.value] ?? new Float64Array(),
  });
}

export function addAbove(drawing: Drawing, chart: ChartSpec, source: Source): void {
  const { spec, shown } = source.store;
  if (chart.kind === "front" && spec.challenge) addFront(drawing, spec.challenge, source);
  if (chart.kind !== "time" || !chart.addedStates || shown.text === undefined) return;
  const original = compile(modelText(spec.model)).states;
  const { t: times, series } = source.solution.main;
  // More than a few names would bury the chart.
  for (const name of compile(shown.text)
    .states.filter((name) => !original.includes(name))
    .slice(0, 8)) {
    const usual = quantityStyle(name);
    drawing.addSeries("line", [times, series[name] ?? new Float64Array()], {
      dash: "dashed",
      ...usual,
      label: usual.label ?? name,
    });
  }
}

function addFront(
  drawing: Drawing,
  { cost, goal, subjectTo }: ChallengeSpec,
  { store, searches, solution }: Source,
): void {
  const attempts = store.state.attempts ?? [];
  const tried: Curve = [Float64Array.from(attempts, (pair) => pair[0]), Float64Array.from(attempts, (pair) => pair[1])];
  const front: Curve = [columnOf(searches.front, cost), columnOf(searches.front, goal)];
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
  drawing.plot(
    "dots",
    [cost, goal].map((formula) => [measure(solution.main, formula)]),
    { color: "dead", label: t("front-now"), weight: 1.25 },
  );
}
