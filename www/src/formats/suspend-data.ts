/**
 * A student's attempt as SCORM's `cmi.suspend_data`. A block is JSON, deflated, in base64.
 *
 * Version 1 is "1:" and a block with the answers. Version 2 is "2:" and a block that fits in what every platform
 * keeps. What is left over follows after a dot, in a second block, so a platform that cuts the text loses only that.
 */

import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import { fromBase64, toBase64 } from "../platform/base64.ts";
import { isListOf, isRecord, isText } from "./json.ts";

/** What SCORM 1.2 promises to keep, in characters. */
export const PROMISED_ROOM = 4096;
/** Version 1 gave its attempts no id, and its answers no time. */
export const VERSION_1_ATTEMPT = "v1";

const VERSION_MARK = "2:";

export interface SavedAnswer {
  /** `id@version`. */
  key: string;
  text: string;
  /** When it was typed, in milliseconds since 1970. */
  time: number;
  /** Only its beginning found room. */
  isCut?: boolean;
}

export interface Attempt {
  /** Random. It tells this attempt from the same student's next one. */
  id: string;
  /** When Finish was pressed, or else 0. */
  finishTime: number;
  answers: SavedAnswer[];
}

const pack = (json: unknown): string => toBase64(deflateSync(strToU8(JSON.stringify(json))));

function unpack(block: string): unknown {
  try {
    return JSON.parse(strFromU8(inflateSync(fromBase64(block.trim()))));
  } catch {
    return undefined;
  }
}

/** The first `length` characters of the answers, counted through all of them in turn. */
function beginningOf(answers: SavedAnswer[], length: number): SavedAnswer[] {
  let left = length;
  return answers.map((answer) => {
    const text = answer.text.slice(0, Math.max(0, left));
    left -= answer.text.length;
    return text === answer.text ? answer : { ...answer, text, isCut: true };
  });
}

/** A block with as much of the attempt as fits, and the ends of the answers that did not. */
function fillBlock(attempt: Attempt, room: number): { block: string; rest: SavedAnswer[] } {
  const whole = pack(attempt);
  if (whole.length <= room) return { block: whole, rest: [] };
  const packed = (length: number): string => pack({ ...attempt, answers: beginningOf(attempt.answers, length) });
  let fits = 0;
  let overflows = attempt.answers.reduce((total, { text }) => total + text.length, 0);
  while (overflows - fits > 1) {
    const middle = Math.floor((fits + overflows) / 2);
    if (packed(middle).length <= room) fits = middle;
    else overflows = middle;
  }
  const kept = beginningOf(attempt.answers, fits);
  const ends = attempt.answers.map((answer, i) => ({ ...answer, text: answer.text.slice(kept[i]?.text.length) }));
  return { block: packed(fits), rest: ends.filter(({ text }) => text !== "") };
}

/** At most `room` characters. The answers get room in the order given, and those that find none are cut. */
export function writeSuspendData(attempt: Attempt, room: number): string {
  const { block, rest } = fillBlock(attempt, Math.min(room, PROMISED_ROOM - 1) - VERSION_MARK.length);
  const first = VERSION_MARK + block;
  if (rest.length === 0) return first;
  const both = `${first}.${fillBlock({ ...attempt, answers: rest }, room - first.length - 1).block}`;
  return both.length <= room ? both : first;
}

const isSavedAnswer = (json: unknown): boolean =>
  isRecord(json) && isText(json.key) && isText(json.text) && Number.isFinite(json.time);

/** The attempt, if this JSON has the form of one. */
export function readAttempt(json: unknown): Attempt | undefined {
  if (!isRecord(json)) return undefined;
  const { id, finishTime, answers } = json;
  const isValid = isText(id) && typeof finishTime === "number" && isListOf(answers, Infinity, isSavedAnswer);
  return isValid ? { id, finishTime, answers: answers as SavedAnswer[] } : undefined;
}

function readVersion1(json: unknown): Attempt | undefined {
  const isAnswer = (entry: unknown): boolean => Array.isArray(entry) && isText(entry[0]) && isText(entry[1]);
  if (!isListOf(json, Infinity, isAnswer)) return undefined;
  const answers = (json as [string, string][]).map(([key, text]) => ({ key, text, time: 0 }));
  return { id: VERSION_1_ATTEMPT, finishTime: 0, answers };
}

/** Gives nothing for data that are absent, damaged or of a later version. */
export function readSuspendData(data: string): Attempt | undefined {
  const [first, second] = data.slice(VERSION_MARK.length).split(".", 2).map(unpack);
  if (data.startsWith("1:")) return readVersion1(first);
  const attempt = data.startsWith(VERSION_MARK) ? readAttempt(first) : undefined;
  if (attempt === undefined) return undefined;
  const ends = readAttempt(second)?.answers ?? [];
  const answers = attempt.answers.map((answer) => {
    const end = ends.find(({ key }) => key === answer.key);
    return end ? { ...end, text: answer.text + end.text } : answer;
  });
  return { ...attempt, answers };
}
