/** Work that only the open page holds. */

import { hasUnsaved } from "./storage.ts";

const flushers = new Set<() => void>();
const holders = [hasUnsaved];

/** Registers an editor that waits for a pause before it hands over its text. Returns a function that removes it. */
export function registerPendingEdit(flush: () => void): () => void {
  flushers.add(flush);
  return () => flushers.delete(flush);
}

/** Has every editor hand over what is still being typed. */
export function flushPendingEdits(): void {
  for (const flush of flushers) flush();
}

/** Registers a test of whether the page holds something that a reload would lose. */
export function registerUnsavedWork(isHeld: () => boolean): void {
  holders.push(isHeld);
}

export const hasUnsavedWork = (): boolean => holders.some((isHeld) => isHeld());
