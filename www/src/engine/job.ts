/**
 * A job is a computation whose input and output are plain data, so that it can run on the page's thread or in a worker.
 * Every job is listed in `app/jobs.ts`.
 */

import { _limitWork, _workDone } from "epilab";
import { forgetModels } from "./core.ts";
import type { LateName } from "./late-modules.ts";
import { INTERNAL_FAULT, isRefusal, type Outcome, toProblem } from "./problem.ts";

/** The most work that is done on the page's thread at one go. The core's unit is about a microsecond on a laptop. */
export const QUICK_WORK = 20_000;
/** Compiling is not metered, so a longer text than this always goes to a worker. */
const QUICK_TEXT_LENGTH = 6000;
/** The least time between two reports of a job's progress. */
const REPORT_INTERVAL_MS = 100;

/** Passes on the output so far. It calls `soFar` only when a report is due. */
export type Report<Output> = (soFar: () => Output) => void;

export interface Job<Input, Output> {
  name: string;
  /** Throws a `ModelError` to refuse. */
  run(input: Input, report: Report<Output>): Output;
  /** Whether to try it on the page's thread first. Without this, it always runs in a worker. */
  mayBeQuick?(input: Input): boolean;
  /** The late module of the core that it calls, if a page may ask for the job without having waited for that. */
  lateModule?: LateName;
  /** Whether its worker is ended afterwards. A worker's memory never shrinks. */
  needsMuchMemory?: boolean;
}

export type Metered<Output> = Outcome<Output> & { work: number };

export const areShort = (...texts: (string | undefined)[]): boolean =>
  texts.every((text = "") => text.length <= QUICK_TEXT_LENGTH);

let workLimit = Infinity;

/** Once this holds, whatever the core gives is rubbish, and must not be kept. */
export const isOverWorkLimit = (): boolean => _workDone() > workLimit;

/** Never throws. If the work that it reports is past the limit, its outcome means nothing. */
export function runJob<Input, Output>(
  job: Job<Input, Output>,
  input: Input,
  limit: number,
  onProgress?: (soFar: Output) => void,
): Metered<Output> {
  workLimit = limit;
  _limitWork(limit);
  try {
    const output = job.run(input, paced(onProgress));
    return { output, work: _workDone() };
  } catch (thrown) {
    const work = _workDone();
    if (isRefusal(thrown)) return { problem: toProblem(thrown), work };
    if (!isOverWorkLimit()) console.error(thrown);
    forgetModels();
    return { problem: INTERNAL_FAULT, work };
  } finally {
    workLimit = Infinity;
    _limitWork(Infinity);
  }
}

function paced<Output>(onProgress: ((soFar: Output) => void) | undefined): Report<Output> {
  if (onProgress === undefined) return () => {};
  let due = performance.now() + REPORT_INTERVAL_MS;
  return (soFar) => {
    const start = performance.now();
    if (start < due) return;
    onProgress(soFar());
    // A report may take longer as the output grows, and must leave the work most of the time.
    const end = performance.now();
    due = end + Math.max(REPORT_INTERVAL_MS, 4 * (end - start));
  };
}
