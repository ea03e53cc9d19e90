/** A list of names in any other form: finds its heading, if it has one, its names and its other marks of identity. */

import { identityColumns, isFilled, isRowNumbers, MAX_HEADING_ROW, namesIn, range, tidy, widthOf } from "./cells.ts";
import type { Layout } from "./types.ts";

/** Headings are compared in lower case, with nothing but their letters. */
const NAME_HEADINGS = {
  full: /^((students?|full|participant|display)name|nameofstudent|(фио|піб|піп|фамилия(и?имя|ио|иинициалы)|прізвище(т?аім|ім|іп|таініц)).*|полноеимя(пользователя)?|повнеімя)$/,
  last: /^(student)?(lastname|surname|familyname|фамилия|прізвище|nachname|nom|apellidos?|nazwisko)$/,
  first: /^(student)?(firstname|givenname|forename|name|имя|імя|vorname|prénom|nombre|imię)s?$/,
  middle: /^(middlename|patronymic|отчество|побатькові)$/,
  person: /^(students?|learner|pupil|participant|студенты?|студенти|обучающийся|учащийся|ученик|учень|здобувач.*)$/,
};
const OTHER_HEADING = /^((student)?(id|number|no)|email(address)?|login|username|логин|логін|номер.*|почта|пошта)$/;
/** What may stand among the names, or under them. */
const NOT_A_NAME =
  /^(total|average|mean|group|class list|teacher|итого|всего|средн\S+|группа|список|преподаватель|разом|усього|всього|середн\S+|група|викладач)(?![\p{L}'’-])/iu;
const ROW_NUMBER = /^(\d{1,4}( ?[.)] ?| )|[-–•*] )(?=\p{L})/u;
const PATRONYMIC = /(ич|вна|чна)$/i;

const keyOf = (cell: string): string =>
  tidy(cell)
    .toLowerCase()
    .replace(/\P{L}|ʼ/gu, "");
const withoutNumber = (cell: string | undefined): string => tidy(cell).replace(ROW_NUMBER, "");
const isMost = <T>(all: T[], test: (each: T) => boolean, share = 0.6): boolean =>
  all.length > 0 && all.filter(test).length >= share * all.length;
/** Up to six words. A number may end it, as in "Student 12". */
const isName = (text: string): boolean => /^(?:[\p{L}\p{M}'’`.,()-]+(?: |$)){1,6}\d*$/u.test(text);

const isFullName = (text: string): boolean => isName(text) && /^\p{Lu}.* [\p{Lu}\d]\S*$/u.test(text);

/** Names that were typed on one line, with commas between them, get a row each. */
export function unfolded(rows: string[][]): string[][] {
  const [only, ...others] = rows.map((row) => row.map(tidy).filter(Boolean)).filter((row) => row.length > 0);
  return others.length === 0 && only?.every(isFullName) ? only.map((name) => [name]) : rows;
}

/** `isSure` is false if the cells might as well be a note, or a table of something else. */
export function readPlain(rows: string[][]): (Layout & { isSure: boolean }) | undefined {
  const filledRows = range(0, rows.length).filter((row) => rows[row]?.some(isFilled));
  const top = filledRows.slice(0, MAX_HEADING_ROW);
  const titledRow = top.find((row) => isTitled(rows[row] ?? [], rows));
  const firstRow = titledRow ?? firstOfTable(rows, top);
  if (firstRow === undefined) return undefined;
  const below = filledRows.filter((row) => row > firstRow);
  const cellsOf = (indices: number[]): string[][] => indices.map((row) => rows[row] ?? []);
  const hasHeading = titledRow !== undefined || standsOut(rows[firstRow] ?? [], cellsOf(below));
  const heading = hasHeading ? (rows[firstRow] ?? []) : [];
  const bodyRows = hasHeading ? below : [firstRow, ...below];
  const body = cellsOf(bodyRows);

  const all = range(0, widthOf(rows));
  const titled = titledColumns(heading);
  const named = titled.length > 0 ? titled : columnsOfNames(all, body);
  const others = identityColumns(
    all.filter((column) => !named.includes(column)),
    heading,
    body,
  );
  // Students may sign with their numbers.
  const nameColumns = named.length > 0 ? named : others.splice(0, 1);
  const nameIn = (cells: string[] = []): string => withoutNumber(namesIn(cells, nameColumns).join(" "));
  const headingText = nameIn(heading);
  const studentRows = bodyRows.filter((row) => {
    const name = nameIn(rows[row]);
    // A printed register numbers its columns under the heading, and repeats the heading on each page.
    const isColumnNumbers = named.length > 0 && /^\d{1,2}( \d{1,2})*$/.test(name);
    return /[\p{L}\d]/u.test(name) && name !== headingText && !NOT_A_NAME.test(name) && !isColumnNumbers;
  });
  const students = studentRows.map((row) => {
    const name = nameIn(rows[row]);
    const words = name.split(" ");
    const short = words.length === 3 ? words.filter((word, i) => i === 0 || !PATRONYMIC.test(word)) : [];
    return {
      name,
      otherNames: [...(short.length === 2 ? [short.join(" ")] : []), ...namesIn(rows[row] ?? [], others)],
    };
  });
  if (students.length === 0) return undefined;

  const isSure =
    titled.length > 0
      ? isMost(students, ({ name }) => isName(name))
      : students.length > 2 && isMost(students, ({ name }) => isFullName(name), 0.8);
  return { form: { kind: "plain", ...(hasHeading && { headingRow: firstRow }) }, students, studentRows, isSure };
}

/** Where first and last names stand apart, "Student" may also be a first name, or a role. */
function isTitled(cells: string[], rows: string[][]): boolean {
  const keys = cells.map(keyOf);
  const isAlone = (column: number): boolean =>
    rows.filter((row) => keyOf(row[column] ?? "") === keys[column]).length < 2;
  const column = keys.findIndex((key, i) => {
    // "Student 1" is somebody.
    if (/\d/.test(tidy(cells[i]))) return false;
    return OTHER_HEADING.test(key) || Object.values(NAME_HEADINGS).some((words) => words.test(key));
  });
  return column >= 0 && (!NAME_HEADINGS.person.test(keys[column] ?? "") || isAlone(column));
}

function titledColumns(heading: string[]): number[] {
  const keys = heading.map(keyOf);
  const [full, last, first, middle, person] = Object.values(NAME_HEADINGS).map((words) =>
    keys.findIndex((key) => words.test(key)),
  );
  const found = (...columns: (number | undefined)[]): number[] =>
    range(0, keys.length).filter((column) => columns.includes(column));
  const choices = [found(full), found(last, first).length > 0 ? found(last, first, middle) : [], found(person)];
  return choices.find((columns) => columns.length > 0) ?? [];
}

/** Passes over titles: rows with one cell, above a table whose rows have more. */
function firstOfTable(rows: string[][], top: number[]): number | undefined {
  const isWide = (row: number): boolean => (rows[row]?.filter(isFilled).length ?? 0) > 1;
  const isNumbered = (row: number): boolean => ROW_NUMBER.test(tidy(rows[row]?.[0]));
  const isPerson = (row: number): boolean => isName(tidy(rows[row]?.[0])) && top.length < 3;
  if (isMost(top, isNumbered, 0.5)) return top.find(isNumbered);
  return isMost(top, isWide, 0.5) ? top.find((row) => isWide(row) || isPerson(row)) : top[0];
}

/** A heading in an unknown language shows by having a word above a column of numbers or addresses. */
function standsOut(first: string[], body: string[][]): boolean {
  const isData = (cell: string): boolean => /^[\d.,)-]+$|@/.test(cell);
  const cells = first.map(tidy);
  const isAboveData = (cell: string, column: number): boolean =>
    cell !== "" && isMost(body, (row) => isData(tidy(row[column])), 0.9);
  return body.length > 1 && !cells.some(isData) && cells.some(isAboveData);
}

/** The first column of names that differ from row to row, with its neighbours if each holds only part of a name. */
function columnsOfNames(all: number[], body: string[][]): number[] {
  const filledIn = (column: number): string[] => body.map((row) => withoutNumber(row[column])).filter(Boolean);
  const holdsNames = (column: number): boolean =>
    2 * filledIn(column).length >= body.length && isMost(filledIn(column), isName);
  for (const start of all) {
    if (isRowNumbers(filledIn(start)) || !holdsNames(start)) continue;
    const columns = [start];
    if (isMost(filledIn(start), (cell) => !cell.includes(" ")) && holdsNames(start + 1)) {
      columns.push(start + 1);
      if (isMost(filledIn(start + 2), (cell) => PATRONYMIC.test(cell))) columns.push(start + 2);
    }
    const names = new Set(body.map((row) => namesIn(row, columns).join(" ")));
    if (2 * names.size >= body.length) return columns;
  }
  return [];
}
