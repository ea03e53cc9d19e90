/** The single file in Firefox, which `cargo xtask test --scripts` turns on. Playwright drives only its own build of it. */

import { launch } from "puppeteer-core";
import { expect, expectClose, inProject, reference, test } from "./fixtures.js";

const executablePath = process.env.EPILAB_FIREFOX;
const FILE = inProject("dist/epilab.html").href;

test("in Firefox the single file draws, follows a slider, and solves in a worker", async () => {
  test.skip(executablePath === undefined, "Needs Firefox, named by EPILAB_FIREFOX.");
  const browser = await launch({ browser: "firefox", executablePath, defaultViewport: { width: 1366, height: 768 } });
  try {
    const [page, faults] = [await browser.newPage(), []];
    page.on("pageerror", (error) => faults.push(String(error)));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    const number = (selector) => page.evaluate((found) => Number(document.querySelector(found)?.value), selector);

    await page.goto(`${FILE}#/rigid/four`);
    const step = '[data-step="four"]';
    const peak = () => number(`${step} [data-number="number-peak"] data`);
    await page.waitForSelector(`${step} canvas[width]`);
    expectClose(await peak(), reference.rigid.find(({ k }) => k === 2).peak);
    // The curve of the ill is the only orange thing.
    const orangePixels = () =>
      page.$eval(`${step} canvas`, (canvas) => {
        const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        return data.filter((red, i) => i % 4 === 0 && red > data[i + 2] + 150).length;
      });
    await expect.poll(orangePixels).toBeGreaterThan(300);
    await page.focus(`${step} .slider [type=range]`);
    await page.keyboard.press("End");
    expectClose(await peak(), 1 - (1 + Math.log(6 * 0.9999)) / 6);

    // The laboratory does all its solving in a worker.
    await page.evaluate(() => location.assign("#/lab/sir"));
    await expect.poll(() => number('.lab [data-number="r0"] data')).toBeCloseTo(2 * 0.999, 6);
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
  }
});
