/**
 * Keeps a job's output up to date with an input that is made from signals.
 * A cheap job is done on the spot. Any other goes to a worker, and the earlier answer stays until it is done.
 */

import { batch, computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import { type Job, QUICK_WORK } from "../engine/job.ts";
import type { Outcome, Problem } from "../engine/problem.ts";
import { runIfQuick, runInWorker } from "../engine/workers.ts";
import { isSameData } from "../formats/json.ts";

/** How long a job may go on once its input is out of date. While a slider moves, its answer is still worth showing. */
const GRACE_MS = 400;

/** In place of an input: go on as before. For a job that should not start anew at each move of a slider. */
export const HOLD = Symbol("hold");

/** Without an input nothing is computed, and a job that is under way is cancelled. */
export type InputOf<Input> = () => Input | undefined | typeof HOLD;

export interface Answer<Input, Output> {
  /** What it answers, which may no longer be the present input. */
  input: Input;
  output: Output;
  /** Whether the job had more to do when it reported this. */
  isPartial: boolean;
}

export class Analysis<Input, Output> {
  readonly #job: Job<Input, Output>;
  readonly #input = signal<Input | undefined>(undefined);
  readonly #lastAnswer = signal<Answer<Input, Output> | undefined>(undefined);
  readonly #problem = signal<Problem | undefined>(undefined);
  readonly #isBusy = signal(false);
  readonly #stopFollowing: () => void;
  #running: { input: Input; cancel: () => void } | undefined;
  #graceTimer: ReturnType<typeof setTimeout> | undefined;
  /** After a costly job, the next is not even tried on the page's thread. */
  #wasCostly = false;

  /** The latest answer, whatever has happened since. */
  readonly lastAnswer: ReadonlySignal<Answer<Input, Output> | undefined> = this.#lastAnswer;
  /** The latest answer, unless there is no input now or the job has since failed. */
  readonly answer = computed(() => (this.#input.value && !this.#problem.value ? this.#lastAnswer.value : undefined));
  /** Why the latest job failed. */
  readonly problem: ReadonlySignal<Problem | undefined> = this.#problem;
  readonly isBusy: ReadonlySignal<boolean> = this.#isBusy;

  constructor(job: Job<Input, Output>, inputOf: InputOf<Input>) {
    this.#job = job;
    this.#stopFollowing = effect(() => {
      const input = inputOf();
      if (input !== HOLD) untracked(() => this.#request(input));
    });
  }

  dispose(): void {
    this.#stopFollowing();
    this.#cancel();
  }

  #request(input: Input | undefined): void {
    if (isSameData(input, this.#input.value)) return;
    this.#input.value = input;
    const last = this.#lastAnswer.value;
    if (input === undefined || (last && !last.isPartial && isSameData(input, last.input))) {
      this.#cancel();
      this.#problem.value = undefined;
      return;
    }
    const quick = this.#wasCostly ? undefined : runIfQuick(this.#job, input);
    if (quick) {
      this.#cancel();
      this.#take(input, quick);
    } else if (this.#running === undefined) {
      this.#start(input);
    } else if (isSameData(input, this.#running.input)) {
      clearTimeout(this.#graceTimer);
      this.#graceTimer = undefined;
    } else {
      this.#graceTimer ??= setTimeout(() => this.#moveOn(), GRACE_MS);
    }
  }

  #start(input: Input): void {
    this.#wasCostly = true;
    this.#isBusy.value = true;
    const cancel = runInWorker(this.#job, input, {
      onProgress: (output) => this.#take(input, { output }, true),
      onDone: (outcome) =>
        batch(() => {
          this.#wasCostly = outcome.work > QUICK_WORK;
          if (isSameData(input, this.#input.peek())) this.#cancel();
          else this.#moveOn();
          this.#take(input, outcome);
        }),
    });
    this.#running = { input, cancel };
  }

  /** Leaves the job that is out of date, and starts one for the present input. */
  #moveOn(): void {
    batch(() => {
      this.#cancel();
      const input = this.#input.peek();
      if (input !== undefined) this.#start(input);
    });
  }

  #cancel(): void {
    clearTimeout(this.#graceTimer);
    this.#running?.cancel();
    this.#graceTimer = undefined;
    this.#running = undefined;
    this.#isBusy.value = false;
  }

  #take(input: Input, outcome: Outcome<Output>, isPartial = false): void {
    batch(() => {
      this.#problem.value = outcome.problem;
      if (outcome.problem === undefined) this.#lastAnswer.value = { input, output: outcome.output, isPartial };
    });
  }
}
