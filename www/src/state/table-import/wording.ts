/** A table's notes, refusals, places and dates in the reader's language. */

import type { TableColumn } from "epilab";
import { DAY_MS, formatDate } from "../../platform/dates.ts";
import { t } from "../../platform/language.ts";
import { formatSetting, localiseNumber, NO_VALUE, withoutNoise } from "../../platform/numbers.ts";
import { folded } from "./headings.ts";
import type { Argument, CellValue, Note, Refusal } from "./messages.ts";
import { CASES, COUNT, SUM } from "./series.ts";

export const ENCODING_NAMES: Record<string, string> = {
  "utf-8": "UTF-8",
  "utf-16le": "UTF-16 LE",
  "utf-16be": "UTF-16 BE",
  "windows-1251": "Windows-1251",
  "windows-1252": "Windows-1252",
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
  return formatDate(Date.parse(firstDate) + Math.round(value * DAY_MS));
}

export function groupLabel(group: string): string {
  if (group === SUM) return t("table-group-sum");
  return group || t("table-filter-blank");
}

/** A column that the page has made has no name in the file. */
export function columnName(name: string): string {
  if (name === SUM) return t("table-column-sum");
  if (name === COUNT) return t("table-column-count");
  return name === CASES ? t("table-column-cases") : name;
}

/** Whatever the case and the accents: the name itself first, then those that start so, then those that hold it. */
export function findNames(names: string[], query: string): string[] {
  const plain = (text: string): string => folded(text).replaceAll("_", " ").trim();
  const wanted = plain(query);
  if (wanted === "") return names;
  const found: string[][] = [[], [], []];
  for (const name of names) {
    const text = plain(name);
    if (text.includes(wanted)) found[text === wanted ? 0 : text.startsWith(wanted) ? 1 : 2]?.push(name);
  }
  return found.flat();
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
    case "moment": {
      const time = formatCell({ ...argument, kind: "cell" });
      return argument.firstDate === undefined ? t("table-moment", { time, unit: argument.unit ?? "" }) : time;
    }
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
