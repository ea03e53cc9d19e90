import { findings } from "./axe.js";
import { expect, pixelsOf, test } from "./fixtures.js";

const scrubberOf = (step) => step.root.getByRole("slider", { name: "Moment of the run" });
const chartOf = (root) => root.locator(".chart canvas").first();
const placeOf = async (step) => Number(await scrubberOf(step).inputValue());

/** Runs in the page: how many frames it asks for in a quarter of a second. */
async function framesAsked() {
  const ask = window.requestAnimationFrame;
  let count = 0;
  window.requestAnimationFrame = (callback) => {
    count++;
    return ask(callback);
  };
  await new Promise((resolve) => setTimeout(resolve, 250));
  window.requestAnimationFrame = ask;
  return count;
}

test("the first page plays by itself, and asks for no frames while out of sight or paused", async ({ page, open }) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await page.setViewportSize({ width: 390, height: 600 });
  const step = await open();
  await step.button("Model").scrollIntoViewIfNeeded();
  await expect.poll(() => placeOf(step)).toBeGreaterThan(0);
  await expect(scrubberOf(step)).toHaveAttribute("aria-valuetext", "playing");
  await page.locator("footer").scrollIntoViewIfNeeded();
  await expect.poll(() => page.evaluate(framesAsked)).toBe(0);
  expect(await placeOf(step)).toBeLessThan(100);

  await step.button("Pause").click();
  await expect(step.root.locator(".play-bar [aria-live]")).toHaveText(/^week [\d.]+; susceptible: [\d,]+; /);
  expect(await page.evaluate(framesAsked)).toBe(0);
  expect(await findings(page, { within: "epi-figure" })).toEqual([]);
});

test("under reduced motion the keyboard scrubs a figure, whose people agree everywhere", async ({ open }) => {
  const step = await open();
  const chart = chartOf(step.root);
  await expect(scrubberOf(step)).toHaveAttribute("aria-valuetext", "whole run");
  await expect(step.root.locator('[data-number="number-dead"] dd')).toHaveText("470 4.7 %");
  expect(await step.value("number-dead")).toBeCloseTo(0.047, 4);
  const whole = await chart.evaluate((canvas) => canvas.toDataURL());

  await scrubberOf(step).press("Home");
  await expect(scrubberOf(step)).toHaveAttribute("aria-valuetext", /^week 0.0; susceptible: 9,999; .*ill: 1$/);
  const atStart = await pixelsOf(chart, "y");
  await scrubberOf(step).fill("60");
  expect(await pixelsOf(chart, "y")).toBeGreaterThan(atStart + 200);
  await scrubberOf(step).press("ArrowRight");
  expect(await placeOf(step)).toBeCloseTo(61);
  await chart.press("Home");
  await expect(step.root.locator(".reading")).toContainText("9,999");
  await chart.press("End");
  await expect(step.root.locator(".reading"), "the future").toHaveCount(0);

  await scrubberOf(step).press("End");
  expect(await chart.evaluate((canvas) => canvas.toDataURL())).toBe(whole);
});

test("one bar moves the laboratory's curves, diagram and phase plane", async ({ page, open }) => {
  const lab = await open("#/lab/rigid");
  const path = chartOf(page.locator('[data-card="phase"]'));
  const height = async (selector) => (await page.locator(selector).boundingBox()).height;
  const shareOf = async (state) => (await height(`.level[data-state="${state}"]`)) / (await height(".state.q-x"));
  await scrubberOf(lab).fill("30");
  const early = { path: await pixelsOf(path, "y"), susceptible: await shareOf("x") };
  await scrubberOf(lab).fill("99");
  expect(await pixelsOf(path, "y")).toBeGreaterThan(2 * early.path);
  // A fifth is never infected. The box's border takes a little of its height.
  expect(early.susceptible).toBeGreaterThan(0.7);
  expect(await shareOf("x")).toBeCloseTo(0.2, 1);

  await lab.button("Play").click();
  await expect(scrubberOf(lab)).toHaveAttribute("aria-valuetext", "whole run");
  await expect(page.locator(".level, .stream")).toHaveCount(0);
});
