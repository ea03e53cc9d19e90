/** Hand-ins as text. `crates/classroom/src/hand_in.rs` has the format. */

import { type _HandIn, _readHandIns, _writeHandIn } from "epilab";
import { type Outcome, toProblem } from "../engine/problem.ts";
import { language, t } from "../platform/language.ts";
import { type Assignment, titleOf } from "./assignment.ts";

export type HandIn = _HandIn;

/** Far more than the longest answers to the longest assignment. */
export const MAX_HAND_IN_BYTES = 1_000_000;

/**
 * Version 1 of the writer's mark: a random text that tells namesakes apart. It stands among the answers, under a key
 * that no exercise can have. So earlier pages read such a hand-in, and the mark follows the answers to another device.
 */
export const WRITER_KEY = "#writer@1";

export const writerOf = ({ answers }: HandIn): string | undefined =>
  answers.find(([key]) => key === WRITER_KEY)?.[1] || undefined;

/** The answers are by `id@version`. The first line is for people, and is not read. */
export function writeHandIn(assignment: Assignment, name: string, answers: ReadonlyMap<string, string>): string {
  const handIn: HandIn = {
    assignment: assignment.id,
    name,
    language: language.value,
    time: new Date().toISOString(),
    answers: [...answers],
  };
  const heading = t("work-heading", { title: titleOf(assignment), name }).replace(/[[\]<>]/g, "");
  return `${heading}\n${_writeHandIn(handIn)}`;
}

/** Each hand-in that stands in a text, or why it cannot be read. */
export const readHandIns = (text: string): Outcome<HandIn>[] =>
  _readHandIns(text).map((found) => (found instanceof Error ? { problem: toProblem(found) } : { output: found }));
