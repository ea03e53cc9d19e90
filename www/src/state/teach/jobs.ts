/** The jobs of the teacher's pages, for the worker. */

import { classRulesJob, ruleRunJob } from "./class-rules.ts";
import { scormJob } from "./handing-out.ts";
import { findHandInsJob } from "./intake.ts";
import { markingJob } from "./marking.ts";
import { answeredQuestionsJob } from "./result-sheets.ts";
import { checkVariantsJob, faultsJob, variantsJob } from "./variants.ts";

export const TEACH_JOBS = [
  answeredQuestionsJob,
  classRulesJob,
  ruleRunJob,
  findHandInsJob,
  markingJob,
  variantsJob,
  faultsJob,
  checkVariantsJob,
  scormJob,
];
