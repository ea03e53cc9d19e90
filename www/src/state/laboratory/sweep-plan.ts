/** Any result against one parameter, as a curve, or against two, as a map. */

import type { Numbers, Param } from "epilab";
import { evenly } from "../../engine/grid.ts";
import type { SweepInput } from "../sweep.ts";
import { MAX_OFFERED_SERIES, peakOf, R0_FORMULA, type Result, resultsOf } from "./results.ts";
import { focusOf, isLarge, type Study, seriesOf } from "./study.ts";

const CURVE_POINTS = 101;
const MAP_SIDE = 50;

export interface SweepAxis {
  name: string;
  values: Float64Array;
}

export interface SweepPlan {
  study: Study;
  offered: Result[];
  result: Result;
  /** None, until the reader of a large model chooses one. */
  axes: SweepAxis[];
  input?: SweepInput;
}

/** The slider's range, or else from half the value to twice it. */
function rangeOf({ value, range }: Param): [number, number] {
  return range ?? (value === 0 ? [0, 1] : [Math.min(value / 2, 2 * value), Math.max(value / 2, 2 * value)]);
}

function axesOf({ shape }: Study, chosen: string[]): SweepAxis[] {
  const { declared } = shape;
  const usual = isLarge(shape) ? undefined : (declared.find(({ range }) => range) ?? declared[0]);
  const [first = usual, second] = chosen.map((name) => declared.find((param) => param.name === name));
  if (first === undefined) return [];
  const params = second && second !== first ? [first, second] : [first];
  const count = params.length > 1 ? MAP_SIDE : CURVE_POINTS;
  return params.map((param) => ({ name: param.name, values: evenly(...rangeOf(param), count) }));
}

/** Row by row. */
function pointsOf(axes: SweepAxis[]): Numbers[] {
  const [columns = [], rows = [{}]] = axes.map(({ name, values }) => [...values].map((value) => ({ [name]: value })));
  return rows.flatMap((row) => columns.map((column) => ({ ...column, ...row })));
}

/** `chosen` is a formula, then the parameters. A model without parameters has no sweep. */
export function planSweep(study: Study, [formula, ...over]: string[] = []): SweepPlan | undefined {
  const { shape } = study;
  if (shape.declared.length === 0) return undefined;
  const offered = resultsOf(study, seriesOf(shape).slice(0, MAX_OFFERED_SERIES));
  const result = offered.find((each) => each.formula === formula) ?? peakOf(focusOf(shape));
  const axes = axesOf(study, over);
  const points = pointsOf(axes);
  const input: SweepInput = {
    text: shape.text,
    // So the swept parameters' own sliders do not start the sweep anew.
    params: { ...study.params, ...points[0] },
    until: result.formula === R0_FORMULA ? 0 : study.until,
    points,
    measures: [result.formula],
  };
  return { study, offered, result, axes, input: points.length > 0 ? input : undefined };
}
