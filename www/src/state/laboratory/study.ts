/** The job behind the laboratory's model, and what the tools are told of its outcome. */

import type { Numbers, Run } from "epilab";
import { type ModelShape, shapeOf } from "../../engine/core.ts";
import { groupOfMember, wholeOf, wholesOf } from "../../engine/groups.ts";
import { ownValue } from "../../formats/json.ts";
import { modelJob } from "../model-job.ts";
import { findR0, type R0Outcome } from "../r0.ts";
import { runToShow, type ShownRun } from "../run-length.ts";

export const EFFECTIVE_NUMBER = "r_effective()";
/** Each point of the effective number's curve takes a matrix inversion. */
const MAX_INFECTED_FOR_CURVE = 16;
const MAX_SERIES_OF_SMALL_MODEL = 40;
const MAX_OFFERED_MEMBERS = 100;
const FIXED_INTERVALS = 300;

export interface LabSolution extends ShownRun {
  until: number;
  r0: R0Outcome;
}

/** A model that has been run. Every card of the laboratory starts from one. */
export interface Study extends LabSolution {
  shape: ModelShape;
  params: Numbers;
}

/** The states and `let`s, with each group as its total. */
export const wholeSeriesOf = (shape: ModelShape): string[] => wholesOf(shape, [...shape.states, ...shape.lets]);

/** A list of thousands takes seconds to show, so it has only the first members of each large group. */
function offered(shape: ModelShape, names: string[]): string[] {
  const beyond = new Set(shape.groups.flatMap(({ members }) => members.slice(MAX_OFFERED_MEMBERS)));
  return names.filter((name) => !beyond.has(name));
}

export const offeredStates = (shape: ModelShape): string[] => offered(shape, shape.states);

/** The states and `let`s to choose from. The members of groups come last. */
export const seriesOf = (shape: ModelShape): string[] =>
  offered(shape, [...new Set([...wholeSeriesOf(shape), ...shape.states, ...shape.lets])]);

/** The parameters to choose from. The members of groups come last. */
export function paramNamesOf(shape: ModelShape): string[] {
  const names = shape.declared.map(({ name }) => name);
  const isMember = (name: string): boolean => groupOfMember(shape, name) !== undefined;
  return offered(shape, [...names.filter((name) => !isMember(name)), ...names.filter(isMember)]);
}

/** Nothing costly is computed for a large model until the reader asks for it. */
export const isLarge = ({ states, lets }: ModelShape): boolean =>
  states.length + lets.length > MAX_SERIES_OF_SMALL_MODEL;

/** What books call the ill, the likeliest first: `I`, a word, `I` with an index such as `I_h` or `I1`, and `y`. */
const NAMES_OF_THE_ILL = [
  /^i$/i,
  /^(infectious|infectives?|infected|ill|sick)$/i,
  /^(I_?[a-z\d]|[Ii]_\w+|i\d)$/,
  /^y$/i,
];

/** The state or group that the headline is about: the last of the infected, or one named as the ill are, or else the second. */
export function focusOf(shape: ModelShape): string {
  const states = wholesOf(shape, shape.states);
  const named = NAMES_OF_THE_ILL.flatMap((pattern) => states.filter((name) => pattern.test(name)));
  return wholeOf(shape, shape.infected.at(-1) ?? named[0] ?? states[1] ?? states[0] ?? "");
}

export const startOf = (run: Run, name: string): number => ownValue(run.series, name)?.[0] ?? 0;

export const totalAtStart = ({ shape, run }: Study): number =>
  shape.states.reduce((sum, name) => sum + startOf(run, name), 0);

/** Nobody models a community of one person. */
export const isInShares = (study: Study): boolean => totalAtStart(study) < 1.5;

/** The reader's choice, for as long as the model has it. */
export const chosenAmong = (names: string[], chosen: string | undefined, usual = names[0] ?? ""): string =>
  chosen !== undefined && names.includes(chosen) ? chosen : usual;

/** A large model is given at fixed times, since each of a stiff one's steps would be too much to send and to draw. */
export function runUntil(text: string, params: Numbers, until: number, curves: string[] = []): ShownRun {
  const times = isLarge(shapeOf(text))
    ? Array.from({ length: FIXED_INTERVALS + 1 }, (_, i) => until * (i / FIXED_INTERVALS))
    : undefined;
  return runToShow(text, { params, curves, times }, { span: until });
}

export const studyJob = modelJob("lab-study", ({ shape, params }, { until }: { until: number }): LabSolution => {
  const infectedCount = shape.infected.length;
  const curves = infectedCount > 0 && infectedCount <= MAX_INFECTED_FOR_CURVE ? [EFFECTIVE_NUMBER] : [];
  return { ...runUntil(shape.text, params, until, curves), until, r0: findR0(shape.text, params) };
});
