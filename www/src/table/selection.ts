/** From a table that has been read to a data set: which rows and columns are kept, and what t each row has. */

import type { Table, TableColumn, TableNote } from "epilab";
import { t } from "../i18n.ts";
import { formatSetting } from "../numbers.ts";
import { type DataSet, LONGEST_NAME, MOST_COLUMNS, MOST_NUMBERS, readDataSet } from "./data.ts";
import type { Refusal } from "./job.ts";
import { dateInWords, placeInWords, timeInWords } from "./words.ts";

export const DAYS_IN = { days: 1, weeks: 7 };

/** The user's decisions. Whatever is absent has its default. */
export interface Selection {
  /** Whether the rows' order stands in for a time column. */
  isCounted?: boolean;
  isSorted?: boolean;
  /** By the place of a column of labels: the place of the one text to keep. */
  filters?: Record<number, number | undefined>;
  kept?: Set<string>;
  /** Counted from 1, in order of time. */
  from?: number;
  to?: number;
  /** The first row's t. */
  start?: number;
  unit?: keyof typeof DAYS_IN;
}

/** As much as could be settled. It has either `data` or a `problem`. */
export interface Selected {
  time?: TableColumn;
  /** The table's rows that are kept, in order. */
  rows: number[];
  /** How many there were before `from` and `to`. */
  length?: number;
  /** The columns that could be kept, and those that are. */
  offered: TableColumn[];
  columns: TableColumn[];
  /** Whether the user must tick the columns, since not all of them can be meant. */
  needsTicks?: boolean;
  notes: TableNote[];
  data?: DataSet;
  problem?: Refusal;
}

export function select(name: string, table: Table, selection: Selection): Selected {
  const time = selection.isCounted ? undefined : table.columns.find((column) => column.name === table.layout.time);
  const offered = table.columns.filter((column) => column.firstDate === undefined && !isTwin(column, time));
  const found: Selected = { time, rows: filtered(table, selection), offered, columns: offered, notes: [] };
  const refuse = (code: string, given: Refusal["arguments"] = {}): Selected => ({
    ...found,
    problem: { code: `table-${code}`, arguments: given },
  });
  if (!time && !selection.isCounted) return refuse("no-time");
  const problem = time && putInOrder(table, time, found, selection);
  if (problem) return { ...found, problem };

  found.length = found.rows.length;
  const skipped = (selection.from ?? 1) - 1;
  const rows = found.rows.slice(skipped, selection.to);
  found.rows = rows;
  if (rows.length === 0) return refuse("no-rows");
  found.offered = offered.filter(({ values }) => rows.some((row) => !Number.isNaN(values[row])));
  if (found.offered.length === 0) return refuse("no-values");
  const rival = time && rivalOf(time, table);
  found.needsTicks = rival !== undefined || found.offered.length > MOST_COLUMNS;
  found.columns = found.offered.filter((column) => selection.kept?.has(column.name) ?? true);
  if (time && rival && !selection.kept) return refuse("side-by-side", { name: time.name, other: rival.name });
  if (found.columns.length === 0) return refuse("none-kept");
  const count = rows.length * (found.columns.length + 1);
  if (count > MOST_NUMBERS || found.columns.length > MOST_COLUMNS)
    return refuse("too-much", { count, most: MOST_NUMBERS, columns: MOST_COLUMNS });

  const given = time ? rows.map((row) => time.values[row] ?? 0) : counted(table, found, skipped);
  if (time) noteLongestStep(table, time, given, found);
  const isDated = time?.firstDate !== undefined;
  const data = readDataSet({
    name: name.slice(0, LONGEST_NAME),
    timeLabel: isDated ? t(`table-unit-${selection.unit ?? "days"}`) : time ? short(time) : t("table-time-steps"),
    t: modelTimes(given, found, selection),
    columns: found.columns.map((column) => ({
      name: short(column),
      values: rows.map((row) => (Number.isNaN(column.values[row]) ? null : column.values[row])),
    })),
  });
  return data ? { ...found, data } : refuse("close-times");
}

/** The reader counts characters, and a data set counts UTF-16 units. */
const short = (column: TableColumn): string => column.name.slice(0, LONGEST_NAME);

/** Whether it has the same heading in the file. The reader tells such columns apart as `day (A)` and `day (D)`. */
function isTwin(column: TableColumn, time: TableColumn | undefined): boolean {
  const heading = ({ name }: TableColumn): string => name.replace(/ \(([A-Z]+|\d+)\)$/, "");
  return time !== undefined && heading(column) === heading(time);
}

/** A column of other times, with values between the two: those values may belong to either. */
function rivalOf(time: TableColumn, { columns }: Table): TableColumn | undefined {
  const isTime = (column: TableColumn): boolean =>
    isTwin(column, time) || (column.firstDate !== undefined && time.firstDate !== undefined);
  const differs = ({ values, firstDate }: TableColumn): boolean =>
    firstDate !== time.firstDate || values.some((value, row) => !Number.isNaN(value) && value !== time.values[row]);
  const place = columns.indexOf(time);
  const hasValues = (column: TableColumn): boolean => !isTime(column);
  const beyond = (side: TableColumn[]): TableColumn[] =>
    side.some(hasValues) ? side.slice(side.findIndex(hasValues)) : [];
  const others = [...beyond(columns.slice(place + 1)), ...beyond(columns.slice(0, place).reverse())];
  return others.find((column) => isTime(column) && differs(column));
}

const stepsOf = (times: number[]): number[] => times.slice(1).map((value, i) => value - (times[i] ?? 0));
const median = (values: number[]): number | undefined => Float64Array.from(values).sort()[(values.length - 1) >> 1];

/** A mistyped year, a row that was lost, or week 202101 after 202052 all show as a long step. */
function noteLongestStep(table: Table, time: TableColumn, given: number[], { rows, notes }: Selected): void {
  const steps = stepsOf(given);
  const longest = Math.max(...steps);
  if (longest <= 1.5 * (median(steps) ?? Infinity)) return;
  const [before = 0, after = 0] = rows.slice(steps.indexOf(longest));
  const [from, to] = [timeInWords(time, before), timeInWords(time, after)];
  notes.push({ code: "uneven", arguments: { from, to, place: placeInWords(table, after) } });
}

/** In a table of one column, an empty line is an empty cell, and takes its turn. */
function counted({ columns, labels, places }: Table, { rows, notes }: Selected, skipped: number): number[] {
  if (columns.length + labels.length > 1) return rows.map((_, i) => skipped + i + 1);
  const lines = (from: number, to: number): number => Math.abs((places[to] ?? 0) - (places[from] ?? 0));
  const step = places.reduce((least, _, i) => (i === 0 ? least : Math.min(least, lines(i - 1, i))), Infinity);
  if (lines(0, places.length - 1) > step * (places.length - 1)) notes.push({ code: "gaps", arguments: {} });
  return rows.map((row) => 1 + lines(0, row) / step);
}

function filtered(table: Table, { filters = {} }: Selection): number[] {
  const tests = [...table.labels.entries()].filter(([i]) => filters[i] !== undefined);
  const rows: number[] = [];
  for (let row = 0; row < table.places.length; row++)
    if (tests.every(([i, { indices }]) => indices[row] === filters[i])) rows.push(row);
  return rows;
}

/** Leaves `found.rows` with strictly rising times, or says why it cannot. */
function putInOrder(table: Table, time: TableColumn, found: Selected, selection: Selection): Refusal | undefined {
  const at = (row: number): number => time.values[row] ?? Number.NaN;
  const untimed = found.rows.filter((row) => Number.isNaN(at(row)));
  if (untimed[0] !== undefined) {
    found.notes.push({ code: "no-time", arguments: { count: untimed.length, place: placeInWords(table, untimed[0]) } });
    found.rows = found.rows.filter((row) => !Number.isNaN(at(row)));
  }
  const { rows } = found;
  const slip = rows.find((row, i) => i > 0 && at(row) <= at(rows[i - 1] ?? 0));
  if (slip === undefined) return undefined;

  const seen = new Map<number, number>();
  for (const row of rows) {
    const earlier = seen.get(at(row));
    seen.set(at(row), row);
    if (earlier === undefined) continue;
    const [first, second] = [placeInWords(table, earlier), placeInWords(table, row)];
    const given = { time: timeInWords(time, row), first, second };
    const name = groupings(table).find(([, { indices }]) => indices[row] !== indices[earlier])?.[1].name;
    return name === undefined
      ? { code: "table-repeated-time", arguments: given }
      : { code: "table-repeated-in-groups", arguments: { ...given, name } };
  }
  const isFalling = rows.every((row, i) => i === 0 || at(row) < at(rows[i - 1] ?? 0));
  if (!isFalling && !selection.isSorted)
    return { code: "table-unordered", arguments: { time: timeInWords(time, slip), place: placeInWords(table, slip) } };
  rows.sort((a, b) => at(a) - at(b));
  found.notes.push({ code: isFalling ? "reversed" : "sorted", arguments: {} });
  return undefined;
}

const [MOST_GROUPINGS, MOST_GROUPS] = [6, 5000];

/** The columns of labels that could tell regions or groups apart, each with its place. */
export function groupings(table: Table): [number, Table["labels"][number]][] {
  const most = Math.min(MOST_GROUPS, table.places.length - 1);
  const all = [...table.labels.entries()].filter(([, { texts }]) => texts.length > 1 && texts.length <= most);
  return all.slice(0, MOST_GROUPINGS);
}

/** Dates start one usual interval after t = 0. Numbers stay as they are, unless they start below 0. */
function modelTimes(given: number[], { time, notes }: Selected, selection: Selection): number[] {
  const [first = 0, last = 0] = [given[0], given.at(-1)];
  const rounded = (value: number): number => Number(value.toPrecision(12));
  if (time?.firstDate === undefined) {
    const start = selection.start ?? Math.max(0, first);
    if (start !== first)
      notes.push({ code: "shifted", arguments: { first: formatSetting(first), start: formatSetting(start) } });
    if (start > 2 * (last - first) && given.length > 1) notes.push({ code: "late", arguments: {} });
    return start === first ? given : given.map((value) => rounded(value - first + start));
  }
  const unit = DAYS_IN[selection.unit ?? "days"];
  const start = selection.start ?? (median(stepsOf(given)) ?? unit) / unit;
  const [date, origin] = [dateInWords(time.firstDate, first), dateInWords(time.firstDate, first - start * unit)];
  notes.push({ code: "dated", arguments: { date, origin, start: formatSetting(start) } });
  return given.map((value) => rounded((value - first) / unit + start));
}
