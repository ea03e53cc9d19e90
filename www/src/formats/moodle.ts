/** A Moodle question bank in XML: one category for each exercise, holding its variants. */

import type { _ExerciseKind } from "epilab";
import { element, toXml, type XmlElement } from "./xml.ts";

const SIGNIFICANT_DIGITS = 8;
const TYPES: Partial<Record<_ExerciseKind, string>> = {
  number: "numerical",
  choice: "multichoice",
  explanation: "essay",
};

export const canMoodleMark = (kind: _ExerciseKind): boolean => TYPES[kind] !== undefined;

/** One variant. Every text but the name is HTML. */
export interface MoodleQuestion {
  kind: _ExerciseKind;
  name: string;
  points: number;
  text: string;
  solution: string;
  hints: string[];
  /** The right value first, then each typical mistake's. */
  values: { value: number; tolerance: number; reply: string }[];
  choices: { text: string; isRight: boolean; reply: string }[];
}

const plain = (name: string, text: string): XmlElement => element(name, {}, element("text", {}, text));
const rich = (name: string, html: string): XmlElement => element(name, { format: "html" }, element("text", {}, html));
const fraction = (isRight: boolean): string => (isRight ? "100" : "0");

/** The questions after it go into this category. */
export function moodleCategory(path: string[]): XmlElement {
  // A slash would start a category within this one, and Moodle takes a doubled one for the sign itself.
  const folders = path.map((name) => name.replaceAll("/", " ⁄ ").trim());
  return element("question", { type: "category" }, plain("category", ["$course$", ...folders].join("/")));
}

export function moodleQuestion(question: MoodleQuestion): XmlElement {
  const type = TYPES[question.kind];
  if (type === undefined) throw new Error(`Moodle has no question of the kind "${question.kind}".`);
  return element(
    "question",
    { type },
    plain("name", question.name),
    rich("questiontext", question.text),
    rich(type === "essay" ? "graderinfo" : "generalfeedback", question.solution),
    element("defaultgrade", {}, String(question.points)),
    ...(type === "essay" ? [element("responseformat", {}, "plain")] : answersOf(question)),
  );
}

function answersOf({ values, choices, hints }: MoodleQuestion): XmlElement[] {
  const numbers = values.map(({ value, tolerance, reply }, i) =>
    element(
      "answer",
      { fraction: fraction(i === 0) },
      element("text", {}, value.toPrecision(SIGNIFICANT_DIGITS)),
      rich("feedback", reply),
      element("tolerance", {}, tolerance.toPrecision(SIGNIFICANT_DIGITS)),
    ),
  );
  const options = choices.map(({ text, isRight, reply }) =>
    element(
      "answer",
      { fraction: fraction(isRight), format: "html" },
      element("text", {}, text),
      rich("feedback", reply),
    ),
  );
  const settings = choices.length > 0 ? [element("single", {}, "true"), element("shuffleanswers", {}, "false")] : [];
  return [...settings, ...numbers, ...options, ...hints.map((hint) => rich("hint", hint))];
}

export const moodleBank = (entries: XmlElement[]): string => toXml(element("quiz", {}, ...entries));
