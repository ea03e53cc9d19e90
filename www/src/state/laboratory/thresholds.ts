/** What the laboratory adds to R0: the value of a parameter at which it is 1, and its form for a seasonal model. */

import type { Numbers } from "epilab";
import { compile } from "../../engine/core.ts";
import { areShort, type Job } from "../../engine/job.ts";
import { attempt } from "../../engine/problem.ts";
import { mayBeDueToTime } from "../r0.ts";
import { isLarge, paramNamesOf, type Study } from "./study.ts";

export interface ThresholdInput {
  text: string;
  params: Numbers;
  param: string;
}

export interface PeriodicInput {
  text: string;
  params: Numbers;
  period: number;
}

export interface PeriodicR0 {
  /** In the long run without the disease. */
  value: number;
  whollySusceptible?: number;
}

export function thresholdInputOf({ shape, params, r0 }: Study, chosen: string | undefined): ThresholdInput | undefined {
  const names = paramNamesOf(shape);
  const param = names.find((name) => name === chosen) ?? (isLarge(shape) ? undefined : names[0]);
  return r0.output && param !== undefined ? { text: shape.text, params, param } : undefined;
}

/** Whether the reason that the model has no R0 is one that a period may remove. */
export const mayBeSeasonal = ({ r0 }: Study): boolean => mayBeDueToTime(r0);

/** The reader's period, or else the one that the text states. */
export const periodOf = ({ shape, r0 }: Study, chosen: number | undefined): number | undefined =>
  chosen ?? (isLarge(shape) ? undefined : r0.period);

export function periodicInputOf(study: Study, chosen: number | undefined): PeriodicInput | undefined {
  const period = periodOf(study, chosen);
  if (period === undefined || !mayBeSeasonal(study)) return undefined;
  return { text: study.shape.text, params: study.params, period };
}

export const thresholdJob: Job<ThresholdInput, number> = {
  name: "lab-threshold",
  run: ({ text, ...options }) => compile(text).threshold(options),
  mayBeQuick: ({ text }) => areShort(text),
};

export const periodicJob: Job<PeriodicInput, PeriodicR0> = {
  name: "lab-periodic",
  lateModule: "tools",
  run: ({ text, ...options }) => ({
    value: compile(text).periodicR0(options),
    whollySusceptible: attempt(() => compile(text)._textbookPeriodicR0(options)).output,
  }),
  mayBeQuick: ({ text }) => areShort(text),
};
