/** The worker's side: it runs the jobs that the page sends, one at a time. */

import { instantiateCore, type LateWasm } from "./instance.ts";
import { type Job, type Metered, runJob } from "./job.ts";
import { WORKER_FAILED } from "./problem.ts";

export interface WorkerRequest {
  job: string;
  input: unknown;
  wasm: WebAssembly.Module;
  /** As much of the rest of the core as the page has. */
  late?: LateWasm;
}

export type WorkerReply<Output> = { soFar: Output } | { done: Metered<Output> };

/** Returns the function that answers a request. */
export function hostJobs(
  jobs: Job<never, unknown>[],
  reply: (message: WorkerReply<unknown>) => void,
): (request: WorkerRequest) => Promise<void> {
  return async ({ job: name, input, wasm, late }) => {
    try {
      await instantiateCore(wasm, late);
      const job = jobs.find((each) => each.name === name);
      if (job === undefined) throw new Error(`The worker has no job "${name}".`);
      reply({ done: runJob(job, input as never, Infinity, (soFar) => reply({ soFar })) });
    } catch (thrown) {
      console.error(thrown);
      reply({ done: { problem: WORKER_FAILED, work: 0 } });
    }
  };
}
