/** A model's R0 with its derivation, or why it has none. */

import type { Numbers, R0 } from "epilab";
import { compile, shapeOf } from "../engine/core.ts";
import { attempt, type Outcome } from "../engine/problem.ts";

export type R0Outcome = Outcome<R0> & {
  /** For a model that has no one R0 because its rates change in time: the number for the rates of day 0. */
  dayZero?: R0;
  /** The one period of such rates, if the text states it. */
  period?: number;
};

/** Whether the reason that a model has no R0 may be that its rates change in time. */
export const mayBeDueToTime = ({ problem }: Outcome<R0>): boolean =>
  problem?.code === "rates-vary-in-time" || problem?.code === "no-rest-point";

/** Call it inside a job. */
export function findR0(text: string, params: Numbers): R0Outcome {
  const outcome = attempt(() => compile(text).r0({ params }));
  if (!mayBeDueToTime(outcome) || !shapeOf(text).usesTime) return outcome;
  const dayZero = attempt(() => compile(text).r0({ params, at: 0 })).output;
  return { ...outcome, dayZero, period: compile(text)._statedPeriod({ params }) };
}

/** The number to show, if there is any. */
export const shownR0 = ({ output, dayZero }: R0Outcome): R0 | undefined => output ?? dayZero;
