/** A class list: read from a file or from pasted text, and written back with the marks in it. */

import { _decodeText } from "epilab";
import { strFromU8, strToU8 } from "fflate";
import { decimalMark, t } from "../platform/language.ts";
import { withoutNoise } from "../platform/numbers.ts";
import { fillCanvas, readCanvas } from "./class-list/canvas.ts";
import { range, widthOf } from "./class-list/cells.ts";
import { readDelimited, writeDelimited } from "./class-list/delimited.ts";
import { readPlain, unfolded } from "./class-list/plain.ts";
import {
  type Change,
  type ClassList,
  type Filling,
  type Layout,
  type ListedStudent,
  MAX_LIST_BYTES,
  MAX_LISTED_STUDENTS,
  type Note,
  type StudentResult,
} from "./class-list/types.ts";
import { changeWorkbook, sheetsOf } from "./class-list/workbook.ts";
import { fillWorksheet, forPhp, readWorksheet } from "./class-list/worksheet.ts";
import { startOf, unreadableKind } from "./files/kinds.ts";
import { FileRefused, isZip } from "./files/zip.ts";

export { emptyColumnsOf, likelyColumn } from "./class-list/empty-columns.ts";
export { isClassList } from "./class-list/stored.ts";
export type { ClassList, ListedStudent, Note, StudentResult } from "./class-list/types.ts";

const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

/** For what the teacher has said to be a class list. `name` is the file's, and `message` a message's id. */
export function readClassList(
  name: string,
  content: Uint8Array | string,
): { classList: ClassList } | { refusal: { message: string } } {
  const read = attemptReading(name, content);
  return typeof read === "string" ? { refusal: { message: read } } : { classList: read.classList };
}

/** For what may be anything. Gives nothing unless it is clearly a class list. */
export function recogniseClassList(name: string, content: Uint8Array | string): ClassList | undefined {
  const read = attemptReading(name, content);
  return typeof read !== "string" && read.isSure ? read.classList : undefined;
}

/** The same students for another assignment, which has other participant numbers and other grades. */
export function plainClassList(students: readonly ListedStudent[]): ClassList {
  const width = students.reduce((most, { otherNames }) => Math.max(most, otherNames.length), 0);
  const heading = [t("list-student"), ...range(0, width).map(() => t("list-other-name"))];
  return {
    version: 1,
    name: "",
    rows: [heading, ...students.map(({ name, otherNames }) => [name, ...otherNames])],
    form: { kind: "plain", headingRow: 0 },
    students: students.map(({ name, otherNames }) => ({ name, otherNames })),
    studentRows: range(1, students.length + 1),
  };
}

interface Reading {
  classList: ClassList;
  isSure: boolean;
}

type Table = Pick<ClassList, "rows" | "separator" | "workbook">;

/** A string is the id of the message that says why there is no list. */
function attemptReading(name: string, content: Uint8Array | string): Reading | string {
  try {
    let best: Reading | undefined;
    for (const table of tablesIn(content)) {
      const found = layoutOf(table);
      if (!found?.students.length) continue;
      const { isSure = true, ...layout } = found;
      if (layout.students.length > MAX_LISTED_STUDENTS) return "list-too-large";
      const isBetter = isSure || layout.students.length > (best?.classList.students.length ?? 0);
      if (isBetter) best = { classList: { version: 1, name, ...table, ...layout }, isSure };
      if (isSure) break;
    }
    return best ?? "list-no-names";
  } catch (thrown) {
    if (thrown instanceof FileRefused) return thrown.message;
    throw thrown;
  }
}

const layoutOf = ({ rows, separator }: Table): (Layout & { isSure?: boolean }) | undefined =>
  readWorksheet(rows, separator === ",") ?? readCanvas(rows) ?? readPlain(rows);

function* tablesIn(content: Uint8Array | string): Generator<Table> {
  if (content.length > MAX_LIST_BYTES) throw new FileRefused("list-too-large");
  if (typeof content === "string") return yield tableOf(content);
  if (isZip(content)) {
    for (const { path, rows } of sheetsOf(content)) {
      yield { rows, workbook: { data: btoa(strFromU8(content, true)), sheet: path } };
    }
    return;
  }
  const start = startOf(content);
  const text = unreadableKind(start) ? undefined : _decodeText(content);
  // A stray zero byte comes from a careless export, but many mean that this is no text.
  const clean = text?.replaceAll("\0", "") ?? "";
  if (text === undefined || text.length - clean.length > 1 + text.length / 1000 || /^\s*(<|\{\\rtf)/.test(text)) {
    throw new FileRefused("list-other-format");
  }
  yield tableOf(clean);
}

function tableOf(text: string): Table {
  const table = readDelimited(text);
  return { ...table, rows: unfolded(table.rows) };
}

export interface FilledList {
  name: string;
  type: string;
  bytes: Uint8Array<ArrayBuffer>;
  notes: Note[];
}

/**
 * `results[i]` is for `list.students[i]`, whose row is left alone if there is none. `title` is the assignment's.
 * `column` is one of the list's empty columns. Without it, a list of the teacher's own gets new ones.
 */
export function fillClassList(
  list: ClassList,
  results: (StudentResult | undefined)[],
  outOf: number,
  title = t("list-points"),
  column?: number,
): FilledList {
  const { form, workbook } = list;
  const { changes, notes } = fillingOf(list, results, outOf, title, column);
  const stem = t("list-file-name", {
    name: list.name.replace(/\.\w{1,4}$/, "") || title.replace(/[\\/:*?"<>|]/g, " "),
  });
  // The platforms take only CSV, and Moodle's form expects commas and UTF-8 unless it is told otherwise.
  if (workbook && form.kind === "plain") {
    const bytes = changeWorkbook(strToU8(atob(workbook.data), true), workbook.sheet, changes, column !== undefined);
    return { name: `${stem}.xlsx`, type: XLSX_TYPE, bytes, notes };
  }
  const { separator, mark } = punctuationOf(list);
  const rows = changed(list.rows, changes, mark);
  // Moodle takes the first row for the heading, and stumbles over one that is no participant's.
  const kept =
    form.kind === "moodle" && [form.headingRow, ...list.studentRows].map((row) => (rows[row] ?? []).map(forPhp));
  const text = writeDelimited(kept || rows, separator);
  const [ending, type] = separator === "\t" ? ["tsv", "text/tab-separated-values"] : ["csv", "text/csv"];
  return { name: `${stem}.${ending}`, type, bytes: new TextEncoder().encode(text), notes };
}

function fillingOf(
  list: ClassList,
  results: (StudentResult | undefined)[],
  outOf: number,
  title: string,
  column: number | undefined,
): Filling {
  const { form } = list;
  if (form.kind === "moodle") return fillWorksheet(list, form, results, outOf);
  if (form.kind === "canvas") return fillCanvas(list, form, results, outOf, title);

  const width = widthOf(list.rows);
  const hasComments = results.some((result) => result?.comment.trim());
  const cellsIn = (row: number, points: string | number, most: string | number, comment: string): Change[] => {
    const added = [...(column === undefined ? [points, most] : []), ...(hasComments ? [comment] : [])];
    const changes = added.map((value, i) => ({ row, column: width + i, value }));
    // The teacher's own column keeps its heading.
    return column === undefined || row === form.headingRow ? changes : [{ row, column, value: points }, ...changes];
  };
  const changes = list.studentRows.flatMap((row, i) => {
    const result = results[i];
    return result ? cellsIn(row, withoutNoise(result.points), outOf, result.comment.trim()) : [];
  });
  if (form.headingRow !== undefined)
    changes.push(...cellsIn(form.headingRow, title, t("list-out-of"), t("list-comment")));
  return { changes, notes: [] };
}

/** A file keeps its separator. Where Excel's decimal mark is a comma, it takes semicolons between the cells. */
function punctuationOf({ form, separator, name }: ClassList): { separator: string; mark: string } {
  if (form.kind === "moodle") return { separator: ",", mark: form.decimalMark };
  if (form.kind === "canvas") return separator === ";" ? { separator, mark: "," } : { separator: ",", mark: "." };
  const kept = (name ? separator : undefined) ?? (decimalMark.value === "," ? ";" : ",");
  return { separator: kept, mark: { ";": ",", ",": "." }[kept] ?? decimalMark.value };
}

/** Every row gets the same number of cells, which Moodle insists on. */
function changed(rows: string[][], changes: Change[], mark: string): string[][] {
  const width = changes.reduce((most, { column }) => Math.max(most, column + 1), widthOf(rows));
  const copy = rows.map((row) => range(0, width).map((column) => row[column] ?? ""));
  for (const { row, column, value } of changes) {
    const cells = copy[row] ?? [];
    cells[column] = typeof value === "number" ? String(value).replace(".", mark) : value;
  }
  return copy;
}
