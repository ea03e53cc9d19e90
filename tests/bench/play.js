/**
 * The first page's figure, with its crowd of 10,000: a frame of play against a slider's move, the memory after many
 * plays, and the processor's time while nothing is to be seen moving.
 */

import { chromium } from "@playwright/test";
import { memoryOf, watchWasmMemories } from "../browser/memory.js";
import { hardware, inProject, inTurns, median, ratio, round } from "./common.js";
import { drag } from "./drag.js";

const ROUNDS = 7;
const WARM_UP = 10;
const MOVES = 60;
const PLAYS = 30;
const REST_MS = 2000;

/** Runs in the page. It takes over the page's frames, so that each can be timed and given any length. */
function takeOverFrames() {
  const ask = window.requestAnimationFrame.bind(window);
  const cancel = window.cancelAnimationFrame.bind(window);
  window.bench = { ask, asked: 0, held: undefined, nowMs: 0 };
  window.requestAnimationFrame = (callback) => {
    const { held } = bench;
    const id = 1e9 + bench.asked++;
    held?.set(id, callback);
    return held ? id : ask(callback);
  };
  window.cancelAnimationFrame = (id) => bench.held?.delete(id) || cancel(id);
}

/** Runs in the page. Plays the whole run in so many frames, and times each as `drag` times a move. */
async function play(root, frames) {
  const contexts = [...root.querySelectorAll("canvas")].map((canvas) => canvas.getContext("2d"));
  const scrubber = root.querySelector(".play-bar input");
  const times = { drawn: [], painted: [] };
  const { port1, port2 } = new MessageChannel();
  bench.held = new Map();
  root.querySelector(".play").click();
  do {
    await new Promise(bench.ask);
    const callbacks = [...bench.held.values()];
    bench.held.clear();
    bench.nowMs += 9000 / frames;
    const start = performance.now();
    for (const callback of callbacks) callback(bench.nowMs);
    for (let turn = 0; turn < 8; turn++) await undefined;
    root.getBoundingClientRect();
    for (const context of contexts) context.getImageData(0, 0, 1, 1);
    times.drawn.push(performance.now() - start);
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(0);
    });
    times.painted.push(performance.now() - start);
  } while (scrubber.valueAsNumber < 100);
  bench.held = undefined;
  return times;
}

const browser = await chromium.launch({ executablePath: process.env.EPILAB_CHROMIUM });
const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, reducedMotion: "reduce" });
const session = await page.context().newCDPSession(page);
await session.send("Performance.enable");
await page.addInitScript(takeOverFrames);
await page.addInitScript(watchWasmMemories);
await page.goto(inProject("dist/epilab.html").href);
const figure = page.locator("epi-figure").first();
const button = figure.locator(".play");
await button.waitFor();
await page.waitForTimeout(1500);

async function compareWithSlider() {
  const middle = ({ drawn, painted }) => ({
    drawn: median(drawn.slice(WARM_UP)),
    painted: median(painted.slice(WARM_UP)),
  });
  const { frame, move } = await inTurns(
    {
      // At 60 Hz, so that each frame changes as many people as it does for a reader.
      frame: async () => middle(await figure.evaluate(play, 540)),
      move: async () => {
        const times = await figure.evaluate(drag, { moves: WARM_UP + MOVES });
        await figure.locator(".slider [type=range]").dispatchEvent("change");
        await figure.getByRole("button", { name: "Reset" }).click();
        await page.waitForTimeout(300);
        return middle(times);
      },
    },
    ROUNDS,
  );
  const row = (until) => {
    const [frames, moves] = [frame, move].map((rounds) => rounds.map((times) => times[until]));
    return { "frame, ms": round(median(frames)), "move, ms": round(median(moves)), ratio: ratio(frames, moves) };
  };
  console.table({ "to the finished drawing": row("drawn"), "to the painted frame": row("painted") });
}

async function memory() {
  const { heap, arrays, wasm, nodes, jsEventListeners } = await memoryOf(session);
  const inKb = (bytes) => Math.round(bytes / 1000);
  return {
    "heap, KB": inKb(heap),
    "arrays, KB": inKb(arrays),
    "wasm, KB": inKb(wasm),
    nodes,
    jsEventListeners,
  };
}

async function followMemory() {
  const rows = { "at first": await memory() };
  for (let plays = 1; plays <= PLAYS; plays++) {
    await figure.evaluate(play, 90);
    if (plays % 10 === 0) rows[`after ${plays} more plays`] = await memory();
  }
  console.table(rows);
}

async function workInAWhile() {
  const soFar = async () => {
    const { metrics } = await session.send("Performance.getMetrics");
    const inMs = (name) => 1000 * metrics.find((metric) => metric.name === name).value;
    return { "scripts, ms": inMs("ScriptDuration"), "all tasks, ms": inMs("TaskDuration") };
  };
  await page.waitForTimeout(300);
  const asked = await page.evaluate(() => bench.asked);
  const before = await soFar();
  await page.waitForTimeout(REST_MS);
  const work = Object.entries(await soFar()).map(([name, value]) => [name, round(value - before[name])]);
  return { frames: (await page.evaluate(() => bench.asked)) - asked, ...Object.fromEntries(work) };
}

/** A headless browser never hides a tab, so the page is only told that it is hidden. */
const setHidden = (isHidden) =>
  page.evaluate((value) => {
    Object.defineProperty(document, "hidden", { value, configurable: true });
    document.dispatchEvent(new Event("visibilitychange"));
  }, isHidden);

async function followRest() {
  const rows = {};
  await button.click();
  rows.playing = await workInAWhile();
  await setHidden(true);
  rows["playing in a hidden tab"] = await workInAWhile();
  await setHidden(false);
  await page.evaluate(() => {
    document.body.style.paddingBottom = "200vh";
    scrollTo(0, document.body.scrollHeight);
  });
  rows["playing out of sight"] = await workInAWhile();
  await button.click();
  rows.paused = await workInAWhile();
  console.table(rows);
}

await compareWithSlider();
await followMemory();
await followRest();
console.log(`Chromium ${browser.version()}, on ${hardware()}. The last table is over ${REST_MS} ms.`);
await browser.close();
