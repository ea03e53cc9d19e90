import "./setup.js";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { describe, test } from "node:test";
import { readSavedClass } from "../../www/src/formats/class-entries.ts";
import { gradebookCsv } from "../../www/src/formats/gradebook.ts";
import { readHandIns, writerOf } from "../../www/src/formats/hand-in.ts";
import { keysUnder, storeText } from "../../www/src/platform/storage.ts";
import { classOf, eraseClass, exportClass, hasClassWork, importClass } from "../../www/src/state/teach/class-store.ts";
import { needsTeacher, shownStatus } from "../../www/src/state/teach/gradebook.ts";
import { fakeStorage, listOf, sent, TestClass } from "./class.js";

const stored = (name) => readFileSync(new URL(`../stored/${name}`, import.meta.url), "utf8");
const settled = () => new Promise((resolve) => setImmediate(resolve));
const studentIn = (gradebook, name) => gradebook.students.find((student) => student.name === name);
const cellsIn = ({ students }) =>
  Object.fromEntries(students.map(({ name, cells }) => [name, [cells.value[0].points, cells.value[0].comment]]));
const assignmentOf = (id) => ({ id, questions: [[stored("exercise-v1.exercise"), 3]] });
const TWO = [sent("Student A", "Because"), sent("Student B", "Since")];

function mark(group, name, points, comment) {
  const gradebook = group.gradebook();
  if (points !== undefined) gradebook.give(studentIn(gradebook, name), 0, points);
  if (comment !== undefined) gradebook.comment(studentIn(gradebook, name), 0, comment);
}

async function reopened(storage, assignment) {
  await settled();
  const group = new TestClass([], undefined, storage, assignment);
  await group.data.loaded;
  return group;
}

describe("the teacher's marks", () => {
  test("make the count of what waits fall, and can be taken back", () => {
    const gradebook = new TestClass(TWO).gradebook();
    const [student] = gradebook.students;
    assert.deepEqual(gradebook.waiting.value, [2]);
    assert.ok(Number.isNaN(gradebook.resultsOf(0).share));
    gradebook.give(student, 0, 1.5);
    const { share, counts } = gradebook.resultsOf(0);
    assert.deepEqual([gradebook.waiting.value, share, counts.unmarked, counts.partial], [[1], 0.5, 1, 1]);
    gradebook.give(student, 0, undefined);
    assert.deepEqual(gradebook.waiting.value, [2]);
  });

  test("keep their share when the points change, and lose nothing on the way", () => {
    const group = new TestClass(["A", "B", "C"].map((letter) => sent(`Student ${letter}`, letter)));
    for (const [letter, points] of Object.entries({ A: 3, B: 2.5, C: 2 })) mark(group, `Student ${letter}`, points);
    const outOf = (points) => Object.values(cellsIn(group.gradebook({ points }))).map(([each]) => each);
    assert.deepEqual([6, 2, 0, 3].map(outOf), [
      [6, 5, 4],
      [2, 1.67, 1.33],
      [0, 0, 0],
      [3, 2.5, 2],
    ]);
    assert.deepEqual(group.gradebook({ points: 6 }).students[1].cells.value[0].givenAs, { points: 2.5, outOf: 3 });
  });

  test("that were given out of 0 wait again once the question is worth something", () => {
    const group = new TestClass(TWO);
    const worthless = group.gradebook({ points: 0 });
    worthless.give(worthless.students[0], 0, 0);
    assert.deepEqual([worthless.totalOf(worthless.students[1]), group.gradebook().waiting.value], [0, [2]]);
  });

  test("are asked for where an answer is unreadable, until one is given", () => {
    const gradebook = new TestClass(TWO).gradebook({ markOf: () => ({ status: "unreadable", share: 0 }) });
    gradebook.give(gradebook.students[0], 0, 0);
    assert.deepEqual([gradebook.count(needsTeacher), gradebook.totalOf(gradebook.students[1])], [[1], 0]);
  });

  test("pass to a later hand-in only with the same answer", () => {
    const group = new TestClass(TWO);
    for (const name of ["Student A", "Student B"]) mark(group, name, 2, "Good");
    group.add(sent("Student A", "Because", { day: 3 }), sent("Student B", "As", { day: 3 }));
    assert.deepEqual(cellsIn(group.gradebook()), { "Student A": [2, "Good"], "Student B": [undefined, ""] });
  });

  test("are not shared by namesakes with the same answer", () => {
    const gradebook = new TestClass(["1", "2"].map((writer) => sent("Student A", "x", { writer }))).gradebook();
    gradebook.give(gradebook.students[0], 0, 1);
    assert.deepEqual(gradebook.waiting.value, [1]);
  });

  test("go back with their comments in the list's order, and a student who is absent or still waits gets none", () => {
    const group = new TestClass(TWO, listOf("Student B", "Student C", "Student A"));
    mark(group, "Student A", 2, "=Say why");
    const gradebook = group.gradebook();
    gradebook.comment(studentIn(gradebook, "Student A"), undefined, "Good");
    const results = [undefined, undefined, { points: 2, comment: "Good\nQuestion 1: =Say why" }];
    assert.deepEqual(gradebook.listResults(), results);
    assert.deepEqual(gradebook.earlierComments(studentIn(gradebook, "Student B"), 0), ["=Say why"]);
    const lines = [{ name: "A", cells: [{ points: 2 }], comment: "=1" }, { name: "B", cells: [{}] }, { name: "C" }];
    const csv = gradebookCsv([{ title: "Q", points: 3 }], lines, ".");
    assert.deepEqual(csv.split("\r\n").slice(1, 4), [`"A",2,2,3,"'=1"`, `"B",,,3,""`, `"C",,,3,""`]);
  });
});

test("a partly right answer earns its share only where the assignment allows it", () => {
  const cellWith = (partialCredit) => {
    const gradebook = new TestClass(TWO).gradebook({
      partialCredit,
      markOf: () => ({ status: "wrong", share: 2 / 3 }),
    });
    const [cell] = gradebook.students[0].cells.value;
    return [cell.points, shownStatus(cell, 3)];
  };
  assert.deepEqual(
    [cellWith(true), cellWith(undefined)],
    [
      [2, "partial"],
      [0, "wrong"],
    ],
  );
});

test("names are sorted as people would, and break ties between points", () => {
  const statuses = { "No. 10": "right", "No. 9": "right", "No. 11": "wrong", "No. 12": "unmarked" };
  const group = new TestClass(Object.entries(statuses).map(([name, status]) => sent(name, status)));
  const gradebook = group.gradebook({ markOf: (status) => ({ status, share: Number(status === "right") }) });
  const order = (by, isDescending) => gradebook.sorted({ by, isDescending }, "en").map(({ name }) => +name.slice(4));
  assert.deepEqual(order("name", false), [9, 10, 11, 12]);
  assert.deepEqual(order(0, false), [12, 11, 9, 10]);
  assert.deepEqual(order("total", true), [10, 9, 12, 11]);
});

describe("a class is kept", () => {
  test("with what each of two tabs did, until one erases it", async () => {
    const storage = fakeStorage();
    const one = new TestClass(TWO, listOf("Student A", "Student B"), storage);
    const other = await reopened(storage);
    mark(one, "Student A", 1);
    mark(other, "Student A", undefined, "Why?");
    mark(other, "Student B", 2);
    const third = await reopened(storage);
    for (const group of [one, other, third]) {
      assert.deepEqual(cellsIn(group.gradebook()), { "Student A": [1, "Why?"], "Student B": [2, ""] });
    }
    one.decisions.setList(undefined);
    await settled();
    await other.data.erase();
    assert.deepEqual([one.rows, one.decisions.last.value, storage.rows.size], [[], undefined, 0]);
  });

  test("in memory while storage is full, and stored whole once there is room", async () => {
    const storage = fakeStorage();
    storage.isFull = true;
    const group = new TestClass(TWO, undefined, storage);
    await settled();
    assert.deepEqual([group.data.isRefused.value, group.rows.length, storage.rows.size], [true, 2, 0]);
    storage.isFull = false;
    mark(group, "Student A", 1);
    assert.deepEqual(cellsIn((await reopened(storage)).gradebook()), {
      "Student A": [1, ""],
      "Student B": [undefined, ""],
    });
    assert.equal(group.data.isRefused.value, false);
  });

  test("in a file, which merges with what was done since, and the teacher is reminded of changes", async () => {
    const home = new TestClass(TWO);
    const isUnsaved = (group) => group.data.read("unsaved").size > 0;
    mark(home, "Student A", 1);
    assert.ok(isUnsaved(home));
    const fileOf = (group) => readSavedClass(JSON.parse(JSON.stringify(group.data.save())));
    const early = fileOf(home);
    const office = new TestClass();
    await office.data.merge(early);
    assert.deepEqual([home, office].map(isUnsaved), [false, false]);
    mark(office, "Student B", 2, "Good");
    mark(home, "Student A", 3);
    assert.deepEqual([home, office].map(isUnsaved), [true, true]);
    for (const file of [fileOf(office), early]) await home.data.merge(file);
    assert.deepEqual(cellsIn(home.gradebook()), { "Student A": [3, ""], "Student B": [2, "Good"] });
  });

  test("from a damaged file not at all, and never with marks that the file claims were computed", async () => {
    const saved = JSON.parse(stored("class-v1.json"));
    const withEntry = (key, value) => ({ ...saved, entries: [...saved.entries, { key, time: 1, value }] });
    const damaged = [
      { ...saved, version: 3 },
      withEntry("points.x/q@1", { points: 2, outOf: -1 }),
      withEntry("hand-in/x", { source: {}, handIn: { name: 7 } }),
      withEntry("points.x/q@1", { points: "2" }),
      withEntry("computed/x", { stamp: "", marks: [] }),
      withEntry("constructor/x", true),
    ];
    for (const json of damaged) assert.equal(await importClass(assignmentOf("damaged"), json), false);
    assert.equal(await hasClassWork("damaged"), false);
  });
});

describe("stored samples", () => {
  test("a version 1 mark comes from local storage, goes into the file, and is erased with the class", async () => {
    const entries = Object.entries(JSON.parse(stored("classroom-v1.json")).storage);
    for (const [key, text] of entries) storeText(key.replace("epilab.v1.", ""), text);
    const group = await reopened(fakeStorage(), "sample");
    const [{ output: handIn }] = readHandIns(stored("hand-in-v1.txt"));
    group.add({ source: {}, handIn });
    assert.deepEqual(cellsIn(group.gradebook({ key: "keep-the-beds@1" })), { "Студент 7": [0.5, ""] });
    assert.equal((await exportClass("sample")).entries.length, 1);
    await eraseClass("sample");
    assert.deepEqual([keysUnder("mark."), await hasClassWork("sample")], [[], false]);
  });

  test("a saved class opens with its list, decisions, marks and comments", async () => {
    assert.ok(await importClass(assignmentOf("a"), JSON.parse(stored("class-v1.json"))));
    const group = Object.assign(new TestClass(), { data: classOf("a") });
    assert.deepEqual(group.answers, ["Student A: first", "Student B: Since", "Student C: -", "Student A: namesake"]);
    assert.deepEqual(group.gradebook().listResults().slice(0, 2), [
      { points: 1.5, comment: "Question 1: Say why" },
      undefined,
    ]);
    // Its marks were given out of the 3 points that its file has.
    assert.equal(group.gradebook({ points: 6 }).listResults()[0].points, 3);
    assert.deepEqual(group.doubts, []);
  });

  test("a class of version 2 has what each mark was given out of", async () => {
    assert.ok(await importClass(assignmentOf("b"), JSON.parse(stored("class-v2.json"))));
    const group = Object.assign(new TestClass(), { data: classOf("b") });
    assert.deepEqual(cellsIn(group.gradebook({ points: 4 })), { "Student A": [3, ""] });
  });

  test("a hand-in has its writer's mark, and one of version 1 has none", () => {
    const writers = ["hand-in-writer-v1.txt", "hand-in-v1.txt"].map((name) =>
      writerOf(readHandIns(stored(name))[0].output),
    );
    assert.deepEqual(writers, ["1x2y3z4w5v6u", undefined]);
  });
});
