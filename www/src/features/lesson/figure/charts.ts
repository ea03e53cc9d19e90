/** From a figure's runs to its charts as data. */

import { groupNamed } from "../../../engine/groups.ts";
import type { AxisSpec, ChartSpec, MarkSpec } from "../../../formats/figure-schema.ts";
import { ownValue } from "../../../formats/json.ts";
import { hasMessage, t } from "../../../platform/language.ts";
import { courseTable } from "../../../state/course-data.ts";
import { MAIN, measuresOf, runOf } from "../../../state/figure/formulas.ts";
import { isOverTime } from "../../../state/figure/play.ts";
import { type FigureSolution, holds, isLeftOut, measure } from "../../../state/figure/solve.ts";
import { type Axis, Drawing } from "../../../ui/chart/drawing.ts";
import { addBranches, addEquilibria, addNullclines } from "../../../ui/chart/equilibria.ts";
import { addLayer, withGaps } from "../../../ui/chart/layers.ts";
import { memberStyles } from "../../../ui/chart/members.ts";
import { scaleAxis } from "../../../ui/chart/people.ts";
import { PINNED_OPACITY, quantityStyle, type Style } from "../../../ui/chart/styles.ts";
import { isHidden } from "./after-prediction.tsx";
import { addAbove, addBeneath, type ChartSource, curveOf } from "./chart-kinds.ts";
import { addGuess } from "./guess-marks.ts";

const STYLE_KEYS = ["color", "dash", "weight", "opacity", "place", "unfitted"] as const;

export function describeChart(chart: ChartSpec, source: ChartSource): Drawing {
  const { figure, shown, solution } = source;
  const pinned = figure.pinnedSolution.value;
  const isLog = Boolean(shown.options.log);
  const drawing = new Drawing(axisOf(chart.x, isLog), axisOf(chart.y, isLog));
  // Charts of one figure share their time axis, even if only one of them shows the longest run.
  if (chart.kind === "time") drawing.x.include = [figure.spec.span, ...endTimes(solution), ...endTimes(pinned)];
  drawing.isScattered = chart.kind === "phase" || chart.kind === "front";
  drawing.isOverTime = isOverTime(chart);
  addBeneath(drawing, chart, source);
  const marks = chart.marks.filter(
    (mark) => holds(solution, mark.when) && !(mark.answer && figure.guess.isAnswerHidden.value),
  );
  if (pinned) addPinned(drawing, chart, marks, { ...source, solution: pinned });
  for (const mark of marks) addMark(drawing, chart, mark, source);
  addEarlierMarks(drawing, chart, marks, source);
  addAbove(drawing, chart, source);
  addGuess(drawing, chart, source);
  // A model without `people` counts heads already.
  const { people = 1 } = figure.spec;
  for (const axis of ["x", "y"] as const) if (chart[axis].inPeople) scaleAxis(drawing, axis, people);
  return drawing;
}

const endTimes = (solution: FigureSolution | undefined): number[] =>
  Object.values(solution?.runs ?? {}).map((run) => run.end.time);

function axisOf({ label, log, inPeople: _, ...bounds }: AxisSpec, isLog: boolean): Axis {
  return log && isLog ? { label: t(label), min: log[0], max: log[1], log: true } : { label: t(label), ...bounds };
}

export function styleOf<Usual extends Partial<Style>>(mark: MarkSpec, usual: Usual): Usual & Partial<Style> {
  const style: Record<string, unknown> = { ...usual };
  for (const key of STYLE_KEYS) if (mark[key] !== undefined) style[key] = mark[key];
  if (mark.label !== undefined) style.label = t(mark.label, { member: "" });
  return style as Usual & Partial<Style>;
}

function addPinned(drawing: Drawing, chart: ChartSpec, marks: MarkSpec[], source: ChartSource): void {
  if (chart.kind !== "time" && chart.kind !== "phase") return;
  for (const mark of marks) {
    if (!("curve" in mark) || mark.run !== undefined || mark.unfitted) continue;
    for (const [formula, style] of linesOf(mark, source)) {
      const curve = curveOf(chart, MAIN, formula, source);
      if (curve) drawing.plot("line", curve, { ...style, label: undefined, opacity: PINNED_OPACITY, isTimeless: true });
    }
  }
}

/** A curve's formula with its style, or each member's if it is a group that is drawn apart. */
function linesOf(mark: Extract<MarkSpec, { curve: string }>, { shown }: ChartSource): [string, Style][] {
  const style = styleOf(mark, quantityStyle(mark.curve));
  const group = mark.apart ? groupNamed(shown.shape, mark.curve) : undefined;
  if (group === undefined) return [[mark.curve, style]];
  return memberStyles(group, style, (place) => {
    const member = group.labels.length === 1 ? group.labels[0]?.[place] : undefined;
    if (member !== undefined && hasMessage(`member-${member}`)) return t(`member-${member}`);
    return member !== undefined && mark.label ? t(mark.label, { member }) : group.members[place];
  });
}

/** The ghosts of dots and layers. They are dashed and on top, so that one that has not moved can still be seen. */
function addEarlierMarks(drawing: Drawing, chart: ChartSpec, marks: MarkSpec[], source: ChartSource): void {
  const figure = source.figure.guess.earlier.value;
  const shown = figure?.model.shown.value;
  if (figure === undefined || shown === undefined) return;
  for (const mark of marks) {
    if ("curve" in mark || !("ghost" in mark && mark.ghost)) continue;
    const ghost: MarkSpec = { ...mark, label: "guess-before", color: "ink", dash: "dashed", weight: 0.6, opacity: 0.7 };
    addMark(drawing, chart, ghost, { figure, shown, solution: shown.solution });
  }
}

function addLayerMark(
  drawing: Drawing,
  chart: ChartSpec,
  mark: Extract<MarkSpec, { layer: string }>,
  { figure }: ChartSource,
): void {
  const { spec } = figure;
  if (mark.layer === "table") {
    const { t: times, columns } = courseTable(spec.fit?.table ?? "");
    const dots: [Float64Array, Float64Array] = [Float64Array.from(times), withGaps(columns[0]?.values ?? [])];
    drawing.addSeries("dots", dots, styleOf(mark, { color: "muted" }));
    return;
  }
  // `of` is a series, or the name of one of the ensemble's measures. By default it is what the figure is about.
  const name = mark.of ?? (spec.fit ?? spec.ensemble ?? spec.soften ?? spec.filter)?.of ?? "";
  const along = "over" in chart ? chart.over : undefined;
  const subject = { name: spec.ensemble?.measures[name] ?? name, color: quantityStyle(name).color, along };
  addLayer(drawing, mark.layer, figure.data.findings.value, subject, styleOf(mark, {}));
}

function addEquilibriumMark(drawing: Drawing, chart: ChartSpec, mark: MarkSpec, { figure }: ChartSource): void {
  const branches = figure.dynamics.diagrams.get(chart)?.answer.value?.output;
  const portrait = figure.dynamics.portraits.get(chart);
  if ("branches" in mark && branches) {
    // A guess and its answer need the room, so the prose says which branches are stable.
    addBranches(drawing, branches, mark.branches, styleOf(mark, { color: quantityStyle(mark.branches).color }), false);
  } else if ("equilibria" in mark && portrait) {
    addEquilibria(drawing, portrait);
  } else if ("nullclines" in mark && portrait) {
    addNullclines(drawing, portrait, portrait.axes.value?.map((name) => quantityStyle(name).color) ?? []);
  }
}

function addMark(drawing: Drawing, chart: ChartSpec, mark: MarkSpec, source: ChartSource): void {
  const name = runOf(mark);
  if (source.shown.request.isEdited && measuresOf(mark).some((formula) => isLeftOut(source.solution, formula, name)))
    return;
  const run = source.solution.runs[name];
  const value = (formula: string): number => measure(run, formula);
  const guide = styleOf(mark, { color: "muted", weight: 0.55 });

  if ("curve" in mark && mark.apart) {
    for (const [formula, style] of linesOf(mark, source)) {
      const curve = curveOf(chart, name, formula, source);
      if (curve) drawing.addSeries("line", curve, style);
    }
  } else if ("curve" in mark) {
    const curve = curveOf(chart, name, mark.curve, source);
    const style = styleOf(mark, quantityStyle(mark.curve));
    if (curve === undefined) return;
    const peakTime = chart.kind === "time" ? ownValue(run?.peaks, mark.curve)?.time : undefined;
    drawing.addSeries("line", curve, { ...style, ...(chart.kind === "phase" ? { times: run?.t } : { peakTime }) });
    if (chart.kind !== "sweep") return;
    const present = [[source.shown.params[chart.over] ?? Number.NaN], [value(mark.curve)]];
    drawing.plot("dots", present, { color: style.color, unfitted: true });
  } else if ("area" in mark) {
    const [one, other] = mark.area.map((formula) => curveOf(chart, name, formula, source));
    const style = styleOf(mark, { color: "dead", opacity: 0.3, place: "middle" });
    if (one && other) drawing.plot("area", [...one, other[1]], style);
  } else if ("layer" in mark) {
    addLayerMark(drawing, chart, mark, source);
  } else if ("branches" in mark || "equilibria" in mark || "nullclines" in mark) {
    addEquilibriumMark(drawing, chart, mark, source);
  } else if ("spells" in mark) {
    drawing.addSpells(run?.switches[mark.spells] ?? [], run?.end.time ?? 0, styleOf(mark, { color: "muted" }));
  } else if ("band" in mark) {
    const [from, to] = mark.band;
    drawing.guide({ band: [value(from), value(to)] }, styleOf(mark, { color: "muted", opacity: 0.1 }));
  } else if ("dot" in mark) {
    const [x, y] = mark.dot;
    drawing.plot("dots", [[value(x)], [value(y)]], styleOf(mark, { color: "ink" }));
  } else if ("segment" in mark) {
    const [fromX, fromY, toX, toY] = mark.segment;
    drawing.plot("line", [[fromX, toX].map(value), [fromY, toY].map(value)], {
      unfitted: true,
      isTimeless: true,
      ...guide,
    });
  } else {
    const axis = "atX" in mark ? "x" : "y";
    const formula = "atX" in mark ? mark.atX : mark.atY;
    drawing.guide(axis === "x" ? { atX: value(formula) } : { atY: value(formula) }, guide);
    if (!mark.drag || isHidden(source.figure, "controls")) return;
    drawing.handles.push({ name: formula, axis, value: value(formula), color: guide.color });
    drawing[axis].include = [...(drawing[axis].include ?? []), value(formula)];
  }
}
