import { expect, test } from "./fixtures.js";
import { memoryOf, watchWasmMemories } from "./memory.js";

/** Runs in the page. Every hundredth move ends the drag. The browser draws a frame only then, to save time. */
async function move(step, count) {
  const slider = step.querySelector(".slider [type=range]");
  const pictures = new Set();
  for (let i = 1; i <= count; i++) {
    slider.value = 1.5 + (i % 89) / 20;
    slider.dispatchEvent(new Event("input"));
    await undefined;
    pictures.add(step.querySelector(".headline data").value);
    if (i % 100 !== 0) continue;
    slider.dispatchEvent(new Event("change"));
    await new Promise(requestAnimationFrame);
  }
  return pictures.size;
}

test("memory stays flat over 10,000 slider moves", async ({ page, open }) => {
  test.slow();
  await page.addInitScript(watchWasmMemories);
  // A small chart has few pixels to fill.
  await page.setViewportSize({ width: 320, height: 640 });
  const [step, session] = [await open(), await page.context().newCDPSession(page)];

  await step.root.evaluate(move, 1000);
  const before = await memoryOf(session);
  expect(await step.root.evaluate(move, 10_000), "different runs").toBe(89);
  const after = await memoryOf(session);
  expect(before.wasm).toBeGreaterThan(1e6);
  // 30 bytes lost at each move would break either limit.
  expect(after.wasm - before.wasm).toBeLessThan(300_000);
  expect(after.heap - before.heap).toBeLessThan(300_000);
  expect(after.nodes).toBeLessThanOrEqual(before.nodes);
  expect(after.jsEventListeners).toBeLessThanOrEqual(before.jsEventListeners);
});
