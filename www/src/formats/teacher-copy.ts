/** An assignment with what only its teacher has. Local storage and the teacher's file hold it in this form. */

import { type Assignment, isProtected, PROTECTED_ID_START, readAssignment } from "./assignment.ts";
import { isRecord, isSameData, isText } from "./json.ts";
import { sha256 } from "./sha-256.ts";

/** 80 bits: too many to search through, and few enough for a coarse QR code. */
const ID_DIGITS = 20;

export interface TeacherCopy {
  assignment: Assignment;
  /** The assignment's id follows from it. Version 1 has none. */
  secret?: string;
  isHandedOut: boolean;
  /** When the teacher last changed it, in milliseconds since 1970. It is 0 if that is not known. */
  changedAt: number;
}

export const idFromSecret = (secret: string): string => PROTECTED_ID_START + sha256(secret).slice(0, ID_DIGITS);

/** Version 1 did not record whether it was handed out, so it must be taken to be. */
export const versionOneCopy = (assignment: Assignment): TeacherCopy => ({
  assignment,
  isHandedOut: true,
  changedAt: 0,
});

/** The assignment's own fields stay at the top, where version 1 has them. */
export const writeTeacherCopy = ({ assignment, ...rest }: TeacherCopy): object => ({ ...assignment, ...rest });

/** Gives nothing for an assignment of version 2 without its secret. */
export function readTeacherCopy(json: unknown): TeacherCopy | undefined {
  const assignment = readAssignment(json);
  if (assignment === undefined || !isRecord(json)) return undefined;
  const { secret } = json;
  const changedAt = Number.isFinite(json.changedAt) ? Number(json.changedAt) : 0;
  if (!isProtected(assignment)) return { ...versionOneCopy(assignment), changedAt };
  if (!isText(secret) || idFromSecret(secret) !== assignment.id) return undefined;
  return { assignment, secret, isHandedOut: json.isHandedOut !== false, changedAt };
}

/** Whether two states of an assignment differ in nothing but their points. */
export function differOnlyInPoints(one: Assignment, other: Assignment): boolean {
  const withoutPoints = (each: Assignment): object => ({
    ...each,
    questions: each.questions.map(([source]) => source),
  });
  return isSameData(withoutPoints(one), withoutPoints(other));
}

/** Whether a file's state of an assignment is to take the place of the one in this browser. */
export function supersedes(fromFile: TeacherCopy, known: TeacherCopy): boolean {
  // What students have outranks any draft, and the questions under this browser's marks never change.
  if (fromFile.isHandedOut !== known.isHandedOut) return fromFile.isHandedOut;
  if (known.isHandedOut && !differOnlyInPoints(fromFile.assignment, known.assignment)) return false;
  return fromFile.changedAt > known.changedAt;
}
