import "./setup.js";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { strFromU8, strToU8 } from "fflate";
import { moodleFeedbackPath } from "../../www/src/formats/files/participant.ts";
import { findHandIns } from "../../www/src/formats/hand-in-files.ts";
import { hasMessage } from "../../www/src/platform/language.ts";
import { encoded, zipOf } from "./office-files.js";
import { forSeeds } from "./seeded.js";

const HAND_IN = readFileSync(new URL("../stored/hand-in-v1.txt", import.meta.url), "utf8");
const CODE = HAND_IN.slice(HAND_IN.indexOf("[EPILAB"));
const READ = "Студент 7";

const bytesOf = (content) => (content.buffer ? content : strToU8(content));
const find = (content, file = "work") => findHandIns({ file, bytes: bytesOf(content) });
const outcomeOf = ({ handIn, refusal }) => handIn?.name ?? refusal.message ?? refusal.problem.code;
const outcomes = (content) => find(content).map(outcomeOf);
const inPieces = (wrap) =>
  CODE.match(/.{1,5}/g)
    .map(wrap)
    .join("");
const binary = (text) => strToU8(text, true);

const DOCX = zipOf({
  "[Content_Types].xml": "<Types/>",
  "word/document.xml": `<w:document>${inPieces(
    (piece) => `<w:r w:rsidR="00A1"><w:t>${piece}</w:t></w:r><w:del><w:r><w:delText>x</w:delText></w:r></w:del>`,
  )}<mc:Fallback><w:t>${CODE}</w:t></mc:Fallback></w:document>`,
});
const base64 = (content) => Buffer.from(content).toString("base64").replace(/.{76}/g, "$&\r\n");
const emailOf = (...parts) =>
  `From: a@example.invalid\r\nMIME-Version: 1.0\r\nContent-Type: multipart/mixed;\r\n boundary="=_b"\r\n\r\n${parts
    .map(([encoding, body]) => `--=_b\r\nContent-Transfer-Encoding: ${encoding}\r\n\r\n${body}\r\n`)
    .join("")}--=_b--\r\n`;

const DOCUMENTS = {
  docx: DOCX,
  odt: zipOf({
    "META-INF/manifest.xml": "",
    "content.xml": `<text:p>${inPieces((piece) => `<text:span text:style-name="T1">${piece}</text:span>`)}</text:p>`,
  }),
  RTF: `{\\rtf1\\ansi{\\fonttbl{\\f0 Calibri;}}\\u1057?\\'f2 \\u91\\'5b${inPieces(
    (piece) => `{\\f0\\lang1033 ${piece.replace("[", "")}}{\\*\\bkmkstart a1}\\par\r\n`,
  )}}`,
  HTML: `<!DOCTYPE html><script>"[EPILAB1:"</script>${inPieces(
    (piece) => `<span title="[a]">${piece.replace(/[[+A]/g, (sign) => `&#${sign.charCodeAt(0)};`)}&nbsp;</span><br>`,
  )}`,
  "an e-mail's two texts": emailOf(
    ["quoted-printable", inPieces((piece) => `${piece.replace("[", "=5B")}=\r\n`)],
    ["base64", base64(`<p>${CODE}</p>`)],
  ),
  "an e-mail's attachment": emailOf(
    ["7bit", "See the file."],
    ["base64", base64(DOCX)],
    ["base64", base64(binary("\x89PNG"))],
  ),
  "a .doc that has it in one piece": Buffer.concat([binary("\xd0\xcf\x11\xe0"), Buffer.from(CODE, "utf16le")]),
};
for (const [kind, content] of Object.entries(DOCUMENTS)) {
  test(`a hand-in is read from ${kind}, whatever the file is called`, () => {
    assert.deepEqual(outcomes(content), [READ]);
    assert.deepEqual(outcomes(zipOf({ "a.pdf": zipOf({ "b.zip": content }) })), [READ]);
  });
}

test("a file that cannot be read is named for what it is, and keeps its participant", () => {
  const kinds = [
    ["%PDF-1.7", "intake-pdf"],
    ["\xd0\xcf\x11\xe0", "intake-old-office"],
    ["\xff\xd8\xff\xe0", "intake-picture"],
    ["\0\0\0\x18ftypheic", "intake-picture"],
    ["Rar!\x1a\x07", "intake-other-archive"],
    ["7z\xbc\xaf\x27\x1c", "intake-other-archive"],
    ["PK\x03\x04 cut short", "intake-bad-zip"],
    ["", "intake-none"],
  ];
  for (const [start, message] of kinds) {
    const file = "Student B_2_assignsubmission_file/work.txt";
    const source = { file, participant: { id: "2", name: "Student B" } };
    assert.deepEqual(find(zipOf({ [file]: binary(start) })), [{ source, refusal: { message } }]);
    assert.ok(hasMessage(message));
  }
});

test("the platform's name for a file says whose it is, and a student's own names do not", () => {
  const whose = (files, name) => find(zipOf(files), name).map(({ source }) => Object.values(source.participant ?? {}));
  const forged = "Student C_3_assignsubmission_file";
  assert.deepEqual(
    whose({
      "Student B_2_assignsubmission_onlinetext/onlinetext.html": CODE,
      "week 1/student_1_b_24_assignsubmission_file_/a.txt": CODE,
      [`Student B_2_assignsubmission_file_${forged}.txt`]: CODE,
      "Student B_2_assignsubmission_file/a.zip": zipOf({ [`${forged}/a.docx`]: DOCX }),
      "moodle.zip": zipOf({ [`${forged}/a.txt`]: CODE }),
      "work_1_2_final.txt": CODE,
    }),
    [["2", "Student B"], ["24", "student_1_b"], ["2", "Student B"], ["2", "Student B"], ["3", "Student C"], []],
  );
  assert.deepEqual(whose({ "bstudent_LATE_41_977_a.txt": CODE }, "submissions (1).zip"), [["canvas:41", "bstudent"]]);
  assert.equal(moodleFeedbackPath("canvas:41", "B", "a.html"), undefined);
});

test("names in a zip are read in UTF-8 and in Windows' code pages", () => {
  const name = "Студент Ё_2_assignsubmission_file/работа.txt";
  for (const bytes of [strToU8(name), encoded(name, "ibm866"), encoded(name, "windows-1251")]) {
    const standIn = "x".repeat(bytes.length);
    const zip = strFromU8(zipOf({ [standIn]: CODE }), true).replaceAll(standIn, () => strFromU8(bytes, true));
    assert.equal(find(binary(zip))[0].source.file, name);
  }
});

/** Changes the first file's entry in a zip's directory. */
function withHeader(zip, offset, value) {
  const copy = Buffer.from(zip);
  copy.writeUInt32LE(value, copy.readUInt32LE(copy.length - 6) + offset);
  return copy;
}

/** A zip whose directory lists its one file many times. */
function repeated(zip, count) {
  const bytes = Buffer.from(zip);
  const start = bytes.readUInt32LE(bytes.length - 6);
  const end = Buffer.from(bytes.subarray(-22));
  end.writeUInt16LE(count, 10);
  return Buffer.concat([bytes.subarray(0, start), ...Array(count).fill(bytes.subarray(start, -22)), end]);
}

test("archives are opened four deep", () => {
  const nested = (depth) => (depth === 0 ? DOCX : zipOf({ "a.zip": nested(depth - 1) }));
  assert.deepEqual([4, 5].map(nested).flatMap(outcomes), [READ, "intake-too-deep"]);
});

test("the limits of size hold against false headers, and one student's file spoils no other's", () => {
  const zeros = zipOf({ a: new Uint8Array(5e6) });
  const lying = withHeader(zeros, 24, 10);
  assert.deepEqual(outcomes(repeated(zeros, 41)), ["intake-zip-too-large"]);
  assert.deepEqual(outcomes(repeated(zipOf({ a: "" }), 20_001)), ["intake-zip-too-large"]);
  assert.deepEqual(outcomes(withHeader(zeros, 24, 4e9)), ["intake-too-large"]);

  const locked = withHeader(zipOf({ a: CODE }), 8, 1);
  const all = outcomes(zipOf({ a: repeated(zeros, 11), b: lying, c: locked, d: repeated(lying, 5000), e: DOCX }));
  assert.deepEqual(all.slice(0, 3), ["intake-inner-zip-too-large", "intake-bad-zip", "intake-locked-zip"]);
  // Each false header costs about 4 MB of the 50 that its archive may take.
  assert.ok(all.filter((outcome) => outcome === "intake-bad-zip").length < 20);
  assert.equal(all.at(-1), READ);
});

test("damage anywhere in an archive gives a message or the hand-in, and never an error", () => {
  const zip = zipOf({ "a.docx": DOCX }, { level: 0 });
  forSeeds(300, (random) => {
    const damaged = zip.slice();
    for (let i = 0; i < 3; i++) damaged[random.integer(0, zip.length - 1)] = random.integer(0, 255);
    const all = outcomes(damaged);
    assert.ok(all.length > 0 && all.every((each) => each === READ || /^(intake|hand-in)-/.test(each)), String(all));
  });
});
