/** What differs between the kinds of chart: where a curve's numbers come from, and what each kind adds of its own. */

import type { ChallengeSpec, ChartSpec } from "../../build/figure-schema.ts";
import { modelText } from "../content.ts";
import { compile } from "../core.ts";
import { holds, MAIN, measure, type Solution, setupOf } from "../figure/solve.ts";
import type { Store } from "../figure/store.ts";
import { t } from "../i18n.ts";
import { evenly } from "../numbers.ts";
import type { Row } from "../worker/jobs.ts";
import type { Searches } from "../worker/searches.ts";
import type { Drawing } from "./drawing.ts";
import { quantityStyle, type Style } from "./palette.ts";

export interface Source {
  store: Store;
  searches: Searches;
  solution: Solution;
}

type Curve = [x: Float64Array, y: Float64Array];

const GRAPH_POINTS = 201;
const FIELD = { columns: 15, rows: 10 };

const columnOf = (rows: Row[], formula: string): Float64Array =>
  Float64Array.from(rows, (row) => row.measures[formula] ?? Number.NaN);

export function curveOf(
  chart: ChartSpec,
  run: string,
  formula: string,
  { store, searches, solution }: Source,
): Curve | undefined {
  if (chart.kind === "sweep") {
    const rows = searches.sweep(run);
    return [Float64Array.from(rows, (row) => row.params[chart.over] ?? Number.NaN), columnOf(rows, formula)];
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
  if (chart.kind !== "phase") return;
  const { text, params } = setupOf(store.spec, store.shown, MAIN);
  if (![chart.over, chart.field].every((name) => compile(text).states.includes(name))) return;
  // The middles of a grid's cells.
  const middles = (max = 1, count: number): number[] =>
    [...evenly(0, max, 2 * count + 1)].filter((_, i) => i % 2 === 1);
  const [across, up] = [middles(chart.x.max, FIELD.columns), middles(chart.y.max, FIELD.rows)];
  const [x, y] = [up.flatMap(() => across), up.flatMap((height) => across.map(() => height))];
  const { rates } = compile(text).tabulate({ params, states: { [chart.over]: x, [chart.field]: y } });
  drawing.plot("arrows", [x, y, rates[chart.over] ?? [], rates[chart.field] ?? []], {
    color: "muted",
    opacity: 0.55,
    unfitted: true,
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
    addSeries(drawing, "line", [times, series[name] ?? new Float64Array()], {
      dash: "dashed",
      ...usual,
      label: usual.label ?? name,
    });
  }
}

function addSeries(drawing: Drawing, kind: "line" | "dots", [x, y]: Curve, style: Style & { label: string }): void {
  if (x.length === 0) return;
  drawing.plot(kind, [x, y], style);
  drawing.series.push({ label: style.label, color: style.color, x, y });
}

function addFront(
  drawing: Drawing,
  { cost, goal, subjectTo }: ChallengeSpec,
  { store, searches, solution }: Source,
): void {
  const attempts = store.state.attempts ?? [];
  const tried: Curve = [Float64Array.from(attempts, (pair) => pair[0]), Float64Array.from(attempts, (pair) => pair[1])];
  const front: Curve = [columnOf(searches.front, cost), columnOf(searches.front, goal)];
  addSeries(drawing, "line", front, { color: "z", label: t("front-best"), place: "middle" });
  drawing.plot("dots", front, { color: "z", weight: 0.6 });
  addSeries(drawing, "dots", tried, {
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
