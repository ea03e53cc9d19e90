/** What there is to say about a table, in no language yet. `wording.ts` puts it into words. */

import type { Table, TableColumn, TableOptions } from "epilab";

/** A cell's value. With `firstDate` it is a number of days since then. */
export interface CellValue {
  kind: "cell";
  value: number;
  firstDate?: string;
}

/** A time of a series, which is a date or else is named with its unit: "day 5". */
export interface Moment extends Omit<CellValue, "kind"> {
  kind: "moment";
  unit?: string;
}

/** A row of the file, or a column of it if time runs across. Both are counted from 1. */
export interface Place {
  kind: "row" | "column";
  number: number;
}

/** A value of the model's time. */
export interface ModelTime {
  kind: "time";
  value: number;
}

export type Argument = string | number | CellValue | Moment | Place | ModelTime;

/** Something that was assumed or left out. */
export interface Note {
  code: string;
  arguments: Record<string, Argument>;
}

/** Why the table cannot be used yet. */
export interface Refusal extends Note {
  line?: number;
  /** Options that would each settle it. */
  choices?: TableOptions[];
}

/** What has been settled so far, with the reason why it goes no further. */
export const refuse = <Found>(
  found: Found,
  code: string,
  given: Refusal["arguments"] = {},
): Found & { refusal: Refusal } => ({
  ...found,
  refusal: { code, arguments: given },
});

export const cellValue = ({ values, firstDate }: TableColumn, row: number): CellValue => ({
  kind: "cell",
  value: values[row] ?? Number.NaN,
  firstDate,
});

/** Where one of the table's rows stands in the file. */
export const placeOf = ({ layout, places }: Table, row: number): Place => ({
  kind: layout.direction === "across" ? "column" : "row",
  number: places[row] ?? 0,
});

export const modelTime = (value: number): ModelTime => ({ kind: "time", value });
