/** What the page and a worker say to each other. */

import type { Numbers } from "epilab";
import type { ChallengeSpec } from "../../build/figure-schema.ts";
import type { Problem } from "../problems.ts";

/** One run for each of `values` of the parameter `over`. With `best`, the run is the best that a search finds. */
export interface Job {
  text: string;
  params: Numbers;
  over: string;
  values: number[];
  measures: string[];
  best?: Pick<ChallengeSpec, "goal" | "free" | "subjectTo">;
}

/** A run that met a fault has no measures. */
export interface Row {
  params: Numbers;
  measures: Numbers;
}

export type Reply = { rows: Row[] } | { problem: Problem };

export interface Request {
  core: WebAssembly.Module | undefined;
  job: Job;
}
