/** Whatever is written is read back as it was, and whatever is damaged is refused. */

import "./setup.js";
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { readTable } from "epilab";
import { deflateSync, strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { assignmentLink, readAssignment, readExportedAssignment } from "../../www/src/formats/assignment.ts";
import { toCsv } from "../../www/src/formats/csv.ts";
import { readDataSet } from "../../www/src/formats/data-set.ts";
import { readFigureState, readSettings } from "../../www/src/formats/figure-state.ts";
import { gradebookCsv } from "../../www/src/formats/gradebook.ts";
import { readHandIns, writeHandIn } from "../../www/src/formats/hand-in.ts";
import { findHandIns } from "../../www/src/formats/hand-in-files.ts";
import { isSameData } from "../../www/src/formats/json.ts";
import { labLink, readDraft, readLabState } from "../../www/src/formats/lab-state.ts";
import { addressOf, linkTo, readLink } from "../../www/src/formats/link.ts";
import { readModelFile, writeModelFile } from "../../www/src/formats/model-file.ts";
import { scormPackage } from "../../www/src/formats/scorm-package.ts";
import { readSuspendData, writeSuspendData } from "../../www/src/formats/suspend-data.ts";
import { element, toXml } from "../../www/src/formats/xml.ts";
import { forSeeds, Random } from "./seeded.js";

const PLACE = { page: "rigid", step: "four" };
const HOMEWORK = { id: "sample", title: "Homework", feedback: true, questions: [["crowd-limit@1", 2]] };

const anyNumbers = (random) => random.record(4, () => random.number());
const anyPair = (random) => [random.number(), random.number()];
const anyAnswers = (random) => new Map(random.list(0, 8, (i) => [`question-${i}@1`, random.text(200)]));

function anyDataSet(random) {
  const t = random.list(1, 20, (i) => i + random.next());
  const anyValues = () => t.map(() => (random.next() < 0.1 ? null : random.number()));
  const columns = random.list(1, 4, (i) => ({ name: `${i} ${random.text()}`, values: anyValues() }));
  return { name: random.text(), timeLabel: random.text(), t, columns };
}

const anyFigureState = (random) => ({
  text: random.text(300),
  draft: random.text(300),
  params: anyNumbers(random),
  options: anyNumbers(random),
  pinned: { params: anyNumbers(random) },
  attempts: random.list(0, 40, () => anyPair(random)),
});

function anyLabState(random) {
  const anySetup = () => ({ text: random.text(300), moved: random.record(4, () => anyPair(random)) });
  return {
    ...anySetup(),
    until: Math.abs(random.number(5)),
    pins: random.list(0, 4, anySetup),
    curves: random.record(4, () => random.flag()),
    data: anyDataSet(random),
    roles: [{ of: random.text(), counts: random.pick(["now", "new", "total"]) }],
    chance: { method: random.pick(["exact", "leap", "noise"]), seed: random.integer(0, 2 ** 32) },
    observer: { gain: anyNumbers(random) },
  };
}

const anyAssignment = (random) => ({
  id: random.integer(0, 2 ** 32).toString(36),
  title: random.text(100),
  feedback: random.flag(),
  questions: random.list(0, 40, () => [random.text(), random.between(0, 1000)]),
});

/** The same text with one character changed into another of these. */
function withSlip(random, text, characters) {
  const at = random.integer(0, text.length - 1);
  return text.slice(0, at) + random.pick([...characters].filter((each) => each !== text[at])) + text.slice(at + 1);
}

describe("links", () => {
  test("a place is read back from its address", () => {
    for (const place of [PLACE, { page: "lab", step: undefined }, { page: "home", step: undefined }]) {
      assert.deepEqual(readLink(addressOf(place)), place);
    }
    assert.equal(readLink("").page, "home");
  });

  test("any figure, laboratory or assignment travels in characters that no messenger changes", () => {
    forSeeds(200, (random) => {
      for (const [state, write, read] of [
        [anyFigureState(random), (state) => linkTo(PLACE, state), readFigureState],
        [anyLabState(random), labLink, readLabState],
        [anyAssignment(random), assignmentLink, readAssignment],
      ]) {
        const link = write(state);
        assert.match(link, /^#[\w/-]+$/);
        assert.deepEqual(read(readLink(link + random.pick(["", ".", ").", "?!"])).state), state);
      }
    });
  });

  test("a link that is cut anywhere is known to be damaged", () => {
    const link = linkTo(PLACE, anyFigureState(new Random(1)));
    for (let length = 2; length < link.length; length++) {
      assert.equal(readLink(link.slice(0, length)).problem, "link-damaged");
    }
  });

  test("a link with one wrong character is known to be damaged", () => {
    forSeeds(500, (random) => {
      const rest = linkTo(PLACE, anyFigureState(random)).slice("#v1/".length);
      assert.equal(readLink(`#v1/${withSlip(random, rest, "aZ0_-/%")}`).problem, "link-damaged");
    });
  });

  test("a link from a newer Epilab, or one that is too long, still leads to its place", () => {
    assert.deepEqual(readLink("#v2/rigid/four/anything"), { ...PLACE, problem: "link-newer" });
    assert.deepEqual(readLink(linkTo(PLACE, { text: "a".repeat(1e6) })), { ...PLACE, problem: "link-too-long" });
  });

  test("a lesson's settings are read with or without spaces", () => {
    assert.deepEqual(Object.fromEntries(readSettings("k=5,log = 1, model=soft")), { k: "5", log: "1", model: "soft" });
  });
});

describe("JSON of the wrong form", () => {
  const lab = anyLabState(new Random(1));
  const data = { name: "a.csv", timeLabel: "day", t: [0, 1], columns: [{ name: "ill", values: [3, null] }] };
  const CASES = {
    "a figure": [
      readFigureState,
      anyFigureState(new Random(1)),
      [
        { params: { k: "5" } },
        { params: { k: null } },
        { options: [] },
        { text: 1 },
        { pinned: {} },
        { attempts: [[1]] },
      ],
    ],
    "the laboratory": [
      readLabState,
      lab,
      [
        { text: undefined },
        { until: 0 },
        { moved: { k: 5 } },
        { pins: Array(5).fill({ text: "", moved: {} }) },
        { curves: { S: 1 } },
        { phase: null },
        { data: {} },
        { roles: [{ counts: "some" }] },
        { chance: { runs: -1 } },
        { fit: { free: "k" } },
      ],
    ],
    "a draft": [readDraft, { id: "a", saved: 1, state: lab }, [{ id: 1 }, { saved: "today" }, { state: {} }]],
    "a data set": [
      readDataSet,
      data,
      [
        { t: [1, 1] },
        { t: [-1, 0] },
        { t: [0, 1, 2] },
        { name: "a".repeat(101) },
        { columns: [] },
        { columns: [...data.columns, ...data.columns] },
        { columns: [{ name: "ill", values: [3, "6"] }] },
      ],
    ],
    "an assignment": [
      readAssignment,
      HOMEWORK,
      [{ id: "a.b" }, { id: "" }, { feedback: 1 }, { questions: [["a", -1]] }, { questions: Array(41).fill(["a", 1]) }],
    ],
  };
  for (const [name, [read, sound, faults]] of Object.entries(CASES)) {
    test(`is refused as ${name}`, () => {
      assert.deepEqual(read(sound), sound);
      for (const json of [undefined, null, 7, "text", [], {}]) assert.equal(read(json), undefined);
      for (const fault of faults) assert.equal(read({ ...sound, ...fault }), undefined, JSON.stringify(fault));
    });
  }

  test("is refused as an exported assignment", () => {
    const exported = { version: 1, assignment: HOMEWORK, isScorm: true };
    assert.deepEqual(readExportedAssignment(JSON.stringify(exported)), exported);
    for (const text of [undefined, "null", "{", JSON.stringify({ ...exported, version: 2 })]) {
      assert.equal(readExportedAssignment(text), undefined);
    }
  });
});

describe("a model's file", () => {
  test("is read back, however an editor saved it again", () => {
    const savers = [
      (text) => Buffer.from(text),
      (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`),
      (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
      (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
    ];
    forSeeds(200, (random) => {
      const model = { text: random.text(300), until: Math.abs(random.number(6)) };
      assert.deepEqual(readModelFile(random.pick(savers)(writeModelFile(model.text, model.until))), model);
    });
  });

  test("may lack its heading, and be in Windows-1251", () => {
    const bytes = Uint8Array.of(0x23, 0x20, 0xe3, 0xf0, 0xe8, 0xef, 0xef);
    assert.deepEqual(readModelFile(bytes), { text: "# грипп", until: undefined });
  });

  test("is refused if it is newer, or is no plain text", () => {
    assert.deepEqual(readModelFile(strToU8("# Epilab model, version 2\nstate y = 1")), { refusal: "file-newer" });
    for (const bytes of [...["{\\rtf1", "%PDF-1.7", "<!doctype html>"].map((text) => strToU8(text)), zipSync({})]) {
      assert.deepEqual(readModelFile(bytes), { refusal: "file-not-text" });
    }
  });
});

describe("hand-ins", () => {
  const sound = writeHandIn(HOMEWORK, "Ann", new Map([["crowd-limit@1", "900"]]));
  const causeOf = ({ refusal }) => refusal?.message ?? refusal?.problem.code;

  test("any name, title and answers survive being quoted in an e-mail", () => {
    forSeeds(200, (random) => {
      const name = `A${random.text()}`;
      const answers = anyAnswers(random);
      const text = writeHandIn({ ...HOMEWORK, title: `[EPILAB1:${random.text()}` }, name, answers);
      const found = readHandIns(`Dear teacher,\n${text.replaceAll("\n", "\r\n> ")}\nYours`);
      assert.deepEqual(
        found.map(({ output }) => [output.name, output.answers]),
        [[name, [...answers]]],
      );
    });
  });

  test("one wrong character is named as damage", () => {
    const [data] = /(?<=\[EPILAB1:)[^:]*/.exec(sound.replaceAll("\n", ""));
    forSeeds(200, (random) => {
      const text = sound.replaceAll("\n", "").replace(data, withSlip(random, data, "aZ0+/"));
      assert.deepEqual(findHandIns({ text }).map(causeOf), ["hand-in-damaged"]);
    });
  });

  test("each file of a zip is read, or refused with its cause", () => {
    const files = {
      "ann.txt": strToU8(sound),
      "cut.txt": strToU8(sound.slice(0, -20)),
      "newer.txt": strToU8(sound.replace("[EPILAB1", "[EPILAB2")),
      "essay.txt": strToU8("My essay"),
      "video.mp4": new Uint8Array(1_000_001),
      "__MACOSX/ann.txt": strToU8("metadata"),
    };
    const found = findHandIns({ file: "class.zip", bytes: zipSync(files) });
    assert.deepEqual(Object.fromEntries(found.map((each) => [each.source.file, causeOf(each)])), {
      "ann.txt": undefined,
      "cut.txt": "hand-in-damaged",
      "newer.txt": "hand-in-newer",
      "essay.txt": "intake-none",
      "video.mp4": "intake-too-large",
    });
    assert.deepEqual(findHandIns({ file: "cut.zip", bytes: zipSync(files).slice(0, 99) }).map(causeOf), [
      "intake-bad-zip",
    ]);
  });
});

describe("SCORM", () => {
  test("any answers are read back from the suspend data", () => {
    forSeeds(200, (random) => {
      const answers = [...anyAnswers(random)].map(([key, text], time) => ({ key, text, time }));
      const attempt = { id: "a", finishTime: 0, answers };
      assert.deepEqual(readSuspendData(writeSuspendData(attempt, 64_000)), attempt);
    });
  });

  test("damaged suspend data give no answers", () => {
    const packed = (json) => `1:${Buffer.from(deflateSync(strToU8(JSON.stringify(json)))).toString("base64")}`;
    const sound = packed([["crowd-limit@1", "900"]]);
    const wrongForms = [null, 5, { a: "b" }, [["a", 5]], [["a"]], [{}]].map(packed);
    for (const text of ["", "1:", "1:***", sound.slice(0, 14), sound.replace("1:", "2:"), ...wrongForms]) {
      assert.equal(readSuspendData(text), undefined, text);
    }
  });

  test("a package holds the page, and a manifest that names it", () => {
    const files = unzipSync(scormPackage({ id: "sample", title: "R < 1 & so on", page: "<p>грипп</p>" }));
    assert.equal(strFromU8(files["index.html"]), "<p>грипп</p>");
    assert.match(strFromU8(files["imsmanifest.xml"]), /<title>R &lt; 1 &amp; so on<\/title>.*href="index.html"/s);
  });
});

test("XML takes every string for text, and drops what it cannot hold", () => {
  const xml = toXml(element("a", { name: '"><b' }, "</a>&amp;\u0001\ud800😷"));
  assert.equal(xml.split("\n")[1], '<a name="&quot;&gt;&lt;b">&lt;/a&gt;&amp;amp;😷</a>');
});

describe("CSV", () => {
  test("the core reads back any numbers, with either decimal mark", () => {
    forSeeds(200, (random) => {
      const values = random.list(3, 20, (i) => (i === 1 ? Number.NaN : random.number()));
      const rows = [["day", 'ill; "all", so far'], ...values.map((value, i) => [i, value])];
      const [, column] = readTable(toCsv(rows, random.pick([".", ","]))).columns;
      assert.deepEqual([column.name, [...column.values]], [rows[0][1], values]);
    });
  });

  test("a text never becomes a formula, and a negative number stays a number", () => {
    assert.equal(toCsv([["=1+1", " @a", "a-b", -1.5, undefined]], ","), `\ufeff"'=1+1";"' @a";"a-b";-1,5;\r\n`);
  });

  test("a gradebook leaves a waiting answer and its total empty, and sums without rounding errors", () => {
    const questions = [0.1, 0.2, 1].map((points) => ({ title: "Q", points }));
    const students = [undefined, 0].map((points) => ({
      name: "A",
      cells: [{ points: 0.1 }, { points: 0.2 }, { points }],
    }));
    const rows = gradebookCsv(questions, students, ".").split("\r\n");
    assert.deepEqual(rows.slice(1, 3), ['"A",0.1,0.2,,,1.3', '"A",0.1,0.2,0,0.3,1.3']);
  });
});

test("data are the same if their contents are", () => {
  forSeeds(100, (random) => {
    const state = anyLabState(random);
    const copy = structuredClone(state);
    assert.ok(isSameData(state, { ...copy, absent: undefined }));
    copy.data.t[random.integer(0, copy.data.t.length - 1)] += 1;
    assert.ok(!isSameData(state, copy));
  });
  assert.ok(isSameData([Number.NaN], Float64Array.of(Number.NaN)));
  assert.ok(!isSameData([], {}) && !isSameData(new Map(), new Map([[1, 2]])));
});
