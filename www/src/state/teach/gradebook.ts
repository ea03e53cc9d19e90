/** A class's points: what marking gave, with the teacher's own marks over it. */

import { type Signal, signal } from "@preact/signals";
import type { _MarkStatus } from "epilab";
import { type OwnMark, ownMarkKey, ownMarksPrefix, readOwnMark, sumOfPoints } from "../../formats/gradebook.ts";
import type { HandIn } from "../../formats/hand-in.ts";
import { keysUnder, load, store } from "../../platform/storage.ts";

export interface GradedQuestion {
  /** The exercise's `id@version`. */
  key: string;
  points: number;
}

export interface MarkedHandIn {
  /** The core's key for the student's name. */
  key: string;
  handIn: HandIn;
  statuses: _MarkStatus[];
}

export interface Cell {
  answer: string;
  status: _MarkStatus;
  /** Absent while it waits for the teacher. */
  points: number | undefined;
}

export interface Student {
  key: string;
  name: string;
  /** The language that the answers were typed in. */
  language: string;
  cells: Signal<Cell[]>;
}

export interface Order {
  /** A number is a question's index. */
  by: "name" | "total" | number;
  isDescending: boolean;
}

export interface QuestionResults {
  /** The share of the points that were won, among the answers that have points. NaN if there were none to win. */
  share: number;
  counts: Record<_MarkStatus, number>;
}

export const hasOwnMarks = (assignment: string): boolean => keysUnder(ownMarksPrefix(assignment)).length > 0;

export class Gradebook {
  readonly students: Student[];

  constructor(
    readonly assignment: string,
    readonly questions: GradedQuestion[],
    marked: MarkedHandIn[],
  ) {
    const ownMarks = new Map(keysUnder(ownMarksPrefix(assignment)).map((key) => [key, readOwnMark(load(key))]));
    this.students = marked.map(({ key, handIn, statuses }) => {
      const answers = new Map(handIn.answers);
      const cells = questions.map((question, i): Cell => {
        const answer = answers.get(question.key) ?? "";
        const status = statuses[i] ?? "unmarked";
        const own = ownMarks.get(ownMarkKey(assignment, key, question.key));
        if (own?.answer === answer) return { answer, status, points: Math.min(own.points, question.points) };
        if (status === "unmarked") return { answer, status, points: undefined };
        return { answer, status, points: status === "right" ? question.points : 0 };
      });
      return { key, name: handIn.name, language: handIn.language, cells: signal(cells) };
    });
  }

  /** Returns false if storage is blocked or full. */
  give(student: Student, index: number, points: number): boolean {
    const cells = student.cells.peek();
    const cell = cells[index];
    const question = this.questions[index];
    if (cell === undefined || question === undefined) throw new RangeError(`There is no question ${index}.`);
    student.cells.value = cells.map((each) => (each === cell ? { ...cell, points } : each));
    const mark: OwnMark = { answer: cell.answer, points };
    return store(ownMarkKey(this.assignment, student.key, question.key), mark);
  }

  /** It does not follow later marks, so that rows stay in place while the teacher goes through them. */
  sorted({ by, isDescending }: Order, language: string): Student[] {
    const names = new Intl.Collator(language, { numeric: true });
    const scoreOf = (cells: Cell[]): number => {
      if (by === "name") return 0;
      return by === "total" ? sumOfPoints(cells) : (cells[by]?.points ?? -1);
    };
    const rows = this.students.map((student) => ({ student, score: scoreOf(student.cells.peek()) }));
    rows.sort((one, other) => one.score - other.score || names.compare(one.student.name, other.student.name));
    if (isDescending) rows.reverse();
    return rows.map(({ student }) => student);
  }

  resultsOf(index: number): QuestionResults {
    const cells = this.students.flatMap((student) => student.cells.value[index] ?? []);
    const counts = { right: 0, wrong: 0, unreadable: 0, empty: 0, unmarked: 0 };
    for (const { status } of cells) counts[status]++;
    const judged = cells.filter(({ points }) => points !== undefined);
    return { share: sumOfPoints(judged) / ((this.questions[index]?.points ?? 0) * judged.length), counts };
  }
}
