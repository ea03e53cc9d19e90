/** Marks a class in a worker as its hand-ins arrive, and keeps its gradebook up to date. */

import { batch, effect, signal, untracked } from "@preact/signals";
import { attemptApart, INTERNAL_FAULT, type Problem } from "../../engine/problem.ts";
import type { Assignment } from "../../formats/assignment.ts";
import { type ComputedMark, hashOf } from "../../formats/class-entries.ts";
import type { HandIn } from "../../formats/hand-in.ts";
import { nextTask, timeSlicer } from "../../platform/scheduling.ts";
import { type Exercise, type ExerciseSource, exerciseFrom } from "../homework/exercise.ts";
import { nameKey } from "../names.ts";
import type { Change, ClassData } from "./class-data.ts";
import { type Doubt, doubtsOf } from "./doubts.ts";
import { Gradebook, type GradedQuestion } from "./gradebook.ts";
import { ROSTER_GROUPS, rosterOf } from "./roster.ts";
import { countingJob, type Progress, Task } from "./task.ts";

/** Hand-ins are marked and stored in lots, so that no message to the worker is large, and a reload loses little. */
const LOT_SIZE = 200;

export interface MarkedQuestion extends GradedQuestion {
  /** In any language. */
  source: ExerciseSource;
}

export interface MarkingInput {
  sources: ExerciseSource[];
  handIns: HandIn[];
}

/** Where the exercise fails, or even the core, the answer is left to the teacher, and the rest of the class is marked. */
function markOf(exercise: Exercise, handIn: HandIn, answer: string): ComputedMark {
  const variant = { assignment: handIn.assignment, student: handIn.name };
  const { output, problem } = attemptApart(() => {
    const { status, share } = exercise.plainMark(variant, answer, handIn.language);
    // A question that could not be shown had no box to answer in.
    if (status === "empty") exercise.plainSheet(variant);
    return { status, share };
  });
  return output ?? { status: "unmarked", share: 0, fault: problem };
}

/** Each hand-in's mark for each question. */
export const markingJob = countingJob("mark-class", ({ sources, handIns }: MarkingInput, step): ComputedMark[][] => {
  const exercises = sources.map(exerciseFrom);
  return handIns.map((handIn) => {
    const answers = new Map(handIn.answers);
    const marks = exercises.map((exercise) => markOf(exercise, handIn, answers.get(exercise.key) ?? ""));
    step();
    return marks;
  });
});

export class ClassMarking {
  /** Undefined until the class has been loaded and marked. It stays while further hand-ins are marked. */
  readonly gradebook = signal<Gradebook | undefined>(undefined);
  readonly doubts = signal<Doubt[]>([]);
  /** Why the latest hand-ins could not be marked. They are tried again at the next change. */
  readonly problem = signal<Problem | undefined>(undefined);
  /** Whether the gradebook is behind the class. */
  readonly isBusy = signal(true);
  readonly #task = new Task();
  readonly #lotsDone = signal<Required<Progress> | undefined>(undefined);
  readonly #marks = new Map<string, ComputedMark[]>();
  readonly #stamp: string;
  readonly #stopFollowing: () => void;
  #isUpdating = false;
  #hasChanged = false;
  #isDisposed = false;

  /** `build` names this build of Epilab. Marks that another build computed are computed again. */
  constructor(
    readonly data: ClassData,
    readonly assignment: Assignment,
    readonly questions: MarkedQuestion[],
    build: string,
  ) {
    this.#stamp = hashOf([build, assignment.questions.map(([source]) => source)]);
    this.#stopFollowing = effect(() => {
      if (!data.isLoaded.value) return;
      for (const group of [...ROSTER_GROUPS, "aside", "settled"] as const) data.read(group);
      untracked(() => void this.#update());
    });
  }

  /** Undefined unless hand-ins are being marked. */
  get progress(): Progress | undefined {
    const lots = this.#lotsDone.value;
    return lots && { done: lots.done + (this.#task.progress.value?.done ?? 0), total: lots.total };
  }

  dispose(): void {
    this.#isDisposed = true;
    this.#stopFollowing();
    this.#task.cancel();
  }

  /** What arrives meanwhile waits for its turn, so that no work is thrown away. */
  async #update(): Promise<void> {
    this.#hasChanged = true;
    if (this.#isUpdating) return;
    this.#isUpdating = true;
    this.isBusy.value = true;
    while (this.#hasChanged && !this.#isDisposed) {
      this.#hasChanged = false;
      await this.#markNew();
      await this.#publish();
    }
    this.#isUpdating = false;
    this.isBusy.value = false;
  }

  async #markNew(): Promise<void> {
    for (const [id, { stamp, marks }] of this.data.read("computed")) {
      if (stamp === this.#stamp) this.#marks.set(id, marks);
    }
    const unmarked = [...this.data.read("hand-in")].filter(([id]) => !this.#marks.has(id));
    const sources = this.questions.map(({ source }) => source);
    for (let done = 0; done < unmarked.length && !this.#isDisposed; done += LOT_SIZE) {
      this.#lotsDone.value = { done, total: unmarked.length };
      const lot = unmarked.slice(done, done + LOT_SIZE);
      const outcome = await this.#task.run(markingJob, { sources, handIns: lot.map(([, { handIn }]) => handIn) });
      this.problem.value = outcome?.problem;
      if (outcome?.output === undefined) break;
      await this.#keep(
        lot.map(([id]) => id),
        outcome.output,
      );
    }
    this.#lotsDone.value = undefined;
  }

  /** The class may have been erased while these were marked. */
  #keep(ids: string[], marksOfEach: ComputedMark[][]): Promise<void> {
    const changes: Change[] = [];
    for (const [i, id] of ids.entries()) {
      const marks = marksOfEach[i];
      if (marks === undefined || !this.data.read("hand-in").has(id)) continue;
      this.#marks.set(id, marks);
      // A failure of Epilab's own may not happen again.
      if (marks.some(({ fault }) => fault?.code === INTERNAL_FAULT.code)) continue;
      changes.push(["computed", id, { stamp: this.#stamp, marks }]);
    }
    return this.data.write(changes);
  }

  /** Names and cells are remembered once they are worked out. Doing that here, in slices, keeps a large class smooth. */
  async #publish(): Promise<void> {
    const pause = timeSlicer();
    for (const { handIn } of [...this.data.read("hand-in").values()]) {
      nameKey(handIn.name);
      await pause();
    }
    await nextTask();
    const gradebook = new Gradebook(this.assignment, this.questions, rosterOf(this.data), this.data, this.#marks);
    await pause();
    const doubts = doubtsOf(gradebook.roster, this.data);
    for (const { cells } of gradebook.students) {
      await pause();
      cells.peek();
    }
    await nextTask();
    if (this.#hasChanged) return;
    batch(() => {
      this.gradebook.value = gradebook;
      this.doubts.value = doubts;
    });
  }
}
