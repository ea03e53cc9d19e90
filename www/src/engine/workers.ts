/** The one owner of workers. Each job gets an idle worker or a new one, and cancelling a job ends its worker. */

import { readIndex } from "../platform/site-index.ts";
import { type Job, type Metered, QUICK_WORK, runJob } from "./job.ts";
import { INTERNAL_FAULT, type Outcome, WORKER_FAILED } from "./problem.ts";
import type { WorkerReply, WorkerRequest } from "./worker-host.ts";

const MAX_IDLE_WORKERS = 2;

type JobWorker = Pick<Worker, "postMessage" | "terminate" | "onmessage" | "onerror" | "onmessageerror">;

export interface JobListener<Output> {
  onProgress?(soFar: Output): void;
  onDone(outcome: Metered<Output>): void;
}

let source: { wasm: WebAssembly.Module; start: () => JobWorker } | undefined;
let idle: JobWorker[] = [];
let scriptAddress: string | undefined;

/** In the single file the script is a blob: a classic worker made from one is the only kind that starts from `file://`. */
function startBrowserWorker(): Worker {
  scriptAddress ??=
    readIndex().files?.["worker.js"] ??
    URL.createObjectURL(new Blob([document.getElementById("worker")?.textContent ?? ""], { type: "text/javascript" }));
  return new Worker(scriptAddress);
}

/** Until this is called, as at build time, every job runs to its end on the calling thread. */
export function enableWorkers(wasm: WebAssembly.Module, start: () => JobWorker = startBrowserWorker): void {
  source = { wasm, start };
  idle = [];
}

/** The job's outcome, if it is cheap enough to be had without keeping the reader waiting. */
export function runIfQuick<Input, Output>(job: Job<Input, Output>, input: Input): Outcome<Output> | undefined {
  if (source === undefined) return runJob(job, input, Infinity);
  if (!job.mayBeQuick?.(input)) return undefined;
  const outcome = runJob(job, input, QUICK_WORK);
  return outcome.work <= QUICK_WORK ? outcome : undefined;
}

/** The listener is never called before this returns. Returns a function that cancels the job. */
export function runInWorker<Input, Output>(
  job: Job<Input, Output>,
  input: Input,
  listener: JobListener<Output>,
): () => void {
  let worker: JobWorker | undefined;
  let isRunning = true;
  const release = (mayBeReused: boolean): void => {
    if (!isRunning) return;
    isRunning = false;
    if (worker && mayBeReused && idle.length < MAX_IDLE_WORKERS) idle.push(worker);
    else worker?.terminate();
  };
  const finish = (outcome: Metered<Output>): void => {
    if (!isRunning) return;
    const isBroken = [INTERNAL_FAULT.code, WORKER_FAILED.code].includes(outcome.problem?.code ?? "");
    release(!isBroken && !job.needsMuchMemory);
    listener.onDone(outcome);
  };
  const fail = (): void => finish({ problem: WORKER_FAILED, work: 0 });

  try {
    if (source === undefined) throw new Error("Workers have not been enabled.");
    worker = idle.pop() ?? source.start();
    worker.onmessage = ({ data }: MessageEvent<WorkerReply<Output>>) => {
      if ("done" in data) finish(data.done);
      else if (isRunning) listener.onProgress?.(data.soFar);
    };
    worker.onerror = fail;
    worker.onmessageerror = fail;
    worker.postMessage({ job: job.name, input, wasm: source.wasm } satisfies WorkerRequest);
  } catch (thrown) {
    console.error(thrown);
    queueMicrotask(fail);
  }
  return () => release(false);
}

/** Runs a job once, for an action such as a download. */
export function runOnce<Input, Output>(job: Job<Input, Output>, input: Input): Promise<Outcome<Output>> {
  return new Promise((resolve) => {
    const quick = runIfQuick(job, input);
    if (quick) resolve(quick);
    else runInWorker<Input, Output>(job, input, { onDone: resolve });
  });
}
