/**
 * The time and memory that a table takes to read and to count as it grows to its limits, and how soon one past them is
 * refused.
 */

import { readFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { strToU8, zipSync } from "fflate";
import { tsImport } from "tsx/esm/api";
import { hardware, inProject, inTurns, median, ratio, round } from "./common.js";

const { makeOffer } = await tsImport("../../www/src/state/table-import/offer.ts", import.meta.url);
setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

const ROUNDS = 3;
const compiled = new WebAssembly.Module(readFileSync(inProject("dist/pkg/epilab_bg.wasm")));
let instances = 0;

/** A module's memory never shrinks, so that of a new instance shows the peak. */
async function measure(bytes) {
  const epilab = await import(`${inProject("dist/pkg/epilab.js")}?${instances++}`);
  const { memory } = await epilab.default({ module_or_path: compiled });
  const [before, start] = [memory.buffer.byteLength, performance.now()];
  let refusal;
  let read;
  try {
    read = epilab._readHeadedTable(bytes, {}, () => {});
  } catch ({ code }) {
    refusal = code;
  }
  const time = performance.now() - start;
  return { time, memory: memory.buffer.byteLength - before, refusal, counting: read && measureCounting(read) };
}

/** Its memory is the most that was in use at a report of progress or at the end, with the garbage not yet collected. */
function measureCounting(read) {
  const used = () => process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
  collectGarbage();
  const [before, start] = [used(), performance.now()];
  let peak = before;
  const { offer } = makeOffer({ ...read, choices: {} }, () => {
    peak = Math.max(peak, used());
  });
  if (offer.refusal) throw new Error(offer.refusal.code);
  return { time: performance.now() - start, memory: Math.max(peak, used()) - before };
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
  "A line list, in no order": (share) => {
    const line = (i) =>
      `${i},${dateOf(count(i) % 700)},${count(3 * i) % 90},${"FM"[i % 2]},Ward ${count(5 * i) % 300}a\n`;
    return strToU8(`id,onset,age,sex,ward\n${repeated(608_000 * share, line)}`);
  },
  "Dates across": (share) => {
    const line = (i) => `Town ${i}a${repeated(1000, (day) => `,${count(i + day)}`)}\n`;
    return strToU8(`place${repeated(1000, (day) => `,${dateOf(day)}`)}\n${repeated(4000 * share, line)}`);
  },
  "A workbook": (share) => workbook(528_000 * share),
};

const rows = {};
const counted = {};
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
  const [smallCounts, largeCounts] = [small, large].map((results) => results.map(({ counting }) => counting));
  const memoryOf = (results) => median(results.map(({ memory }) => memory));
  counted[shape] = {
    "counting, seconds": round(median(times(largeCounts)) / 1000),
    "memory, MB": round(memoryOf(largeCounts) / 1e6),
    "time ÷ that of a sixteenth": ratio(times(largeCounts), times(smallCounts)),
    "memory ÷ that of a sixteenth": round(memoryOf(largeCounts) / memoryOf(smallCounts)),
  };
}
console.table(rows);
console.table(counted);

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
