/** The colour of each quantity, by its usual names. Prose, equations, diagrams and curves all follow this. */

export const COLORS = ["x", "y", "z", "dead", "v", "k", "a", "ink", "muted"] as const;
export type ColorName = (typeof COLORS)[number];

export const QUANTITY_COLORS: ReadonlyMap<string, ColorName> = new Map<string, ColorName>([
  ["x", "x"],
  ["s", "x"],
  ["S", "x"],
  ["y", "y"],
  ["i", "y"],
  ["I", "y"],
  ["I1", "y"],
  ["z", "z"],
  ["r", "z"],
  ["R", "z"],
  ["dead", "dead"],
  ["v", "v"],
  ["E", "v"],
  ["I2", "v"],
  ["W", "k"],
  ["k", "k"],
  ["a", "a"],
]);
