/** The time and memory that `readTable` takes as a table grows to its limits, and how soon it refuses one past them. */

import { readFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";
import { hardware, inProject, inTurns, median, ratio, round } from "./common.js";

const ROUNDS = 3;
const compiled = new WebAssembly.Module(readFileSync(inProject("dist/pkg/epilab_bg.wasm")));
let instances = 0;

/** A module's memory never shrinks, so that of a new instance shows the peak. */
async function measure(bytes) {
  const epilab = await import(`${inProject("dist/pkg/epilab.js")}?${instances++}`);
  const { memory } = await epilab.default({ module_or_path: compiled });
  const [before, start] = [memory.buffer.byteLength, performance.now()];
  let refusal;
  try {
    epilab.readTable(bytes);
  } catch ({ code }) {
    refusal = code;
  }
  return { time: performance.now() - start, memory: memory.buffer.byteLength - before, refusal };
}

const repeated = (count, piece) => Array.from({ length: count }, (_, i) => piece(i)).join("");
const dateOf = (day) => new Date(Date.UTC(2020, 0, 1 + day)).toISOString().slice(0, 10);
const count = (i) => (i * 7919) % 10_007;

function workbook(rows, value = count) {
  const cells = (i) => repeated(5, (j) => `<c r="${"ABCDE"[j]}${i + 1}"><v>${j ? value(i * j) : i}</v></c>`);
  const sheet = repeated(rows, (i) => `<row r="${i + 1}">${cells(i)}</row>`);
  return zipSync({
    "xl/workbook.xml": strToU8('<workbook><sheet name="One" r:id="a"/></workbook>'),
    "xl/_rels/workbook.xml.rels": strToU8('<a><Relationship Id="a" Type="/worksheet" Target="sheet.xml"/></a>'),
    "xl/sheet.xml": strToU8(`<worksheet><sheetData>${sheet}</sheetData></worksheet>`),
  });
}

/** Each makes a file of this share of nearly the largest that is read. */
const SHAPES = {
  "A row for each date and region": (share) => {
    const line = (i) => `${dateOf(Math.floor(i / 400))};Район ${i % 400}а;${count(i)};${count(3 * i)},5\n`;
    return strToU8(`дата;район;случаи;на 100 тысяч\n${repeated(496_000 * share, line)}`);
  },
  "Dates across": (share) => {
    const line = (i) => `Town ${i}a${repeated(1000, (day) => `,${count(i + day)}`)}\n`;
    return strToU8(`place${repeated(1000, (day) => `,${dateOf(day)}`)}\n${repeated(4000 * share, line)}`);
  },
  "A workbook": (share) => workbook(528_000 * share),
};

const rows = {};
for (const [shape, make] of Object.entries(SHAPES)) {
  const files = { small: make(1 / 16), large: make(1) };
  const { small, large } = await inTurns(
    { small: () => measure(files.small), large: () => measure(files.large) },
    ROUNDS,
  );
  const refusal = small[0].refusal ?? large[0].refusal;
  if (refusal) throw new Error(`${shape}: ${refusal}`);
  const times = (results) => results.map(({ time }) => time);
  rows[shape] = {
    "file, MB": round(files.large.length / 1e6),
    seconds: round(median(times(large)) / 1000),
    "memory, MB": round(large[0].memory / 1e6),
    "time ÷ that of a sixteenth": ratio(times(large), times(small)),
    "memory ÷ that of a sixteenth": round(large[0].memory / small[0].memory),
  };
}
console.table(rows);

const PAST_A_LIMIT = {
  "table-too-large": () => new Uint8Array(20_000_001),
  "table-unpacks-too-large": () => workbook(700_000, () => 1234),
  "table-too-many-cells": () => strToU8("1,2,3,4\n".repeat(1_600_000)),
};
const refused = {};
for (const [code, make] of Object.entries(PAST_A_LIMIT)) {
  const { time, memory, refusal } = await measure(make());
  if (refusal !== code) throw new Error(`${refusal} in place of ${code}`);
  refused[code] = { ms: round(time), "memory, MB": round(memory / 1e6) };
}
console.table(refused);
console.log(hardware());
