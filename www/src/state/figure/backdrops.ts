/** What a figure's charts show of the model's equations themselves, with no run: graphs, arrows and maps. */

import type { Numbers } from "epilab";
import { compile } from "../../engine/core.ts";
import { type Arrows, directionField, evenly } from "../../engine/grid.ts";
import type { ChartSpec } from "../../formats/figure-schema.ts";
import { ownValue } from "../../formats/json.ts";
import { curvesOf, MAIN, runOf } from "./formulas.ts";

const GRAPH_POINTS = 201;
const MAP_POINTS = 41;

export type Curve = [x: Float64Array, y: Float64Array];

/** The model and the parameters of one of a figure's runs. */
export interface RunSetup {
  text: string;
  params: Numbers;
  hasStop: boolean;
}

/** A part is absent if the reader's model lacks a state that it needs. */
export interface Backdrop {
  /** By `graphKey`. */
  graphs?: Record<string, Curve>;
  arrows?: Arrows;
  map?: { x: Float64Array; y: Float64Array; values: Float64Array };
}

export const graphKey = (run: string, formula: string): string => `${run} ${formula}`;

/** Call it inside a job. */
export function backdropOf(chart: ChartSpec, setups: Record<string, RunSetup>): Backdrop {
  if (chart.kind === "graph") return { graphs: graphsOverState(chart, setups) };
  const setup = setups[MAIN];
  if (setup === undefined || (chart.kind !== "phase" && chart.kind !== "map")) return {};
  const model = compile(setup.text);
  const { states } = model;
  if (!states.includes(chart.over) || !states.includes(chart.field)) return {};
  const xRange: [number, number] = [0, chart.x.max ?? 1];
  const yRange: [number, number] = [0, chart.y.max ?? 1];
  if (chart.kind === "phase") {
    return { arrows: directionField(model, setup.params, [chart.over, chart.field], [xRange, yRange]) };
  }
  const x = evenly(...xRange, MAP_POINTS);
  const y = evenly(...yRange, MAP_POINTS);
  const grid = {
    [chart.over]: [...y].flatMap(() => [...x]),
    [chart.field]: [...y].flatMap((row) => [...x].fill(row)),
  };
  const { values } = model.tabulate({ params: setup.params, states: grid });
  return { map: { x, y, values: ownValue(values, chart.value) ?? new Float64Array() } };
}

function graphsOverState(
  chart: ChartSpec & { kind: "graph" },
  setups: Record<string, RunSetup>,
): Record<string, Curve> {
  const x = evenly(...chart.range, GRAPH_POINTS);
  const graphs: Record<string, Curve> = {};
  for (const [run, { text, params }] of Object.entries(setups)) {
    const formulas = chart.marks.filter((mark) => runOf(mark) === run).flatMap(curvesOf);
    if (formulas.length === 0 || !compile(text).states.includes(chart.over)) continue;
    const { values } = compile(text).tabulate({ params, states: { [chart.over]: x } });
    for (const formula of formulas) {
      graphs[graphKey(run, formula)] = [x, values[formula] ?? x.map(() => params[formula] ?? Number.NaN)];
    }
  }
  return graphs;
}
