/** Lesson 1's first epidemic against minimal pages that draw the same curves at the same size, with Chart.js and uPlot. */

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { build } from "esbuild";
import { hardware, inProject, inTurns, median, ratio, round } from "./common.js";
import { drag } from "./drag.js";

const EPILAB = inProject("dist/epilab.html").href;
const SCREEN = { viewport: { width: 1366, height: 768 }, locale: "en" };
const folder = mkdtempSync(join(tmpdir(), "epilab-"));
const browser = await chromium.launch({ executablePath: process.env.EPILAB_CHROMIUM });

/** Writes a minimal page as one file, and gives its address. */
async function rival(name, look) {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(inProject(`tests/bench/rivals/${name}.js`))],
    define: { "globalThis.LOOK": JSON.stringify(look) },
    bundle: true,
    minify: true,
    outdir: folder,
    write: false,
  });
  const [script, style = ""] = outputFiles.map(({ text }) => text);
  const slider = '<input type="range" min="0" max="6" step="0.05" value="2"><br>';
  const path = join(folder, `${name}.html`);
  writeFileSync(
    path,
    `<!doctype html><meta charset="utf-8"><style>${style}</style>${slider}<script>${script}</script>`,
  );
  return pathToFileURL(path).href;
}

async function visit(address, selector) {
  const page = await browser.newPage(SCREEN);
  await page.goto(address);
  await page.locator(`${selector} canvas[width]`).waitFor();
  return page.locator(selector);
}

const step = await visit(`${EPILAB}#/rigid/one-number`, '[data-step="one-number"]');
await step.locator("canvas").press("End");
const end = Number(await step.locator(".reading data").first().getAttribute("value"));
await step.locator("canvas").blur();
const look = { end, ...(await step.locator("canvas").evaluate(({ width, height }) => ({ width, height }))) };
const [chartJs, uPlot] = [await rival("chart-js", look), await rival("uplot", look)];
const roots = { Epilab: step, "Chart.js": await visit(chartJs, "body"), uPlot: await visit(uPlot, "body") };

/** The mean of the middle half: a page's clock is too coarse for a median. */
function typical(times) {
  const middle = times.toSorted((a, b) => a - b).slice(times.length / 4, -times.length / 4);
  return middle.reduce((sum, time) => sum + time) / middle.length;
}

const forEach = (record, change) => Object.fromEntries(Object.entries(record).map(([key, v]) => [key, change(v, key)]));
const drags = forEach(roots, (root) => async () => forEach(await root.evaluate(drag, { moves: 40 }), typical));
await inTurns(drags, 2);
const moves = await inTurns(drags, 11);
for (const [stage, words] of Object.entries({ drawn: "the finished drawing", painted: "the painted frame" })) {
  const times = forEach(moves, (rounds) => rounds.map((each) => each[stage]));
  console.log(`From a slider to ${words}, ${look.width} × ${look.height}.`);
  console.table(
    forEach(times, (own) => ({
      ms: round(median(own)),
      "÷ Chart.js": ratio(own, times["Chart.js"]),
      "÷ uPlot": ratio(own, times.uPlot),
    })),
  );
}
for (const root of Object.values(roots)) await root.page().context().close();

/** Runs in a page before its own script. Notes when a canvas first holds the curve of the ill, known by its colour. */
function watchForCurve() {
  const { stroke } = CanvasRenderingContext2D.prototype;
  window.firstCurve = new Promise((resolve) => {
    CanvasRenderingContext2D.prototype.stroke = function (...path) {
      if (this.strokeStyle === "#bd4a00") {
        CanvasRenderingContext2D.prototype.stroke = stroke;
        queueMicrotask(() => {
          this.getImageData(0, 0, 1, 1);
          resolve(performance.now());
        });
      }
      stroke.apply(this, path);
    };
  });
}

/** Each time in a new profile, so that nothing is cached. */
const opening = (address) => async () => {
  const page = await browser.newPage(SCREEN);
  await page.addInitScript(watchForCurve);
  await page.goto(address);
  const time = await page.evaluate(() => window.firstCurve);
  await page.context().close();
  return time;
};
const openings = await inTurns(forEach({ Epilab: EPILAB, "Chart.js": chartJs }, opening), 15);
console.log("From opening one file to its first curve.");
console.table(forEach(openings, (own) => ({ ms: round(median(own)), "÷ Chart.js": ratio(own, openings["Chart.js"]) })));
console.log(`Chromium ${browser.version()} on ${hardware()}`);
await browser.close();
rmSync(folder, { recursive: true });
