/** A direction field: the core's rates of change at the middles of a grid's cells. */

import type { Model, Numbers } from "epilab";

const [COLUMNS, ROWS] = [15, 10];

/** Columns x, y, dx, dy. */
export type Arrows = Float64Array[];

/** The states that are not on an axis have the values in `others`, or else their starting values. */
export function directionField(
  model: Model,
  params: Numbers,
  [across, up]: [string, string],
  extents: [number, number][],
  others: Numbers = {},
): Arrows {
  const middle = ([low, high]: [number, number] = [0, 1], share: number): number => low + (high - low) * share;
  const x = Float64Array.from({ length: COLUMNS * ROWS }, (_, i) =>
    middle(extents[0], ((i % COLUMNS) + 0.5) / COLUMNS),
  );
  const y = x.map((_, i) => middle(extents[1], (Math.floor(i / COLUMNS) + 0.5) / ROWS));
  const fixed = Object.fromEntries(Object.entries(others).map(([name, value]) => [name, x.map(() => value)]));
  const { rates } = model.tabulate({ params, states: { ...fixed, [across]: x, [up]: y } });
  return [x, y, ...[across, up].map((name) => rates[name] ?? new Float64Array())];
}
