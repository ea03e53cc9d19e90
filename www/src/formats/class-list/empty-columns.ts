/** The columns that a teacher has left empty in a list of their own, as places for the marks. */

import { strToU8 } from "fflate";
import { isFilled, tidy } from "./cells.ts";
import type { ClassList } from "./types.ts";
import { columnsWithFormulas } from "./workbook.ts";

const MARKS_HEADING =
  /(^|\P{L})(д\/?з|hw)(?!\p{L})|homework|assignment|\bmark|grade|points|score|домашн|задани|завданн|бал[лиі]|оцен|оцін/iu;

export interface EmptyColumn {
  column: number;
  heading: string;
}

/** They have a heading, and nothing in any student's row: not even a formula that shows nothing. */
export function emptyColumnsOf({ form, rows, studentRows, workbook }: ClassList): EmptyColumn[] {
  if (form.kind !== "plain" || form.headingRow === undefined) return [];
  const empty = (rows[form.headingRow] ?? [])
    .map((cell, column) => ({ column, heading: tidy(cell) }))
    .filter(({ column, heading }) => heading && !studentRows.some((row) => isFilled(rows[row]?.[column])));
  if (workbook === undefined || empty.length === 0) return empty;
  const computed = columnsWithFormulas(strToU8(atob(workbook.data), true), workbook.sheet, new Set(studentRows));
  return empty.filter(({ column }) => !computed.has(column));
}

/** The one with the assignment's title, or else the first that is headed like a column of marks. */
export const likelyColumn = (columns: EmptyColumn[], title: string): number | undefined =>
  (
    columns.find(({ heading }) => heading.toLowerCase() === tidy(title).toLowerCase()) ??
    columns.find(({ heading }) => MARKS_HEADING.test(heading))
  )?.column;
