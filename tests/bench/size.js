/** The single file's size, and what the hosted site sends, gzipped, before it can draw its first curve. */

import { readFileSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { inProject, round } from "./common.js";

/** Never reached: the browser's requests are answered from `dist/site`. */
const SITE = "http://localhost/";

const browser = await chromium.launch({ executablePath: process.env.EPILAB_CHROMIUM });
const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block" });
const nameOf = (address) => new URL(address).pathname.slice(1) || "index.html";
const fileOf = (address) => inProject(`dist/site/${nameOf(address)}`);
await page.route("**", (route) => route.fulfill({ path: fileURLToPath(fileOf(route.request().url())) }));
await page.addInitScript(() => {
  const { stroke } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.stroke = function (...path) {
    window.firstStroke ??= performance.now();
    stroke.apply(this, path);
  };
});
await page.goto(SITE);
await page.waitForFunction(() => window.firstStroke);
await page.waitForLoadState("networkidle");
const asked = await page.evaluate(() =>
  performance
    .getEntriesByType("resource")
    .flatMap(({ name, startTime }) => (startTime < window.firstStroke ? name : [])),
);
await browser.close();

const parts = [...new Set([SITE, ...asked])]
  .filter((address) => address.startsWith(SITE))
  .map((address) => [nameOf(address), gzipSync(readFileSync(fileOf(address)), { level: 9 }).length]);
console.table(Object.fromEntries(parts.map(([name, bytes]) => [name, { "KB, gzipped": round(bytes / 1000) }])));

const row = (bytes, limit) => ({ KB: Math.round(bytes / 1000), limit, "÷ limit": round(bytes / 1000 / limit) });
const total = parts.reduce((sum, [, bytes]) => sum + bytes, 0);
console.table({
  "The site before its first curve, gzipped": row(total, 700),
  "The single file": row(statSync(inProject("dist/epilab.html")).size, 2000),
});
