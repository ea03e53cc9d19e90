/** From a figure's runs to its charts as data. */

import type { AxisSpec, ChartSpec, MarkSpec } from "../../build/figure-schema.ts";
import { type Axis, Drawing } from "../chart/drawing.ts";
import { quantityStyle, type Style } from "../chart/palette.ts";
import { addLayer, withGaps } from "../data/layers.ts";
import { courseTable } from "../data/tables.ts";
import { t } from "../i18n.ts";
import type { Searches } from "../worker/searches.ts";
import { subjectOf } from "./inquiry.ts";
import { addAbove, addBeneath, curveOf, type Source } from "./kinds.ts";
import { holds, MAIN, measure, type Solution } from "./solve.ts";
import type { Store } from "./store.ts";

export function describeCharts(store: Store, searches: Searches): Drawing[] {
  return store.spec.charts.map((chart) => describeChart(chart, { store, searches, solution: store.solution }));
}

export function describeChart(chart: ChartSpec, source: Source): Drawing {
  const { store, solution } = source;
  const drawing = new Drawing(axisOf(chart.x, store), axisOf(chart.y, store));
  // Charts of one figure share their time axis, even if only one of them shows the longest run.
  if (chart.kind === "time") drawing.x.include = [store.spec.span, ...endTimes(solution), ...endTimes(store.ghost)];
  drawing.isScattered = chart.kind === "phase" || chart.kind === "front";
  addBeneath(drawing, chart, source);
  const marks = chart.marks.filter((mark) => holds(solution, mark.when));
  if (store.ghost) addGhosts(drawing, chart, marks, { ...source, solution: store.ghost });
  for (const mark of marks) addMark(drawing, chart, mark, source);
  addAbove(drawing, chart, source);
  return drawing;
}

const endTimes = (solution: Solution | undefined): number[] =>
  Object.values(solution?.runs ?? {}).map((run) => run.end.time);

function axisOf({ label, log, ...bounds }: AxisSpec, store: Store): Axis {
  return log && store.shown.options.log
    ? { label: t(label), min: log[0], max: log[1], log: true }
    : { label: t(label), ...bounds };
}

function styleOf<Usual extends Partial<Style>>(mark: MarkSpec, usual: Usual): Usual & Partial<Style> {
  const { label, color, dash, weight, opacity, place, unfitted } = mark;
  const given = Object.entries({ label: label && t(label), color, dash, weight, opacity, place, unfitted });
  return { ...usual, ...Object.fromEntries(given.filter(([, value]) => value !== undefined)) };
}

function addGhosts(drawing: Drawing, chart: ChartSpec, marks: MarkSpec[], source: Source): void {
  if (chart.kind !== "time" && chart.kind !== "phase") return;
  for (const mark of marks) {
    if (!("curve" in mark) || mark.run !== undefined || mark.unfitted) continue;
    const curve = curveOf(chart, MAIN, mark.curve, source);
    if (curve)
      drawing.plot("line", curve, { ...styleOf(mark, quantityStyle(mark.curve)), label: undefined, opacity: 0.28 });
  }
}

function addTable(drawing: Drawing, name: string, style: Style): void {
  const { t: times, columns } = courseTable(name);
  drawing.addSeries("dots", [Float64Array.from(times), withGaps(columns[0]?.values ?? [])], style);
}

function addMark(drawing: Drawing, chart: ChartSpec, mark: MarkSpec, source: Source): void {
  const name = mark.run ?? MAIN;
  const run = source.solution.runs[name];
  const value = (formula: string): number => measure(run, formula);
  const guide = styleOf(mark, { color: "muted", weight: 0.55 });

  if ("curve" in mark) {
    const [curve, style] = [curveOf(chart, name, mark.curve, source), styleOf(mark, quantityStyle(mark.curve))];
    if (curve === undefined) return;
    drawing.addSeries("line", curve, style);
    if (chart.kind === "sweep") {
      drawing.plot("dots", [[source.store.shown.params[chart.over] ?? Number.NaN], [value(mark.curve)]], {
        color: style.color,
        unfitted: true,
      });
    }
  } else if ("area" in mark) {
    const [one, other] = mark.area.map((formula) => curveOf(chart, name, formula, source));
    if (one && other)
      drawing.plot("area", [...one, other[1]], styleOf(mark, { color: "dead", opacity: 0.3, place: "middle" }));
  } else if ("layer" in mark) {
    const { spec } = source.store;
    if (mark.layer === "table") addTable(drawing, spec.fit?.table ?? "", styleOf(mark, { color: "muted" }));
    else addLayer(drawing, mark.layer, source.solution.findings, subjectOf(spec, mark.of), styleOf(mark, {}));
  } else if ("spells" in mark) {
    drawing.addSpells(run?.switches[mark.spells] ?? [], run?.end.time ?? 0, styleOf(mark, { color: "muted" }));
  } else if ("band" in mark) {
    drawing.guide(
      { band: [value(mark.band[0]), value(mark.band[1])] },
      styleOf(mark, { color: "muted", opacity: 0.1 }),
    );
  } else if ("dot" in mark) {
    drawing.plot(
      "dots",
      mark.dot.map((formula) => [value(formula)]),
      styleOf(mark, { color: "ink" }),
    );
  } else if ("segment" in mark) {
    const ends = mark.segment.map(value);
    drawing.plot(
      "line",
      [0, 1].map((axis) => ends.filter((_, i) => i % 2 === axis)),
      { unfitted: true, ...guide },
    );
  } else {
    const [axis, formula] = "atX" in mark ? (["x", mark.atX] as const) : (["y", mark.atY] as const);
    drawing.guide(axis === "x" ? { atX: value(formula) } : { atY: value(formula) }, guide);
    if (!mark.drag) return;
    drawing.handles.push({ name: formula, axis, value: value(formula), color: guide.color });
    drawing[axis].include = [...(drawing[axis].include ?? []), value(formula)];
  }
}
