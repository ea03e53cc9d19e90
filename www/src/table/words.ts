/** A table's notes, refusals, places and dates in the reader's language. */

import type { Table, TableColumn, TableNote } from "epilab";
import { LANGUAGE, t } from "../i18n.ts";
import { DECIMAL_MARK, NO_VALUE } from "../numbers.ts";
import type { Refusal } from "./job.ts";

/** In milliseconds. */
const DAY = 86_400_000;

export const noteInWords = (note: TableNote): string => t(`table-note-${note.code}`, note.arguments);

export const ENCODINGS: Record<string, string> = {
  "utf-8": "UTF-8",
  "utf-16le": "UTF-16 LE",
  "utf-16be": "UTF-16 BE",
  "windows-1251": "Windows-1251",
};

export function refusalInWords({ code, arguments: given, line }: Refusal): string {
  const [megabytes, encoding] = [Number(given.most) / 1e6, ENCODINGS[String(given.encoding)] ?? ""];
  return t(`error-${code}`, { ...given, megabytes, encoding, line: String(line) });
}

/** With all its digits, so that a misreading would show. */
export const valueInWords = (value: number): string =>
  String(Number(value.toPrecision(12)))
    .replace(".", DECIMAL_MARK)
    .replace("-", "−");

/** The month is given by name, so that the date cannot be misread in its turn. */
export function dateInWords(firstDate: string, days: number): string {
  const date = new Date(Date.parse(firstDate) + Math.round(days * DAY));
  if (Number.isNaN(date.getTime())) return NO_VALUE;
  const timeStyle = date.getTime() % DAY === 0 ? undefined : "short";
  return date.toLocaleString(LANGUAGE, { dateStyle: "medium", timeStyle, timeZone: "UTC" });
}

export function timeInWords({ values, firstDate }: TableColumn, row: number): string {
  const value = values[row] ?? Number.NaN;
  if (Number.isNaN(value)) return NO_VALUE;
  return firstDate === undefined ? valueInWords(value) : dateInWords(firstDate, value);
}

/** Times that ran across the file are named `t`, which on the page is the model's time. */
export const nameInWords = ({ name, firstDate }: TableColumn): string =>
  name === "t" && firstDate !== undefined ? t("table-date") : name;

const letters = (column: number): string =>
  column === 0 ? "" : letters(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26));

/** Where one of the table's rows stands in the file. */
export function placeInWords({ layout, places }: Table, row: number): string {
  const place = places[row] ?? 0;
  return layout.direction === "across"
    ? t("table-column", { place: letters(place) })
    : t("table-row", { place: String(place) });
}
