/** What local storage holds of a reader's answer to a step's prediction. This is version 1. */

import { isListOf, isRecord } from "./json.ts";

/** A sketch has a height at this many even places. Every fifth is a stop for the keyboard. */
export const SKETCH_POINTS = 61;

/** Each height is a share of the vertical scale, or null where nothing has been drawn. */
export type Sketch = (number | null)[];

export interface StepAnswer {
  /** The prediction's truth is shown, whether or not the reader has answered. */
  isRevealed?: boolean;
  /** The explanation is open. That shows the truth too. */
  isExplained?: boolean;
  /** The index of the reader's choice. */
  choice?: number;
  sketch?: Sketch;
  /** Where the reader put the marker, in the model's units. */
  marker?: number;
}

const isSketch = (value: unknown): value is Sketch =>
  isListOf(value, SKETCH_POINTS, (height) => height === null || Number.isFinite(height)) &&
  (value as Sketch).length === SKETCH_POINTS;

/** The answer, if this JSON holds one to the question of this key. A damaged part is left out. */
export function readStepAnswer(json: unknown, question: string | undefined): StepAnswer | undefined {
  if (!isRecord(json) || json.question !== question) return undefined;
  return {
    isRevealed: json.isRevealed === true,
    isExplained: json.isExplained === true,
    choice: Number.isInteger(json.choice) ? Number(json.choice) : undefined,
    sketch: isSketch(json.sketch) ? json.sketch : undefined,
    marker: Number.isFinite(json.marker) ? Number(json.marker) : undefined,
  };
}

export const isAnswered = ({ isRevealed, isExplained, sketch, marker }: StepAnswer): boolean =>
  Boolean(isRevealed || isExplained || sketch) || marker !== undefined;

/** The JSON to store, or undefined if there is nothing to keep. */
export function writeStepAnswer(answer: StepAnswer, question: string | undefined): object | undefined {
  const { isRevealed, isExplained, choice, sketch, marker } = answer;
  return isAnswered(answer) ? { question, isRevealed, isExplained, choice, sketch, marker } : undefined;
}
