/** A class's points as CSV, and how a teacher's own mark was kept in local storage. */

import { t } from "../platform/language.ts";
import { withoutNoise } from "../platform/numbers.ts";
import { toCsv } from "./csv.ts";
import { isRecord, isText } from "./json.ts";

/** It holds only for the answer that it was given to. */
export interface OwnMark {
  answer: string;
  points: number;
}

export const ownMarksPrefix = (assignment: string): string => `mark.${assignment}.`;

/** The rest of a mark's key. `student` is the core's key for a name, and `exercise` is `id@version`. */
export const ownMarkName = (student: string, exercise: string): string => `${encodeURIComponent(student)}/${exercise}`;

export function readOwnMark(json: unknown): OwnMark | undefined {
  if (!isRecord(json)) return undefined;
  const { answer, points } = json;
  return isText(answer) && typeof points === "number" ? { answer, points } : undefined;
}

/** Points are absent while an answer waits for the teacher. */
type Scored = { points: number | undefined };

/** Without the rounding errors of decimal fractions. */
export const sumOfPoints = (all: readonly Scored[]): number =>
  withoutNoise(all.reduce((sum, { points = 0 }) => sum + points, 0));

/** There is none while an answer that could add points waits for the teacher. */
export const finalTotal = (cells: readonly Scored[], questions: readonly Scored[]): number | undefined =>
  cells.some(({ points }, i) => points === undefined && questions[i]?.points !== 0) ? undefined : sumOfPoints(cells);

/** A student without cells is absent, and gets no total. There is a column of comments if there are any. */
export function gradebookCsv(
  questions: { title: string; points: number }[],
  students: { name: string; cells?: readonly Scored[]; comment?: string }[],
  decimalMark: string,
): string {
  const titles = questions.map(({ title }, i) => `${i + 1}. ${title}`);
  const hasComments = students.some(({ comment }) => comment);
  const heading = [t("marks-student"), ...titles, t("marks-total"), t("marks-out-of")];
  if (hasComments) heading.push(t("class-comments"));
  const outOf = sumOfPoints(questions);
  const rows = students.map(({ name, cells, comment }) => [
    name,
    ...questions.map((_, i) => cells?.[i]?.points),
    cells && finalTotal(cells, questions),
    outOf,
    ...(hasComments ? [comment ?? ""] : []),
  ]);
  return toCsv([heading, ...rows], decimalMark);
}
