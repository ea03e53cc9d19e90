/** A Moodle question bank in XML: one category for each exercise, holding its variants. */

import type { _ExerciseKind } from "epilab";
import { cdataElement, element, toXml, type XmlElement } from "./xml.ts";

/** A default server takes uploads of 2 MB. */
export const MAX_BANK_BYTES = 2_000_000;
/** Moodle keeps 255 characters of a name, and refuses a longer category. */
const MAX_NAME_LENGTH = 250;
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
  values: { value: number; low: number; high: number; reply: string }[];
  choices: { text: string; isRight: boolean; reply: string }[];
}

/** The variants of one exercise. */
export interface MoodleCategory {
  path: string[];
  questions: XmlElement[];
}

/** Moodle takes a `<` in a name for the start of a tag, and drops what follows. */
const nameOf = (text: string): string => [...text.replaceAll("<", "＜")].slice(0, MAX_NAME_LENGTH).join("");
const plain = (name: string, text: string): XmlElement => element(name, {}, cdataElement("text", text));
const rich = (name: string, html: string): XmlElement => element(name, { format: "html" }, cdataElement("text", html));
const fraction = (isRight: boolean): string => (isRight ? "100" : "0");

/** The questions after it go into this category. */
function categoryEntry(path: string[]): XmlElement {
  // A slash would start a category within this one, and Moodle takes a doubled one for the sign itself.
  const folders = path.map((name) => nameOf(name.replaceAll("/", " ⁄ ").trim()));
  return element("question", { type: "category" }, plain("category", ["$course$", ...folders].join("/")));
}

export function moodleQuestion(question: MoodleQuestion): XmlElement {
  const type = TYPES[question.kind];
  if (type === undefined) throw new Error(`Moodle has no question of the kind "${question.kind}".`);
  return element(
    "question",
    { type },
    plain("name", nameOf(question.name)),
    rich("questiontext", question.text),
    rich(type === "essay" ? "graderinfo" : "generalfeedback", question.solution),
    element("defaultgrade", {}, String(question.points)),
    ...(type === "essay" ? [element("responseformat", {}, "plain")] : answersOf(question)),
  );
}

/**
 * Moodle's tolerances have two sides, and it shows the first right answer as the right one. So a one-sided tolerance
 * becomes the value itself, and then the middle of the range.
 */
function numberAnswers({ value, low, high, reply }: MoodleQuestion["values"][number], isRight: boolean): XmlElement[] {
  const answer = (middle: string, tolerance: number): XmlElement =>
    element(
      "answer",
      { fraction: fraction(isRight) },
      element("text", {}, middle),
      rich("feedback", reply),
      element("tolerance", {}, String(tolerance)),
    );
  const rounded = (number: number): number => Number(number.toPrecision(SIGNIFICANT_DIGITS));
  const halfWidth = (high - low) / 2;
  const isOneSided = Math.abs(low + halfWidth - value) > halfWidth / 2;
  if (!isOneSided) return [answer(String(rounded(value)), rounded(halfWidth))];
  return [answer(String(rounded(value)), 0), answer(String(low + halfWidth), halfWidth)];
}

function answersOf({ values, choices, hints }: MoodleQuestion): XmlElement[] {
  const numbers = values.flatMap((value, i) => numberAnswers(value, i === 0));
  const options = choices.map(({ text, isRight, reply }) =>
    element(
      "answer",
      { fraction: fraction(isRight), format: "html" },
      cdataElement("text", text),
      rich("feedback", reply),
    ),
  );
  const settings = choices.length > 0 ? [element("single", {}, "true"), element("shuffleanswers", {}, "false")] : [];
  return [...settings, ...numbers, ...options, ...hints.map((hint) => rich("hint", hint))];
}

const bank = (entries: XmlElement[]): string => toXml(element("quiz", {}, ...entries));
const bytesOf = (text: string): number => new TextEncoder().encode(text).length;

/** As few files as a server will take. Each names its categories, so they can be imported in any order. */
export function moodleBanks(categories: MoodleCategory[], maxBytes = MAX_BANK_BYTES): string[] {
  const files: XmlElement[][] = [];
  let entries: XmlElement[] = [];
  let room = 0;
  for (const { path, questions } of categories) {
    const heading = categoryEntry(path);
    for (const [i, question] of questions.entries()) {
      const sizeOf = ({ markup }: XmlElement): number => bytesOf(markup) + 1;
      const isFull = sizeOf(heading) + sizeOf(question) > room;
      if (isFull) {
        entries = [];
        files.push(entries);
        room = maxBytes - bytesOf(bank([]));
      }
      for (const entry of isFull || i === 0 ? [heading, question] : [question]) {
        entries.push(entry);
        room -= sizeOf(entry);
      }
    }
  }
  return files.map(bank);
}
