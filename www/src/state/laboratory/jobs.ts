/** The laboratory's own jobs, for the worker. It shares those of sweeps and of the data tools with the lessons. */

import { delayWarningJob } from "./delay-warning.ts";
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
  delayWarningJob,
  scriptJob,
  hasStopJob,
];
