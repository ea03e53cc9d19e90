/** A student's answers as SCORM's `cmi.suspend_data`, version 1: JSON, deflated, in base64, after "1:". */

import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import { fromBase64, toBase64 } from "../platform/base64.ts";
import { isListOf, isText } from "./json.ts";

const VERSION_MARK = "1:";

/** What SCORM 1.2 promises to keep, in characters. */
export const MAX_SUSPEND_DATA_LENGTH = 4096;

export const writeSuspendData = (answers: ReadonlyMap<string, string>): string =>
  VERSION_MARK + toBase64(deflateSync(strToU8(JSON.stringify([...answers])), { level: 9 }));

const isAnswer = (entry: unknown): boolean => Array.isArray(entry) && isText(entry[0]) && isText(entry[1]);

/** Gives no answers for data that are absent or damaged. */
export function readSuspendData(packed: string): Map<string, string> {
  if (!packed.startsWith(VERSION_MARK)) return new Map();
  try {
    const json = JSON.parse(strFromU8(inflateSync(fromBase64(packed.slice(VERSION_MARK.length)))));
    return new Map(isListOf(json, Infinity, isAnswer) ? json : []);
  } catch {
    return new Map();
  }
}
