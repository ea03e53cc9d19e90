/** The exercise that the teacher is writing: its text, its faults, and a check over many variants. */

import { batch, computed, signal } from "@preact/signals";
import type { Problem } from "../../engine/problem.ts";
import { decodeExercise, MAX_EXERCISE_FILE_BYTES, withExerciseId } from "../../formats/exercise-file.ts";
import { readBytes } from "../../platform/files.ts";
import { load, randomId, store } from "../../platform/storage.ts";
import { flushPendingEdits } from "../../platform/unsaved-work.ts";
import { Analysis } from "../analysis.ts";
import { lessons } from "../course.ts";
import type { Exercise, ExerciseSource } from "../homework/exercise.ts";
import { exercisesOf, readExercise } from "../homework/exercises.ts";
import { newExerciseKey, ownTexts, sourceOf } from "./own-exercises.ts";
import { Task } from "./task.ts";
import { checkVariantsJob, faultsJob } from "./variants.ts";

export const CHECKED_VARIANTS = 200;
/** The core's limit, as its message words it. */
const MAX_EXERCISE_KILOBYTES = 16;
const ID_LENGTH = 6;

/** A message's id and arguments, a problem, or the two in a row. */
export interface DraftStatus {
  message?: string;
  arguments?: Record<string, string | number>;
  problem?: Problem;
}

/** The exercise that was open last, to come back to. */
let lastKey: string | undefined;

/** The course's exercises, to start from. */
export const samples = computed((): Exercise[] => lessons.value.flatMap(({ id }) => exercisesOf(id)));

export class ExerciseDraft {
  /** Its key in storage. A copy of a sample is stored only once it has been edited. */
  readonly key = signal("");
  readonly text = signal("");
  readonly previewedVariant = signal(1);
  readonly status = signal<DraftStatus | undefined>(undefined);
  readonly check = new Task();
  readonly #faults: Analysis<ExerciseSource[], (Problem | undefined)[]>;
  /** The text as this tab last saw it in storage. */
  #savedText: string | undefined;
  #lastGoodText: string | undefined;

  readonly isBusy = computed((): boolean => this.#faults.isBusy.value);
  readonly problem = computed((): Problem | undefined =>
    this.isBusy.value ? undefined : (this.#faults.problem.value ?? this.#faults.answer.value?.output[0]),
  );
  /** The exercise as it last worked. */
  readonly lastGood = computed((): Exercise | undefined => {
    const answer = this.#faults.answer.value;
    if (answer && answer.output[0] === undefined) this.#lastGoodText = answer.input[0]?.text;
    return this.#lastGoodText === undefined ? undefined : readExercise(this.#lastGoodText);
  });

  constructor() {
    this.open(lastKey ?? [...ownTexts().keys()][0]);
    this.#faults = new Analysis(faultsJob, () => [sourceOf(this.text.value)]);
  }

  dispose(): void {
    this.check.cancel();
    this.#faults.dispose();
  }

  /** Opens an own exercise by its key, or else a copy of a sample by its `id@version`, or else of the first sample. */
  open(chosen: string | undefined): void {
    const own = ownTexts().get(chosen ?? "");
    if (chosen !== undefined && own !== undefined) {
      this.#show(chosen, own);
    } else {
      const sample = samples.peek().find(({ key }) => key === chosen) ?? samples.peek()[0];
      this.#show(newExerciseKey(), withExerciseId(sample?.text ?? "", `my-${randomId().slice(0, ID_LENGTH)}`));
    }
    this.#savedText = own;
  }

  edit(text: string): void {
    // If another tab has changed this exercise, this one goes on as a copy.
    const isChangedElsewhere = (load(this.key.peek()) ?? this.#savedText) !== this.#savedText;
    this.#save(isChangedElsewhere ? newExerciseKey() : this.key.peek(), text);
  }

  async openFile(file: File): Promise<void> {
    if (file.size > MAX_EXERCISE_FILE_BYTES) {
      this.status.value = { message: "error-exercise-too-long", arguments: { limit: MAX_EXERCISE_KILOBYTES } };
      return;
    }
    const bytes = await readBytes(file);
    if (bytes) this.#save(newExerciseKey(), decodeExercise(bytes));
    else this.status.value = { message: "file-unreadable", arguments: { name: file.name } };
  }

  delete(): void {
    store(this.key.peek(), undefined);
    this.open([...ownTexts().keys()][0]);
  }

  /** An edit cancels it. The preview turns to a variant that fails. */
  async checkVariants(): Promise<void> {
    flushPendingEdits();
    this.status.value = undefined;
    const input = { source: sourceOf(this.text.peek()), count: CHECKED_VARIANTS };
    const outcome = await this.check.run(checkVariantsJob, input, CHECKED_VARIANTS);
    if (outcome === undefined) return;
    if (outcome.problem) {
      this.status.value = { problem: outcome.problem };
    } else if ("different" in outcome.output) {
      this.status.value = { message: "write-passed", arguments: { count: CHECKED_VARIANTS, ...outcome.output } };
    } else {
      const { variant, problem } = outcome.output;
      this.status.value = { message: "write-failed", arguments: { variant }, problem };
      this.previewedVariant.value = variant;
    }
  }

  #save(key: string, text: string): void {
    // The work is kept first, whatever the text may do to the check.
    const isStored = store(key, text);
    this.#savedText = text;
    this.#show(key, text, { message: isStored ? "write-saved" : "teach-not-saved" });
  }

  #show(key: string, text: string, status?: DraftStatus): void {
    lastKey = key;
    batch(() => {
      this.check.cancel();
      this.key.value = key;
      this.text.value = text;
      this.status.value = status;
    });
  }
}
