/** Marks a class in a worker, as its hand-ins arrive. */

import { batch, effect, signal, untracked } from "@preact/signals";
import type { _MarkStatus } from "epilab";
import { isRefusal, type Problem } from "../../engine/problem.ts";
import type { HandIn } from "../../formats/hand-in.ts";
import { type Exercise, type ExerciseSource, exerciseFrom } from "../homework/exercise.ts";
import { Gradebook, type GradedQuestion } from "./gradebook.ts";
import type { Intake } from "./intake.ts";
import { countingJob, Task } from "./task.ts";

export interface MarkedQuestion extends GradedQuestion {
  /** In any language. */
  source: ExerciseSource;
}

export interface MarkingInput {
  sources: ExerciseSource[];
  handIns: HandIn[];
}

/** Where the exercise fails, or even the core, the answer is left to the teacher, and the rest of the class is marked. */
function statusOf(exercise: Exercise, handIn: HandIn, answer: string): _MarkStatus {
  try {
    return exercise.plainMark({ assignment: handIn.assignment, student: handIn.name }, answer, handIn.language).status;
  } catch (thrown) {
    if (!isRefusal(thrown)) console.error(thrown);
    return "unmarked";
  }
}

/** Each hand-in's status for each question. */
export const markingJob = countingJob("mark-class", ({ sources, handIns }: MarkingInput, step): _MarkStatus[][] => {
  const exercises = sources.map(exerciseFrom);
  return handIns.map((handIn) => {
    const answers = new Map(handIn.answers);
    const statuses = exercises.map((exercise) => statusOf(exercise, handIn, answers.get(exercise.key) ?? ""));
    step();
    return statuses;
  });
});

export class ClassMarking {
  readonly task = new Task();
  /** Undefined until there is a marked hand-in. It stays while further ones are marked. */
  readonly gradebook = signal<Gradebook | undefined>(undefined);
  /** Why the latest hand-ins could not be marked. They are tried again with the next. */
  readonly problem = signal<Problem | undefined>(undefined);
  readonly #statuses = new Map<HandIn, _MarkStatus[]>();
  readonly #stopFollowing: () => void;
  #isMarking = false;

  constructor(
    readonly intake: Intake,
    readonly questions: MarkedQuestion[],
  ) {
    this.#stopFollowing = effect(() => {
      if (intake.received.value.size > 0) untracked(() => void this.#markNew());
    });
  }

  dispose(): void {
    this.#stopFollowing();
    this.task.cancel();
  }

  #unmarked(): HandIn[] {
    const all = [...this.intake.received.peek().values()].map(({ handIn }) => handIn);
    return all.filter((handIn) => !this.#statuses.has(handIn));
  }

  /** What arrives meanwhile waits for its turn, so that no work is thrown away. */
  async #markNew(): Promise<void> {
    const handIns = this.#unmarked();
    if (this.#isMarking || handIns.length === 0) return;
    this.#isMarking = true;
    const input = { sources: this.questions.map(({ source }) => source), handIns };
    const outcome = await this.task.run(markingJob, input, handIns.length);
    this.#isMarking = false;
    if (outcome === undefined) return;
    for (const [i, handIn] of handIns.entries()) {
      const statuses = outcome.output?.[i];
      if (statuses) this.#statuses.set(handIn, statuses);
    }
    batch(() => {
      this.problem.value = outcome.problem;
      if (outcome.problem) return;
      if (this.#unmarked().length > 0) void this.#markNew();
      else this.gradebook.value = this.#makeGradebook();
    });
  }

  #makeGradebook(): Gradebook {
    const marked = [...this.intake.received.peek()].map(([key, { handIn }]) => {
      return { key, handIn, statuses: this.#statuses.get(handIn) ?? [] };
    });
    return new Gradebook(this.intake.assignment, this.questions, marked);
  }
}
