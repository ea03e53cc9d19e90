/**
 * An assignment, as students get it in a link or an exported page. In version 2 its id follows from a secret that only
 * the teacher has. The id itself tells the version, since no student can change it and keep their numbers.
 */

import { t } from "../platform/language.ts";
import { isListOf, isRecord, isText } from "./json.ts";
import { checksum, linkTo, WORK } from "./link.ts";

export const MAX_QUESTIONS = 40;
export const MAX_POINTS = 1000;
export const MAX_TITLE_LENGTH = 200;
/** No id of version 1 has an underscore. */
export const PROTECTED_ID_START = "k_";

export interface Assignment {
  /** Fixed for good: students' numbers depend on it. */
  id: string;
  title: string;
  /** Whether students see marks and solutions at once. */
  feedback: boolean;
  /** Whether a design or a model earns points for the limits or curves that it gets right. Version 1 has none. */
  partialCredit?: boolean;
  /** A source is `id@version` for one of the course's exercises, or else an exercise's whole text. */
  questions: [source: string, points: number][];
}

/** What an exported page holds beside the course. */
export interface ExportedAssignment {
  version: 1 | 2;
  assignment: Assignment;
  isScorm: boolean;
}

/** Whether it is of version 2, whose link and exported page do not open the teacher's view. */
export const isProtected = ({ id }: Assignment): boolean => id.startsWith(PROTECTED_ID_START);

const isQuestion = (item: unknown): boolean =>
  Array.isArray(item) && isText(item[0]) && typeof item[1] === "number" && item[1] >= 0 && item[1] <= MAX_POINTS;

/** The assignment, if this JSON has the form of one. */
export function readAssignment(json: unknown): Assignment | undefined {
  if (!isRecord(json)) return undefined;
  const { id, title, feedback, partialCredit, questions } = json;
  const isValid =
    isText(id) &&
    /^\w{1,40}$/.test(id) &&
    isText(title) &&
    title.length <= MAX_TITLE_LENGTH &&
    typeof feedback === "boolean" &&
    (partialCredit === undefined || typeof partialCredit === "boolean") &&
    isListOf(questions, MAX_QUESTIONS, isQuestion);
  if (!isValid) return undefined;
  const assignment = { id, title, feedback, questions: questions as Assignment["questions"] };
  return partialCredit === undefined ? assignment : { ...assignment, partialCredit };
}

/** What a mark earns of a question's points. A part is rounded to hundredths, so that the marks shown add up. */
export function pointsFor(
  { partialCredit }: Pick<Assignment, "partialCredit">,
  points: number,
  { status, share = 0 }: { status: string; share?: number },
): number {
  if (status === "right") return points;
  return partialCredit && status === "wrong" ? Math.min(points, Math.round(100 * points * share) / 100) : 0;
}

/** The checksum keeps a text editor from turning the solutions on. */
export function exportedAssignment(assignment: Assignment, isScorm: boolean): ExportedAssignment & { check?: string } {
  if (!isProtected(assignment)) return { version: 1, assignment, isScorm };
  return { version: 2, assignment, isScorm, check: checksum(JSON.stringify(readAssignment(assignment))) };
}

export function readExportedAssignment(text: string | undefined): ExportedAssignment | undefined {
  try {
    const json = JSON.parse(text ?? "");
    const assignment = readAssignment(json.assignment);
    if (assignment === undefined) return undefined;
    const { check, ...exported } = exportedAssignment(assignment, json.isScorm === true);
    return json.version === exported.version && json.check === check ? exported : undefined;
  } catch {
    return undefined;
  }
}

export const assignmentLink = (assignment: Assignment): string => linkTo({ page: WORK, step: "open" }, assignment);
export const titleOf = ({ title }: Assignment): string => title.trim() || t("teach-untitled");
