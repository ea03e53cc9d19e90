/** A job under way in a worker of its own. Cancelling ends the worker, so it takes effect at once. */

import { coreModule } from "../core.ts";
import type { Problem } from "../problems.ts";
import { readIndex } from "../start/index.ts";
import type { Job, Reply, Request, Row } from "./jobs.ts";

let scriptAddress: string | undefined;

/** In the single file it is a blob: a classic worker made from one is the only kind that starts from `file://`. */
const findScript = (): string =>
  readIndex().files?.["worker.js"] ??
  URL.createObjectURL(new Blob([document.getElementById("worker")?.textContent ?? ""], { type: "text/javascript" }));

export function startWorker<T>(first: Request, receive: (reply: T | { problem: Problem }) => void): Worker {
  scriptAddress ??= findScript();
  const worker = new Worker(scriptAddress);
  worker.addEventListener("message", ({ data }: MessageEvent<T>) => receive(data));
  for (const failure of ["error", "messageerror"]) {
    worker.addEventListener(failure, () => receive({ problem: { code: "worker-failed", arguments: {} } }));
  }
  worker.postMessage({ ...first, core: coreModule() });
  return worker;
}

export class Task {
  rows: Row[] = [];
  problem: Problem | undefined;
  #worker: Worker | undefined;

  constructor(
    readonly job: Job,
    onNews: () => void,
  ) {
    this.#worker = startWorker<Reply>({ job }, (reply) => {
      if ("rows" in reply) this.rows = this.rows.concat(reply.rows);
      else this.problem = reply.problem;
      if (this.problem || this.rows.length === job.points.length) this.cancel();
      onNews();
    });
  }

  get isRunning(): boolean {
    return this.#worker !== undefined;
  }

  cancel(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
  }
}

/** Keeps one task going for whatever job is wanted now. */
export class LatestTask {
  task: Task | undefined;
  /** Stand in until the task has rows of its own. */
  #earlier: Row[] = [];
  #key = "";

  constructor(readonly onNews: () => void) {}

  get rows(): Row[] {
    return this.task?.rows.length ? this.task.rows : this.#earlier;
  }

  want(job: Job | undefined): void {
    const key = JSON.stringify(job) ?? "";
    if (key === this.#key) return;
    const isAlike = (a?: Job): boolean =>
      JSON.stringify([a?.points, a?.measures]) === JSON.stringify([job?.points, job?.measures]);
    this.#earlier = isAlike(this.task?.job) ? this.rows : [];
    this.task?.cancel();
    [this.#key, this.task] = [key, job && new Task(job, this.onNews)];
  }
}
