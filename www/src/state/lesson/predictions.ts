/** What the reader has done with a step's prose. */

import type { Block, Choice, ChoicePrediction, Prediction, Prose } from "../../formats/content.ts";
import { isRecord, isTextOrAbsent } from "../../formats/json.ts";

export interface StepProgress {
  /** The prediction's truth is shown, whether or not the reader has answered. */
  isRevealed?: boolean;
  /** The explanation is open. That shows the truth too. */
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

export const isTruthShown = ({ isRevealed, isExplained }: StepProgress): boolean => Boolean(isRevealed || isExplained);

export const isPrediction = (block: Block): block is Prediction => "question" in block;

export const predictionOf = ({ before, after }: Prose): Prediction | undefined =>
  [...before, ...after].find(isPrediction);

/** Whether the step holds something back until the reader answers or asks. */
export const hasAnswer = (prose: Prose): boolean => predictionOf(prose) !== undefined || prose.explanation.length > 0;

/** The choice whose reply and settings are shown: the reader's, or else the right one. */
export function shownChoice({ choices }: ChoicePrediction, progress: StepProgress): Choice | undefined {
  if (!isTruthShown(progress)) return undefined;
  return choices[progress.choice ?? -1] ?? choices.find(({ isRight }) => isRight);
}

/** A, B, C in every language, so that a room can vote in any. */
export const letterOf = (index: number): string => String.fromCharCode(65 + index);
