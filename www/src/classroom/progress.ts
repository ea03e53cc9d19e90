/** How far the reader has come with the exercises, each known by its `id@version`. */

import type { Page } from "../../build/content.ts";
import { t } from "../i18n.ts";
import { isRecord, isText } from "../json.ts";
import { load } from "../storage.ts";

export const PRACTICE = "practice";

/** Version 1 of what is kept for each exercise. */
export interface Progress {
  variant: number;
  answer?: string;
  isSolved: boolean;
}

export const progressKey = (exercise: string): string => `practice.${exercise}`;

export function progressOf(exercise: string): Progress {
  const json = load(progressKey(exercise));
  const { variant, answer, isSolved } = isRecord(json) ? json : {};
  return {
    variant: typeof variant === "number" ? variant : 1,
    answer: isText(answer) ? answer : undefined,
    isSolved: isSolved === true,
  };
}

export function progressWords({ exercises }: Page): string {
  const solved = exercises.filter((exercise) => progressOf(exercise).isSolved).length;
  return exercises.length === 0
    ? ""
    : t(solved === 0 ? "practice-count" : "practice-progress", { solved, count: exercises.length });
}
