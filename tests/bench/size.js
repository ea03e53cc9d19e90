/** The single file's size, and what the hosted site sends, gzipped, before it can draw its first curve. */

import { statSync } from "node:fs";
import { chromium } from "@playwright/test";
import { beforeFirstCurve, LIMITS, PLACES, total } from "../browser/first-curve.js";
import { serve } from "../browser/fixtures.js";
import { inProject, round } from "./common.js";

const row = (bytes, limit) => ({ KB: Math.round(bytes / 1000), limit: limit / 1000, "÷ limit": round(bytes / limit) });

const [server, browser] = [await serve(), await chromium.launch({ executablePath: process.env.EPILAB_CHROMIUM })];
const rows = { "The single file": row(statSync(inProject("dist/epilab.html")).size, LIMITS.singleFile) };
for (const [name, place] of Object.entries({ "the first page in English": "?lang=en", ...PLACES })) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block" });
  const sizes = await beforeFirstCurve(page, server.address, place);
  if (place === "?lang=en") console.table(sizes);
  rows[`Gzipped, before the first curve of ${name}`] = row(total(sizes), LIMITS.beforeCurve);
}
await browser.close();
server.stop();
console.table(rows);
