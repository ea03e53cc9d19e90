/** Governing the town, by keyboard and by touch, on a clock that the tests move. */

import { readFileSync } from "node:fs";
import { findings } from "./axe.js";
import { built, expect, inProject, stepOf, test } from "./fixtures.js";

const STORED = JSON.parse(readFileSync(inProject("tests/stored/games-v1.json"), "utf8"));
/** The longest frame that the page counts in full. */
const FRAME_MS = 100;
const WITHIN = { within: '[data-step="govern"]' };

/** Opens a step, and then stops the clock. */
async function openStopped(page, open, hash) {
  await page.clock.install();
  const step = await open(hash);
  await page.clock.pauseAt(await page.evaluate(() => Date.now() + 1000));
  return step;
}

async function playFrames(page, count) {
  for (let i = 0; i < count; i++) await page.clock.fastForward(FRAME_MS);
}

/** axe-core waits on timers of its own. */
async function expectNoFindings(page) {
  await page.clock.resume();
  expect(await findings(page, WITHIN)).toEqual([]);
  await page.clock.pauseAt(await page.evaluate(() => Date.now() + 1000));
}

/** Presses the button for one step until this week or the game's end, without a round trip for each press. */
const stepUntil = (step, week = Infinity) =>
  step.root.evaluate(async (root, week) => {
    const present = () => root.querySelector('[data-number="game-week"] data')?.value;
    while (Number(present()) < week) {
      root.querySelectorAll(".pace button")[1].click();
      await Promise.resolve();
    }
  }, week);

const isOn = (step) => step.root.locator(".game").isVisible();

test("doing nothing ends with 398 dead, and until then nothing tells of the future", async ({ page, open }) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  const step = await openStopped(page, open, "#/quarantine/govern");
  await playFrames(page, 3);
  expect(await step.value("game-week")).toBe(0);
  await step.button("Start").press("Enter");
  await playFrames(page, 20);
  const week = await step.value("game-week");
  expect(week).toBeGreaterThan(1);
  // So early, the ill grow as e^t.
  expect((await step.value("game-y")) / (1e-4 * Math.exp(week))).toBeCloseTo(1, 1);
  const ill = await step.number("game-y").textContent();
  await expect(step.root.locator(".chart .unseen")).toContainText(new RegExp(`from 0 to 20\\..* to ${ill}\\b`));
  await expect(step.button("Model")).toBeHidden();

  await step.button("Lock down").evaluate(() => scrollBy(0, 2000));
  await expect(step.message).toContainText("Paused.");
  await playFrames(page, 3);
  expect(await step.value("game-week")).toBe(week);
  await stepUntil(step, 20);
  await step.button("Resume").press("Enter");
  while (await isOn(step)) await playFrames(page, 3);

  await expect(step.root.locator(".rivals data")).toHaveText(["398", "398", "383", "250"]);
  await expect(step.root.locator(".game-verdict")).toBeFocused();
  await expect(step.button("Show the explanation")).toBeHidden();
});

test("under reduced motion the keyboard wins in steps, and the link replays the game", async ({ page, open }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const step = await openStopped(page, open, "#/quarantine/govern");
  await step.button("Start").press("Space");
  await playFrames(page, 3);
  await expect(step.button("Lock down")).toBeFocused();
  expect(await step.value("game-week")).toBe(0);

  const scrolled = await page.evaluate(() => scrollY);
  await page.keyboard.press("Space");
  await expect(step.button("Open the town")).toBeFocused();
  await step.button("Open the town").blur();
  await page.keyboard.press("Space");
  await expect(step.button("Lock down")).toBeVisible();

  await stepUntil(step, 9);
  await step.button("One step").press("Enter");
  await page.keyboard.press("Space");
  await expect(step.root.locator(".game > .unseen")).toHaveText(/^Week: 9\.2\. People ill: 1,5\d\d\./);
  expect(await page.evaluate(() => scrollY)).toBe(scrolled);
  await expectNoFindings(page);
  await stepUntil(step);

  await expect(step.root.locator(".game-verdict")).toContainText("A win");
  await expect(step.root.locator(".game-rule pre")).toHaveText("switch lockdown on t >= 9.2");
  const dead = await step.value("game-you");
  await step.button("Link to this game").press("Enter");
  await expectNoFindings(page);
  const link = new URL(await step.root.locator(".address").inputValue());
  await page.clock.resume();
  const linked = await open(link.hash);
  expect(await linked.value("game-you")).toBe(dead);
  await expect(linked.root).toContainText(`Your best: ${Math.round(10_000 * dead)}.`);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("locking down at once only postpones the epidemic", async ({ page, open }) => {
    await page.emulateMedia({ reducedMotion: "no-preference" });
    const step = await openStopped(page, open, "#/quarantine/govern");
    await step.button("Start").tap();
    await step.button("Lock down").tap();
    await expect(step.root.locator(".game")).toBeInViewport({ ratio: 1 });
    await playFrames(page, 10);
    await expect(step.message).toHaveText("The town is locked down. Nobody is ill.");
    await step.button("Open the town").tap();
    await expect(step.message).toContainText("A traveller has brought the disease back.");

    // Another language takes nothing from a game that is on.
    await step.button("Pause").tap();
    const week = await step.value("game-week");
    await page.clock.resume();
    await page.locator(".masthead select").selectOption("uk");
    await expect(step.button("Закрити місто")).toBeVisible();
    expect(await step.value("game-week")).toBe(week);
    await step.button("Крок").tap();
    await stepUntil(step);
    await expect(step.number("game-you")).toHaveText("398");
    await expect(step.root.locator(".game-verdict")).not.toHaveAttribute("data-wins");
  });
});

test("the challenge restores an attempt by a click or a key, and says when its target is beaten", async ({
  page,
  address,
}) => {
  await page.goto(address + STORED.attempts.link);
  await built(page);
  const step = stepOf(page, "challenge");
  const byHand = await step.value("number-dead");
  await step.button("Earlier attempt").press("Enter");
  await expect(step.field("budget")).toHaveValue("4");
  for (const [name, value] of Object.entries({ budget: "6", lift: "0.6", lock_at: "280" })) {
    await step.field(name).fill(value);
    await step.field(name).press("Enter");
  }
  await expect(step.root.locator(".standing")).toContainText(/Target beaten.*A new best: 4\d\d!/);

  // The game's dot is the highest of those at 4 weeks of the 20. The pointer feels its way down to it.
  const front = step.root.locator(".chart canvas").nth(1);
  const { x, y, width } = await front.boundingBox();
  for (let down = 0; !(await front.getAttribute("class"))?.includes("on-attempt"); down += 8) {
    await page.mouse.move(x + 0.27 * width, y + down);
  }
  await page.mouse.down();
  await page.mouse.up();
  await expect(step.button("Back to the sliders")).toBeVisible();
  expect(await step.value("number-dead")).toBe(byHand);
  expect(await findings(page, { within: '[data-step="challenge"]' })).toEqual([]);
});
