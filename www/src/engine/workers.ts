/** The one owner of workers. Each job gets an idle worker or a new one, and cancelling a job ends its worker. */

import { type Job, type Metered, QUICK_WORK, runJob } from "./job.ts";
import { type ByLateName, byLateName } from "./late-modules.ts";
import { CORE_INCOMPLETE, INTERNAL_FAULT, type Outcome, WORKER_FAILED } from "./problem.ts";
import type { WorkerReply, WorkerRequest } from "./worker-host.ts";

const MAX_IDLE_WORKERS = 2;

type JobWorker = Pick<Worker, "postMessage" | "terminate" | "onmessage" | "onerror" | "onmessageerror">;

export interface JobListener<Output> {
  onProgress?(soFar: Output): void;
  onDone(outcome: Metered<Output>): void;
}

/** A part of the core that arrives after the first figure. */
export interface LateModule {
  /** Undefined until the page's own thread can use it. */
  peek(): WebAssembly.Module | undefined;
  load(): Promise<unknown>;
}

let source: { wasm: WebAssembly.Module; start: () => JobWorker; late?: ByLateName<LateModule> } | undefined;
let idle: JobWorker[] = [];

/** Until this is called, as at build time, every job runs to its end on the calling thread. */
export function enableWorkers(wasm: WebAssembly.Module, start: () => JobWorker, late?: ByLateName<LateModule>): void {
  source = { wasm, start, late };
  idle = [];
}

/** The late module that this job has to wait for, if any. */
function awaitedBy({ lateModule }: Pick<Job<never, unknown>, "lateModule">): LateModule | undefined {
  const module = lateModule && source?.late?.[lateModule];
  return module?.peek() ? undefined : module;
}

/** The job's outcome, if it is cheap enough to be had without keeping the reader waiting. */
export function runIfQuick<Input, Output>(job: Job<Input, Output>, input: Input): Outcome<Output> | undefined {
  if (source === undefined) return runJob(job, input, Infinity);
  if (!job.mayBeQuick?.(input) || awaitedBy(job)) return undefined;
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

  const start = (): void => {
    if (!isRunning) return;
    try {
      if (source === undefined) throw new Error("Workers have not been enabled.");
      worker = idle.pop() ?? source.start();
      worker.onmessage = ({ data }: MessageEvent<WorkerReply<Output>>) => {
        if ("done" in data) finish(data.done);
        else if (isRunning) listener.onProgress?.(data.soFar);
      };
      worker.onerror = fail;
      worker.onmessageerror = fail;
      worker.postMessage({
        job: job.name,
        input,
        wasm: source.wasm,
        late: byLateName((name) => source?.late?.[name].peek()),
      } satisfies WorkerRequest);
    } catch (thrown) {
      console.error(thrown);
      queueMicrotask(fail);
    }
  };

  const awaited = awaitedBy(job);
  if (awaited) awaited.load().then(start, () => finish({ problem: CORE_INCOMPLETE, work: 0 }));
  else start();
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
