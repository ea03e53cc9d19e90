/** A bifurcation diagram: the equilibria over a range of one parameter. It always runs in a worker. */

import type { _Branches, Numbers } from "epilab";
import { compile } from "../engine/core.ts";
import type { Job } from "../engine/job.ts";

export interface BranchesInput {
  text: string;
  params: Numbers;
  param: string;
  range: [number, number];
}

export type Branches = _Branches;

/** The varied parameter's own slider must not start the job anew, so its value is left out. */
export const branchesInput = ({ text, params, param, range }: BranchesInput): BranchesInput => ({
  text,
  params: { ...params, [param]: range[0] },
  param,
  range,
});

export const branchesJob: Job<BranchesInput, Branches> = {
  name: "branches",
  lateModule: "tools",
  run: ({ text, ...options }) => compile(text)._branches(options),
};
