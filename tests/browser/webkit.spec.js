/** The site and the single file in WebKit, which `cargo xtask test --scripts` turns on. */

import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { test as base, expect, expectClose, inProject, reference, serve, siteFile } from "./fixtures.js";
import { END_KEY, withWebKit } from "./webkit.js";

const driverPath = process.env.EPILAB_WEBKIT_DRIVER;
const STEP = '[data-step="four"]';
/** WebKit throws at the hundred and first write to the history within a few seconds. */
const QUICK_CHANGES = 150;

/** Runs in the page before its own scripts, since WebDriver reports neither errors nor workers. */
function record() {
  const seen = { faults: [], workerReplies: 0 };
  window.seen = seen;
  addEventListener("error", ({ message }) => seen.faults.push(message));
  addEventListener("unhandledrejection", ({ reason }) => seen.faults.push(String(reason)));
  for (const level of ["error", "warn"]) console[level] = (...parts) => seen.faults.push(parts.join(" "));
  window.Worker = class extends Worker {
    constructor(...parameters) {
      super(...parameters);
      this.addEventListener("message", () => seen.workerReplies++);
      this.addEventListener("error", ({ message }) => seen.faults.push(message));
    }
  };
}

const withRecorder = (html) => String(html).replace("<title>", () => `<script>(${record})()</script><title>`);

/** Runs in the page. Paper, grid and labels are nearly grey, so these pixels are those of curves. */
function colouredPixels(selector) {
  const canvas = document.querySelector(`${selector} canvas[width]`);
  if (!canvas?.width) return 0;
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  return data.filter((red, i) => i % 4 === 0 && Math.abs(red - data[i + 2]) > 80).length;
}

/**
 * Runs in the page. Each change moves a slider and follows the link in a step's heading; the last ones lead to `step`.
 * It returns at once, because WebKit's driver can lose the result of a script that is waiting while the address changes.
 */
function changeQuickly(step, count) {
  const change = (left) => {
    const slider = document.querySelector(`${step} .slider [type=range]`);
    slider.value = left % 2 === 0 ? 5 : 3;
    for (const type of ["input", "change"]) slider.dispatchEvent(new Event(type, { bubbles: true }));
    document.querySelector(`${left % 2 === 0 ? step : `.step:not(${step})`} h2 a`).click();
    window.seen.changesLeft = left;
    if (left > 0) setTimeout(change, 0, left - 1);
  };
  setTimeout(change, 0, count - 1);
}

const test = base.extend({
  recordedAddress: async ({ build }, use, info) => {
    if (build === "file") {
      const path = info.outputPath("epilab.html");
      writeFileSync(path, withRecorder(readFileSync(inProject("dist/epilab.html"))));
      return use(pathToFileURL(path).href);
    }
    const server = await serve(async (name) =>
      name === "index.html" ? withRecorder(await siteFile(name)) : siteFile(name),
    );
    await use(server.address);
    server.stop();
  },
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  webkit: ({}, use) => withWebKit(driverPath, use),
});

test.skip(driverPath === undefined, "Needs WebKitWebDriver, named by EPILAB_WEBKIT_DRIVER, and xvfb-run.");

test("in WebKit a lesson and the laboratory work, and bear quick changes @both", async ({
  webkit,
  recordedAddress,
}) => {
  test.slow();
  const number = (selector) =>
    webkit.evaluate((found) => Number(document.querySelector(`${found} data`)?.value), selector);
  const peak = () => number(`${STEP} [data-number="number-peak"]`);
  const peakAt = (wanted) => reference.rigid.find(({ k }) => k === wanted).peak;
  const expectCurves = (selector) => expect.poll(() => webkit.evaluate(colouredPixels, selector)).toBeGreaterThan(300);
  const has = (selector) => webkit.evaluate((found) => document.querySelector(found) !== null, selector);
  const seen = () => webkit.evaluate(() => window.seen);
  const expectNoFaults = async () => expect([...new Set((await seen()).faults)]).toEqual([]);

  await test.step("a lesson draws and follows its slider", async () => {
    await webkit.goto(`${recordedAddress}?lang=en#/rigid/four`);
    await expectCurves(STEP);
    await expect.poll(() => has("[aria-busy=true]:is(main, article)")).toBe(false);
    await expect(async () => expectClose(await peak(), peakAt(2))).toPass({ timeout: 15_000 });
    await webkit.press(`${STEP} .slider [type=range]`, END_KEY);
    await expect.poll(peak).toBeCloseTo(1 - (1 + Math.log(6 * 0.9999)) / 6, 6);
  });

  await test.step("the last of many quick changes holds", async () => {
    await webkit.evaluate(changeQuickly, STEP, QUICK_CHANGES);
    await expect.poll(async () => (await seen()).changesLeft, { timeout: 60_000 }).toBe(0);
    await expect.poll(peak).toBeCloseTo(peakAt(5), 6);
    await expect.poll(() => webkit.evaluate(() => location.hash)).toBe("#/rigid/four");
    await expectNoFaults();
  });

  await test.step("the laboratory runs a model, and makes random runs in a worker", async () => {
    await webkit.evaluate(() => location.assign("#/lab/sir"));
    await expect.poll(() => number('.lab [data-number="r0"]')).toBeCloseTo(2 * 0.999, 6);
    await expectCurves("[data-card=curves]");
    const { workerReplies } = await seen();
    await webkit.evaluate(() => document.querySelector("[data-card=chance] summary").click());
    await expect.poll(() => has("[data-card=chance] canvas[width]")).toBe(true);
    await expect.poll(() => has(".lab [aria-busy=true]")).toBe(false);
    await webkit.evaluate(() => document.querySelector("[data-card=chance] canvas").scrollIntoView());
    await expectCurves("[data-card=chance]");
    expect((await seen()).workerReplies).toBeGreaterThan(workerReplies);
  });

  await expectNoFaults();
});
