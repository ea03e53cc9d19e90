/** What the page and a worker say to each other. */

import type { Numbers } from "epilab";
import type { ChallengeSpec } from "../../build/figure-schema.ts";
import type { Inquiry } from "../data/inquiry.ts";
import type { Problem } from "../problems.ts";
import type { TableJob } from "../table/job.ts";
import type { Pile } from "./marking.ts";
import type { Question } from "./study.ts";

/** One row for each of `points`, which are changes to `params`. */
export interface Job {
  text: string;
  params: Numbers;
  until?: number;
  stop?: boolean;
  points: Numbers[];
  measures: string[];
  /** Each run is the best that a search finds. */
  best?: Pick<ChallengeSpec, "goal" | "free" | "subjectTo">;
  /** A row then holds the measures' elasticities with respect to its point's one parameter. */
  elasticities?: boolean;
}

/** `params` is the point, with what a search has added. A run that met a fault has no measures. */
export interface Row {
  params: Numbers;
  measures: Numbers;
}

/** The rows made since the last reply. */
export type Reply = { rows: Row[] } | { problem: Problem };

export type Request = { core?: WebAssembly.Module } & (
  | { job: Job }
  | { question: Question }
  | { inquiry: Inquiry }
  | { pile: Pile }
  | { table: TableJob }
);
