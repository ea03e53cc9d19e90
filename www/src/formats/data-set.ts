/** A table of observations, small enough to travel in a link. */

import type { Calendar } from "../platform/dates.ts";
import { isListOf, isRecord, isText } from "./json.ts";

export const DAYS_IN = { days: 1, weeks: 7, fortnights: 14, months: 365.25 / 12, years: 365.25 };
export type TimeUnit = keyof typeof DAYS_IN;

export interface DataSet {
  name: string;
  timeLabel: string;
  /** Finite, not negative, and strictly rising. */
  t: number[];
  /** Each is as long as `t`, and has a name of its own. A missing value is `null`. */
  columns: { name: string; values: (number | null)[] }[];
  /** The date of t = 0, as `2020-02-23`, or `2020-02-23T18:00:00Z` if it is not midnight. It comes with a `unit`. */
  startDate?: string;
  /** The unit of t. */
  unit?: TimeUnit;
  /** For each row, the length of time up to its t that its new cases cover. Absent if each covers the time since the last. */
  periods?: number[];
}

/** Undefined for a table without dates. */
export const calendarOf = ({ startDate, unit = "days" }: DataSet): Calendar | undefined =>
  startDate === undefined ? undefined : { origin: Date.parse(startDate), unitDays: DAYS_IN[unit] };

/** Times and missing values count among the numbers. */
export const MAX_NUMBERS = 20_000;
export const MAX_COLUMNS = 50;
export const MAX_NAME_LENGTH = 100;

const isName = (value: unknown): value is string => isText(value) && value.length <= MAX_NAME_LENGTH;
const isValue = (value: unknown): boolean => value === null || Number.isFinite(value);
const isUnit = (value: unknown): value is TimeUnit => Object.keys(DAYS_IN).includes(value as string);
const isDate = (value: unknown): value is string =>
  isText(value) && /^\d{4}-\d\d-\d\d(T\d\d:\d\d:\d\dZ)?$/.test(value) && !Number.isNaN(Date.parse(value));
const isPeriod = (value: unknown): boolean => Number.isFinite(value) && (value as number) > 0;

/** The optional fields that are there, or undefined if one of them is damaged. */
function readCalendar(
  { startDate, unit, periods }: Record<string, unknown>,
  rows: number,
): Partial<DataSet> | undefined {
  if (unit !== undefined && !isUnit(unit)) return undefined;
  if (startDate !== undefined && (!isDate(startDate) || unit === undefined)) return undefined;
  if (periods !== undefined && !(isListOf(periods, rows, isPeriod) && (periods as unknown[]).length === rows)) {
    return undefined;
  }
  return Object.fromEntries(Object.entries({ startDate, unit, periods }).filter(([, value]) => value !== undefined));
}

/** Checks JSON from a link or storage, and copies only what belongs to a data set. */
export function readDataSet(json: unknown): DataSet | undefined {
  if (!isRecord(json) || !isName(json.name) || !isName(json.timeLabel)) return undefined;
  if (!isListOf(json.t, MAX_NUMBERS, Number.isFinite)) return undefined;
  const t = json.t as number[];
  const isColumn = (column: unknown): boolean =>
    isRecord(column) &&
    isName(column.name) &&
    isListOf(column.values, t.length, isValue) &&
    (column.values as unknown[]).length === t.length;
  if (t.length === 0 || !isListOf(json.columns, MAX_COLUMNS, isColumn)) return undefined;
  const columns = (json.columns as DataSet["columns"]).map(({ name, values }) => ({ name, values }));
  const isUsable =
    columns.length > 0 &&
    t.length * (columns.length + 1) <= MAX_NUMBERS &&
    new Set(columns.map(({ name }) => name)).size === columns.length &&
    t.every((time, i) => (i === 0 ? time >= 0 : time > (t[i - 1] ?? 0)));
  const calendar = readCalendar(json, t.length);
  return isUsable && calendar ? { name: json.name, timeLabel: json.timeLabel, t, columns, ...calendar } : undefined;
}
