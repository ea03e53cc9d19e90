/** The formulas that a lesson's figure mentions, by the run that each is about. */

import { evenly } from "../../engine/grid.ts";
import type { FigureSpec, GameSpec, MarkSpec } from "../../formats/figure-schema.ts";

/** The reader's own run. Those that a figure compares it with have names of their own. */
export const MAIN = "main";

export const runOf = (mark: MarkSpec): string => mark.run ?? MAIN;

export function measuresOf(mark: MarkSpec): string[] {
  if ("atX" in mark) return [mark.atX];
  if ("atY" in mark) return [mark.atY];
  if ("band" in mark) return mark.band;
  if ("dot" in mark) return mark.dot;
  return "segment" in mark ? mark.segment : [];
}

export function curvesOf(mark: MarkSpec): string[] {
  if ("curve" in mark) return [mark.curve];
  return "area" in mark ? mark.area : [];
}

/** A formula as a function of one name, for a chart of the kind `function`. */
export type Graph = { formula: string; over: string; values: Float64Array };

function graphsOf(spec: FigureSpec, run: string): Graph[] {
  return spec.charts.flatMap((chart) => {
    if (chart.kind !== "function") return [];
    const formulas = chart.marks.filter((mark) => runOf(mark) === run).flatMap(curvesOf);
    const values = formulas.length > 0 ? evenly(...chart.range, chart.points) : new Float64Array();
    return formulas.map((formula) => ({ formula, over: chart.over, values }));
  });
}

export interface RunFormulas {
  /** Each is one number about the whole run. */
  measures: string[];
  /** Each has a value at every time of the run. */
  curves: string[];
  graphs: Graph[];
}

/** By figure, then by run. They are needed at each move of a slider. */
const gathered = new WeakMap<FigureSpec, Map<string, RunFormulas>>();

export function formulasOf(spec: FigureSpec, run: string): RunFormulas {
  const byRun = gathered.get(spec) ?? new Map<string, RunFormulas>();
  const formulas = byRun.get(run) ?? gatherFormulas(spec, run);
  gathered.set(spec, byRun.set(run, formulas));
  return formulas;
}

export const gameCost = (game: GameSpec): string => `time_on(${game.switch})`;

const resultFormulas = (game: GameSpec): (string | undefined)[] => [
  game.score,
  gameCost(game),
  ...game.rivals.flatMap(({ score, cost }) => [score, cost]),
  ...game.verdicts.map(({ when }) => when),
];

function gatherFormulas(spec: FigureSpec, run: string): RunFormulas {
  const measures: (string | undefined)[] = Object.values(spec.runs[run]?.gives ?? {});
  const curves: string[] = [];
  for (const chart of spec.charts) {
    for (const mark of chart.marks) {
      if (run === MAIN) measures.push(mark.when);
      if (runOf(mark) !== run) continue;
      measures.push(...measuresOf(mark));
      if (chart.kind === "sweep") measures.push(...curvesOf(mark));
      if (chart.kind === "time" || chart.kind === "phase") curves.push(...curvesOf(mark));
      if (chart.kind === "phase") curves.push(chart.over);
    }
  }
  if (run === MAIN) {
    measures.push(...[...spec.numbers, ...spec.notes].flatMap(({ value, when }) => [value, when]));
    measures.push(spec.challenge?.goal, spec.challenge?.cost, spec.challenge?.subjectTo);
    measures.push(spec.crowd?.beds?.count);
    if (spec.game) measures.push(...resultFormulas(spec.game));
  }
  return {
    measures: [...new Set(measures)].filter((formula) => formula !== undefined),
    curves: [...new Set(curves)],
    graphs: graphsOf(spec, run),
  };
}
