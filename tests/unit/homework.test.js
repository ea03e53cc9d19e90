import "./setup.js";
import assert from "node:assert/strict";
import { afterEach, beforeEach, mock, test } from "node:test";
import { linkTo } from "../../www/src/formats/link.ts";
import { keysUnder, store } from "../../www/src/platform/storage.ts";
import { registerPendingEdit } from "../../www/src/platform/unsaved-work.ts";
import { itemsOf } from "../../www/src/state/homework/assignment.ts";
import { readExercise } from "../../www/src/state/homework/exercises.ts";
import { QuestionModel } from "../../www/src/state/homework/figure.ts";
import { QuestionState } from "../../www/src/state/homework/question.ts";
import { openAssignment, StudentWork } from "../../www/src/state/homework/student-work.ts";
import { setLanguage } from "./languages.js";

/** The answer is exp(-1) = 0.3679. */
const DECAY = `epilab exercise 1
id: decay
title: Decay
kind: number
until: 2
answer: final(y)

[model]
param g = 0.5 in 0 .. 2
state y = 1
flow y -> : g * y
[question]
As section 1.2 says, the rate is {{g}}. What is left?
[mistake 1 - final(y)]
That is what has gone.
[solution]
{{final(y) | 3}}
`;

/** With a lockdown from the time T, what is left is exp(-g T). */
const DESIGN = `epilab exercise 1
id: design
title: Design
kind: design
until: 2
curves: y
sliders: g
readouts: final(y)

[model]
param g = 1 in 0 .. 2
state y = 1
flow y -> : (if lockdown then 0 else g) * y
[start]
switch lockdown on t > 1.5
[example]
switch lockdown on t > 0.5
[question]
Keep half.
[limit final(y) >= 0.5]
Half is left.
[solution]
Lock down early.
`;

const ESSAY = `epilab exercise 1
id: essay
title: Essay
kind: explanation

[model]
state y = 1
flow y -> : y
[question]
Why?
[solution]
Because.
`;

const VARIANT = { assignment: "week1", student: "Ann" };
const ASSIGNMENT = {
  id: "week1",
  title: "Week 1",
  feedback: true,
  questions: [
    [DECAY, 3],
    [DESIGN, 1],
    [ESSAY, 5],
  ],
};

const assertNear = (actual, expected) => assert.ok(Math.abs(actual - expected) < 1e-5, `${actual} is not ${expected}`);
const questionOf = (text, answer) => new QuestionState(readExercise(text), VARIANT, answer);

function historyEntry(state = {}) {
  return {
    state,
    replace(changes) {
      this.state = { ...this.state, ...changes };
    },
  };
}

/** Only what was assigned to it is enumerable, as with the real one. */
function useStorage({ isFull = false } = {}) {
  const entries = Object.create({
    getItem: (key) => entries[key] ?? null,
    removeItem: (key) => delete entries[key],
    setItem(key, text) {
      if (isFull) throw new Error("full");
      entries[key] = text;
    },
  });
  Object.defineProperty(globalThis, "localStorage", { value: entries, configurable: true });
}

async function pause() {
  mock.timers.tick(1000);
  await new Promise(setImmediate);
}

globalThis.addEventListener = () => {};
globalThis.removeEventListener = () => {};

beforeEach(() => {
  mock.timers.enable({ apis: ["setTimeout"] });
  useStorage();
});
afterEach(() => {
  mock.timers.reset();
  for (const key of keysUnder("")) store(key, undefined);
  setLanguage("en");
});

test("an unreadable answer is pointed out after a pause, and a wrong one only when it is checked", async () => {
  const question = questionOf(DECAY);
  question.edit("1 e10");
  assert.equal(question.answerFault.value, undefined);
  await pause();
  assert.notEqual(question.answerFault.value, undefined);

  question.edit("0.632");
  await pause();
  assert.deepEqual(question.reading.value.lines[0].pieces, ["<mn>0.632</mn>"]);
  assert.equal(question.answerFault.value, undefined);
  assert.equal(question.verdict.value, undefined);
  question.check();
  assert.equal(question.verdict.value.status, "wrong");
  assert.equal(question.verdict.value.reply, "That is what has gone.");
});

test("a right answer is reported only when it is checked, and an edit takes the verdict away", () => {
  const question = questionOf(DECAY);
  const onRight = mock.fn();
  question.listener = { onRight };
  question.edit("0.368");
  assert.equal(onRight.mock.callCount(), 0);
  question.check();
  assert.equal(onRight.mock.callCount(), 1);
  question.edit("0.3");
  assert.equal(question.verdict.value, undefined);
});

test("a number typed with a comma means the same after a change of language", () => {
  setLanguage("ru");
  const question = questionOf(DECAY);
  assert.match(question.sheet.value.question, /1\.2 .* 0,5\./);
  question.edit("1,234");
  question.restore("1.234");
  assert.equal(question.answer.value, "1,234");
  setLanguage("en");
  assert.equal(question.answer.value, "1.234");
  assert.match(question.sheet.value.question, /1\.2 .* 0\.5\./);
});

test("a check takes what an editor has not yet handed over", () => {
  const question = questionOf(DESIGN);
  const unregister = registerPendingEdit(() => question.edit("switch lockdown on t > 0.1"));
  question.check();
  unregister();
  assert.equal(question.verdict.value.status, "right");
  assert.deepEqual(question.verdict.value.limits, [true]);
});

test("the figure follows a design and its sliders, and keeps its picture through a fault", () => {
  const question = questionOf(DESIGN, "switch (");
  const model = new QuestionModel(question, question.sheet.value);
  const left = () => model.shown.value.solution.run.measures["final(y)"];
  assertNear(left(), Math.exp(-1.5));
  question.edit("switch lockdown on t > 0.25");
  assertNear(left(), Math.exp(-0.25));
  model.set("g", 2);
  question.edit("switch lockdown on");
  assertNear(left(), Math.exp(-0.5));
  assert.notEqual(question.answerFault.value, undefined);
});

test("an address gives its own assignment before the page's, or says why it has none", () => {
  const exported = { version: 1, assignment: { ...ASSIGNMENT, id: "other" }, isScorm: true };
  const link = linkTo({ page: "work", step: "open" }, ASSIGNMENT);
  assert.deepEqual(openAssignment(link, exported), { assignment: ASSIGNMENT, isScorm: false });
  assert.equal(openAssignment("#/work", exported), exported);
  assert.equal(openAssignment("#/work", undefined), "work-no-link");
  assert.equal(openAssignment(link.slice(0, -9), exported), "work-link-damaged");
  assert.equal(openAssignment(linkTo({ page: "work", step: "open" }, {}), exported), "work-link-damaged");
});

test("an assignment with an unknown, a faulty or a repeated exercise says so", () => {
  const itemsFrom = (...sources) => itemsOf({ ...ASSIGNMENT, questions: sources.map((source) => [source, 1]) });
  assert.match(itemsFrom("future@9"), /future@9.*newer Epilab/);
  assert.equal(typeof itemsFrom(DECAY.replace("kind: number", "kind: riddle")), "string");
  assert.match(itemsFrom(DECAY, DECAY), /decay/);
});

test("each student has their own answers, however they type their name, and erases only those", () => {
  const work = new StudentWork(ASSIGNMENT, historyEntry());
  const answerOf = (name) => {
    work.signIn(name);
    return work.answers.value.all.value.get("decay@1");
  };
  assert.equal(work.signIn("  "), "work-no-name");
  for (const name of ["Ann Lee", "Bob"]) {
    assert.equal(answerOf(name), undefined);
    work.answers.value.set("decay@1", name);
  }
  work.erase();
  assert.equal(work.answers.value, undefined);
  assert.equal(answerOf(" ann   LEE"), "Ann Lee");
  assert.equal(answerOf("Bob"), undefined);
});

test("an answer that storage refuses outlasts a reload in the history entry", () => {
  useStorage({ isFull: true });
  const entry = historyEntry();
  const work = new StudentWork(ASSIGNMENT, entry);
  work.signIn("Ann");
  work.answers.value.set("decay@1", "0.4");
  assert.equal(work.answers.value.trouble.value, "work-not-saved");

  for (const key of keysUnder("")) store(key, undefined);
  const reloaded = new StudentWork(ASSIGNMENT, historyEntry(entry.state));
  assert.equal(reloaded.answers.value.all.value.get("decay@1"), "0.4");
});

test("a hand-in replaces other answers only if the student agrees, and only in its own assignment", () => {
  const work = new StudentWork(ASSIGNMENT, historyEntry());
  work.signIn("Ann");
  work.answers.value.set("decay@1", "earlier");
  const handIn = work.writeHandIn(work.answers.value);
  work.answers.value.set("decay@1", "later");
  for (const [agrees, expected] of [
    [false, "later"],
    [true, "earlier"],
  ]) {
    work.signOut();
    work.resume(handIn, () => agrees);
    assert.equal(work.answers.value.all.value.get("decay@1"), expected);
  }
  assert.equal(work.resume("Hello", assert.fail), "intake-none");
  const other = new StudentWork({ ...ASSIGNMENT, id: "week2" }, historyEntry());
  assert.equal(other.resume(handIn, assert.fail), "intake-foreign");
});
