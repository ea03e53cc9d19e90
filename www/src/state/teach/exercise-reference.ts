/** The parts of an exercise's text, each with an example that can be put into the teacher's own. */

import { t } from "../../platform/language.ts";
import type { Kind } from "../homework/exercise.ts";

export const KINDS: Kind[] = ["number", "choice", "formula", "design", "model", "explanation"];

/** By the end of the id of its message `write-about-…`. The examples suit the model `rigid`. */
type Examples = Record<string, string[]>;

const keys = (): Examples => ({
  id: ["id: my-peak"],
  title: [`title: ${t("write-example-title")}`],
  kind: ["kind: number"],
  base: ["base: rigid"],
  until: ["until: 400"],
  vary: ["vary k: 1.5 .. 3 by 0.1", "vary town: 2000, 5000, 8000"],
  secret: ["secret k: 1.5 .. 2.8 by 0.01"],
  let: ["let herd: 1 - 1 / k"],
  require: ["require: peak(y) > 0.1"],
  answer: ["answer: peak(y)", "answer: peak(y) @ k = 2 * k"],
  unit: ["unit: share", "unit: weeks"],
  tolerance: ["tolerance: 1 %", "tolerance: 0.01", "tolerance: 2 % below"],
  uses: ["uses: k"],
  curves: ["curves: x, y"],
  sliders: ["sliders: k"],
  readouts: ["readouts: peak(y), final(x)"],
  version: ["version: 2"],
});

const sections = (): Examples => ({
  question: [`[question]\n${t("write-example-question", { k: "{{k}}" })}`],
  solution: [`[solution]\n${t("write-example-solution", { peak: "{{peak(y) | 3}}" })}`],
  model: ["[model]\nlet infections = k * x * y"],
  hint: [`[hint]\n${t("write-example-hint")}`],
  mistake: [`[mistake 1 - final(x)]\n${t("write-example-mistake")}`],
  choice: [`[choice k > 2]\n${t("write-example-choice")}`],
  limit: [`[limit peak(y) < 0.1]\n${t("write-example-limit")}`],
  start: ["[start]\nswitch lockdown on y > 1 off y < 0.01"],
  example: ["[example]\n1 - 1 / k"],
});

const text = (): Examples => ({
  values: ["{{peak(y)}}", "{{peak(y) | 2}}"],
  maths: ["$k * x > 1$"],
  emphasis: [`**${t("write-example-bold")}**`],
});

export const REFERENCE = { keys, sections, text };
export type ReferenceGroup = keyof typeof REFERENCE;

const HEADING = /^\[.*\]\s*$/;
const REPEATABLE = ["require", "hint", "mistake", "choice", "limit"];

/** Keys that share it cannot stand together: `vary k`, `secret k` and `let k` all name `k`. */
function slotOf(line: string): string {
  const [key = "", name] = line.replace(/:.*/, "").trim().split(/\s+/);
  return name === undefined ? key : `name ${name}`;
}

function headerLength(lines: string[]): number {
  const index = lines.findIndex((line) => HEADING.test(line));
  return index < 0 ? lines.length : index;
}

function endOfText(lines: string[], before: number): number {
  let end = before;
  while (end > 0 && lines[end - 1]?.trim() === "") end--;
  return end;
}

/** The index of the line that a key's example would take the place of, or -1. */
export function lineReplacedBy(source: string, example: string): number {
  if (REPEATABLE.includes(slotOf(example))) return -1;
  const lines = source.split("\n");
  return lines.slice(0, headerLength(lines)).findIndex((line) => slotOf(line) === slotOf(example));
}

function withKey(source: string, example: string): string {
  const lines = source.split("\n");
  const replaced = lineReplacedBy(source, example);
  if (replaced >= 0) lines[replaced] = example;
  else lines.splice(endOfText(lines, headerLength(lines)), 0, example);
  return lines.join("\n");
}

/** A section that may stand only once keeps the teacher's text, and gains the example's. */
function withSection(source: string, example: string): string {
  const [heading = "", ...body] = example.split("\n");
  const lines = source.split("\n");
  const isRepeatable = REPEATABLE.some((name) => heading.startsWith(`[${name}`));
  const start = isRepeatable ? -1 : lines.findIndex((line) => line.trimEnd() === heading);
  if (start < 0) return `${source.trimEnd()}\n${example}\n`;
  const next = start + 1 + headerLength(lines.slice(start + 1));
  lines.splice(endOfText(lines, next), 0, ...body);
  return lines.join("\n");
}

/** The exercise with the example in its proper place. A piece of text goes to the end of the question. */
export function withExample(source: string, group: ReferenceGroup, example: string): string {
  if (group === "keys") return withKey(source, example);
  return withSection(source, group === "sections" ? example : `[question]\n${example}`);
}
