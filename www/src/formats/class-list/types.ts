/** Version 1 of a class list. It is plain JSON, and holds all that is needed to write its file back. */

export const MAX_LIST_BYTES = 20_000_000;
/** A workbook is kept whole, in the browser's storage. */
export const MAX_WORKBOOK_BYTES = 2_000_000;
export const MAX_LISTED_STUDENTS = 5000;
export const MAX_ROWS = 20_000;
export const MAX_COLUMNS = 1000;
export const MAX_CELLS = 1_000_000;

export interface ListedStudent {
  name: string;
  /** What else they may have typed: an e-mail address, an id number, a username, the name without its patronymic. */
  otherNames: string[];
  /** The `id` of the `Participant` whose files are this student's. */
  participant?: string;
}

/** Rows and columns count from 0. */
export interface WorksheetForm {
  kind: "moodle";
  headingRow: number;
  gradeColumn: number;
  /** The column of "Last modified (grade)". */
  modifiedColumn: number;
  commentColumn?: number;
  /** The column of "Grade can be changed". */
  changeableColumn?: number;
  /** An assignment has a maximum grade, a scale from its lowest item to its highest, or neither. */
  maximum?: number;
  scale?: string[];
  decimalMark: string;
}

export interface CanvasForm {
  kind: "canvas";
  headingRow: number;
  /** The row of "Points Possible". */
  pointsRow: number;
}

export interface PlainForm {
  kind: "plain";
  headingRow?: number;
}

/** What a reader of one form finds among the cells. */
export interface Layout {
  form: WorksheetForm | CanvasForm | PlainForm;
  students: ListedStudent[];
  /** The row of each student. */
  studentRows: number[];
}

export interface ClassList extends Layout {
  version: 1;
  /** The file's name. Empty for pasted text. */
  name: string;
  rows: string[][];
  /** Absent for a workbook, and for a single column. */
  separator?: string;
  /** An xlsx file in base64, and the path within it of the sheet that has the list. */
  workbook?: { data: string; sheet: string };
}

export interface StudentResult {
  points: number;
  /** Plain text. */
  comment: string;
}

/** A cell to be written. */
export interface Change {
  row: number;
  column: number;
  value: string | number;
}

/** Something that the teacher should know before they use the file: a message's id and arguments. */
export interface Note {
  message: string;
  args?: Record<string, string | number>;
}

export interface Filling {
  changes: Change[];
  notes: Note[];
}
