/** What version 1 of Epilab wrote must open for good, with nothing lost. */

import "./setup.js";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { _Exercise } from "epilab";
import { assignmentLink, readAssignment } from "../../www/src/formats/assignment.ts";
import { readFigureState } from "../../www/src/formats/figure-state.ts";
import { ownMarkName, readOwnMark } from "../../www/src/formats/gradebook.ts";
import { readHandIns } from "../../www/src/formats/hand-in.ts";
import { labLink, readDraft, readLabState } from "../../www/src/formats/lab-state.ts";
import { linkTo, readLink } from "../../www/src/formats/link.ts";
import { readModelFile, writeModelFile } from "../../www/src/formats/model-file.ts";
import { readStepAnswer, writeStepAnswer } from "../../www/src/formats/step-answer.ts";
import { readSuspendData } from "../../www/src/formats/suspend-data.ts";

const bytesOf = (name) => readFileSync(new URL(`../stored/${name}`, import.meta.url));
const textOf = (name) => String(bytesOf(name));
const jsonOf = (name) => JSON.parse(textOf(name));

/** A link that is written again to the same characters has lost nothing. */
function assertFigureLink(link) {
  const { state, ...place } = readLink(link);
  assert.equal(linkTo(place, readFigureState(state)), link);
}
const assertLabLink = (link) => assert.equal(labLink(readLabState(readLink(link).state)), link);

test("links to figures", () => {
  for (const { link } of jsonOf("links-v1.json")) assertFigureLink(link);
});

test("an embedded figure", () => {
  assertFigureLink(/#v1[^"]*/.exec(textOf("embed-v1.html"))[0]);
});

test("the laboratory's links, with every tool's settings", () => {
  for (const { link } of [jsonOf("laboratory-v1.json"), ...jsonOf("tools-v1.json")]) assertLabLink(link);
});

test("a draft", () => {
  const { draft } = jsonOf("laboratory-v1.json");
  assert.deepEqual(readDraft(structuredClone(draft)), draft);
});

test("answers to predictions", () => {
  for (const entry of Object.values(jsonOf("predictions-v1.json"))) {
    const written = writeStepAnswer(readStepAnswer(entry, entry.question), entry.question);
    assert.deepEqual(JSON.parse(JSON.stringify(written)), { isRevealed: false, isExplained: false, ...entry });
  }
});

test("a model's file", () => {
  const { text, until } = readModelFile(bytesOf("model-v1.model"));
  assert.equal(until, 40);
  assert.equal(writeModelFile(text, until), textOf("model-v1.model"));
});

test("an assignment, as a link and in storage", () => {
  const { link, storage } = jsonOf("classroom-v1.json");
  const assignment = readAssignment(readLink(link).state);
  assert.equal(assignmentLink(assignment), link);
  assert.deepEqual(readAssignment(JSON.parse(storage["epilab.v1.assignment.sample"])), assignment);
});

test("a teacher's own mark, under its key", () => {
  const { storage } = jsonOf("classroom-v1.json");
  const stored = JSON.parse(storage[`epilab.v1.mark.sample.${ownMarkName("студент 7", "keep-the-beds@1")}`]);
  assert.deepEqual(readOwnMark(stored), { answer: "switch lockdown on y > 0.05\n# <b>", points: 0.5 });
});

test("the answers that a learning platform kept", () => {
  assert.deepEqual(readSuspendData(jsonOf("classroom-v1.json").suspendData).answers, [
    { key: "crowd-limit@1", text: "0,5", time: 0 },
  ]);
});

test("a hand-in", () => {
  const answers = [
    ["crowd-limit@1", "900"],
    ["keep-the-beds@1", "switch lockdown on y > 0.05\n# <b>"],
  ];
  assert.deepEqual(readHandIns(textOf("hand-in-v1.txt")), [
    { output: { assignment: "sample", name: "Студент 7", language: "en", time: "2026-12-21T12:00:00.000Z", answers } },
  ]);
});

test("a teacher's exercise", () => {
  assert.doesNotThrow(() => new _Exercise(textOf("exercise-v1.exercise"), {}).free());
});
