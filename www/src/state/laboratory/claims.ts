/** Help with writing a claim: examples in the model's own names, and a faulty claim with the core's fix made. */

import { _Softener, type SoftenOptions } from "epilab";
import { compile } from "../../engine/core.ts";
import { areShort, type Job } from "../../engine/job.ts";
import { attempt, type Problem } from "../../engine/problem.ts";
import { runIfQuick } from "../../engine/workers.ts";
import { ownValue } from "../../formats/json.ts";
import type { SoftenPlan } from "./soften-plan.ts";
import type { Study } from "./study.ts";

const MAX_TRIED_FIXES = 8;

export interface ClaimExample {
  formula: string;
  /** The id of the message that explains its word. */
  message: string;
}

/** A round number for the reader to change, in the model language's notation. */
const roughly = (value: number): number => Number(value.toPrecision(2));

/** One example for each word that a claim may use, about the series `name`. */
export function claimExamples({ run, shape, params, r0 }: Study, name: string, param: string): ClaimExample[] {
  const { value: peak = 0, time = 0 } = ownValue(run.peaks, name) ?? {};
  const last = ownValue(run.end.values, name) ?? 0;
  const size = Math.abs(peak) || 1;
  const [low, high] = [roughly(peak - 0.2 * size), roughly(peak + 0.2 * size)];
  const [switchName] = shape.switches;
  const formulas = {
    peak: `peak(${name}) < ${high}`,
    "peak-time": `peak_time(${name}) < ${roughly(time + 0.1 * run.end.time)}`,
    final: `final(${name}) < ${roughly(last + 0.1 * size)}`,
    lowest: `lowest(${name}) > 0`,
    "lowest-after": `lowest_after(peak_time(${name}), ${name}) > ${roughly(0.01 * size)}`,
    "value-at": `value_at(${roughly(run.end.time / 2)}, ${name}) < ${roughly(peak - 0.5 * size)}`,
    switch: switchName && `time_on(${switchName}) > 0 and times_on(${switchName}) < 2`,
    r0: r0.output && "r0() > 1",
    and: `peak(${name}) > ${low} and peak(${name}) < ${high}`,
    near: `abs(peak(${name}) - ${roughly(peak)}) < ${roughly(0.1 * size)}`,
    rigid: `peak(${name}) < 1.1 * rigid(peak(${name}))`,
    with: `with(${param}, ${roughly((ownValue(params, param) ?? 0) / 2)}, peak(${name})) < peak(${name})`,
  };
  return Object.entries(formulas).flatMap(([word, formula]) =>
    formula ? [{ formula, message: `soften-word-${word}` }] : [],
  );
}

/** The whole claim, once for the problem's fix or for each of its choices. */
function withFixes(claim: string, { column, length = 0, fix, choices = [] }: Problem): string[] {
  if (column === undefined) return [];
  const letters = [...claim];
  const [before, after] = [letters.slice(0, column - 1).join(""), letters.slice(column - 1 + length).join("")];
  return (fix === undefined ? choices : [fix]).map((text) => before + text + after);
}

/** Makes one fix after another, and keeps the claims that the core then takes. */
const correctionJob: Job<{ text: string; options: SoftenOptions; problem: Problem }, string[]> = {
  name: "claim-correction",
  lateModule: "tools",
  run({ text, options, problem }) {
    const waiting = withFixes(options.claim ?? "", problem);
    const taken = new Set<string>();
    for (let i = 0; i < Math.min(waiting.length, MAX_TRIED_FIXES); i++) {
      const claim = waiting[i] ?? "";
      const outcome = attempt(() => new _Softener(compile(text), { ...options, claim }).free());
      if (outcome.problem) waiting.push(...withFixes(claim, outcome.problem));
      else taken.add(claim);
    }
    return [...taken];
  },
  mayBeQuick: ({ text }) => areShort(text),
};

/** What a faulty claim may have meant. Each can be tried as it stands. A costly model gets none. */
export function correctedClaims({ request }: SoftenPlan, problem: Problem): string[] {
  const input = request?.soften && { text: request.text, options: request.soften, problem };
  return (input && runIfQuick(correctionJob, input)?.output) ?? [];
}
