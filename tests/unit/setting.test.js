/** Setting an assignment: ready sets, freezing, what students get, and the teacher's file. */

import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { afterEach, describe, mock, test } from "node:test";
import { zipSync } from "fflate";
import {
  assignmentLink,
  exportedAssignment,
  pointsFor,
  readAssignment,
  readExportedAssignment,
} from "../../www/src/formats/assignment.ts";
import { readLink } from "../../www/src/formats/link.ts";
import { sha256 } from "../../www/src/formats/sha-256.ts";
import { t } from "../../www/src/platform/language.ts";
import { singleFile } from "../../www/src/platform/single-file.ts";
import { keysUnder, store } from "../../www/src/platform/storage.ts";
import { findPage, lessons, TranslatedPart } from "../../www/src/state/course.ts";
import { AssignmentList } from "../../www/src/state/teach/assignment-list.ts";
import { classOf, eraseClass } from "../../www/src/state/teach/class-store.ts";
import { ask, askReadySet, lessonOffers, readySet } from "../../www/src/state/teach/offers.ts";
import { ownTexts } from "../../www/src/state/teach/own-exercises.ts";
import { handOut, isTeacherFile, openTeacherFile, saveTeacherFile } from "../../www/src/state/teach/teacher-file.ts";
import { course, inProject } from "./setup.js";

const stored = (name) => readFileSync(inProject(`tests/stored/${name}`), "utf8");
const OWN = stored("exercise-v1.exercise");
const VERSION_1 = JSON.parse(stored("classroom-v1.json"));

// A newer version of one exercise, as the build would list it.
const NEWER = course.exercises.find((text) => text.includes("id: crowd-limit")).replace(/^version:.*/m, "version: 99");
const rigid = findPage("rigid");
rigid.exercises = rigid.exercises.map((key) => key.replace(/^crowd-limit@.*/, "crowd-limit@99"));
mock.getter(TranslatedPart.prototype, "value", () => [...course.exercises, NEWER]);

const entries = {};
globalThis.localStorage = Object.setPrototypeOf(entries, {
  getItem: (key) => entries[key] ?? null,
  setItem: (key, text) => Object.assign(entries, { [key]: text }),
  removeItem: (key) => delete entries[key],
});

// With a document, the class's store would open a channel that keeps the process alive.
globalThis.BroadcastChannel = class {
  postMessage() {}
  addEventListener() {}
};

/** Resolves to the files that were downloaded meanwhile. */
async function downloadsOf(work) {
  const blobs = [];
  const spies = [
    mock.method(URL, "createObjectURL", (blob) => blobs.push(blob)),
    mock.method(globalThis, "setTimeout", () => 0),
  ];
  globalThis.document = { createElement: () => ({ click() {} }) };
  await work();
  delete globalThis.document;
  for (const spy of spies) spy.mock.restore();
  return Promise.all(blobs.map((blob) => blob.text()));
}

const saved = async (list) => (await downloadsOf(() => saveTeacherFile(list.current.value)))[0];
const fileOf = (content) => new File([content], "chosen");
const sourcesOf = (list) => list.current.value.questions.map(([source]) => source);

/** Resolves to the id of the message that the teacher gets. */
async function open(list, content) {
  await openTeacherFile(list, fileOf(content));
  const { message, arguments: args } = list.notice.value ?? {};
  if (message) t(message, args);
  return message;
}

async function freshBrowser() {
  for (const key of keysUnder("assignment.")) await eraseClass(key.replace("assignment.", ""));
  for (const key of keysUnder("")) store(key, undefined);
  return new AssignmentList();
}

function drafted() {
  const list = new AssignmentList();
  list.change({ title: "Week 1" });
  list.addQuestions(["crowd-limit@1", OWN]);
  return list;
}

async function handedOut() {
  const list = drafted();
  const files = await downloadsOf(() => handOut(list));
  assert.equal(files.length, 1);
  return { list, file: files[0], assignment: list.current.value };
}

function addHandIn(assignment, name) {
  const handIn = { assignment, name, language: "en", time: "2026-01-01T00:00:00Z", answers: [["crowd-limit@1", "5"]] };
  return classOf(assignment).write([["hand-in", name.replace(" ", ""), { source: {}, handIn }]]);
}

const namesIn = (assignment) =>
  [...classOf(assignment).read("hand-in").values()].map(({ handIn }) => handIn.name).sort();

const pageOf = (assignment) =>
  singleFile({ tags: [], style: "", index: {}, guard: "", worker: "", script: "", parts: [], assignment });

afterEach(freshBrowser);

test("SHA-256 agrees with Node's at every length round a block's end", () => {
  for (let length = 0; length < 140; length++) {
    const text = "я".repeat(length % 2) + "a".repeat(length);
    assert.equal(sha256(text), createHash("sha256").update(text).digest("hex"));
  }
});

test("a new assignment shows no solutions, and gives partial credit only if that is allowed", () => {
  const assignment = new AssignmentList().current.value;
  const third = { status: "wrong", share: 1 / 3 };
  assert.equal(assignment.feedback, false);
  assert.equal(pointsFor(assignment, 2, third), 0);
  assert.equal(pointsFor({}, 2, third), 0);
  assert.equal(pointsFor({ partialCredit: true }, 2, third), 0.67);
  assert.equal(pointsFor({ partialCredit: true }, 0.125, { status: "right", share: 1 }), 0.125);
});

describe("choosing exercises", () => {
  test("every lesson has a ready set", () => {
    for (const lesson of lessons.value) assert.ok(readySet(lesson).length >= 2, lesson.id);
  });

  test("a set takes the latest versions, gives its title, and adds nothing twice", () => {
    const list = new AssignmentList();
    askReadySet(list, rigid);
    askReadySet(list, rigid);
    assert.deepEqual(
      sourcesOf(list).map((key) => key.split("@")[0]),
      rigid.homework,
    );
    assert.ok(sourcesOf(list).includes("crowd-limit@99"));
    assert.equal(list.current.value.title, rigid.title);
  });

  test("a newer version takes the place and the points of the older", () => {
    const list = drafted();
    list.setPoints("crowd-limit@1", 3);
    ask(
      list,
      lessonOffers(rigid).find(({ exercise }) => exercise.id === "crowd-limit"),
    );
    assert.deepEqual(list.current.value.questions, [
      ["crowd-limit@99", 3],
      [OWN, 1],
    ]);
  });

  test("a set that does not fit is refused whole", () => {
    const list = new AssignmentList();
    list.addQuestions(Array.from({ length: 39 }, (_, i) => `other-${i}@1`));
    assert.equal(askReadySet(list, rigid), false);
    assert.equal(sourcesOf(list).length, 39);
  });
});

describe("freezing", () => {
  test("a change of points is in no file yet, and marks of version 1 learn what they were given out of", async () => {
    const { list, assignment } = await handedOut();
    const data = classOf(assignment.id);
    await data.write([["old-mark", "a/still-ill@1", { answer: "x", points: 0.5 }]]);
    await saved(list);
    for (const points of [6, 2]) list.setPoints(OWN, points);
    await new Promise((resolve) => setImmediate(resolve));
    assert.deepEqual([data.read("old-mark").get("a/still-ill@1").outOf, data.read("unsaved").size], [1, 1]);
    await saved(list);
    assert.equal(data.read("unsaved").size, 0);
  });

  test("once it is handed out, only the points change, in any tab", async () => {
    const list = drafted();
    const otherTab = new AssignmentList();
    await downloadsOf(() => handOut(list));
    const before = list.current.value;
    for (const tab of [otherTab, list, new AssignmentList()]) {
      tab.removeQuestion(OWN);
      tab.addQuestions(["peak-day@1"]);
      tab.replaceQuestion("crowd-limit@1", "crowd-limit@99");
      tab.change({ partialCredit: true });
      assert.deepEqual([tab.current.value, tab.isFrozen.value], [before, true]);
    }
    list.setPoints(OWN, 4);
    assert.deepEqual(new AssignmentList().current.value.questions[1], [OWN, 4]);
  });

  test("a copy can be edited, and leaves the original alone", async () => {
    const { list, assignment } = await handedOut();
    list.editCopy();
    list.removeQuestion(OWN);
    assert.deepEqual([sourcesOf(list), list.current.value.title], [["crowd-limit@1"], "Week 1 (copy)"]);
    list.choose(assignment.id);
    assert.deepEqual(list.current.value, assignment);
  });

  test("a hand-in freezes a draft", async () => {
    const list = drafted();
    await list.freezeIfMarked();
    assert.equal(list.isFrozen.value, false);
    await addHandIn(list.current.value.id, "Student A");
    await list.freezeIfMarked();
    assert.equal(list.isFrozen.value, true);
  });

  test("a stored assignment of version 1 is frozen, and keeps its link", () => {
    Object.assign(entries, VERSION_1.storage);
    const list = new AssignmentList();
    list.removeQuestion("crowd-limit@1");
    assert.equal(list.isFrozen.value, true);
    assert.equal(assignmentLink(list.current.value), VERSION_1.link);
  });
});

describe("what students get", () => {
  test("does not hold the secret, and does not open the teacher's view however it is trimmed", async () => {
    const { file, assignment } = await handedOut();
    const { secret } = JSON.parse(file).assignment;
    const { state } = readLink(assignmentLink(assignment));
    const page = pageOf(exportedAssignment(assignment, true));
    assert.ok(!(JSON.stringify(state) + page).includes(secret));

    const list = await freshBrowser();
    const { partialCredit: _flag, ...trimmed } = state;
    for (const json of [state, trimmed]) {
      list.bringIn(readAssignment(json), () => true);
      assert.equal(list.notice.value.message, "teacher-file-needed");
    }
    assert.equal(await open(list, page), "teacher-file-needed");
    assert.equal(await open(list, file.replace(secret, "guess")), "teacher-file-damaged");
    assert.equal(await open(list, file.replace(`"secret":"${secret}",`, "")), "teacher-file-damaged");
    store(`assignment.${assignment.id}`, state);
    assert.ok(new AssignmentList(assignment).all.value.every(({ id }) => id !== assignment.id));
  });

  test("cannot have its solutions turned on in a text editor", () => {
    const assignment = drafted().current.value;
    const exported = exportedAssignment(assignment, false);
    assert.deepEqual(readExportedAssignment(JSON.stringify(exported)).assignment, assignment);
    const edited = { ...exported, assignment: { ...assignment, feedback: true } };
    for (const json of [edited, { ...edited, check: undefined }, { ...edited, check: undefined, version: 1 }]) {
      assert.equal(readExportedAssignment(JSON.stringify(json)), undefined);
    }
  });

  test("opens the teacher's view if it is of version 1", async () => {
    const assignment = readAssignment(readLink(VERSION_1.link).state);
    const list = new AssignmentList();
    await open(list, pageOf({ version: 1, assignment, isScorm: false }));
    assert.deepEqual(list.current.value, assignment);
    await freshBrowser();
    assert.deepEqual(new AssignmentList(assignment).current.value, assignment);
  });
});

describe("the teacher's file", () => {
  test("restores the assignment, its own exercises and its class, however an editor saved it again", async () => {
    const { list, assignment } = await handedOut();
    await addHandIn(assignment.id, "Студент А");
    const file = await saved(list);
    const spread = JSON.stringify(JSON.parse(file), null, 2).replaceAll("\n", "\r\n");
    for (const content of [file, `\uFEFF${spread}`, Buffer.from(`\uFEFF${file}`, "utf16le")]) {
      const other = await freshBrowser();
      assert.deepEqual(namesIn(assignment.id), []);
      assert.equal(await isTeacherFile(fileOf(content)), true);
      assert.equal(await open(other, content), "teacher-file-opened");
      assert.deepEqual([other.current.value, other.isFrozen.value], [assignment, true]);
      assert.deepEqual([[...ownTexts().values()], namesIn(assignment.id)], [[OWN], ["Студент А"]]);
    }
  });

  test("of version 1 opens whole, as do its link and its exported page", async () => {
    const list = new AssignmentList();
    assert.equal(await open(list, stored("teacher-file-v1.json")), "teacher-file-opened");
    const assignment = list.current.value;
    assert.deepEqual(assignment.questions, [
      ["crowd-limit@1", 2],
      [OWN, 1],
    ]);
    assert.deepEqual([assignment.partialCredit, namesIn(assignment.id)], [true, ["Student A"]]);
    const { link, exported } = JSON.parse(stored("assignment-v2.json"));
    assert.deepEqual(readAssignment(readLink(link).state), assignment);
    assert.deepEqual(readExportedAssignment(JSON.stringify(exported)).assignment, assignment);
  });

  test("loses no newer points, hand-ins or edits of an exercise if it is older", async () => {
    const { list, file, assignment } = await handedOut();
    const edited = OWN.replace("What share", "Which share");
    store("exercise.mine", edited);
    list.setPoints(OWN, 4);
    await addHandIn(assignment.id, "Student B");
    assert.equal(await open(list, file), "teacher-file-older");
    assert.deepEqual(list.current.value.questions[1], [OWN, 4]);
    assert.deepEqual([[...ownTexts().values()], namesIn(assignment.id)], [[edited], ["Student B"]]);
  });

  test("brings its points if it is newer", async () => {
    const { list, file } = await handedOut();
    list.setPoints(OWN, 4);
    const newer = await saved(list);
    const other = await freshBrowser();
    for (const content of [file, newer]) assert.equal(await open(other, content), "teacher-file-opened");
    assert.deepEqual(other.current.value.questions[1], [OWN, 4]);
  });

  test("of a draft thaws nothing, and a draft that gives way is kept as a copy", async () => {
    const list = drafted();
    const draft = await saved(list);
    list.removeQuestion(OWN);
    const [frozen] = await downloadsOf(() => handOut(list));
    assert.equal(await open(list, draft), "teacher-file-older");
    assert.equal(list.isFrozen.value, true);

    const other = await freshBrowser();
    await open(other, draft);
    other.addQuestions(["peak-day@1"]);
    assert.equal(await open(other, frozen), "teacher-file-draft-kept");
    assert.deepEqual(sourcesOf(other), ["crowd-limit@1"]);
    assert.deepEqual(other.all.value.map(({ questions }) => questions.length).sort(), [1, 3]);
  });

  test("never changes the questions of a frozen assignment", async () => {
    const { list, file, assignment } = await handedOut();
    const json = JSON.parse(file);
    json.assignment.questions.pop();
    json.assignment.changedAt += 1000;
    assert.equal(await open(list, JSON.stringify(json)), "teacher-file-different");
    assert.deepEqual(list.current.value, assignment);
  });

  test("is told from damaged, newer and other files, which change nothing", async () => {
    const { file } = await handedOut();
    const list = await freshBrowser();
    for (const [content, fault] of [
      [file.slice(0, -20), "damaged"],
      [file.replace('"version":1', '"version":2'), "newer"],
      [stored("hand-in-v1.txt"), "hand-in"],
      [OWN, "exercise"],
      [zipSync({ "index.html": new Uint8Array(1) }), "zip"],
      ["", "other"],
      ["null", "other"],
      [new Uint8Array([0xff, 0, 0x80, 1]), "other"],
    ]) {
      assert.equal(await open(list, content), `teacher-file-${fault}`);
    }
    await openTeacherFile(list, { name: "film", size: 100_000_001 });
    assert.equal(list.notice.value.message, "teacher-file-too-large");
    assert.deepEqual(keysUnder("assignment."), []);
    assert.equal(await open(list, JSON.stringify({ ...JSON.parse(file), class: 7 })), "teacher-file-class-damaged");
  });
});
