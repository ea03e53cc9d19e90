/** What the readers of class lists ask of cells. */

import { FileRefused } from "../files/zip.ts";
import { MAX_CELLS, MAX_COLUMNS, MAX_ROWS } from "./types.ts";

/** How far down a heading is looked for, under titles and empty rows. */
export const MAX_HEADING_ROW = 30;
const MAX_NAME_LENGTH = 200;

export function checkSize(rowCount: number, columnCount: number, cellCount: number): void {
  if (rowCount > MAX_ROWS || columnCount > MAX_COLUMNS || cellCount > MAX_CELLS) {
    throw new FileRefused("list-too-large");
  }
}

/** A cell as a name or a heading: on one line, and without invisible characters. */
export const tidy = (cell = ""): string =>
  cell
    .slice(0, 2 * MAX_NAME_LENGTH)
    .replace(/[\u00ad\u200b\u200e\u200f\ufeff]/g, "")
    .replace(/\s+/g, " ")
    .trim()
    .slice(0, MAX_NAME_LENGTH);

export const isFilled = (cell: string | undefined): boolean => cell !== undefined && cell.trim() !== "";

/** The columns up to the last that has anything in it. */
export const widthOf = (rows: string[][]): number =>
  rows.reduce((width, row) => Math.max(width, row.map(isFilled).lastIndexOf(true) + 1), 0);

export const range = (start: number, end: number): number[] =>
  Array.from({ length: Math.max(0, end - start) }, (_, i) => start + i);

/** A grade with either decimal mark, or NaN. Neither Moodle nor Canvas groups thousands in one. */
export const gradeIn = (cell = ""): number =>
  /^\d+([.,]\d+)?$/.test(cell.trim()) ? Number(cell.replace(",", ".")) : Number.NaN;

/** To two decimals, which is what gradebooks show. */
export const scaled = (points: number, outOf: number, maximum: number): number =>
  outOf > 0 ? Math.min(maximum, Math.max(0, Number(((points / outOf) * maximum).toFixed(2)))) : 0;

const ID_HEADING =
  /\b(id|e-?mail|login|username|number|matri\w+)\b|почт|пошт|логин|логін|номер|зач[её]тк|залік|билет|квит|шифр/i;

/** Those of `columns` that tell students apart, such as e-mail addresses and id numbers, but not marks or row numbers. */
export function identityColumns(columns: number[], heading: string[], body: string[][]): number[] {
  return columns.filter((column) => {
    const cells = body.map((row) => tidy(row[column])).filter(Boolean);
    if (cells.length === 0 || new Set(cells).size < 0.9 * cells.length || isRowNumbers(cells)) return false;
    const looksLikeId = (cell: string): boolean => /^(\S+@\S+|(?=\D*\d)[\p{L}\d/-]{4,})$/u.test(cell);
    return ID_HEADING.test(tidy(heading[column])) || cells.every(looksLikeId);
  });
}

/** 1, 2, 3 and so on. A list of several groups may start again, and a student who has left leaves a gap. */
export function isRowNumbers(cells: string[]): boolean {
  const numbers = cells.map((cell) => (/^\d{1,4}[.)]?$/.test(cell) ? Number.parseInt(cell, 10) : Number.NaN));
  const inTurn = numbers.filter((number, i) => number === (numbers[i - 1] ?? 0) + 1);
  return numbers[0] === 1 && inTurn.length >= 0.6 * numbers.length;
}

export const namesIn = (row: string[], columns: number[]): string[] =>
  columns.map((column) => tidy(row[column])).filter(Boolean);
