/** What the reader has done with a step's prose. */

import { isRecord, isTextOrAbsent } from "../../formats/json.ts";

export interface StepProgress {
  isExplained?: boolean;
  /** The index of the reader's choice in the step's prediction. */
  choice?: number;
  /** What the reader has asked of the figure before the solver was there. */
  waitingSettings?: string;
}

/** The progress, if this JSON has the form of one. */
export function readStepProgress(json: unknown): StepProgress | undefined {
  if (!isRecord(json) || !isTextOrAbsent(json.waitingSettings)) return undefined;
  return json.choice === undefined || Number.isInteger(json.choice) ? (json as StepProgress) : undefined;
}
