import "./setup.js";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { decodeExercise, titleInHeader, withExerciseId } from "../../www/src/formats/exercise-file.ts";
import {
  gradebookCsv,
  ownMarkName,
  ownMarksPrefix,
  readOwnMark,
  sumOfPoints,
} from "../../www/src/formats/gradebook.ts";
import { findHandIns, refusalBySize } from "../../www/src/formats/hand-in-files.ts";
import { scormPackage } from "../../www/src/formats/scorm-package.ts";

const stored = (name) => readFileSync(new URL(`../stored/${name}`, import.meta.url), "utf8");
const HAND_IN = stored("hand-in-v1.txt");

const summaryOf = (found) => found.map(({ source, handIn, refusal }) => [source.file, handIn?.name ?? refusal.message]);

test("a SCORM package holds the page that its manifest names", () => {
  const files = unzipSync(scormPackage({ id: "a1", title: "R&D", page: "<p>Щ" }));
  const manifest = strFromU8(files["imsmanifest.xml"]);
  assert.equal(strFromU8(files[/<resource .*href="(.*?)"/.exec(manifest)[1]]), "<p>Щ");
  assert.ok(manifest.includes("<title>R&amp;D</title>"));
});

test("the gradebook leaves a waiting answer and its total empty, and no name can be a formula", () => {
  const questions = [0.1, 0.2, 1].map((points) => ({ title: "Q", points }));
  const students = [{ name: "=1+1", cells: [{ points: 0.1 }, { points: 0.2 }, { points: undefined }] }];
  assert.equal(sumOfPoints(students[0].cells), 0.3);
  assert.equal(
    gradebookCsv(questions, students, ","),
    `\uFEFF"Student";"1. Q";"2. Q";"3. Q";"Total";"Out of"\r\n"'=1+1";0,1;0,2;;;1,3\r\n`,
  );
});

test("a teacher's mark has the key and the form of version 1", () => {
  const { storage } = JSON.parse(stored("classroom-v1.json"));
  const [key, json] = Object.entries(storage).find(([key]) => key.includes(".mark."));
  const [, assignment, student, exercise] = /\.mark\.(\w+)\.(.*)\/(.*)/.exec(key);
  assert.equal(`epilab.v1.${ownMarksPrefix(assignment)}${ownMarkName(decodeURIComponent(student), exercise)}`, key);
  assert.equal(readOwnMark(JSON.parse(json)).points, 0.5);
  assert.equal(readOwnMark({ answer: "1", points: "2" }), undefined);
});

test("a hand-in is found in each encoding that an editor may save", () => {
  const utf16 = Buffer.from(`\uFEFF${HAND_IN}`, "utf16le");
  const decoder = new TextDecoder("windows-1251");
  const codes = new Map(Array.from({ length: 256 }, (_, code) => [decoder.decode(Uint8Array.of(code)), code]));
  const windows1251 = Uint8Array.from(HAND_IN, (character) => codes.get(character) ?? 63);
  for (const bytes of [strToU8(HAND_IN), utf16, utf16.subarray(2), Buffer.from(utf16).swap16(), windows1251]) {
    assert.deepEqual(summaryOf(findHandIns({ file: "a.txt", bytes })), [["a.txt", "Студент 7"]]);
  }
});

test("several hand-ins in one text are numbered", () => {
  const found = findHandIns({ text: `${HAND_IN}\n${HAND_IN.slice(0, -40)}` });
  assert.deepEqual(
    found.map(({ source, handIn }) => [source.position, handIn !== undefined]),
    [
      [1, true],
      [2, false],
    ],
  );
});

test("a zip gives its hand-ins, without what the system added or what is too large", () => {
  const text = strToU8(HAND_IN);
  const bytes = zipSync({ a: { "1.txt": text }, "__MACOSX/1.txt": text, ".DS_Store": text, big: new Uint8Array(2e6) });
  assert.deepEqual(summaryOf(findHandIns({ file: "class.ZIP", bytes })), [
    ["a/1.txt", "Студент 7"],
    ["big", "intake-too-large"],
  ]);
  assert.deepEqual(summaryOf(findHandIns({ file: "a.zip", bytes: strToU8("Not found") })), [
    ["a.zip", "intake-bad-zip"],
  ]);
  assert.equal(refusalBySize("a.zip", 2e6), undefined);
  assert.deepEqual(refusalBySize("a.txt", 2e8), { message: "intake-too-large" });
});

test("an exercise's file opens with any line ends, and has a title even while it is faulty", () => {
  const text = stored("exercise-v1.exercise");
  assert.equal(decodeExercise(Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le")), text);
  assert.equal(titleInHeader(text.replace("kind: number", "kind: ?")), "Still ill");
  assert.equal(withExerciseId(text, "mine"), text.replace("still-ill", "mine"));
});
