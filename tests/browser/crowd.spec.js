/** The crowd in a lesson and in the laboratory. */

import { findings } from "./axe.js";
import { built, expect, pixelsOf, test, write } from "./fixtures.js";

const countOf = (step, state) => step.root.locator(`.crowd [data-state="${state}"] .count`);
const townOf = (step) => step.root.locator(".town canvas");
const pictureOf = (step) => townOf(step).evaluate((canvas) => canvas.toDataURL());

/** `share` is a share of the whole run. */
const scrub = (step, share) =>
  step.root.locator(".play-bar input").evaluate((input, share) => {
    input.value = share * input.max;
    input.dispatchEvent(new Event("input", { bubbles: true }));
  }, share);

test("the town waits with one ringed case, then follows the scrubber there and back", async ({ open, page }) => {
  const step = await open("#/rigid/town");
  await expect(countOf(step, "y")).toHaveText("1");
  await expect(countOf(step, "dead")).toHaveText("0");
  await expect(step.root.locator(".rings i")).toHaveCount(1);
  const atStart = await pictureOf(step);
  const pixelsPerCase = await pixelsOf(townOf(step), "y");

  await step.button("Show the explanation").click();
  await expect(countOf(step, "dead")).toHaveText("398");
  await scrub(step, 0.4);
  await expect(countOf(step, "y")).toHaveText(/^1,\d\d\d$/);
  const ill = Number((await countOf(step, "y").textContent()).replace(",", ""));
  expect(await pixelsOf(townOf(step), "y")).toBe(ill * pixelsPerCase);
  await expect(step.root.locator(".rings i")).toHaveCount(0);
  expect(await findings(page, { within: '[data-step="town"] .crowd' })).toEqual([]);

  await scrub(step, 0);
  await expect.poll(() => pictureOf(step)).toBe(atStart);
});

test("the laboratory's crowd fills its beds, outlives a reload, and says why a model has none", async ({
  open,
  page,
}) => {
  const lab = await open("#/lab/soft");
  await expect(lab.root.locator(".crowd")).toHaveCount(0);
  await page.getByRole("checkbox", { name: "Crowd" }).check();
  await page.getByLabel("Beds for").selectOption("y");
  await page.getByRole("textbox", { name: "Number of beds" }).fill("1000");
  const hospital = lab.root.locator(".hospital");
  await expect(hospital).toHaveText("1,000 of 1,000 beds taken 535 left outside");
  await expect(lab.root.getByText("Saved as a draft")).toBeVisible();

  await page.reload();
  await built(page);
  await expect(hospital).toContainText("535 left outside");
  await scrub(lab, 0);
  await expect(hospital).toHaveText("1 of 1,000 beds taken");
  await write(lab, "state x = 1\nx' = -x");
  await expect(lab.root.locator(".crowd")).toContainText("this model has none");
});

test("a model with groups has a block for each member, and the first case is in the first town", async ({ open }) => {
  const step = await open("#/towns/row");
  const names = step.root.locator(".block-names span");
  await expect(names.last()).toHaveText("20");
  const ring = await step.root.locator(".rings i").boundingBox();
  const first = await names.first().boundingBox();
  expect(Math.abs(ring.x + ring.width / 2 - (first.x + first.width / 2))).toBeLessThan(12);
});
