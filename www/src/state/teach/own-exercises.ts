/** The exercises that the teacher has written in this browser. */

import { computed } from "@preact/signals";
import type { Problem } from "../../engine/problem.ts";
import { isText } from "../../formats/json.ts";
import { keysUnder, load, randomId } from "../../platform/storage.ts";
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

/** Whether an assignment's exercise looks like one that the teacher has edited since. */
export const isEarlierCopy = (asked: Exercise, own: Exercise[]): boolean =>
  own.every(({ text }) => text !== asked.text) && own.some(({ id, title }) => id === asked.id || title === asked.title);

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
