/** Hand-ins as text. `crates/classroom/src/hand_in.rs` has the format. */

import { _readHandIns, _writeHandIn, type ModelError } from "epilab";
import { LANGUAGE, t } from "../i18n.ts";
import { type Assignment, titleOf } from "./assignment.ts";

/** Far more than the longest answers to the longest assignment. */
export const MOST_HAND_IN_BYTES = 1_000_000;

export interface HandIn {
  assignment: string;
  name: string;
  language: string;
  time: string;
  /** By `id@version`. */
  answers: [string, string][];
}

/** Its first line is for people, and is not read. */
export function writeHandIn(assignment: Assignment, name: string, answers: Map<string, string>): string {
  const handIn: HandIn = {
    assignment: assignment.id,
    name,
    language: LANGUAGE,
    time: new Date().toISOString(),
    answers: [...answers],
  };
  return `${t("work-heading", { title: titleOf(assignment), name }).replace(/[[\]<>]/g, "")}\n${_writeHandIn(handIn)}`;
}

export const readHandIns = (text: string): (HandIn | ModelError)[] => _readHandIns(text);
