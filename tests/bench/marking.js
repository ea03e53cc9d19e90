/** Marking 200 and 2,000 hand-ins of ten questions, from a zip, and the longest that the page goes without a frame. */

import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { strToU8, zipSync } from "fflate";

const inProject = (path) => new URL(`../../${path}`, import.meta.url);
const { default: init, _writeHandIn } = await import(inProject("dist/pkg/epilab.js"));
await init({ module_or_path: readFileSync(inProject("dist/pkg/epilab_bg.wasm")) });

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

const browser = await chromium.launch({ executablePath: process.env.EPILAB_CHROMIUM });
const rows = {};
for (const count of [200, 2000]) {
  const page = await browser.newPage();
  await page.addInitScript(
    (json) => localStorage.setItem("epilab.v1.assignment.bench", json),
    JSON.stringify(assignment),
  );
  await page.goto(`${inProject("dist/epilab.html")}#/teach/mark`);
  const handIn = (_, i) => [
    `${i}.txt`,
    strToU8(_writeHandIn({ assignment: "bench", name: `Student ${i}`, language: "en", time: "", answers })),
  ];
  const buffer = Buffer.from(zipSync(Object.fromEntries(Array.from({ length: count }, handIn))));
  await page.locator(".drop").evaluate((drop) => {
    let last;
    const frame = (now) => {
      window.longest = Math.max(window.longest ?? 0, now - (last ?? now));
      last = now;
      requestAnimationFrame(frame);
    };
    drop.addEventListener("change", () => requestAnimationFrame(frame), { capture: true });
  });
  const start = performance.now();
  await page.getByLabel("Choose files").setInputFiles({ name: "class.zip", mimeType: "application/zip", buffer });
  await page.getByText(`Hand-ins marked: ${count.toLocaleString("en")}.`).waitFor({ timeout: 600_000 });
  const time = performance.now() - start;
  rows[count] = {
    seconds: Math.round(time / 100) / 10,
    "ms each": Math.round((10 * time) / count) / 10,
    "longest frame, ms": Math.round(await page.evaluate(() => window.longest)),
  };
}
console.table(rows);
console.log(`Ten times the hand-ins took ${(rows[2000].seconds / rows[200].seconds).toFixed(1)} times as long.`);
await browser.close();
