/** Times each figure from a slider's `input` event until its canvases hold the finished pixels. */

import { cpus } from "node:os";
import { chromium } from "@playwright/test";

const FRAME = 1000 / 60;
const SLOWDOWN = 4;
const [WARM_UP, MOVES] = [40, 200];

/** Runs in the page. Copying a pixel out makes the browser carry out the drawing that it has only recorded. */
async function drag(step, [warmUp, moves]) {
  const slider = step.querySelector("[type=range]");
  const [low, high] = [Number(slider.min), Number(slider.max)];
  const times = { script: [], pixels: [] };
  step.scrollIntoView();
  for (let i = 0; i < warmUp + moves; i++) {
    await new Promise(requestAnimationFrame);
    slider.value = low + (high - low) * Math.abs(((i / 40) % 2) - 1);
    const start = performance.now();
    slider.dispatchEvent(new Event("input"));
    step.getBoundingClientRect();
    const scripted = performance.now();
    for (const canvas of step.querySelectorAll("canvas")) canvas.getContext("2d").getImageData(0, 0, 1, 1);
    if (i < warmUp) continue;
    times.script.push(scripted - start);
    times.pixels.push(performance.now() - start);
  }
  return times;
}

const percentile = (times, share) => times.toSorted((a, b) => a - b)[Math.floor(share * times.length)];

const browser = await chromium.launch({ executablePath: process.env.EPILAB_CHROMIUM });
const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
const session = await page.context().newCDPSession(page);
const rows = {};
await page.goto(new URL("../../dist/epilab.html", import.meta.url).href);
await page.locator("article").waitFor();
for (const hash of ["#/", ...(await page.locator(".contents a").evaluateAll((links) => links.map((a) => a.hash)))]) {
  await page.evaluate((to) => location.assign(to), hash);
  await page.waitForTimeout(1000);
  await session.send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
  for (const step of await page.locator(".step:has([type=range])").all()) {
    const name = `${hash.slice(2)}/${await step.getAttribute("data-step")}`;
    if (!name.includes(process.argv[2] ?? "")) continue;
    const { script, pixels } = await step.evaluate(drag, [WARM_UP, MOVES]);
    const round = (value) => Number(value.toFixed(1));
    rows[name] = {
      "median, ms": round(percentile(pixels, 0.5)),
      "95th, ms": round(percentile(pixels, 0.95)),
      "95th, script only": round(percentile(script, 0.95)),
      "95th ÷ one frame": Number((percentile(pixels, 0.95) / FRAME).toFixed(2)),
    };
  }
  await session.send("Emulation.setCPUThrottlingRate", { rate: 1 });
}
console.log(`Chromium ${browser.version()}, CPU slowed ${SLOWDOWN} times, ${cpus().length} × ${cpus()[0].model}`);
console.table(rows);
await browser.close();
