/**
 * Times figures from a slider's `input` event to the finished drawing, also with the processor slowed.
 * Arguments such as `rigid/ending` name other figures than the sample.
 */

import { chromium } from "@playwright/test";
import { hardware, inProject, median, quantile, round } from "./common.js";
import { drag } from "./drag.js";

const SAMPLE = ["rigid/one-number", "rigid/ending", "quarantine/why", "next-generation/recipe", "beyond/seasons"];
const FRAME = 1000 / 60;
const SLOWDOWN = 4;
const [WARM_UP, MOVES] = [20, 100];

const browser = await chromium.launch({ executablePath: process.env.EPILAB_CHROMIUM });
const rows = {};
for (const name of process.argv.length > 2 ? process.argv.slice(2) : SAMPLE) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  const session = await page.context().newCDPSession(page);
  await page.goto(`${inProject("dist/epilab.html")}#/${name}`);
  // A lesson's sweeps take a moment, and would compete for the processor.
  await page.waitForTimeout(1500);
  const time = async (rate, isFloor) => {
    await session.send("Emulation.setCPUThrottlingRate", { rate });
    const step = page.locator(`[data-step="${name.split("/")[1]}"]`);
    return (await step.evaluate(drag, { moves: WARM_UP + MOVES, isFloor })).drawn.slice(WARM_UP);
  };
  const [full, slowed, floor] = [await time(1), await time(SLOWDOWN), await time(SLOWDOWN, true)];
  rows[name] = {
    "median, ms": round(median(full)),
    "95th": round(quantile(full, 0.95)),
    "slowed: median": round(median(slowed)),
    "slowed: 95th": round(quantile(slowed, 0.95)),
    "÷ one frame": round(quantile(slowed, 0.95) / FRAME),
    "floor's 95th": round(quantile(floor, 0.95)),
  };
  await page.context().close();
}
console.table(rows);
console.log(`Chromium ${browser.version()}, slowed ${SLOWDOWN} times, on ${hardware()}`);
await browser.close();
