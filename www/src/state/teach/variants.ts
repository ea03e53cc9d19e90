/** Jobs over the numbered variants of exercises. */

import type { Job } from "../../engine/job.ts";
import { attempt, attemptApart, type Problem } from "../../engine/problem.ts";
import { type ExerciseSource, exerciseFrom, type Sheet, type VariantId } from "../homework/exercise.ts";
import { countingJob } from "./task.ts";

/** Reading an exercise is not metered, so more than these always go to a worker. */
const MAX_QUICK_EXERCISES = 5;

/** A student who types this number for a name gets the same variant on screen. */
export const numberedVariant = (assignment: string, number: number): VariantId => ({
  assignment,
  student: String(number),
});

/** It has decimal points, whatever the reader's language. */
export interface Variant {
  sheet: Sheet;
  /** The exercise's reply to each choice. */
  replies: string[];
}

export interface VariantsInput {
  assignment: string;
  sources: ExerciseSource[];
  count: number;
}

export interface VariantFault {
  variant: number;
  problem: Problem;
}

function variantOf(source: ExerciseSource, id: VariantId): Variant {
  const exercise = exerciseFrom(source);
  const sheet = exercise.plainSheet(id);
  const replies = sheet.choices.map((_, choice) => exercise.plainMark(id, String(choice + 1), "en").reply ?? "");
  return { sheet, replies };
}

/** For each exercise, its variants from 1 to `count`, or else the first that fails. Each is one step. */
export const variantsJob = countingJob(
  "variants",
  ({ assignment, sources, count }: VariantsInput, step): Variant[][] | (VariantFault & { index: number }) => {
    const all: Variant[][] = [];
    for (const [index, source] of sources.entries()) {
      const variants: Variant[] = [];
      for (let variant = 1; variant <= count; variant++) {
        const { output, problem } = attemptApart(() => variantOf(source, numberedVariant(assignment, variant)));
        if (problem) return { index, variant, problem };
        variants.push(output);
        step();
      }
      all.push(variants);
    }
    return all;
  },
);

/** For each exercise, what is wrong with its text or its first variant, if anything is. */
export const faultsJob: Job<ExerciseSource[], (Problem | undefined)[]> = {
  name: "exercise-faults",
  run: (sources) => sources.map((source) => attempt(() => exerciseFrom(source).check(numberedVariant("", 1))).problem),
  mayBeQuick: (sources) => sources.length <= MAX_QUICK_EXERCISES,
};

/** How many different questions there are among the variants, or the first that fails. */
export type CheckResult = { different: number } | VariantFault;

export const checkVariantsJob = countingJob(
  "check-variants",
  ({ source, count }: { source: ExerciseSource; count: number }, step): CheckResult => {
    const questions = new Set<string>();
    for (let variant = 1; variant <= count; variant++) {
      const { problem } = attemptApart(() => {
        const exercise = exerciseFrom(source);
        const id = numberedVariant("", variant);
        exercise.check(id);
        questions.add(exercise.plainSheet(id).question);
      });
      if (problem) return { variant, problem };
      step();
    }
    return { different: questions.size };
  },
);
