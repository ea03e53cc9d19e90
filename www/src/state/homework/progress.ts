/** How far the reader has come with the exercises, each known by its `id@version`. */

import { signal } from "@preact/signals";
import type { Page } from "../../formats/content.ts";
import { isRecord, isText } from "../../formats/json.ts";
import { t } from "../../platform/language.ts";
import { load, store, watchStorage } from "../../platform/storage.ts";

const KEY_PREFIX = "practice.";

/** Version 1 of what is kept for each exercise. */
export interface Progress {
  variant: number;
  answer?: string;
  isSolved: boolean;
}

/** Counts the changes, so that whatever reads the progress follows it. */
const revision = signal(0);

const progressKey = (exercise: string): string => KEY_PREFIX + exercise;

/** A new version has other numbers, so it starts with no answer. But what was solved stays solved. */
function wasSolvedBefore(exercise: string): boolean {
  const [id, version] = exercise.split("@");
  return Number(version) > 1 && progressOf(`${id}@${Number(version) - 1}`).isSolved;
}

export function progressOf(exercise: string): Progress {
  void revision.value;
  const json = load(progressKey(exercise));
  const { variant, answer, isSolved } = isRecord(json) ? json : {};
  return {
    variant: typeof variant === "number" ? variant : 1,
    answer: isText(answer) ? answer : undefined,
    isSolved: isSolved === true || wasSolvedBefore(exercise),
  };
}

/** Returns false if storage is blocked or full. */
export function changeProgress(exercise: string, changes: Partial<Progress>): boolean {
  const isStored = store(progressKey(exercise), { ...progressOf(exercise), ...changes });
  revision.value++;
  return isStored;
}

/** Follows what the reader does in other tabs. */
export function watchProgress(): void {
  watchStorage(KEY_PREFIX, () => revision.value++);
}

export function describeProgress({ exercises }: Page): string {
  if (exercises.length === 0) return "";
  const solved = exercises.filter((exercise) => progressOf(exercise).isSolved).length;
  return t(solved === 0 ? "practice-count" : "practice-progress", { solved, count: exercises.length });
}
