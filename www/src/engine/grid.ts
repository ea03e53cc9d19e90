/** Points at which the core is asked to evaluate something. */

import type { Model, Numbers } from "epilab";

const FIELD_COLUMNS = 15;
const FIELD_ROWS = 10;

type Range = [low: number, high: number];

/** `count` evenly spaced points, from `low` to `high`. */
export function evenly(low: number, high: number, count: number): Float64Array {
  return Float64Array.from({ length: count }, (_, i) =>
    Number((low + ((high - low) * i) / (count - 1)).toPrecision(14)),
  );
}

/** The columns x, y, dx and dy. */
export type Arrows = Float64Array[];

/** The middles of a grid's cells. */
export function arrowPlaces([xRange, yRange]: [Range, Range]): [x: Float64Array, y: Float64Array] {
  const middleOf = ([low, high]: Range, cell: number, count: number): number =>
    low + ((high - low) * (cell + 0.5)) / count;
  const cells = new Float64Array(FIELD_COLUMNS * FIELD_ROWS);
  const x = cells.map((_, i) => middleOf(xRange, i % FIELD_COLUMNS, FIELD_COLUMNS));
  const y = cells.map((_, i) => middleOf(yRange, Math.floor(i / FIELD_COLUMNS), FIELD_ROWS));
  return [x, y];
}

/**
 * A direction field: the rates of change at `arrowPlaces`.
 * The states that are not on an axis have the values in `others`, or else their starting values.
 */
export function directionField(
  model: Model,
  params: Numbers,
  [across, up]: [string, string],
  ranges: [Range, Range],
  others: Numbers = {},
): Arrows {
  const [x, y] = arrowPlaces(ranges);
  const fixed = Object.fromEntries(Object.entries(others).map(([name, value]) => [name, x.map(() => value)]));
  const { rates } = model.tabulate({ params, states: { ...fixed, [across]: x, [up]: y } });
  return [x, y, ...[across, up].map((name) => rates[name] ?? new Float64Array())];
}
