/** The exercises that the teacher has written in this browser. */

import { computed } from "@preact/signals";
import type { Problem } from "../../engine/problem.ts";
import type { Assignment } from "../../formats/assignment.ts";
import { idInHeader } from "../../formats/exercise-file.ts";
import { isText } from "../../formats/json.ts";
import { keysUnder, load, randomId, store } from "../../platform/storage.ts";
import { Analysis } from "../analysis.ts";
import type { Exercise, ExerciseSource } from "../homework/exercise.ts";
import { exerciseModels, readExercise } from "../homework/exercises.ts";
import { faultsJob } from "./variants.ts";

const KEY_PREFIX = "exercise.";

export const newExerciseKey = (): string => KEY_PREFIX + randomId();

export const sourceOf = (text: string): ExerciseSource => ({ text, models: exerciseModels.value });

/** By their keys in storage. */
export function ownTexts(): Map<string, string> {
  const stored = keysUnder(KEY_PREFIX).map((key) => [key, load(key)] as const);
  return new Map(stored.flatMap(([key, text]) => (isText(text) ? [[key, text] as const] : [])));
}

/** Whether an assignment's question is an exercise's whole text, rather than the key of one of the course's. */
export const isOwnSource = (source: string): boolean => source.includes("\n");

/** Adds those of an assignment's exercises that this browser lacks. One that it has may be newer, and stays. */
export function restoreOwnExercises({ questions }: Assignment): void {
  const known = new Set([...ownTexts().values()].map(idInHeader));
  for (const [source] of questions) {
    if (isOwnSource(source) && !known.has(idInHeader(source))) store(newExerciseKey(), source);
  }
}

/** Those of the teacher's exercises that work. */
export class WorkingExercises {
  readonly #faults: Analysis<ExerciseSource[], (Problem | undefined)[]>;
  readonly isBusy = computed((): boolean => this.#faults.isBusy.value);
  readonly all = computed((): Exercise[] => {
    const answer = this.#faults.answer.value;
    return answer?.input.flatMap(({ text }, i) => (answer.output[i] ? [] : [readExercise(text)])) ?? [];
  });

  constructor() {
    const texts = [...ownTexts().values()];
    this.#faults = new Analysis(faultsJob, () => texts.map(sourceOf));
  }

  dispose(): void {
    this.#faults.dispose();
  }
}
