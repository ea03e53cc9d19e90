import "./setup.js";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { effect } from "@preact/signals";
import { _writeHandIn } from "epilab";
import { hostJobs } from "../../www/src/engine/worker-host.ts";
import { enableWorkers } from "../../www/src/engine/workers.ts";
import { Exercise } from "../../www/src/state/homework/exercise.ts";
import { QuestionState } from "../../www/src/state/homework/question.ts";
import { HandingOut, handingOutFor } from "../../www/src/state/teach/handing-out.ts";
import { describeSetAside, Intake } from "../../www/src/state/teach/intake.ts";
import { TEACH_JOBS } from "../../www/src/state/teach/jobs.ts";
import { ClassMarking, markingJob } from "../../www/src/state/teach/marking.ts";
import { describeQuestionFault, findQuestionFaults } from "../../www/src/state/teach/question-faults.ts";
import { answeredQuestionsJob } from "../../www/src/state/teach/result-sheets.ts";
import { Task } from "../../www/src/state/teach/task.ts";
import { checkVariantsJob, variantsJob } from "../../www/src/state/teach/variants.ts";
import { fakeStorage, sent, TestClass } from "./class.js";
import { useLanguage } from "./languages.js";

const text = readFileSync(new URL("../stored/exercise-v1.exercise", import.meta.url), "utf8");
const source = { text, models: {} };
const exercise = new Exercise(source);
const KEY = "still-ill@1";

/** A worker on this thread. The core has been started, so it needs no wasm. */
enableWorkers(undefined, () => {
  const answer = hostJobs(TEACH_JOBS, (data) => worker.onmessage({ data: structuredClone(data) }));
  const worker = { postMessage: (request) => setTimeout(answer, 0, structuredClone(request)), terminate: () => {} };
  return worker;
});

/** y' = -g y gives exp(-2 g). */
function rightAnswer(student) {
  const [, rate] = /rate (\d+(\.\d+)?)/.exec(exercise.plainSheet({ assignment: "a", student }).question);
  return Math.exp(-2 * Number(rate)).toFixed(4);
}

const handIn = (name, answer, more) => ({
  assignment: "a",
  name,
  language: "en",
  time: "2025-01-02",
  answers: [[KEY, answer]],
  ...more,
});
const fileOf = (name, ...parts) => new File([_writeHandIn(handIn(...parts))], name);
const until = (isSo) => new Promise((resolve) => effect(() => void (isSo() && resolve())));
const pointsIn = ({ students }) =>
  students.map(({ name, cells }) => [name, ...cells.value.map(({ points }) => points)]);

/** The job's result, and the counts that it would report. */
function counted(job, input) {
  const counts = [];
  const { result } = job.run(input, (soFar) => counts.push(soFar().done));
  return { result, counts };
}

test("each answer is marked for its own student, in the language that it was typed in", () => {
  const handIns = [
    handIn("Ann", rightAnswer("Ann")),
    handIn("Bob", rightAnswer("Bob").replace(".", ","), { language: "ru" }),
    handIn("Cy", "7"),
    handIn("Di", "seven"),
    handIn("Ed", "", { answers: [["other@1", "1"]] }),
  ];
  const { result, counts } = counted(markingJob, { sources: [source], handIns });
  assert.deepEqual(
    result.flat().map(({ status }) => status),
    ["right", "right", "wrong", "unreadable", "empty"],
  );
  assert.deepEqual(counts, [1, 2, 3, 4, 5]);
});

const faulty = { ...source, text: text.replace("answer: final(y)", "answer: final(w)") };

/** Makes a method fail as it does when the core itself breaks. */
function breakCore(context, method) {
  context.mock.method(console, "error", () => {});
  context.mock.method(Exercise.prototype, method, () => {
    throw new WebAssembly.RuntimeError("unreachable");
  });
}

test("where the exercise fails, even an empty answer is left to the teacher, with the reason", () => {
  const handIns = [handIn("Student A", "7"), handIn("Student B", "")];
  const { result } = counted(markingJob, { sources: [faulty, source], handIns });
  assert.deepEqual(
    result.flat().map(({ status, fault }) => fault?.arguments.name ?? status),
    ["w", "wrong", "w", "empty"],
  );
  const gradebook = new TestClass([sent("Student B", "")]).gradebook({ markOf: () => result[1][0] });
  assert.equal(gradebook.totalOf(gradebook.students[0]), undefined);
  gradebook.giveFullPoints(gradebook.failedFor(0), 0);
  assert.deepEqual([gradebook.totalOf(gradebook.students[0]), gradebook.failedFor(0)], [3, []]);
});

test("a fault of the core stops neither marking nor the result sheets", (context) => {
  breakCore(context, "plainSheet");
  const input = { sources: [source], handIns: [handIn("Student A", "")] };
  assert.equal(counted(markingJob, input).result[0][0].fault.code, "internal");
  assert.deepEqual(answeredQuestionsJob.run(input), [[{ answer: "", details: undefined }]]);
});

for (const method of ["read", "plainMark"]) {
  test(`a fault of the core in ${method} is not laid on the student's answer, which is kept`, async (context) => {
    breakCore(context, method);
    const question = new QuestionState(exercise, { assignment: "a", student: "Student A" });
    const kept = [];
    question.listener = { onAnswer: (answer) => kept.push(answer) };
    question.edit("0,5");
    question.check();
    await until(() => question.exerciseFault.value && !question.isBusy.value);
    assert.deepEqual(
      [kept, question.exerciseFault.value.code, question.answerFault.value],
      [["0,5"], "internal", undefined],
    );
    assert.notEqual(question.verdict.value?.status, "unreadable");
    question.dispose();
  });
}

test("the check before handing out, and an export, name the question that fails", async () => {
  const broken = new Exercise({ ...faulty, text: faulty.text.replace("id: still-ill", "id: broken") });
  const items = [exercise, broken].map((each) => ({ exercise: each, points: 1 }));
  const work = new HandingOut();
  await work.make(() => work.variantsOf("a", items));
  const faults = [...(await findQuestionFaults(new Task(), items)), work.note.value.fault];
  assert.equal(faults.length, 2);
  for (const fault of faults) assert.match(describeQuestionFault(fault, items), /^Question 2, .*Variant 1 fails.*“w”/);
});

test("every different hand-in is kept, once, and whatever else came says why it was set aside", async () => {
  const group = new TestClass();
  const intake = new Intake(group.data);
  const files = [
    fileOf("first", "Student A", "1"),
    fileOf("latest", " student  a", "2", { time: "2025-01-03" }),
    fileOf("again", "Student A", "1"),
    fileOf("other", "Student B", "4", { assignment: "b" }),
  ];
  await intake.addFiles(files);
  await intake.addFiles(files);
  assert.equal(intake.knownCount.value, 2);
  intake.pasted.value = "hello";
  await intake.addPasted();
  assert.deepEqual(
    group.rows.map(({ handIns }) => handIns.map(({ source }) => source.file)),
    [["latest", "first"]],
  );
  const described = Array.from(group.data.read("aside").values(), (each) => describeSetAside(each, []));
  const reasons = described.map(({ what, why }) => `${what} ${why}`);
  assert.match(reasons.join("\n"), /^other: Student B.*another.*\nPasted text.*no hand-in.*$/);
});

function markingOf({ data }, build = "one") {
  const assignment = { id: "a", questions: [[text, 2]] };
  return new ClassMarking(data, assignment, [{ key: KEY, source, points: 2 }], build);
}

test("hand-ins that arrive during marking are marked too, each with the variant of the name in it", async () => {
  const group = new TestClass([sent("a, student", rightAnswer("a, student"))], {
    students: [{ name: "Student A", otherNames: [] }],
  });
  assert.notEqual(rightAnswer("a, student"), rightAnswer("Student A"));
  const marking = markingOf(group);
  await until(() => marking.progress);
  group.add(sent("Student B", "7"));
  await until(() => marking.gradebook.value);
  assert.deepEqual(pointsIn(marking.gradebook.value), [
    ["Student A", 2],
    ["Student B", 0],
  ]);
  marking.dispose();
});

test("a class that is opened again is marked again only by another build", async () => {
  const storage = fakeStorage();
  const hasMarked = async (received, build) => {
    const marking = markingOf(new TestClass(received, undefined, storage), build);
    let hasProgress = false;
    effect(() => {
      hasProgress ||= marking.progress !== undefined;
    });
    await until(() => marking.gradebook.value);
    assert.deepEqual(pointsIn(marking.gradebook.value), [["Student A", 2]]);
    marking.dispose();
    return hasProgress;
  };
  assert.ok(await hasMarked([sent("Student A", rightAnswer("Student A"))], "one"));
  assert.deepEqual([await hasMarked([], "one"), await hasMarked([], "two")], [false, true]);
});

test("variants are numbered as students who type a number get them", () => {
  const { result, counts } = counted(variantsJob, { assignment: "a", sources: [source], count: 3 });
  assert.deepEqual(result[0][2].sheet, exercise.plainSheet({ assignment: "a", student: "3" }));
  assert.deepEqual(counts, [1, 2, 3]);
});

test("a check counts the different variants, or names the first that fails", () => {
  assert.deepEqual(counted(checkVariantsJob, { source, count: 200 }).result, { different: 11 });
  // At g = 0.35, half have recovered, so the typical mistake is right as well.
  const ambiguous = { ...source, text: text.replace("0.5 .. 1.5 by 0.1", "0.35 .. 1.5 by 0.05") };
  const { variant } = counted(checkVariantsJob, { source: ambiguous, count: 200 }).result;
  assert.match(new Exercise(ambiguous).plainSheet({ assignment: "", student: String(variant) }).question, /0\.35/);
});

test("an export can be cancelled at either stage, and the next one works", async () => {
  const work = new HandingOut();
  const made = [];
  const start = (step) =>
    work.make(async () => {
      const [variants] = await work.variantsOf("a", [{ exercise, points: 1 }]);
      made.push(await work.inSlices(variants.map(() => step)));
    });
  const first = start(() => 1);
  assert.deepEqual(work.progress.value, { done: 0, total: 20 });
  work.cancel();
  await first;
  await start(() => work.cancel());
  assert.deepEqual([made, work.progress.value, work.note.value], [[], undefined, undefined]);
  await start(() => 1);
  assert.equal(made[0].length, 20);
});

test("an export stops, and says why, if the language changes", async (context) => {
  const work = new HandingOut();
  let made;
  await work.make(async () => {
    made = await work.inSlices([() => 1, () => useLanguage(context, "ru"), () => 3]);
  });
  assert.deepEqual([made, work.note.value], [undefined, { hasLanguageChanged: true }]);
});

test("a hand-in for another of the teacher's assignments names it", () => {
  const setAside = { source: {}, reason: { foreign: handIn("Ann", "1") } };
  const why = (id) => describeSetAside(setAside, [{ id, title: "Week 1" }]).why;
  assert.equal(why("a"), "This hand-in is for another assignment, “Week 1”.");
  assert.equal(why("b"), "This hand-in is for another assignment.");
});

test("an export that is left stops and says so once, and its number of variants stays", async () => {
  const work = handingOutFor("a");
  work.variantCount.value = 7;
  let made;
  await work.make(async () => {
    made = await work.inSlices([() => work.leave(), () => 2]);
  });
  const { note, variantCount } = handingOutFor("a");
  assert.deepEqual([made, note.value, variantCount.value], [undefined, { wasLeft: true }, 7]);
  work.leave();
  assert.equal(note.value, undefined);
});
