/** A table's notes, refusals, places and dates in the reader's language. */

import type { TableColumn } from "epilab";
import { language, t } from "../../platform/language.ts";
import { formatSetting, localiseNumber, NO_VALUE, withoutNoise } from "../../platform/numbers.ts";
import type { Argument, CellValue, Note, Refusal } from "./messages.ts";

const DAY_MS = 86_400_000;

export const ENCODING_NAMES: Record<string, string> = {
  "utf-8": "UTF-8",
  "utf-16le": "UTF-16 LE",
  "utf-16be": "UTF-16 BE",
  "windows-1251": "Windows-1251",
};

export const describeNote = (note: Note): string => t(`table-note-${note.code}`, wordArguments(note));

export function describeRefusal(refusal: Refusal): string {
  const given = wordArguments(refusal);
  return t(`error-${refusal.code}`, {
    ...given,
    megabytes: Number(given.most) / 1e6,
    encoding: ENCODING_NAMES[String(given.encoding)] ?? "",
    line: String(refusal.line),
  });
}

/** So that a misreading would show, a number has all its digits, and a date has its month's name. */
export function formatCell({ value, firstDate }: CellValue): string {
  if (Number.isNaN(value)) return NO_VALUE;
  if (firstDate === undefined) return localiseNumber(String(withoutNoise(value)));
  const date = new Date(Date.parse(firstDate) + Math.round(value * DAY_MS));
  if (Number.isNaN(date.getTime())) return NO_VALUE;
  const timeStyle = date.getTime() % DAY_MS === 0 ? undefined : "short";
  return date.toLocaleString(language.value, { dateStyle: "medium", timeStyle, timeZone: "UTC" });
}

/** Dates that ran across the file are named `t`, which on the page is the model's time. */
export const columnLabel = ({ name, firstDate }: TableColumn): string =>
  name === "t" && firstDate !== undefined ? t("table-date") : name;

const wordArguments = (note: Note): Record<string, string | number> =>
  Object.fromEntries(Object.entries(note.arguments).map(([name, argument]) => [name, wordArgument(argument)]));

function wordArgument(argument: Argument): string | number {
  if (typeof argument !== "object") return argument;
  switch (argument.kind) {
    case "cell":
      return formatCell(argument);
    case "time":
      return formatSetting(argument.value);
    case "row":
      return t("table-row", { place: String(argument.number) });
    case "column":
      return t("table-column", { place: columnLetters(argument.number) });
  }
}

/** As in a spreadsheet: A, …, Z, AA, AB, … */
const columnLetters = (column: number): string =>
  column === 0 ? "" : columnLetters(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26));
