import "./setup.js";
import assert from "node:assert/strict";
import { test } from "node:test";
import { describeProblem } from "../../www/src/engine/problem.ts";
import { exerciseFrom } from "../../www/src/state/homework/exercise.ts";
import { describeExpected } from "../../www/src/state/homework/expected.ts";
import { QuestionModel } from "../../www/src/state/homework/figure.ts";
import { QuestionState } from "../../www/src/state/homework/question.ts";
import { AnswerReader } from "../../www/src/state/homework/reading.ts";
import { useLanguage } from "./languages.js";

const variant = { assignment: "week1", student: "Student A" };

function exerciseOf(keys, sections = "[model]\nparam k = 1 in 1 .. 2\nstate y = 1") {
  const text = `epilab exercise 1\nid: a\ntitle: A\nuntil: 2\n${keys}\n${sections}\n[question]\nWhat?\n[solution]\nThat.`;
  return exerciseFrom({ text, models: {} });
}

const numberOf = (keys) => exerciseOf(`kind: number\nanswer: 0.274\n${keys}`);
const expectedOf = (exercise) => describeExpected(exercise.kind, exercise.sheet(variant));

/** With a lockdown from the time T, what is left is exp(-T). */
const design = exerciseOf(
  "kind: design\nreadouts: final(y)",
  `[model]\nstate y = 1\nflow y -> : if lockdown then 0 else y\n[start]\nswitch lockdown on t > 9
[example]\nswitch lockdown on t > 0.5\n[limit final(y) > 0.5]\nHalf is left.`,
);

function questionOf(context, exercise) {
  const question = new QuestionState(exercise, variant);
  context.after(() => question.dispose());
  return question;
}

test("a question states its unit and precision", () => {
  assert.equal(expectedOf(numberOf("unit: weeks")), "Answer in weeks. Keep at least 3 significant digits.");
  assert.equal(expectedOf(numberOf("unit: beds\ntolerance: 1")), "Answer in beds. You may round to a whole number.");
  assert.equal(expectedOf(numberOf("tolerance: 0.01 below")), "Keep at least 2 decimal places. Round down, never up.");
  assert.equal(expectedOf(numberOf("unit: none\ntolerance: 0")), "Give the exact value.");
  assert.equal(expectedOf(design), "");
});

test("the unit is named in the reader's language, also where another was typed", (context) => {
  useLanguage(context, "uk");
  const exercise = numberOf("unit: per day");
  assert.match(expectedOf(exercise), /^Дайте відповідь у розрахунку на день\. .* 3 значущі цифри\.$/);
  assert.match(describeProblem(exercise.read(variant, "3 тижні", "uk").problem), /у розрахунку на день/);
});

test("a share typed as a percentage is read at once, and the suggestion is right", (context) => {
  const question = questionOf(context, numberOf("unit: share"));
  question.edit("27.4");
  const { legibility, suggestions } = question.reading.value;
  assert.deepEqual([legibility, suggestions, question.verdict.value], ["doubtful", ["27.4 %"], undefined]);
  question.edit(suggestions[0]);
  question.check();
  assert.equal(question.verdict.value.status, "right");
});

test("a decimal comma is stored so that it means the same in every language", (context) => {
  const stored = [];
  const formula = exerciseOf(
    "kind: formula\nuses: k\nanswer: k",
    "[model]\nparam k = 1 in 1 .. 2\nstate y = 1\n[example]\nk",
  );
  const type = (exercise, text) => {
    const question = questionOf(context, exercise);
    question.listener = { onAnswer: (answer) => stored.push(answer) };
    question.edit(text);
  };
  type(numberOf(""), "1,234");
  useLanguage(context, "ru");
  type(numberOf("unit: weeks"), "1,234 недели");
  type(formula, "1,386 / k");
  type(numberOf(""), "0,5");
  assert.deepEqual(stored, ["1,234", "1.234 недели", "1.386 / k", "0,5"]);
});

test("the teacher's reading follows the language that the student typed in", () => {
  const { source } = numberOf("");
  const readIn = (language) => new AnswerReader(() => ({ source, variant, answer: "1,744", language })).reading.value;
  assert.deepEqual(readIn("ru").lines[0].pieces, ["<mn>1.744</mn>"]);
  assert.match(describeProblem(readIn("en").problem), /1\.744 or 1744/);
});

test("a rule is empty, unreadable, doubtful or read, and its figure runs what was read", (context) => {
  const question = questionOf(context, design);
  const model = new QuestionModel(question, question.sheet.value);
  const legibilityOf = (text) => {
    question.edit(text);
    return question.reading.value.legibility;
  };
  const rules = ["on t > 9", "on t >", "on y < 0.5 off y < 0.6", "on t > 1.9", "on t > 0,25."];
  assert.deepEqual(
    rules.map((rule) => legibilityOf(`switch lockdown ${rule}`)),
    ["empty", "unreadable", "doubtful", "read", "read"],
  );
  assert.ok(Math.abs(model.shown.value.solution.run.measures["final(y)"] - Math.exp(-0.25)) < 1e-5);
});
