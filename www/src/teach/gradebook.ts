/** A class's points: what marking gave, with the teacher's own marks over it. */

import { _studentKey } from "epilab";
import type { Assignment, Item } from "../classroom/assignment.ts";
import type { Status } from "../classroom/exercise.ts";
import type { HandIn } from "../classroom/hand-in.ts";
import { toCsv } from "../csv.ts";
import { t } from "../i18n.ts";
import { isRecord } from "../json.ts";
import { load, store } from "../storage.ts";

export interface Cell {
  answer: string;
  status: Status;
  /** Absent while it waits for the teacher. */
  points: number | undefined;
}

export interface Student {
  handIn: HandIn;
  cells: Cell[];
}

/** Without the rounding errors of decimal fractions. */
export const sumOf = (all: { points: number | undefined }[]): number =>
  Number(all.reduce((sum, { points = 0 }) => sum + points, 0).toPrecision(12));
export const totalOf = ({ cells }: Student): number => sumOf(cells);

export class Gradebook {
  readonly students: Student[] = [];

  constructor(
    readonly assignment: Assignment,
    readonly items: Item[],
  ) {}

  /** A teacher's mark holds only for the answer that it was given to. */
  add(handIn: HandIn, statuses: Status[]): void {
    const answers = new Map(handIn.answers);
    const cells = this.items.map(({ exercise, points }, i): Cell => {
      const [answer, status = "unmarked", own] = [
        answers.get(exercise.key) ?? "",
        statuses[i],
        load(this.#keyOf(handIn, i)),
      ];
      if (isRecord(own) && own.answer === answer && typeof own.points === "number")
        return { answer, status, points: Math.min(own.points, points) };
      return { answer, status, points: status === "unmarked" ? undefined : status === "right" ? points : 0 };
    });
    this.students.push({ handIn, cells });
  }

  /** Says whether the mark could be saved. */
  give({ handIn, cells }: Student, question: number, points: number): boolean {
    const cell = cells[question];
    if (cell) cell.points = points;
    return store(this.#keyOf(handIn, question), { answer: cell?.answer, points });
  }

  /** Excel takes semicolons where the decimal mark is a comma. */
  csv(hasDecimalComma: boolean): Blob {
    const heading = [
      t("marks-student"),
      ...this.items.map(({ exercise }, i) => `${i + 1}. ${exercise.title}`),
      t("marks-total"),
      t("marks-out-of"),
    ];
    const most = sumOf(this.items);
    return toCsv(
      [
        heading,
        ...this.students.map((student) => [
          student.handIn.name,
          ...student.cells.map(({ points }) => points),
          totalOf(student),
          most,
        ]),
      ],
      hasDecimalComma,
    );
  }

  #keyOf({ name }: HandIn, question: number): string {
    return `mark.${this.assignment.id}.${encodeURIComponent(_studentKey(name))}/${this.items[question]?.exercise.key}`;
  }
}
