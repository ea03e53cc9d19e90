/** The jobs of the teacher's pages, for the worker. */

import { scormJob } from "./handing-out.ts";
import { findHandInsJob } from "./intake.ts";
import { markingJob } from "./marking.ts";
import { checkVariantsJob, faultsJob, variantsJob } from "./variants.ts";

export const TEACH_JOBS = [findHandInsJob, markingJob, variantsJob, faultsJob, checkVariantsJob, scormJob];
