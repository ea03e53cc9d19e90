/** The teacher's file, version 1: an assignment with its secret and the teacher's own exercises, and its class. */

import { _decodeText } from "epilab";
import { type Assignment, readExportedAssignment } from "./assignment.ts";
import { isRecord } from "./json.ts";
import { readTeacherCopy, type TeacherCopy, writeTeacherCopy } from "./teacher-copy.ts";

const FORMAT = "epilab-teacher-file";
const VERSION = 1;
export const MAX_TEACHER_FILE_MEGABYTES = 100;
/** The format's name lies within so many bytes of the start, in any encoding. */
export const HEADING_BYTES = 200;

const EXPORTED_ASSIGNMENT = /<script[^<>]{0,100}\bid="assignment"[^<>]{0,100}>([^<]*)</g;

export interface TeacherFile {
  copy: TeacherCopy;
  /** JSON whose form is for the class's store to check. */
  class?: unknown;
}

/** The ends of the ids of messages `teacher-file-…`. */
export type TeacherFileFault = "damaged" | "newer" | "hand-in" | "zip" | "exercise" | "other";

/** What a teacher's choice of a file turned out to be. */
export type OpenedFile = TeacherFile | { studentsPage: Assignment } | { fault: TeacherFileFault };

export const writeTeacherFile = (file: TeacherFile): string =>
  JSON.stringify({ format: FORMAT, version: VERSION, assignment: writeTeacherCopy(file.copy), class: file.class });

/** It is so even if the rest of the file is damaged. */
export const startsAsTeacherFile = (bytes: Uint8Array): boolean =>
  _decodeText(bytes.subarray(0, HEADING_BYTES)).includes(`"${FORMAT}"`);

export function readTeacherFile(bytes: Uint8Array): OpenedFile {
  if (bytes[0] === 0x50 && bytes[1] === 0x4b) return { fault: "zip" };
  const text = decode(bytes);
  const json = parse(text);
  if (!isRecord(json) || json.format !== FORMAT) {
    return startsAsTeacherFile(bytes) ? { fault: "damaged" } : identify(text);
  }
  if (Number(json.version) > VERSION) return { fault: "newer" };
  const copy = json.version === VERSION ? readTeacherCopy(json.assignment) : undefined;
  return copy ? { copy, class: json.class } : { fault: "damaged" };
}

/** The core's memory never shrinks, so it gets only a file that an editor has saved in another encoding. */
function decode(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return _decodeText(bytes);
  }
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function identify(text: string): OpenedFile {
  // The page's own code may mention the element too.
  for (const [, json] of text.matchAll(EXPORTED_ASSIGNMENT)) {
    const exported = readExportedAssignment(json);
    if (exported) return { studentsPage: exported.assignment };
  }
  if (/^\s*epilab exercise/.test(text)) return { fault: "exercise" };
  return { fault: /\[EPILAB\d+:/.test(text) ? "hand-in" : "other" };
}
