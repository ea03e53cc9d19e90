/** An exercise, from which each student gets a variant. */

import { _Exercise, type _ExerciseKind, type _MarkStatus, type _Reading, type _Sheet } from "epilab";
import { type Problem, toProblem } from "../../engine/problem.ts";
import { decimalMark } from "../../platform/language.ts";
import { RecentResults } from "../recent-results.ts";
import { DOLLAR_OR_FORMULA } from "./prose.ts";

export type Kind = _ExerciseKind;
export type Status = _MarkStatus;
/** A variant with its numbers filled in. */
export type Sheet = _Sheet;

export interface Mark {
  status: Status;
  /** The exercise's reply to a typical mistake, or to a choice. */
  reply?: string;
  /** Why the answer could not be read or run, or how a model differs. */
  problem?: Problem;
  /** Whether a design keeps each limit. */
  limits: boolean[];
  /** Whether a model gets each of the sheet's curves right. */
  curves: boolean[];
  /** From 0 to 1: 1 for a right answer, and for a wrong design or model the part of it that is right. */
  share: number;
  /** Whether a wrong number or formula is so close that rounding may be its only fault. */
  isNear?: boolean;
}

/** How an answer was read. It never tells whether the answer is right. */
export interface Reading extends Omit<_Reading, "problem" | "legibility"> {
  /** `faulty` says nothing of the answer: the exercise or Epilab has failed. */
  legibility: _Reading["legibility"] | "faulty";
  /** Why it is unreadable, doubtful or faulty. */
  problem?: Problem;
}

/** Together with an exercise, these decide the variant. */
export interface VariantId {
  assignment: string;
  student: string;
}

/** An exercise as plain data, which a job can take. */
export interface ExerciseSource {
  text: string;
  /** By name, the models that its `base` may name. */
  models: Record<string, string>;
}

/** More than the longest assignment has. */
const MAX_KEPT_EXERCISES = 48;
const CODE = /```[\s\S]*?```|`[^`]+`/;
const DECIMAL = /\d+(\.\d+)+/;
const CODE_OR_DECIMAL = new RegExp(`${CODE.source}|${DOLLAR_OR_FORMULA.source}|${DECIMAL.source}`, "g");

/**
 * Its constructor and methods throw a `ModelError` for a fault of the exercise.
 * `sheet`, `mark` and `check` run models, so they belong in a job. A worker knows no language: there, they give decimal
 * points, and the page passes their results through `localiseSheet` or `localise`.
 */
export class Exercise {
  readonly id: string;
  readonly version: number;
  readonly title: string;
  readonly kind: Kind;
  readonly #core: _Exercise;

  constructor(readonly source: ExerciseSource) {
    this.#core = new _Exercise(source.text, source.models);
    const info = this.#core.info();
    this.id = info.id;
    this.version = info.version;
    this.title = info.title;
    this.kind = info.kind;
  }

  get key(): string {
    return `${this.id}@${this.version}`;
  }

  get text(): string {
    return this.source.text;
  }

  /** With decimal points, whatever the reader's language. */
  plainSheet({ assignment, student }: VariantId): Sheet {
    return this.#core.sheet(assignment, student);
  }

  sheet(variant: VariantId): Sheet {
    return this.localiseSheet(this.plainSheet(variant));
  }

  /** `language` is the one that the answer was typed in. The reply has decimal points. */
  plainMark({ assignment, student }: VariantId, answer: string, language: string): Mark {
    const mark = this.#core.mark(assignment, student, answer, language);
    return { ...mark, problem: mark.problem && toProblem(mark.problem) };
  }

  mark(variant: VariantId, answer: string, language: string): Mark {
    const mark = this.plainMark(variant, answer, language);
    return { ...mark, reply: mark.reply && this.localise(mark.reply) };
  }

  /** It runs nothing, unless the answer is model text: then it belongs in a job. */
  read({ assignment, student }: VariantId, answer: string, language: string): Reading {
    const reading = this.#core.read(assignment, student, answer, language);
    return { ...reading, problem: reading.problem && toProblem(reading.problem) };
  }

  /** Throws if this variant cannot be shown or marked as its author meant. */
  check({ assignment, student }: VariantId): void {
    this.#core.check(assignment, student);
  }

  localiseSheet(sheet: Sheet): Sheet {
    const localise = (text: string): string => this.localise(text);
    return {
      ...sheet,
      question: localise(sheet.question),
      hints: sheet.hints.map(localise),
      solution: localise(sheet.solution),
      choices: sheet.choices.map(localise),
      limits: sheet.limits.map(localise),
      rightAnswer: this.kind === "number" ? sheet.rightAnswer.replace(".", decimalMark.value) : sheet.rightAnswer,
      values: sheet.values.map((value) => ({ ...value, reply: localise(value.reply) })),
    };
  }

  /** Gives the computed numbers the language's decimal mark. Code, and what the author typed, stay as they are. */
  localise(text: string): string {
    const mark = decimalMark.value;
    if (mark === ".") return text;
    const sections = this.text.split(/^(?=\[.*\]\s*$)/m).filter((each) => /^\[(?!model|start|example)/.test(each));
    // A space in place of a computed number would keep `$k = {{k}}$` from being a formula.
    const prose = sections.map((section) => section.replace(/.*/, "").replace(/\{\{.*?\}\}/g, "_")).join("");
    const typed = new Set(prose.match(CODE_OR_DECIMAL));
    return text.replace(CODE_OR_DECIMAL, (found) =>
      /^\d/.test(found) && !typed.has(found) ? found.replace(".", mark) : found,
    );
  }
}

const kept = new RecentResults<Exercise>(MAX_KEPT_EXERCISES);

/** The same object for the same source, if that was used lately. Throws a `ModelError` for a fault of the exercise. */
export const exerciseFrom = (source: ExerciseSource): Exercise => kept.get(source, () => new Exercise(source));

/** Whether an answer of this kind is written in the model language, in an editor. */
export const isModelText = (kind: Kind): boolean => kind === "design" || kind === "model";

export const hasFigure = ({ curves, readouts }: Sheet): boolean => curves.length + readouts.length > 0;

/** An answer in words: for a choice, its text rather than its number. */
export const spelledOut = (sheet: Sheet, answer: string): string =>
  (/^\d+$/.test(answer) && sheet.choices[Number(answer) - 1]) || answer;
