/** The course's exercises in the reader's language. A view that reads them is redrawn when the language changes. */

import { computed } from "@preact/signals";
import { findPage, TranslatedPart, translatedModels } from "../course.ts";
import { courseData } from "../course-data.ts";
import { lateModules } from "../solver.ts";
import { Exercise, exerciseFrom } from "./exercise.ts";

const texts = new TranslatedPart<string[]>("exercises");

/** The models that an exercise's `base` may name, with their comments in the reader's language. */
export const exerciseModels = computed(() => ({ ...courseData().models, ...translatedModels.value }));

const byKey = computed((): ReadonlyMap<string, Exercise> => {
  const exercises = (texts.value ?? []).map((text) => new Exercise({ text, models: exerciseModels.value }));
  return new Map(exercises.map((exercise) => [exercise.key, exercise]));
});

/** Nothing else in this file may be used until this has resolved. */
export async function loadExercises(): Promise<void> {
  await Promise.all([texts.load(), lateModules.exercises.load()]);
}

/** `key` is `id@version`. */
export const findExercise = (key: string): Exercise | undefined => byKey.value.get(key);

/** The latest version of each. */
export const exercisesOf = (lesson: string): Exercise[] =>
  findPage(lesson)?.exercises.flatMap((key) => findExercise(key) ?? []) ?? [];

/** An exercise that a teacher wrote. Throws a `ModelError` if its text has one. */
export const readExercise = (text: string): Exercise => exerciseFrom({ text, models: exerciseModels.value });
