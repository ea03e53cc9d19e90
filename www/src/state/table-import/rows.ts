/** Which of a table's rows belong to one series, and their order in time. A row is known by its index in the table. */

import type { Table, TableColumn } from "epilab";
import { cellValue, type Note, placeOf, type Refusal } from "./messages.ts";

const MAX_GROUPINGS = 6;
const MAX_GROUPS = 5000;

/** By the index of a column of labels: the index of the one text to keep. */
export type Filters = Record<number, number | undefined>;

/** A column of labels that could tell regions or groups apart. */
export type Grouping = Table["labels"][number] & { index: number };

export function groupingsOf(table: Table): Grouping[] {
  const maxGroups = Math.min(MAX_GROUPS, table.places.length - 1);
  return table.labels
    .map((labels, index) => ({ ...labels, index }))
    .filter(({ texts }) => texts.length > 1 && texts.length <= maxGroups)
    .slice(0, MAX_GROUPINGS);
}

export function filterRows(table: Table, filters: Filters = {}): number[] {
  const tests = table.labels.flatMap(({ indices }, i) =>
    filters[i] === undefined ? [] : [{ indices, wanted: filters[i] }],
  );
  const rows: number[] = [];
  for (let row = 0; row < table.places.length; row++) {
    if (tests.every(({ indices, wanted }) => indices[row] === wanted)) rows.push(row);
  }
  return rows;
}

export interface OrderedRows {
  /** Their times rise strictly, unless there is a refusal. */
  rows: number[];
  notes: Note[];
  refusal?: Refusal;
}

/** Times that fall throughout are reversed without asking. Any other disorder may be a slip, and needs `maySort`. */
export function orderRows(table: Table, time: TableColumn, given: number[], maySort: boolean): OrderedRows {
  const timeOf = (row: number | undefined): number => time.values[row ?? 0] ?? Number.NaN;
  const rows = given.filter((row) => !Number.isNaN(timeOf(row)));
  const notes: Note[] = [];
  const untimed = given.find((row) => Number.isNaN(timeOf(row)));
  if (untimed !== undefined) {
    notes.push({ code: "no-time", arguments: { count: given.length - rows.length, place: placeOf(table, untimed) } });
  }

  const slip = rows.find((row, i) => i > 0 && timeOf(row) <= timeOf(rows[i - 1]));
  if (slip === undefined) return { rows, notes };
  if (rows.every((row, i) => i === 0 || timeOf(row) < timeOf(rows[i - 1]))) {
    return { rows: rows.reverse(), notes: [...notes, { code: "reversed", arguments: {} }] };
  }
  const repeat = findRepeatedTime(table, time, rows);
  if (repeat) return { rows, notes, refusal: repeat };
  if (!maySort) {
    const where = { time: cellValue(time, slip), place: placeOf(table, slip) };
    return { rows, notes, refusal: { code: "table-unordered", arguments: where } };
  }
  rows.sort((one, other) => timeOf(one) - timeOf(other));
  return { rows, notes: [...notes, { code: "sorted", arguments: {} }] };
}

function findRepeatedTime(table: Table, time: TableColumn, rows: number[]): Refusal | undefined {
  const rowByTime = new Map<number | undefined, number>();
  for (const row of rows) {
    const earlier = rowByTime.get(time.values[row]);
    rowByTime.set(time.values[row], row);
    if (earlier === undefined) continue;
    const where = { time: cellValue(time, row), first: placeOf(table, earlier), second: placeOf(table, row) };
    const grouping = groupingsOf(table).find(({ indices }) => indices[row] !== indices[earlier]);
    return grouping
      ? { code: "table-repeated-in-groups", arguments: { ...where, name: grouping.name } }
      : { code: "table-repeated-time", arguments: where };
  }
  return undefined;
}
