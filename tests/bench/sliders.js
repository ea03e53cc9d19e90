/**
 * Times each figure from a slider's `input` event until the page is laid out and its canvases hold the finished pixels.
 * The floor is the browser's own share: the same move with no solving, a blank chart and one changed number.
 * Arguments such as `rigid/phase` pick some of the figures.
 */

import { cpus } from "node:os";
import { chromium } from "@playwright/test";

const FRAME = 1000 / 60;
const SLOWDOWN = 4;

/** Runs in the page. Copying a pixel out makes the browser carry out the drawing that it has only recorded. */
async function drag(step, isFloor) {
  const [WARM_UP, MOVES] = [20, 100];
  const slider = step.querySelector("[type=range]");
  const [low, high] = [Number(slider.min), Number(slider.max)];
  const contexts = [...step.querySelectorAll("canvas")].map((canvas) => canvas.getContext("2d"));
  const times = [];
  step.scrollIntoView();
  for (let i = 0; i < WARM_UP + MOVES; i++) {
    await new Promise(requestAnimationFrame);
    slider.value = low + (high - low) * Math.abs(((i / 40) % 2) - 1);
    const start = performance.now();
    if (isFloor) {
      for (const context of contexts) context.fillRect(0, 0, 1e5, 1e5);
      step.querySelector(".slider [type=text]").value = slider.value;
    } else {
      slider.dispatchEvent(new Event("input"));
    }
    step.getBoundingClientRect();
    for (const context of contexts) context.getImageData(0, 0, 1, 1);
    times.push(performance.now() - start);
  }
  const sorted = times.slice(WARM_UP).sort((a, b) => a - b);
  return { median: sorted[MOVES / 2], p95: sorted[0.95 * MOVES - 1] };
}

const browser = await chromium.launch({ executablePath: process.env.EPILAB_CHROMIUM });
const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
const session = await page.context().newCDPSession(page);
async function time(step, rate, isFloor = false) {
  await session.send("Emulation.setCPUThrottlingRate", { rate });
  const times = await step.evaluate(drag, isFloor);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 1 });
  return times;
}

const round = (value) => Number(value.toFixed(1));
const rows = {};
await page.goto(new URL("../../dist/epilab.html", import.meta.url).href);
await page.locator("article").waitFor();
for (const hash of ["#/", ...(await page.locator(".contents a").evaluateAll((links) => links.map((a) => a.hash)))]) {
  await page.evaluate((to) => location.assign(to), hash);
  await page.waitForTimeout(1000);
  for (const step of await page.locator(".step:has([type=range])").all()) {
    const name = `${hash.slice(2)}/${await step.getAttribute("data-step")}`;
    if (process.argv.length > 2 && !process.argv.slice(2).includes(name)) continue;
    const [full, slowed, floor] = [await time(step, 1), await time(step, SLOWDOWN), await time(step, SLOWDOWN, true)];
    rows[name] = {
      "95th, ms": round(full.p95),
      "slowed: median": round(slowed.median),
      "slowed: 95th": round(slowed.p95),
      "÷ one frame": round(slowed.p95 / FRAME),
      "floor's 95th": round(floor.p95),
      "÷ floor": round(slowed.p95 / floor.p95),
    };
    console.log(`${name}: ${Object.values(rows[name]).join(" ")}`);
  }
}
console.log(`Chromium ${browser.version()}, slowed ${SLOWDOWN} times, on ${cpus().length} × ${cpus()[0].model}`);
console.table(rows);
await browser.close();
