/** The laboratory as it opens on a model. */

import type { Numbers } from "epilab";
import type { ModelShape } from "../../engine/core.ts";
import type { LabSetup, LabState } from "../../formats/lab-state.ts";
import { type Moved, movedFrom } from "../sliders.ts";

/** A model with a `stop` gets this many spans to reach it. */
const SPANS_TO_STOP = 10;

export const toStoredMoved = (moved: Moved): LabSetup["moved"] =>
  Object.fromEntries(Object.entries(moved).map(([name, { value, declared = value }]) => [name, [declared, value]]));

export const fromStoredMoved = (moved: LabSetup["moved"]): Moved =>
  Object.fromEntries(Object.entries(moved).map(([name, [declared, value]]) => [name, { declared, value }]));

/** A model with the values that it was run with. */
export interface ModelAsRun {
  shape: ModelShape;
  params: Numbers;
}

export const pinOf = ({ shape, params }: ModelAsRun): LabSetup => ({
  text: shape.text,
  moved: toStoredMoved(movedFrom(shape.declared, params)),
});

export function newLabState(
  { text, hasStop, declared }: Pick<ModelShape, "text" | "hasStop" | "declared">,
  span: number,
  params: Numbers = {},
): LabState {
  const until = hasStop ? SPANS_TO_STOP * span : span;
  return { text, moved: toStoredMoved(movedFrom(declared, params)), until, pins: [], curves: {} };
}
