/** All that a reader can change in a lesson's figure. This is version 1 of what its link and a history entry hold. */

import type { Numbers } from "epilab";
import { isListOf, isNumbers, isPair, isRecord, isText, isTextOrAbsent } from "./json.ts";

export const MAX_ATTEMPTS = 40;

export interface FigureSetup {
  /** The model, if it is not the figure's own. A model of the course has its English comments here. */
  text?: string;
  /** Every parameter is spelled out, so that a link keeps its meaning if a lesson's starting values change. */
  params: Numbers;
}

export type Attempt = [cost: number, result: number];

/** What brings an attempt back. */
export interface AttemptSetup {
  /** An index into `attemptTexts`, unless the model is the figure's own. */
  text?: number;
  /** Only those that differ from the text's. */
  params: Numbers;
  isGame?: boolean;
}

export interface FigureState extends FigureSetup {
  /** The reader's text, while it has a fault that keeps it from becoming `text`. */
  draft?: string;
  options: Numbers;
  pinned?: FigureSetup;
  /** The reader's tries at a challenge. */
  attempts?: Attempt[];
  /** One for each attempt, or null if it cannot be brought back. Early links have none. */
  attemptSetups?: (AttemptSetup | null)[];
  attemptTexts?: string[];
}

const isSetup = (value: unknown): boolean => isRecord(value) && isNumbers(value.params) && isTextOrAbsent(value.text);

/** The state, if this JSON has the form of one. */
export function readFigureState(json: unknown): FigureState | undefined {
  if (!isRecord(json)) return undefined;
  const { options, draft, pinned, attempts = [], attemptSetups = [], attemptTexts = [] } = json;
  const isTextIndex = (index: unknown): boolean =>
    Array.isArray(attemptTexts) && Number.isInteger(index) && (index as number) in attemptTexts;
  const isAttemptSetup = (value: unknown): boolean =>
    value === null ||
    (isRecord(value) && isNumbers(value.params) && (value.text === undefined || isTextIndex(value.text)));
  const isValid =
    isSetup(json) &&
    isNumbers(options) &&
    isTextOrAbsent(draft) &&
    (pinned === undefined || isSetup(pinned)) &&
    isListOf(attempts, MAX_ATTEMPTS, isPair) &&
    isListOf(attemptTexts, MAX_ATTEMPTS, isText) &&
    isListOf(attemptSetups, MAX_ATTEMPTS, isAttemptSetup);
  return isValid ? (json as unknown as FigureState) : undefined;
}

/** Settings as a lesson writes them, such as `k=5, log=1, model=soft`, as names and values. */
export const readSettings = (settings: string): [name: string, value: string][] =>
  [...settings.matchAll(/([^\s,=]+)\s*=\s*([^\s,]+)/g)].map(([, name = "", value = ""]) => [name, value]);
