/** Reads an xlsx file's cells by their addresses, and writes marks into that same file, which keeps all else in it. */

import { strFromU8, strToU8, zipSync } from "fflate";
import { attributeOf, type Tag, tagsIn, unescaped } from "../files/markup.ts";
import { Allowance, FileRefused, listZip } from "../files/zip.ts";
import { escapeXml } from "../xml.ts";
import { checkSize } from "./cells.ts";
import { type Change, MAX_LIST_BYTES, MAX_WORKBOOK_BYTES } from "./types.ts";

const MAX_PARTS = 2000;
const WORKBOOK = "xl/workbook.xml";

function unpackWorkbook(bytes: Uint8Array): Map<string, Uint8Array> {
  const entries = listZip(bytes, MAX_PARTS);
  if (!entries.some(({ name }) => name === WORKBOOK)) throw new FileRefused("list-other-format");
  const size = entries.reduce((sum, entry) => sum + entry.size, 0);
  if (bytes.length > MAX_WORKBOOK_BYTES || size > MAX_LIST_BYTES) throw new FileRefused("list-too-large");
  return new Map(entries.map((entry) => [entry.name, entry.unpack(new Allowance(0, 0))]));
}

const opening = (xml: string, name: string): Tag[] => [...tagsIn(xml)].filter((tag) => tag.opens && tag.name === name);

/** The sheets that are not hidden, in the order of their tabs. */
export function* sheetsOf(bytes: Uint8Array): Generator<{ path: string; rows: string[][] }> {
  const parts = unpackWorkbook(bytes);
  const textOf = (path: string): string => strFromU8(parts.get(path) ?? new Uint8Array());
  const targets = new Map(
    opening(textOf("xl/_rels/workbook.xml.rels"), "relationship").map((tag) => {
      const target = attributeOf(tag, "Target");
      return [attributeOf(tag, "Id"), target.startsWith("/") ? target.slice(1) : `xl/${target}`];
    }),
  );
  const shared = sharedTexts(textOf([...targets.values()].find((path) => /sharedStrings/i.test(path)) ?? ""));
  const shown = opening(textOf(WORKBOOK), "sheet").filter((tag) => !/hidden/i.test(attributeOf(tag, "state")));
  for (const path of new Set(shown.map((tag) => targets.get(attributeOf(tag, "id")) ?? ""))) {
    yield { path, rows: rowsOf(textOf(path), shared) };
  }
}

/** Excel writes some characters as `_x000D_`. */
const cellText = (text: string): string =>
  unescaped(text).replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));

function sharedTexts(xml: string): string[] {
  const texts: string[] = [];
  let text = "";
  let isPronunciation = false;
  for (const { name, opens, closes, textBefore } of tagsIn(xml)) {
    if (name === "rph") isPronunciation = !closes;
    if (name === "t" && !opens && !isPronunciation) text += textBefore;
    if (name !== "si" || !closes) continue;
    texts.push(cellText(text));
    text = "";
  }
  return texts;
}

/** Each tag of a sheet, with the row and column that it is in. A row or cell without an address follows the last. */
function* placedTags(xml: string): Generator<{ tag: Tag; row: number; column: number }> {
  let row = -1;
  let column = -1;
  for (const tag of tagsIn(xml)) {
    if (tag.opens && tag.name === "row") {
      row = (Number.parseInt(attributeOf(tag, "r"), 10) || row + 2) - 1;
      column = -1;
    } else if (tag.opens && tag.name === "c") {
      const letters = [...(/^[A-Z]{0,3}/.exec(attributeOf(tag, "r"))?.[0] ?? "")];
      column = (letters.reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) || column + 2) - 1;
    }
    yield { tag, row, column };
  }
}

function rowsOf(xml: string, shared: string[]): string[][] {
  const rows: string[][] = [];
  let cellCount = 0;
  let kind = "";
  let value = "";
  for (const { tag, row, column } of placedTags(xml)) {
    if (tag.name === "c" && tag.opens) {
      kind = attributeOf(tag, "t");
      value = "";
    }
    if ((tag.name === "v" || tag.name === "t") && !tag.opens) value += tag.textBefore;
    if (tag.name !== "c" || !tag.closes || value === "" || row < 0) continue;
    cellCount += Math.max(1, column + 1 - (rows[row]?.length ?? 0));
    checkSize(row + 1, column + 1, cellCount);
    while (rows.length <= row) rows.push([]);
    const cells = rows[row] ?? [];
    while (cells.length < column) cells.push("");
    cells[column] = kind === "s" ? (shared[Number(value)] ?? "") : cellText(value);
  }
  return rows;
}

export function columnsWithFormulas(bytes: Uint8Array, sheet: string, rows: ReadonlySet<number>): Set<number> {
  const columns = new Set<number>();
  for (const { tag, row, column } of placedTags(strFromU8(unpackWorkbook(bytes).get(sheet) ?? new Uint8Array()))) {
    if (tag.name === "f" && rows.has(row)) columns.add(column);
  }
  return columns;
}

/** A spreadsheet shows the result that is stored after a formula, and works it out only if there is none. */
function dropStoredResults(parts: Map<string, Uint8Array>): void {
  for (const [path, bytes] of parts) {
    if (!/worksheets\/[^/]+\.xml$/.test(path)) continue;
    const xml = strFromU8(bytes).replace(/(<\/(?:\w+:)?f>|<(?:\w+:)?f\b[^<>]*\/>)\s*<(\w+:|)v>[^<]*<\/\2v>/g, "$1");
    parts.set(path, strToU8(xml));
  }
}

const lettersOf = (column: number): string =>
  (column >= 26 ? lettersOf(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));

/** A text is an inline string, which a spreadsheet never takes for a formula. */
function cellXml({ row, column, value }: Change, prefix: string, style: string): string {
  const start = `<${prefix}c r="${lettersOf(column)}${row + 1}"${/^\d+$/.test(style) ? ` s="${style}"` : ""}`;
  if (typeof value === "number") return `${start}><${prefix}v>${value}</${prefix}v></${prefix}c>`;
  const text = escapeXml(value).replace(/_(?=x[\dA-F]{4}_)/gi, "_x005F_");
  const content = `<${prefix}is><${prefix}t xml:space="preserve">${text}</${prefix}t></${prefix}is>`;
  return `${start} t="inlineStr">${content}</${prefix}c>`;
}

/** Each change must be to a row that has something in it. `feedsFormulas` says that a sum may count the changed cells. */
export function changeWorkbook(
  bytes: Uint8Array,
  sheet: string,
  changes: Change[],
  feedsFormulas: boolean,
): Uint8Array<ArrayBuffer> {
  const waiting = new Map<number, Change[]>();
  for (const change of [...changes].sort((one, other) => one.column - other.column)) {
    waiting.set(change.row, [...(waiting.get(change.row) ?? []), change]);
  }
  const parts = unpackWorkbook(bytes);
  const pieces: string[] = [];
  let isReplaced = false;
  for (const { tag, row, column } of placedTags(strFromU8(parts.get(sheet) ?? new Uint8Array()))) {
    const isCell = tag.name === "c";
    if (!isReplaced) pieces.push(tag.textBefore);
    if ((isCell && tag.opens) || (tag.name === "row" && !tag.opens)) {
      // Excel refuses a row whose cells are out of order.
      const inRow = waiting.get(row) ?? [];
      const due = inRow.splice(0, inRow.filter((change) => !isCell || change.column <= column).length);
      const prefix = /^<\/?(\w+:)/.exec(tag.source)?.[1] ?? "";
      // An empty cell may have borders and a format, which stay.
      const styleFor = (change: Change): string => (isCell && change.column === column ? attributeOf(tag, "s") : "");
      pieces.push(...due.map((change) => cellXml(change, prefix, styleFor(change))));
      isReplaced = isCell && due.at(-1)?.column === column;
    }
    // `dimension` and `spans` are optional hints of where the cells end, and would now be wrong.
    if (!isReplaced && tag.name !== "dimension") pieces.push(tag.source.replace(/ spans="[^"]*"/, ""));
    if (isCell && tag.closes) isReplaced = false;
  }
  parts.set(sheet, strToU8(pieces.join("")));
  if (feedsFormulas) dropStoredResults(parts);
  return zipSync(Object.fromEntries(parts));
}
