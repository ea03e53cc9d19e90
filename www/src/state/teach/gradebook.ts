/** A class's points and comments: what marking gave, with the teacher's own marks over it. */

import { batch, computed, type ReadonlySignal } from "@preact/signals";
import type { _MarkStatus } from "epilab";
import type { Problem } from "../../engine/problem.ts";
import { type Assignment, pointsFor } from "../../formats/assignment.ts";
import type { ComputedMark, GivenPoints } from "../../formats/class-entries.ts";
import { finalTotal, ownMarkName, sumOfPoints } from "../../formats/gradebook.ts";
import { t } from "../../platform/language.ts";
import { nameKey } from "../names.ts";
import type { ClassData } from "./class-data.ts";
import type { StudentResults } from "./result-sheets.ts";
import type { Roster, Row } from "./roster.ts";
import type { KeptHandIn } from "./senders.ts";

/** In place of a question's key, for the comment on a whole hand-in. */
const WHOLE = "";
const UNMARKED: ComputedMark = { status: "unmarked", share: 0 };

export interface GradedQuestion {
  /** The exercise's `id@version`. */
  key: string;
  points: number;
}

export interface Cell {
  answer: string;
  status: _MarkStatus;
  /** Absent while it waits for the teacher. */
  points: number | undefined;
  /** Whether the teacher gave the points. */
  isOwn: boolean;
  /** The teacher's mark as it was given, if the question's points have changed since. */
  givenAs?: { points: number; outOf: number };
  /** Why the exercise failed for this student. */
  fault?: Problem;
  comment: string;
}

/** A student who has handed in. */
export interface Student extends Row {
  counted: KeptHandIn;
  cells: ReadonlySignal<Cell[]>;
}

export interface Order {
  /** A number is a question's index. */
  by: "name" | "total" | number;
  isDescending: boolean;
}

export type ShownStatus = _MarkStatus | "partial";

export interface QuestionResults {
  /** The share of the points that were won, among the answers that have points. NaN if there were none to win. */
  share: number;
  counts: Record<ShownStatus, number>;
}

export const hasHandedIn = (row: Row): row is Student => "cells" in row;

export const isWaiting = ({ points }: Cell): boolean => points === undefined;
/** It has no points, and the teacher has not yet agreed. */
export const isUnread = ({ status, isOwn }: Cell): boolean => status === "unreadable" && !isOwn;
export const needsTeacher = (cell: Cell): boolean => isWaiting(cell) || isUnread(cell);

/** The teacher's mark keeps its share of the points. One that was given out of 0 has no share to keep. */
function ownPoints(given: GivenPoints | undefined, most: number): Pick<Cell, "points" | "givenAs"> {
  const { points = null, outOf = most } = given ?? {};
  if (points === null || (outOf === 0 && most > 0)) return { points: undefined };
  if (outOf === most) return { points: Math.min(points, most) };
  const status = points >= outOf ? "right" : "wrong";
  const scaled = pointsFor({ partialCredit: true }, most, { status, share: points / outOf });
  return { points: scaled, givenAs: { points, outOf } };
}

/** Where the teacher or partial credit gave points, the status follows the points. */
export function shownStatus({ status, points, isOwn }: Cell, outOf: number): ShownStatus {
  if (points === undefined) return "unmarked";
  if (points > 0) return points < outOf ? "partial" : "right";
  if (!isOwn || (status !== "right" && status !== "unmarked")) return status;
  return outOf === 0 ? "right" : "wrong";
}

/** If a key stands twice, the later answer is the one that is marked. */
const answerIn = ({ handIn }: KeptHandIn, key: string): string =>
  handIn.answers.findLast(([each]) => each === key)?.[1] ?? "";

export class Gradebook {
  /** The roster's rows. Those with a hand-in are students. */
  readonly rows: Row[];
  readonly students: Student[];
  /** For each question, how many answers wait for the teacher. */
  readonly waiting = computed(() => this.count(isWaiting));

  /** `marks` are by the hand-ins' ids. A hand-in without them is left to the teacher. */
  constructor(
    readonly assignment: Assignment,
    readonly questions: GradedQuestion[],
    readonly roster: Roster,
    readonly data: ClassData,
    marks: ReadonlyMap<string, ComputedMark[]>,
  ) {
    this.rows = roster.rows.map((row): Row | Student => {
      const { counted, handIns } = row;
      if (counted === undefined) return row;
      const own = marks.get(counted.id);
      const cells = computed(() => questions.map((question, i) => this.#cell(counted, handIns, question, own?.[i])));
      return { ...row, counted, cells };
    });
    this.students = this.rows.filter(hasHandedIn);
  }

  /** Without points, takes the teacher's mark back. */
  give({ counted }: Student, index: number, points: number | undefined): void {
    const given = { points: points ?? null, outOf: this.questions[index]?.points };
    void this.data.write([[`points.${counted.id}`, this.#keyOf(index), given]]);
  }

  /** The students for whom a question failed, and who have no mark for it yet. */
  failedFor(index: number): Student[] {
    return this.students.filter(({ cells }) => cells.value[index]?.fault && !cells.value[index].isOwn);
  }

  giveFullPoints(students: Student[], index: number): void {
    batch(() => {
      for (const student of students) this.give(student, index, this.questions[index]?.points);
    });
  }

  /** For each question, how many answers pass the test. */
  count(test: (cell: Cell) => boolean): number[] {
    const counts = this.questions.map(() => 0);
    for (const { cells } of this.students) {
      for (const [i, cell] of cells.value.entries()) if (test(cell)) counts[i] = (counts[i] ?? 0) + 1;
    }
    return counts;
  }

  totalOf({ cells }: Student): number | undefined {
    return finalTotal(cells.value, this.questions);
  }

  /** Without an index, the comment is on the whole hand-in. */
  comment({ counted }: Student, index: number | undefined, text: string): void {
    void this.data.write([[`comment.${counted.id}`, this.#keyOf(index), text]]);
  }

  commentOn(student: Student, index: number | undefined): string {
    if (index !== undefined) return student.cells.value[index]?.comment ?? "";
    return firstOf([student.counted, ...student.handIns], ({ id }) => this.data.read(`comment.${id}`).get(WHOLE)) ?? "";
  }

  /** The comments that other students got there, the commonest first. */
  earlierComments(student: Student, index: number | undefined): string[] {
    const counts = new Map<string, number>();
    for (const other of this.students) {
      const comment = other === student ? "" : this.commentOn(other, index).trim();
      if (comment) counts.set(comment, (counts.get(comment) ?? 0) + 1);
    }
    return [...counts].sort((one, other) => other[1] - one[1]).map(([comment]) => comment);
  }

  /** All of a student's comments as one text, with each question's number before its own. */
  feedbackFor(student: Student): string {
    const numbered = student.cells.value.map(
      ({ comment }, i) => comment.trim() && `${t("review-comment-on", { number: i + 1 })} ${comment.trim()}`,
    );
    return [this.commentOn(student, undefined).trim(), ...numbered].filter(Boolean).join("\n");
  }

  /** What a student's sheet of results shows. */
  resultsFor(student: Student): StudentResults {
    const { label: name, listed, counted, cells } = student;
    const participant = listed?.participant ?? counted.source.participant?.id;
    return {
      name,
      participant,
      handIn: counted.handIn,
      cells: cells.peek(),
      comment: this.commentOn(student, undefined),
    };
  }

  /** For each student of the class list, in its order. Those who are absent, or not yet fully marked, have none. */
  listResults(): ({ points: number; comment: string } | undefined)[] {
    const resultOf = (student: Student) => {
      const points = this.totalOf(student);
      return points === undefined ? undefined : { points, comment: this.feedbackFor(student) };
    };
    return this.rows.filter(({ listed }) => listed).map((row) => (hasHandedIn(row) ? resultOf(row) : undefined));
  }

  /** It does not follow later marks, so that rows stay in place while the teacher goes through them. */
  sorted({ by, isDescending }: Order, language: string): Row[] {
    const names = new Intl.Collator(language, { numeric: true });
    const scoreOf = (row: Row): number => {
      if (by === "name") return 0;
      if (!hasHandedIn(row)) return -2;
      return by === "total" ? sumOfPoints(row.cells.peek()) : (row.cells.peek()[by]?.points ?? -1);
    };
    const scored = this.rows.map((row) => ({ row, score: scoreOf(row) }));
    scored.sort((one, other) => one.score - other.score || names.compare(one.row.label, other.row.label));
    if (isDescending) scored.reverse();
    return scored.map(({ row }) => row);
  }

  resultsOf(index: number): QuestionResults {
    const outOf = this.questions[index]?.points ?? 0;
    const counts = { right: 0, partial: 0, wrong: 0, unreadable: 0, empty: 0, unmarked: 0 };
    let won = 0;
    for (const student of this.students) {
      const cell = student.cells.value[index];
      if (cell) counts[shownStatus(cell, outOf)]++;
      won += cell?.points ?? 0;
    }
    return { share: won / (outOf * (this.students.length - counts.unmarked)), counts };
  }

  #keyOf(index: number | undefined): string {
    const key = index === undefined ? WHOLE : this.questions[index]?.key;
    if (key === undefined) throw new RangeError(`There is no question ${index}.`);
    return key;
  }

  /** A mark or a comment passes to the student's other hand-ins that give the same answer to the same variant. */
  #cell(counted: KeptHandIn, handIns: KeptHandIn[], { key, points: outOf }: GradedQuestion, mark = UNMARKED): Cell {
    const answer = answerIn(counted, key);
    const variant = nameKey(counted.handIn.name);
    const isAlike = (other: KeptHandIn): boolean =>
      other !== counted && nameKey(other.handIn.name) === variant && answerIn(other, key) === answer;
    const alike = [counted, ...handIns.filter(isAlike)];

    const oldMarks = this.data.read("old-mark");
    const old = oldMarks.size > 0 ? oldMarks.get(ownMarkName(variant, key)) : undefined;
    const given = firstOf(alike, ({ id }) => this.data.read(`points.${id}`).get(key));
    const own = ownPoints(given ?? (old?.answer === answer ? old : undefined), outOf);
    const automatic = mark.status === "unmarked" ? undefined : pointsFor(this.assignment, outOf, mark);
    return {
      answer,
      status: mark.status,
      points: own.points ?? automatic,
      isOwn: own.points !== undefined,
      givenAs: own.givenAs,
      fault: mark.fault,
      comment: firstOf(alike, ({ id }) => this.data.read(`comment.${id}`).get(key)) ?? "",
    };
  }
}

function firstOf<T>(handIns: KeptHandIn[], lookUp: (kept: KeptHandIn) => T | undefined): T | undefined {
  for (const kept of handIns) {
    const found = lookUp(kept);
    if (found !== undefined) return found;
  }
  return undefined;
}
