/** From a table that has been read to a data set: which rows and columns are kept, and what t each row has. */

import type { Table, TableColumn } from "epilab";
import { type DataSet, MAX_COLUMNS, MAX_NAME_LENGTH, MAX_NUMBERS, readDataSet } from "../../formats/data-set.ts";
import type { Note, Refusal } from "./messages.ts";
import { type Filters, filterRows, orderRows } from "./rows.ts";
import { countRows, noteLongestStep, type Times, type TimeUnit, timesFromDates, timesFromNumbers } from "./times.ts";

/** The reader's decisions. Whatever is absent has its default. */
export interface Selection {
  /** Whether the rows' order stands in for a time column. */
  isCounted?: boolean;
  isSorted?: boolean;
  filters?: Filters;
  /** The names of the columns that are ticked. */
  kept?: Set<string>;
  /** Counted from 1, in order of time. */
  from?: number;
  to?: number;
  /** The first row's t. */
  start?: number;
  unit?: TimeUnit;
}

/** As much as could be settled. It has either `data` or a `refusal`. */
export interface Selected {
  time?: TableColumn;
  /** The table's rows that are kept, in order. */
  rows: number[];
  /** How many there were before `from` and `to`. Absent until they are in order. */
  rowCount?: number;
  /** The columns that could be kept. */
  offered: TableColumn[];
  /** Those that are. */
  columns: TableColumn[];
  /** Whether the reader must tick the columns, since not all of them can be meant. */
  needsTicks?: boolean;
  notes: Note[];
  data?: Pick<DataSet, "t" | "columns">;
  refusal?: Refusal;
}

/** The core counts a name's characters, and a data set counts its UTF-16 units. */
export const shortName = (name: string): string => name.slice(0, MAX_NAME_LENGTH);

export function select(table: Table, selection: Selection): Selected {
  const withRows = selectRows(table, selection);
  if (withRows.refusal) return withRows;
  const withColumns = selectColumns(table, selection, withRows);
  if (withColumns.refusal) return withColumns;

  const { rows, columns } = withColumns;
  const times = timesOf(table, selection, withColumns);
  const found = { ...withColumns, notes: [...withColumns.notes, ...times.notes] };
  const data = {
    t: times.t,
    columns: columns.map(({ name, values }) => ({
      name: shortName(name),
      values: rows.map((row) => (Number.isNaN(values[row]) ? null : (values[row] ?? null))),
    })),
  };
  return readDataSet({ ...data, name: "", timeLabel: "" }) ? { ...found, data } : refuse(found, "table-close-times");
}

const refuse = (found: Selected, code: string, given: Refusal["arguments"] = {}): Selected => ({
  ...found,
  refusal: { code, arguments: given },
});

function selectRows(table: Table, { isCounted, isSorted = false, filters, from = 1, to }: Selection): Selected {
  const time = isCounted ? undefined : table.columns.find(({ name }) => name === table.layout.time);
  const offered = table.columns.filter((column) => column.firstDate === undefined && !hasSameHeading(column, time));
  const filtered: Selected = { time, rows: filterRows(table, filters), offered, columns: offered, notes: [] };
  if (!time && !isCounted) return refuse(filtered, "table-no-time");

  const ordered = time ? { ...filtered, ...orderRows(table, time, filtered.rows, isSorted) } : filtered;
  if (ordered.refusal) return ordered;
  const found = { ...ordered, rowCount: ordered.rows.length, rows: ordered.rows.slice(from - 1, to) };
  return found.rows.length > 0 ? found : refuse(found, "table-no-rows");
}

function selectColumns(table: Table, { kept }: Selection, withRows: Selected): Selected {
  const { time, rows } = withRows;
  const offered = withRows.offered.filter(({ values }) => rows.some((row) => !Number.isNaN(values[row])));
  if (offered.length === 0) return refuse({ ...withRows, offered }, "table-no-values");

  const otherTime = time && findOtherTime(table, time);
  const columns = offered.filter(({ name }) => kept?.has(name) ?? true);
  const found = { ...withRows, offered, columns, needsTicks: otherTime !== undefined || offered.length > MAX_COLUMNS };
  if (otherTime && !kept) return refuse(found, "table-side-by-side", { name: time.name, other: otherTime.name });
  if (columns.length === 0) return refuse(found, "table-none-kept");
  const count = rows.length * (columns.length + 1);
  if (count <= MAX_NUMBERS && columns.length <= MAX_COLUMNS) return found;
  return refuse(found, "table-too-much", { count, most: MAX_NUMBERS, columns: MAX_COLUMNS });
}

function timesOf(table: Table, { from = 1, start, unit = "days" }: Selection, { time, rows }: Selected): Times {
  const given: Times = time
    ? { t: rows.map((row) => time.values[row] ?? 0), notes: noteLongestStep(table, time, rows) }
    : countRows(table, rows, from - 1);
  const { t, notes } =
    time?.firstDate === undefined
      ? timesFromNumbers(given.t, start)
      : timesFromDates(given.t, time.firstDate, unit, start);
  return { t, notes: [...given.notes, ...notes] };
}

/** The core tells columns with one heading apart as `day (A)` and `day (D)`. */
function hasSameHeading(column: TableColumn, time: TableColumn | undefined): boolean {
  const heading = ({ name }: TableColumn): string => name.replace(/ \(([A-Z]+|\d+)\)$/, "");
  return time !== undefined && heading(column) === heading(time);
}

/** A column of other times, with values between the two: those values may belong to either. */
function findOtherTime({ columns }: Table, time: TableColumn): TableColumn | undefined {
  const isTime = (column: TableColumn): boolean =>
    hasSameHeading(column, time) || (column.firstDate !== undefined && time.firstDate !== undefined);
  const differs = ({ values, firstDate }: TableColumn): boolean =>
    firstDate !== time.firstDate || values.some((value, row) => !Number.isNaN(value) && value !== time.values[row]);
  const fromFirstValues = (side: TableColumn[]): TableColumn[] => {
    const first = side.findIndex((column) => !isTime(column));
    return first < 0 ? [] : side.slice(first);
  };
  const index = columns.indexOf(time);
  const sides = [columns.slice(index + 1), columns.slice(0, index).reverse()];
  return sides.flatMap(fromFirstValues).find((column) => isTime(column) && differs(column));
}
