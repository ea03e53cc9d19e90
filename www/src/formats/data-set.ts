/** A table of observations, small enough to travel in a link. */

import { isListOf, isRecord, isText } from "./json.ts";

export interface DataSet {
  name: string;
  timeLabel: string;
  /** Finite, not negative, and strictly rising. */
  t: number[];
  /** Each is as long as `t`, and has a name of its own. A missing value is `null`. */
  columns: { name: string; values: (number | null)[] }[];
}

/** Times and missing values count among the numbers. */
export const MAX_NUMBERS = 20_000;
export const MAX_COLUMNS = 50;
export const MAX_NAME_LENGTH = 100;

const isName = (value: unknown): value is string => isText(value) && value.length <= MAX_NAME_LENGTH;
const isValue = (value: unknown): boolean => value === null || Number.isFinite(value);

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
  return isUsable ? { name: json.name, timeLabel: json.timeLabel, t, columns } : undefined;
}
