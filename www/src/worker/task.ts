/** A job under way in a worker of its own. Cancelling ends the worker, so it takes effect at once. */

import { coreModule } from "../core.ts";
import type { Problem } from "../problems.ts";
import type { Job, Reply, Request, Row } from "./jobs.ts";

declare const EPILAB_WORKER: string;

/** A classic worker made from a blob is the one kind that also starts from `file://`. */
let scriptAddress: string | undefined;

export class Task {
  rows: Row[] = [];
  problem: Problem | undefined;
  #worker: Worker | undefined;

  constructor(job: Job, onNews: () => void) {
    scriptAddress ??= URL.createObjectURL(new Blob([EPILAB_WORKER], { type: "text/javascript" }));
    const receive = (reply: Reply): void => {
      if ("rows" in reply) this.rows = reply.rows;
      else this.problem = reply.problem;
      if (this.problem || this.rows.length === job.values.length) this.cancel();
      onNews();
    };
    this.#worker = new Worker(scriptAddress);
    this.#worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => receive(data));
    for (const failure of ["error", "messageerror"]) {
      this.#worker.addEventListener(failure, () => receive({ problem: { code: "worker-failed", arguments: {} } }));
    }
    this.#worker.postMessage({ core: coreModule(), job } satisfies Request);
  }

  get isRunning(): boolean {
    return this.#worker !== undefined;
  }

  cancel(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
  }
}
