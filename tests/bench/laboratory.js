/** How time and memory grow from 20 states to 200, and how a 50 × 50 map treats someone who is typing. */

import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";

const inDist = (path) => new URL(`../../dist/${path}`, import.meta.url);
const round = (value) => Number(value.toPrecision(3));

/** SEIR in age groups, each of which meets every other. */
function ageModel(groups) {
  const all = Array.from({ length: groups }, (_, i) => i);
  const contacts = (i, j) => round(Math.exp((-5 * Math.abs(i - j)) / groups));
  const group = (i) => `
    state S${i} = ${1 / groups}
    state E${i} = 0
    state I${i} = ${i === 0 ? 1e-4 : 0}
    state R${i} = 0
    infected E${i}, I${i}
    infect S${i} -> E${i} : beta * S${i} * (${all.map((j) => `${contacts(i, j)} * I${j}`).join(" + ")})
    flow E${i} -> I${i} : E${i} / 3
    flow I${i} -> R${i} : I${i} / 5`;
  return `param beta = 1.5 in 0 .. 3${all.map(group).join("")}`;
}

function least(work) {
  const once = () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  };
  return Math.min(...Array.from({ length: 15 }, once));
}

async function measure(states) {
  // The query makes a module of its own, with fresh memory.
  const { default: init, Model } = await import(`${inDist("pkg/epilab.js")}?${states}`);
  const { memory } = await init({ module_or_path: readFileSync(inDist("pkg/epilab_bg.wasm")) });
  const [text, before] = [ageModel(states / 4), memory.buffer.byteLength];
  const model = new Model(text);
  const options = { times: Array.from({ length: 101 }, (_, i) => i) };
  return {
    "text, KB": text.length / 1024,
    "compile, ms": least(() => new Model(text).free()),
    "run, ms": least(() => model.simulate(options)),
    "R0, ms": least(() => model.r0()),
    "memory, KB": (memory.buffer.byteLength - before) / 1024,
  };
}

const [small, large] = [await measure(20), await measure(200)];
// Text, compiling and a run grow with the contacts, as the square of the states. R0 inverts a matrix: the cube.
const work = { "text, KB": 100, "compile, ms": 100, "run, ms": 100, "R0, ms": 1000, "memory, KB": 100 };
const row = (key) => [
  key,
  {
    "20 states": round(small[key]),
    "200 states": round(large[key]),
    ratio: round(large[key] / small[key]),
    "ratio of work": work[key],
  },
];
console.table(Object.fromEntries(Object.keys(work).map(row)));

const browser = await chromium.launch({ executablePath: process.env.EPILAB_CHROMIUM });
const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
await page.goto(`${inDist("epilab.html")}#/lab/sirs-births`);
await page.getByLabel("Result").selectOption("r0()");
await page.waitForTimeout(1000);

/** Milliseconds from each key until the next frame, with keys too close together for the model to be run again. */
async function type(goesOn) {
  const waits = [];
  await page.keyboard.type("#");
  while (await goesOn(waits.length)) {
    const start = performance.now();
    await page.keyboard.type("x");
    await page.evaluate(() => new Promise(requestAnimationFrame));
    waits.push(performance.now() - start);
  }
  return {
    keys: waits.length,
    "median, ms": round(waits.sort((a, b) => a - b)[waits.length >> 1]),
    "longest, ms": round(waits.at(-1)),
  };
}

await page.locator(".cm-content").press("ControlOrMeta+End");
const idle = await type((count) => count < 60);
await page.waitForTimeout(1000);
const [progress, stages, start] = [page.locator("progress"), new Set(), performance.now()];
await page.getByLabel("and", { exact: true }).selectOption("gamma");
await progress.waitFor();
await page.locator(".cm-content").focus();
const busy = await type(async () => {
  const done = await progress.evaluate((bar) => (bar.hidden ? undefined : bar.value));
  return stages.add(done) && done !== undefined;
});
console.log(
  `A 50 × 50 map of R0 filled in over ${round((performance.now() - start) / 1000)} s, in ${stages.size - 1} stages.`,
);
console.table({ "typing, idle": idle, "typing, during the map": busy });
await browser.close();
