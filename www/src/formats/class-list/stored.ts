/** Checks a class list that comes from storage or from a teacher's file. */

import { isListOf, isRecord, isText, isTextOrAbsent } from "../json.ts";
import { type ClassList, MAX_COLUMNS, MAX_LISTED_STUDENTS, MAX_ROWS } from "./types.ts";

const isIndex = (value: unknown, count: number): boolean =>
  typeof value === "number" && Number.isInteger(value) && value >= 0 && value < count;
const isTexts = (value: unknown): boolean => isListOf(value, MAX_COLUMNS + 1, isText);
const isStudent = (value: unknown): boolean =>
  isRecord(value) && isText(value.name) && isTexts(value.otherNames) && isTextOrAbsent(value.participant);

function isForm(form: unknown, rowCount: number): boolean {
  if (!isRecord(form)) return false;
  const hasHeading = isIndex(form.headingRow, rowCount);
  if (form.kind === "plain") return hasHeading || form.headingRow === undefined;
  if (form.kind === "canvas") return hasHeading && isIndex(form.pointsRow, rowCount);
  const { gradeColumn, modifiedColumn, commentColumn = 0, changeableColumn = 0, maximum = 1, scale = [] } = form;
  return (
    form.kind === "moodle" &&
    hasHeading &&
    [gradeColumn, modifiedColumn, commentColumn, changeableColumn].every((column) => isIndex(column, MAX_COLUMNS)) &&
    Number.isFinite(maximum) &&
    Array.isArray(scale) &&
    scale.every(isText) &&
    (form.decimalMark === "." || form.decimalMark === ",")
  );
}

export function isClassList(json: unknown): json is ClassList {
  if (!isRecord(json)) return false;
  const { version, name, rows, form, students, studentRows, separator, workbook } = json;
  if (!Array.isArray(rows) || !Array.isArray(students) || !Array.isArray(studentRows)) return false;
  return (
    version === 1 &&
    isText(name) &&
    isListOf(rows, MAX_ROWS + 1, isTexts) &&
    isForm(form, rows.length) &&
    isListOf(students, MAX_LISTED_STUDENTS, isStudent) &&
    studentRows.length === students.length &&
    studentRows.every((row) => isIndex(row, rows.length)) &&
    isTextOrAbsent(separator) &&
    (workbook === undefined || (isRecord(workbook) && isText(workbook.data) && isText(workbook.sheet)))
  );
}
