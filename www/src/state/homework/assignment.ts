/** The exercises that an assignment asks. */

import { attempt, describeProblem } from "../../engine/problem.ts";
import type { Assignment } from "../../formats/assignment.ts";
import { t } from "../../platform/language.ts";
import type { Exercise } from "./exercise.ts";
import { findExercise, readExercise } from "./exercises.ts";

const MAX_QUOTED_LENGTH = 60;

export interface Item {
  exercise: Exercise;
  points: number;
}

/** The exercises, or in words why one of them cannot be used. Both follow the language, so do not keep them. */
export function itemsOf({ questions }: Assignment): Item[] | string {
  const items: Item[] = [];
  for (const [source, points] of questions) {
    const { output: exercise, problem } = attempt(() =>
      source.includes("\n") ? readExercise(source) : findExercise(source),
    );
    if (problem) return `${t("exercise-faulty")} ${describeProblem(problem)}`;
    if (exercise === undefined) return t("work-unknown-exercise", { name: source.slice(0, MAX_QUOTED_LENGTH) });
    if (items.some((item) => item.exercise.key === exercise.key)) return t("teach-same-id", { name: exercise.id });
    items.push({ exercise, points });
  }
  return items;
}
