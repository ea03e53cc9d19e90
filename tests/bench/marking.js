/**
 * 200 and 2,000 hand-ins of ten questions, from Moodle's zip with its worksheet: the time to mark and store them, the
 * time to open the class again, and the longest that the page goes without a frame meanwhile.
 */

import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { strToU8, zipSync } from "fflate";
import { hardware, inProject, loadPackage, round } from "./common.js";

const { _writeHandIn } = await loadPackage();

// One student's right answers, which for the others are wrong but cost as much to mark.
const variants = JSON.parse(readFileSync(inProject("tests/stored/variants-v1.json"), "utf8"));
const ids = [
  "k-from-survivors",
  "after-the-peak",
  "double-the-seed",
  "fading-immunity",
  "beds-needed",
  "what-survives",
  "keep-the-beds",
  "vaccine-race",
  "peak-day",
  "quarantine-r0",
];
const answers = ids.map((id) => [`${id}@1`, variants[`${id}@1`][1] || "Because."]);
const assignment = { id: "bench", title: "", feedback: false, questions: answers.map(([key]) => [key, 1]) };

function filesOf(count) {
  const names = Array.from({ length: count }, (_, i) => `Student ${i}`);
  const entries = names.map((name, i) => [
    `${name}_${i}_assignsubmission_file/work.txt`,
    strToU8(_writeHandIn({ assignment: "bench", name, language: "en", time: "", answers })),
  ]);
  const heading =
    'Identifier,"Full name",Status,Grade,"Maximum grade","Grade can be changed","Last modified (submission)","Last modified (grade)"';
  const rows = names.map((name, i) => `"Participant ${i}","${name}",Submitted,,100.00,Yes,-,-`);
  return [
    { name: "class.zip", mimeType: "application/zip", buffer: Buffer.from(zipSync(Object.fromEntries(entries))) },
    { name: "grades.csv", mimeType: "text/csv", buffer: Buffer.from([heading, ...rows].join("\n")) },
  ];
}

/** In the page. It starts when files are chosen, or when a reloaded page has started, so that only the class is timed. */
function watchFrames(json) {
  localStorage.setItem("epilab.v1.assignment.bench", json);
  const watched = { longest: 0 };
  let last;
  addEventListener("change", () => Object.assign(watched, { start: performance.now(), longest: 0 }), true);
  const frame = () => {
    const now = performance.now();
    if (watched.start === undefined && document.querySelector(".marking")) watched.start = now;
    else if (watched.start !== undefined)
      watched.longest = Math.max(watched.longest, now - Math.max(last, watched.start));
    last = now;
    requestAnimationFrame(frame);
  };
  requestAnimationFrame(frame);
  window.watched = watched;
}

/** Waits until the class is on the screen, which it is only once it has been stored. */
async function measure(page, count) {
  const done = `Hand-ins marked: ${count.toLocaleString("en")}.`;
  await page.waitForFunction((text) => document.querySelector(".marking-status")?.textContent === text, done, {
    timeout: 600_000,
  });
  return page.evaluate(async () => {
    for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
    return { seconds: (performance.now() - window.watched.start) / 1000, longest: window.watched.longest };
  });
}

const browser = await chromium.launch({ executablePath: process.env.EPILAB_CHROMIUM });
const rows = {};
for (const count of [200, 2000]) {
  const page = await browser.newPage();
  await page.addInitScript(watchFrames, JSON.stringify(assignment));
  await page.goto(`${inProject("dist/epilab.html")}#/teach/mark`);
  await page.getByLabel("Choose files").setInputFiles(filesOf(count));
  const marked = await measure(page, count);
  await page.reload();
  const reopened = await measure(page, count);
  rows[count] = {
    "marked and stored, s": round(marked.seconds),
    "longest frame, ms": Math.round(marked.longest),
    "reopened, s": round(reopened.seconds),
    "its longest frame, ms": Math.round(reopened.longest),
  };
  await page.close();
}
console.table(rows);
const growth = (column) => (rows[2000][column] / rows[200][column]).toFixed(1);
console.log(`Ten times the hand-ins took ${growth("marked and stored, s")} times as long to mark and store,`);
console.log(`and ${growth("reopened, s")} times as long to reopen, on ${hardware()}.`);
await browser.close();
