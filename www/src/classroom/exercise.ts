/** Exercises as the page holds them. */

import { _Exercise } from "epilab";
import { content } from "../content.ts";
import type { Problem } from "../problems.ts";

export type Kind = "number" | "choice" | "formula" | "design" | "model" | "explanation";
export type Status = "empty" | "unreadable" | "wrong" | "right" | "unmarked";

/** A variant with its numbers filled in. `crates/classroom/src/sheet.rs` describes the fields. */
export interface Sheet {
  question: string;
  hints: string[];
  solution: string;
  choices: string[];
  limits: string[];
  start: string;
  rightAnswer: string;
  values: { value: number; tolerance: number; reply: string }[];
  model: string;
  until: number;
  uses: string[];
  curves: string[];
  sliders: string[];
  readouts: string[];
}

export interface Mark {
  status: Status;
  reply?: string;
  problem?: Problem;
  limits: boolean[];
}

/** Together with an exercise, these decide the variant. */
export interface Seat {
  assignment: string;
  student: string;
}

/** Its constructor and methods throw a `ModelError` for a fault of the exercise. */
export class Exercise {
  readonly id: string;
  readonly version: number;
  readonly title: string;
  readonly kind: Kind;
  readonly #core: _Exercise;

  constructor(readonly text: string) {
    this.#core = new _Exercise(text, content.models);
    ({ id: this.id, version: this.version, title: this.title, kind: this.kind } = this.#core.info());
  }

  get key(): string {
    return `${this.id}@${this.version}`;
  }

  sheet({ assignment, student }: Seat): Sheet {
    return this.#core.sheet(assignment, student);
  }

  mark({ assignment, student }: Seat, answer: string, language: string): Mark {
    return this.#core.mark(assignment, student, answer, language);
  }

  check({ assignment, student }: Seat): void {
    this.#core.check(assignment, student);
  }
}

let ours: Map<string, Exercise[]> | undefined;

/** By lesson. Earlier versions are among them, since assignments still use those. */
function allOurs(): Map<string, Exercise[]> {
  ours ??= new Map(content.pages.map((page) => [page.id, page.exercises.map((text) => new Exercise(text))]));
  return ours;
}

/** The latest version of each. */
export function exercisesOf(lesson: string): Exercise[] {
  const all = allOurs().get(lesson) ?? [];
  return all.filter(({ id, version }) => !all.some((other) => other.id === id && other.version > version));
}

export const findExercise = (key: string): Exercise | undefined =>
  [...allOurs().values()].flat().find((exercise) => exercise.key === key);

/** An answer in words: for a choice, its text rather than its number. */
export const spelledOut = (sheet: Sheet, answer: string): string =>
  (/^\d+$/.test(answer) && sheet.choices[Number(answer) - 1]) || answer;
