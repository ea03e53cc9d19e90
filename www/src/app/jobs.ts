/** Every job that a worker can run. */

import type { Job } from "../engine/job.ts";
import { branchesJob } from "../state/branches.ts";
import { crowdJob } from "../state/crowd.ts";
import { figureJob } from "../state/figure/solve.ts";
import { DATA_JOBS } from "../state/findings.ts";
import { flowsJob } from "../state/flows.ts";
import { gameJob } from "../state/game/job.ts";
import { HOMEWORK_JOBS } from "../state/homework/jobs.ts";
import { LABORATORY_JOBS } from "../state/laboratory/jobs.ts";
import { PORTRAIT_JOBS } from "../state/portrait.ts";
import { sweepJob } from "../state/sweep.ts";
import { TABLE_JOBS } from "../state/table-import/jobs.ts";
import { TEACH_JOBS } from "../state/teach/jobs.ts";

export const JOBS: Job<never, unknown>[] = [
  figureJob,
  crowdJob,
  sweepJob,
  flowsJob,
  gameJob,
  branchesJob,
  ...PORTRAIT_JOBS,
  ...DATA_JOBS,
  ...LABORATORY_JOBS,
  ...TABLE_JOBS,
  ...HOMEWORK_JOBS,
  ...TEACH_JOBS,
];
