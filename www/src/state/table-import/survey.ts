/** How a table's rows fall into groups. It is the dear part of counting, and does not depend on the groups chosen. */

import type { Table, TableColumn } from "epilab";
import { namesCounts } from "./headings.ts";
import {
  candidateKeys,
  distinctKeys,
  type Key,
  keyOfNumbers,
  neededKeys,
  oneClass,
  refine,
  withWiderKeys,
} from "./keys.ts";
import type { SeriesChoices } from "./series.ts";
import type { Timeline } from "./timeline.ts";
import { numberColumns, withoutAttributes } from "./value-columns.ts";

/** The share of all times and groups that have a row in a table of counts. */
const MIN_FILL = 0.9;

export interface Survey {
  /** The choices that it was made for. */
  time: string;
  rows: SeriesChoices["rows"];
  /**
   * `single`: each row has a time of its own. `grouped`: the keys tell the rows of one time apart. `repeated`: they do
   * not. `unclear`: they do, but perhaps by chance. `cases`: each row is one case.
   */
  kind: "single" | "grouped" | "repeated" | "unclear" | "cases";
  /** The names of the columns that hold groups. */
  keys: string[];
}

export function surveyRows(
  table: Table,
  timeline: Timeline,
  rows: Survey["rows"],
  onStep: (share: number) => void,
): Survey {
  const found = (kind: Survey["kind"], keys: Key[]): Survey => ({
    time: timeline.column.name,
    rows,
    kind,
    keys: keys.map(({ name }) => name),
  });
  const numbers = numberColumns(table, timeline.column);
  const hasRepeats = timeline.times.length < timeline.rows.length;
  const values = withoutAttributes(table, numbers, hasRepeats);
  const isLineList = rows === "cases" || (rows === undefined && hasRepeats && values.length === 0);
  if (!hasRepeats && !isLineList) return found("single", []);

  // A table's only numbers are not its codes.
  const mayBeCodes = numbers.filter((column) => isLineList || values.length > 1 || column !== values[0]);
  const candidates = candidateKeys(table, mayBeCodes, timeline.classes);
  if (isLineList) return found("cases", distinctKeys(candidates));

  // Names are easier to choose from than codes, even where it takes more of them.
  const texts = candidates.filter((key) => table.labels.includes(key));
  let needed = neededKeys(texts, timeline.classes, (share) => onStep(share / 2));
  if (texts.length < candidates.length && findRepeat(timeline, needed, timeline.rows)) {
    needed = neededKeys(candidates, timeline.classes, (share) => onStep((1 + share) / 2));
  }
  const keys = withWiderKeys(needed, candidates);
  if (findRepeat(timeline, needed, timeline.rows)) return found("repeated", keys);
  // A line list's rows may all differ in their details too. But it leaves combinations out, and marks a death as 0 or 1.
  const combinations = needed.reduce(refine, oneClass(table.places.length)).count;
  const isFilled = timeline.rows.length >= MIN_FILL * combinations * timeline.times.length;
  const holdsCounts = (column: TableColumn): boolean =>
    namesCounts(column.name) && column.values.some((value) => value > 1);
  return found(isFilled || values.some(holdsCounts) ? "grouped" : "unclear", keys);
}

export function keysOf({ labels, columns }: Table, { keys }: Survey): Key[] {
  const isNamed = (wanted: string) => (column: Key | TableColumn) => column.name === wanted;
  return keys.flatMap((name) => {
    const numbers = columns.find(isNamed(name));
    return labels.find(isNamed(name)) ?? (numbers && keyOfNumbers(numbers)) ?? [];
  });
}

/** The first two of these rows that have the same time and the same groups. */
export function findRepeat({ classes }: Timeline, keys: Key[], rows: Uint32Array): [number, number] | undefined {
  const { of, count } = keys.reduce(refine, classes);
  const firstRows = new Int32Array(count).fill(-1);
  for (const row of rows) {
    const earlier = firstRows[of[row] ?? 0] ?? -1;
    if (earlier >= 0) return [earlier, row];
    firstRows[of[row] ?? 0] = row;
  }
  return undefined;
}
