/** The model's time t for each row that is kept. */

import type { Table, TableColumn } from "epilab";
import { withoutNoise } from "../../platform/numbers.ts";
import { type CellValue, cellValue, modelTime, type Note, placeOf } from "./messages.ts";

export const DAYS_IN = { days: 1, weeks: 7 };
export type TimeUnit = keyof typeof DAYS_IN;

/** A step that is this many times the usual one is worth a note. */
const LONG_STEP = 1.5;

export interface Times {
  t: number[];
  notes: Note[];
}

const stepsOf = (times: number[]): number[] => times.slice(1).map((time, i) => time - (times[i] ?? 0));
const median = (values: number[]): number | undefined => Float64Array.from(values).sort()[(values.length - 1) >> 1];

/** Numbers stay as they are, unless they start below 0 or the reader has chosen another start. */
export function timesFromNumbers(given: number[], chosenStart?: number): Times {
  const first = given[0] ?? 0;
  const last = given.at(-1) ?? 0;
  const start = chosenStart ?? Math.max(0, first);
  const notes: Note[] = [];
  if (start !== first) notes.push({ code: "shifted", arguments: { first: modelTime(first), start: modelTime(start) } });
  if (start > 2 * (last - first) && given.length > 1) notes.push({ code: "late", arguments: {} });
  return { t: start === first ? given : given.map((time) => withoutNoise(time - first + start)), notes };
}

/** By default the first date is one usual step after t = 0. `days` are counted from `firstDate`. */
export function timesFromDates(days: number[], firstDate: string, unit: TimeUnit, chosenStart?: number): Times {
  const first = days[0] ?? 0;
  const unitDays = DAYS_IN[unit];
  const start = chosenStart ?? (median(stepsOf(days)) ?? unitDays) / unitDays;
  const dateOf = (value: number): CellValue => ({ kind: "cell", value, firstDate });
  const dates = { date: dateOf(first), origin: dateOf(first - start * unitDays), start: modelTime(start) };
  return {
    t: days.map((day) => withoutNoise((day - first) / unitDays + start)),
    notes: [{ code: "dated", arguments: dates }],
  };
}

/** Numbers the rows, of which `skipped` were left out. In a table of one column an empty line takes its turn too. */
export function countRows({ columns, labels, places }: Table, rows: number[], skipped: number): Times {
  if (columns.length + labels.length > 1) return { t: rows.map((_, i) => skipped + i + 1), notes: [] };
  const linesBetween = (from: number, to: number): number => Math.abs((places[to] ?? 0) - (places[from] ?? 0));
  const step = places.reduce((least, _, i) => (i === 0 ? least : Math.min(least, linesBetween(i - 1, i))), Infinity);
  const lastRow = places.length - 1;
  return {
    t: rows.map((row) => 1 + linesBetween(0, row) / step),
    notes: linesBetween(0, lastRow) > step * lastRow ? [{ code: "gaps", arguments: {} }] : [],
  };
}

/** A mistyped year, a row that was lost, or week 202101 after 202052 all show as a long step. */
export function noteLongestStep(table: Table, time: TableColumn, rows: number[]): Note[] {
  const steps = stepsOf(rows.map((row) => time.values[row] ?? 0));
  const longest = Math.max(...steps);
  if (longest <= LONG_STEP * (median(steps) ?? Infinity)) return [];
  const [before = 0, after = 0] = rows.slice(steps.indexOf(longest));
  const step = { from: cellValue(time, before), to: cellValue(time, after), place: placeOf(table, after) };
  return [{ code: "uneven", arguments: step }];
}
