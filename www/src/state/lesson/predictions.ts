/** What the reader has done with a step's prose. */

import type { Block, Choice, ChoicePrediction, Prediction, Prose } from "../../formats/content.ts";
import { isRecord, isText } from "../../formats/json.ts";
import type { StepAnswer } from "../../formats/step-answer.ts";

/** The part of a step's progress that lasts only as long as the tab's history. */
export interface VisitProgress {
  /** What the reader has asked of the figure before the solver was there. */
  waitingSettings?: string;
  /** A link brought the figure's state. Its sender meant the whole figure to be seen, so nothing is hidden. */
  isFromLink?: boolean;
}

export type StepProgress = StepAnswer & VisitProgress;

/** Entries of earlier releases also hold choices. Those were of other questions, and are left out. */
export function readVisitProgress(json: unknown): VisitProgress | undefined {
  if (!isRecord(json)) return undefined;
  return {
    waitingSettings: isText(json.waitingSettings) ? json.waitingSettings : undefined,
    isFromLink: json.isFromLink === true || undefined,
  };
}

export const isTruthShown = ({ isRevealed, isExplained }: StepProgress): boolean => Boolean(isRevealed || isExplained);

/** The changes that ask a prediction anew. */
export const ASK_AGAIN: StepProgress = {
  isRevealed: false,
  isExplained: false,
  isFromLink: undefined,
  sketch: undefined,
  marker: undefined,
};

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

/** What the prose asks of the figure once the truth is shown. */
export function settingsOf(prediction: Prediction, progress: StepProgress): string {
  const own = prediction.kind === "choose" ? shownChoice(prediction, progress)?.settings : undefined;
  return [prediction.settings, own].filter(Boolean).join(",");
}

/**
 * The blocks on either side of the figure, on a narrow screen.
 * While the reader needs the two together, the figure comes straight after the prediction.
 */
export function aroundFigure(prose: Prose, progress: StepProgress): Pick<Prose, "before" | "after"> {
  const prediction = predictionOf(prose);
  if (prediction === undefined || (prediction.kind === "choose" && !isTruthShown(progress))) return prose;
  const blocks = [...prose.before, ...prose.after];
  const cut = blocks.indexOf(prediction) + 1;
  return { before: blocks.slice(0, cut), after: blocks.slice(cut) };
}

/** A, B, C in every language, so that a room can vote in any. */
export const letterOf = (index: number): string => String.fromCharCode(65 + index);
