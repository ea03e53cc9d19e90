/** Long work that the teacher starts, and that says how far it has come. */

import { signal } from "@preact/signals";
import type { Job } from "../../engine/job.ts";
import type { Outcome } from "../../engine/problem.ts";
import { runInWorker } from "../../engine/workers.ts";

/** A job that reports how many steps it has done, and gives its result only at the end. */
export type CountingJob<Input, Result> = Job<Input, { done: number } | { result: Result }>;

/** `work` calls `step` after each of its steps. */
export function countingJob<Input, Result>(
  name: string,
  work: (input: Input, step: () => void) => Result,
): CountingJob<Input, Result> {
  return {
    name,
    run(input, report) {
      let done = 0;
      const step = (): void => {
        done++;
        report(() => ({ done }));
      };
      return { result: work(input, step) };
    },
  };
}

export interface Progress {
  done: number;
  /** Absent if the steps cannot be counted. */
  total?: number;
}

/** Runs one job at a time. */
export class Task {
  /** Undefined while nothing runs. */
  readonly progress = signal<Progress | undefined>(undefined);
  #stop: (() => void) | undefined;

  /** Cancels the job that is under way. Resolves to undefined if this one is cancelled in its turn. */
  run<Input, Result>(
    job: CountingJob<Input, Result>,
    input: Input,
    total?: number,
  ): Promise<Outcome<Result> | undefined> {
    this.cancel();
    this.progress.value = { done: 0, total };
    return new Promise((resolve) => {
      const end = (outcome?: Outcome<Result>): void => {
        this.#stop = undefined;
        this.progress.value = undefined;
        resolve(outcome);
      };
      const cancelJob = runInWorker(job, input, {
        onProgress: (soFar) => {
          if ("done" in soFar) this.progress.value = { done: soFar.done, total };
        },
        onDone: ({ output, problem }) => {
          if (problem) end({ problem });
          else if ("result" in output) end({ output: output.result });
        },
      });
      this.#stop = () => {
        cancelJob();
        end();
      };
    });
  }

  cancel(): void {
    this.#stop?.();
  }
}
