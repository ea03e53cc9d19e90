/** The laboratory's own jobs, for the worker. It shares those of sweeps and of the data tools with the lessons. */

import { hasStopJob, scriptJob } from "./file-jobs.ts";
import { offersJob } from "./offers.ts";
import { fieldJob } from "./phase.ts";
import { pinsJob } from "./pins.ts";
import { studyJob } from "./study.ts";
import { periodicJob, thresholdJob } from "./thresholds.ts";

export const LABORATORY_JOBS = [
  studyJob,
  pinsJob,
  fieldJob,
  thresholdJob,
  periodicJob,
  offersJob,
  scriptJob,
  hasStopJob,
];
