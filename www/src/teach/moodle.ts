/** An assignment as a Moodle question bank: one category for each exercise, holding its variants. */

import { type Assignment, type Item, titleOf } from "../classroom/assignment.ts";
import type { Kind, Sheet } from "../classroom/exercise.ts";
import { blocks } from "../classroom/text.ts";
import { h } from "../dom.ts";
import { t } from "../i18n.ts";
import { seatOf, withoutFigure } from "./paper.ts";
import { element, toXml, type XmlElement } from "./xml.ts";

const TYPES: Partial<Record<Kind, string>> = { number: "numerical", choice: "multichoice", explanation: "essay" };

/** Formulas stay as typed, since Moodle's editors drop MathML. */
const prose = (text: string): HTMLElement[] => blocks(text, (source) => h("code", {}, source));
const plain = (name: string, text: string): XmlElement => element(name, {}, element("text", {}, text));
const html = (nodes: Node[]): XmlElement => element("text", {}, h("div", {}, ...nodes).innerHTML);
const rich = (name: string, nodes: Node[]): XmlElement => element(name, { format: "html" }, html(nodes));

export function moodleXml(assignment: Assignment, items: Item[], variants: number): { xml: string; leftOut: string[] } {
  // A slash would start a category within this one, and Moodle takes a doubled one for the sign itself.
  const folder = (name: string): string => name.replaceAll("/", " ⁄ ").trim();
  const questions = items.flatMap(({ exercise, points }, index) => {
    const type = TYPES[exercise.kind];
    if (type === undefined) return [];
    const variant = (_: unknown, i: number): XmlElement => {
      const [seat, sheet] = [seatOf(assignment, i + 1), exercise.sheet(seatOf(assignment, i + 1))];
      const replyTo = (choice: number): string => exercise.mark(seat, String(choice), "en").reply ?? "";
      return element(
        "question",
        { type },
        plain("name", `${exercise.title} (${i + 1})`),
        rich("questiontext", [...prose(sheet.question), ...withoutFigure(sheet)]),
        rich(type === "essay" ? "graderinfo" : "generalfeedback", prose(sheet.solution)),
        element("defaultgrade", {}, String(points)),
        ...(type === "essay" ? [element("responseformat", {}, "plain")] : answers(sheet, replyTo)),
      );
    };
    const category = plain(
      "category",
      `$course$/${folder(titleOf(assignment))}/${index + 1}. ${folder(exercise.title)}`,
    );
    return [element("question", { type: "category" }, category), ...Array.from({ length: variants }, variant)];
  });
  const leftOut = items
    .filter(({ exercise }) => TYPES[exercise.kind] === undefined)
    .map(({ exercise }) => `${exercise.title} (${t(`kind-${exercise.kind}`)})`);
  return { xml: toXml(element("quiz", {}, ...questions)), leftOut };
}

function answers(sheet: Sheet, replyTo: (choice: number) => string): XmlElement[] {
  const fraction = (isRight: boolean): string => (isRight ? "100" : "0");
  const numbers = sheet.values.map(({ value, tolerance, reply }, i) =>
    element(
      "answer",
      { fraction: fraction(i === 0) },
      element("text", {}, value.toPrecision(8)),
      rich("feedback", prose(reply)),
      element("tolerance", {}, tolerance.toPrecision(8)),
    ),
  );
  const choices = sheet.choices.map((text, i) =>
    element(
      "answer",
      { fraction: fraction(String(i + 1) === sheet.rightAnswer), format: "html" },
      html(prose(text)),
      rich("feedback", prose(replyTo(i + 1))),
    ),
  );
  const settings = choices.length > 0 ? [element("single", {}, "true"), element("shuffleanswers", {}, "false")] : [];
  return [...settings, ...numbers, ...choices, ...sheet.hints.map((hint) => rich("hint", prose(hint)))];
}
