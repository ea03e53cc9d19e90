/** Compiles models, and keeps those that were used last. */

import { type _Outline, Model, type Param } from "epilab";

/** The figures of one page share far fewer. */
const MAX_KEPT_MODELS = 24;

/** What follows from a model's text alone. */
export interface ModelShape extends _Outline {
  text: string;
  /** The parameters, with the values and ranges that the text gives them. */
  declared: Param[];
}

/** The arrow of a `move` or a `set` has no rate. */
export const hasFlows = ({ arrows }: ModelShape): boolean => arrows.some(({ rate }) => rate !== undefined);

type Entry = { model: Model; shape?: ModelShape };

const kept = new Map<string, Entry>();

function entryOf(text: string): Entry {
  const entry = kept.get(text) ?? { model: new Model(text) };
  // A map keeps its order, so the first entry is the one that has gone unused the longest.
  kept.delete(text);
  kept.set(text, entry);
  for (const [oldest, { model }] of kept) {
    if (kept.size <= MAX_KEPT_MODELS) break;
    kept.delete(oldest);
    model.free();
  }
  return entry;
}

/**
 * Throws a `ModelError` if the text has one. Do not keep the result: it is freed once enough others have been used.
 * A reader's text may be of any size, so compile one only inside a job.
 */
export const compile = (text: string): Model => entryOf(text).model;

/** Throws a `ModelError` if the text has one. */
export function shapeOf(text: string): ModelShape {
  const entry = entryOf(text);
  entry.shape ??= { ...entry.model._outline(), text, declared: entry.model.params };
  return entry.shape;
}

/** A panic leaves the model in use marked as borrowed, and it can then never be freed. */
export function forgetModels(): void {
  kept.clear();
}
