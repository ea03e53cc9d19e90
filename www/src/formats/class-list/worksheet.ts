/**
 * Moodle's grading worksheet. `mod/assign/gradingtable.php` writes it, and `mod/assign/feedback/offline` reads it back.
 *
 * Its columns come in a fixed order, and those in brackets depend on the settings: Identifier, (Full name, e-mail and
 * other fields), Status, (dates, Group, Marker), Grade, (Maximum grade or Scale), (Marking workflow state), Grade can be
 * changed, (Last modified (submission), Online text), Last modified (grade), (Feedback comments), (Outcomes).
 */

import { asText } from "../csv.ts";
import { escapeXml } from "../xml.ts";
import { gradeIn, identityColumns, isFilled, MAX_HEADING_ROW, namesIn, range, scaled, tidy } from "./cells.ts";
import type { ClassList, Filling, Layout, Note, StudentResult, WorksheetForm } from "./types.ts";

/** From the English, Russian and Ukrainian language packs. A site may change any of them, and an old pack leaves some in English. */
const WORDS = {
  identifier: /^(Identifier|Идентификатор|Ідентифікатор)$/,
  name: /^(Full name|Полное имя|Повне ім.я)$/,
  limit: /^(Maximum grade|Scale|Максимальная оценка|Максимальна оцінка|Шкала)$/,
  grade: /^(Grade|Оценка|Оцінка)$/,
  changeable: /^(Grade can be changed|Оценка может быть изменена|Оцінка може бути змінена)$/,
  modified: /^(Last modified \(grade\)|Последнее изменение \(оценка\)|Востаннє змінювалося \(оцінка\))$/,
  comments: /^(Feedback comments|Отзыв в виде комментария|Відгук - коментарем)$/,
  outcomes: /^(Outcomes|Показатели|Результати)$/,
  status: /^(Status|Статус|Состояние|Стан)$/,
  group: /^(Group|Групп[аы]|Груп[аи])$/,
  no: /^(No|Нет|Ні)$/,
};

const ENGLISH_MODIFIED = "Last modified (grade)";
const ENGLISH_DATE = /^[A-Z][a-z]+day, /;

/** "Participant 2". Some languages have no space in it. */
const IDENTIFIER = /^(\D+?) ?(\d+)$/;
/** A year and a time of day, or a dash for none. */
const isDateOrDash = (cell: string): boolean =>
  /^'?-$/.test(cell) || (/\d{4}/.test(cell) && /\d[:.h]\d\d|時/.test(cell));
/** The export turns the line breaks between a scale's items into three spaces. */
const itemsOf = (cell = ""): string[] =>
  cell
    .split(/\n| {3}/)
    .map((item) => item.trim())
    .filter(Boolean);

/** `isUnchanged` says that the file is still separated by commas, as Moodle wrote it. */
export function readWorksheet(rows: string[][], isUnchanged: boolean): Layout | undefined {
  const filledRows = range(0, rows.length).filter((row) => rows[row]?.some(isFilled));
  const isWide = (row: number): boolean => (rows[row]?.filter(isFilled).length ?? 0) > 3;
  const headingRow = filledRows.slice(0, MAX_HEADING_ROW).find(isWide);
  if (headingRow === undefined) return undefined;
  const heading = (rows[headingRow] ?? []).map(tidy);
  const idColumn = titled(heading, WORDS.identifier) ?? 0;
  const identifierOf = (row: number): RegExpExecArray | null => IDENTIFIER.exec(tidy(rows[row]?.[idColumn]));
  if (identifierOf(headingRow)) return undefined;
  const studentRows = filledRows.filter((row) => row > headingRow && identifierOf(row));
  if (new Set(studentRows.map((row) => identifierOf(row)?.[1])).size !== 1) return undefined;

  const body = studentRows.map((row) => rows[row] ?? []);
  const columns = findColumns(heading, body);
  if (columns === undefined) return undefined;
  const { gradeColumn } = columns;
  const limitColumn = titled(heading, WORDS.limit) ?? gradeColumn + 1;
  const limit = limitColumn === columns.changeableColumn ? "" : (body[0]?.[limitColumn] ?? "");
  const modified = heading[columns.modifiedColumn] ?? "";
  // Moodle reads a point in every language, but where it expects one it silently drops what follows a comma.
  const hasComma = WORDS.modified.test(modified)
    ? modified !== ENGLISH_MODIFIED
    : isUnchanged && /^\d+,\d+$/.test(limit);
  const form: WorksheetForm = { kind: "moodle", headingRow, ...columns, decimalMark: hasComma ? "," : "." };
  if (gradeIn(limit) > 0) form.maximum = gradeIn(limit);
  else if (itemsOf(limit).length > 1) form.scale = itemsOf(limit);

  // With blind marking, the status follows the identifier at once.
  const statusColumn = titled(heading, WORDS.status);
  const next = idColumn + 1;
  const isNameNext = statusColumn ? statusColumn > next : gradeColumn > next + 1 && areMostlyDistinct(body, next);
  const nameColumn = titled(heading, WORDS.name) ?? (isNameNext ? next : idColumn);
  const others = identityColumns(range(next + 1, statusColumn ?? gradeColumn), heading, body);
  // In the zip of an assignment for groups, the number in a folder's name is the group's, and not a participant's.
  const isForGroups = heading.slice(statusColumn ?? next, gradeColumn).some((cell) => WORDS.group.test(cell));
  const students = studentRows.map((row, i) => {
    const cells = body[i] ?? [];
    const student = { name: tidy(cells[nameColumn]) || tidy(cells[idColumn]), otherNames: namesIn(cells, others) };
    return isForGroups ? student : { ...student, participant: identifierOf(row)?.[2] };
  });
  return { form, students, studentRows };
}

/** The last such column, since the fields of a user's profile come first and may have any names. */
function titled(heading: string[], words: RegExp): number | undefined {
  const column = heading.findLastIndex((cell) => words.test(cell));
  return column < 0 ? undefined : column;
}

const valuesOf = (body: string[][], column: number): string[] => [...new Set(body.map((row) => tidy(row[column])))];
const areMostlyDistinct = (body: string[][], column: number): boolean =>
  2 * valuesOf(body, column).length > body.length;

type Columns = Pick<WorksheetForm, "gradeColumn" | "modifiedColumn" | "commentColumn" | "changeableColumn">;

/** By its heading where that is known, and otherwise by its place and what it holds. */
function findColumns(heading: string[], body: string[][]): Columns | undefined {
  const fromRight = range(2, heading.length).reverse();
  const isYesOrNo = (column: number): boolean => {
    const values = valuesOf(body, column);
    return values.length <= 2 && values.every((value) => /^[\p{L}\p{M}]{1,10}$/u.test(value));
  };
  const isGrade = (column: number): boolean => {
    const limit = body[0]?.[column + 1];
    const items = itemsOf(limit).map(tidy);
    const fits = (grade: string): boolean => grade === "" || gradeIn(grade) >= 0 || items.includes(grade);
    return (
      (gradeIn(limit) > 0 || items.length > 1) &&
      valuesOf(body, column + 1).length === 1 &&
      valuesOf(body, column).every(fits) &&
      (isYesOrNo(column + 2) || isYesOrNo(column + 3))
    );
  };

  const modifiedColumn =
    titled(heading, WORDS.modified) ?? fromRight.find((column) => valuesOf(body, column).every(isDateOrDash));
  if (modifiedColumn === undefined) return undefined;
  const changeableColumn = titled(heading, WORDS.changeable);
  const isKnown = changeableColumn !== undefined || titled(heading, WORDS.modified) !== undefined;
  const gradeColumn =
    (isKnown ? titled(heading, WORDS.grade) : undefined) ??
    fromRight.find((column) => column + 2 < modifiedColumn && isGrade(column));
  if (gradeColumn === undefined) return undefined;

  const next = heading[modifiedColumn + 1];
  // The English heading is sure, so there any other column is one that the teacher has added.
  const mayBeComments = next && !WORDS.outcomes.test(next) && heading[modifiedColumn] !== ENGLISH_MODIFIED;
  const commentColumn = titled(heading, WORDS.comments) ?? (mayBeComments ? modifiedColumn + 1 : undefined);
  return {
    gradeColumn,
    modifiedColumn,
    ...(commentColumn !== undefined && { commentColumn }),
    ...(changeableColumn !== undefined && { changeableColumn }),
  };
}

const entityFor = (character: string): string => `&#${character.charCodeAt(0)};`;

/**
 * An entity shows as the same sign in Moodle, and starts no formula in a spreadsheet. An Excel that expects semicolons
 * starts a new cell after each one.
 */
const withoutFormulas = (html: string): string =>
  html.replace(
    /(^|;)([\s=+\-@＝＋－＠]+)/g,
    (_, start: string, signs: string) => start + signs.replace(/\S/g, entityFor),
  );

/** Moodle stores a comment as HTML. */
const commentHtml = (text: string): string =>
  withoutFormulas(
    escapeXml(text.trim())
      .replaceAll("\\", entityFor)
      .replace(/\r\n?|\n/g, "<br>"),
  );

/** PHP's reader of CSV takes a backslash before a quote for an escape, and Moodle then refuses the whole file. */
export const forPhp = (cell: string): string => cell.replace(/\\(?="|$)/g, "\\ ");

export function fillWorksheet(
  { rows, studentRows, students }: ClassList,
  form: WorksheetForm,
  results: (StudentResult | undefined)[],
  outOf: number,
): Filling {
  const { gradeColumn, commentColumn, maximum, scale } = form;
  const changes: Filling["changes"] = [];
  const locked: string[] = [];
  let hasForeignDate = false;
  for (const [i, row] of studentRows.entries()) {
    const cells = rows[row] ?? [];
    const result = results[i];
    const isLocked = WORDS.no.test(tidy(cells[form.changeableColumn ?? -1]));
    if (result && isLocked) locked.push(students[i]?.name ?? "");
    const isFilledIn = result !== undefined && !isLocked;
    if (commentColumn !== undefined) {
      const earlier = cells[commentColumn] ?? "";
      const kept = asText(earlier) === earlier ? earlier : withoutFormulas(earlier);
      changes.push({ row, column: commentColumn, value: (isFilledIn && commentHtml(result.comment)) || kept });
    }
    if (!isFilledIn) continue;
    const modified = cells[form.modifiedColumn] ?? "";
    hasForeignDate ||= /\d/.test(modified) && !ENGLISH_DATE.test(modified);
    // Moodle's own gradebook spaces a scale's items evenly from none of the points to all of them.
    const item = scale?.[Math.round(scaled(result.points, outOf, scale.length - 1))];
    const value = maximum === undefined ? item : scaled(result.points, outOf, maximum);
    if (value !== undefined) changes.push({ row, column: gradeColumn, value });
  }

  const notes: Note[] = [];
  if (scale) notes.push({ message: "list-scale", args: { lowest: scale[0] ?? "", highest: scale.at(-1) ?? "" } });
  else if (maximum === undefined) notes.push({ message: "list-no-grade" });
  if (locked.length > 0) notes.push({ message: "list-locked", args: { names: locked.join(", ") } });
  if (commentColumn === undefined && results.some((result) => result?.comment.trim())) {
    notes.push({ message: "list-no-comments" });
  }
  // Moodle reads only English dates, and takes a row whose date it cannot read for an outdated one.
  if (hasForeignDate) notes.push({ message: "list-graded-before" });
  return { changes, notes };
}
