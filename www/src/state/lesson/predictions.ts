/** The steps whose explanation the reader has opened, and the prediction made in each. They stay on coming back. */

import { type Signal, signal } from "@preact/signals";

export interface StepProgress {
  isExplained: boolean;
  /** The index of the reader's choice. */
  choice?: number;
}

const progress = new Map<string, Signal<StepProgress>>();

export function stepProgress(page: string, step: string): Signal<StepProgress> {
  const key = `${page}/${step}`;
  const known = progress.get(key) ?? signal<StepProgress>({ isExplained: false });
  progress.set(key, known);
  return known;
}
