/** Exercises as the page holds them. */

import { _Exercise } from "epilab";
import { content } from "../content.ts";
import { DECIMAL_MARK, LANGUAGE } from "../i18n.ts";
import type { Problem } from "../problems.ts";
import { readJson } from "../start/parts.ts";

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

const CODE_OR_DECIMAL = /```[\s\S]*?```|`[^`]+`|\$[^$]+\$|\d+(\.\d+)+/g;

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
    const sheet: Sheet = this.#core.sheet(assignment, student);
    const localised = (text: string): string => this.#localised(text);
    return {
      ...sheet,
      question: localised(sheet.question),
      hints: sheet.hints.map(localised),
      solution: localised(sheet.solution),
      choices: sheet.choices.map(localised),
      limits: sheet.limits.map(localised),
      rightAnswer: this.kind === "number" ? sheet.rightAnswer.replace(".", DECIMAL_MARK) : sheet.rightAnswer,
      values: sheet.values.map((value) => ({ ...value, reply: localised(value.reply) })),
    };
  }

  mark({ assignment, student }: Seat, answer: string, language: string): Mark {
    const mark: Mark = this.#core.mark(assignment, student, answer, language);
    return { ...mark, reply: mark.reply && this.#localised(mark.reply) };
  }

  check({ assignment, student }: Seat): void {
    this.#core.check(assignment, student);
  }

  /** Gives the computed numbers the language's decimal mark. Code, and what the author typed, stay as they are. */
  #localised(text: string): string {
    const sections = this.text
      .split(/^(?=\[.*\]\s*$)/m)
      .filter((section) => /^\[(?!model|start|example)/.test(section));
    const prose = sections.map((section) => section.replace(/.*/, "").replace(/\{\{.*?\}\}/g, " ")).join("");
    const typed = new Set(prose.match(CODE_OR_DECIMAL));
    return text.replace(CODE_OR_DECIMAL, (found) =>
      /^\d/.test(found) && !typed.has(found) ? found.replace(".", DECIMAL_MARK) : found,
    );
  }
}

/** By language, then by `id@version`. */
const ours = new Map<string, Map<string, Exercise>>();

/** The course's exercises in the reader's language. The functions below need them loaded. */
export async function loadExercises(): Promise<void> {
  const language = LANGUAGE;
  const texts = await readJson<string[]>(`${language}-exercises.json`);
  if (ours.has(language) || language !== LANGUAGE) return;
  const all = texts.map((text) => new Exercise(text));
  ours.set(language, new Map(all.map((exercise) => [exercise.key, exercise])));
}

export const findExercise = (key: string): Exercise | undefined => ours.get(LANGUAGE)?.get(key);

/** The latest version of each. */
export const exercisesOf = (lesson: string): Exercise[] =>
  content.pages.find(({ id }) => id === lesson)?.exercises.flatMap((key) => findExercise(key) ?? []) ?? [];

/** An answer in words: for a choice, its text rather than its number. */
export const spelledOut = (sheet: Sheet, answer: string): string =>
  (/^\d+$/.test(answer) && sheet.choices[Number(answer) - 1]) || answer;
