/** The warning that a delay takes a state of plain equations below zero. */

import type { Numbers } from "epilab";
import { compile } from "../../engine/core.ts";
import { areShort, type Job } from "../../engine/job.ts";
import { type Problem, toProblem } from "../../engine/problem.ts";
import type { Study } from "./study.ts";

export interface DelayWarningInput {
  text: string;
  params: Numbers;
  until: number;
}

export const delayWarningInputOf = ({ shape, params, until }: Study): DelayWarningInput | undefined =>
  shape.hasDelays ? { text: shape.text, params, until } : undefined;

export const delayWarningJob: Job<DelayWarningInput, Problem[]> = {
  name: "lab-delay-warning",
  lateModule: "tools",
  run({ text, ...options }) {
    const warning = compile(text)._delayWarning(options);
    return warning ? [toProblem(warning)] : [];
  },
  mayBeQuick: ({ text }) => areShort(text),
};
