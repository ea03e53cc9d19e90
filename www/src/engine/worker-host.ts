/** The worker's side: it runs the jobs that the page sends, one at a time. */

import init from "epilab";
import { type Job, type Metered, runJob } from "./job.ts";
import { WORKER_FAILED } from "./problem.ts";

export interface WorkerRequest {
  job: string;
  input: unknown;
  wasm: WebAssembly.Module;
}

export type WorkerReply<Output> = { soFar: Output } | { done: Metered<Output> };

/** Returns the function that answers a request. */
export function hostJobs(
  jobs: Job<never, unknown>[],
  reply: (message: WorkerReply<unknown>) => void,
): (request: WorkerRequest) => Promise<void> {
  return async ({ job: name, input, wasm }) => {
    try {
      // Only the first call does anything.
      await init({ module_or_path: wasm });
      const job = jobs.find((each) => each.name === name);
      if (job === undefined) throw new Error(`The worker has no job "${name}".`);
      reply({ done: runJob(job, input as never, Infinity, (soFar) => reply({ soFar })) });
    } catch (thrown) {
      console.error(thrown);
      reply({ done: { problem: WORKER_FAILED, work: 0 } });
    }
  };
}
