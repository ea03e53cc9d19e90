/** The three kinds of prediction, by mouse, finger and keyboard. */

import { findings } from "./axe.js";
import { built, expect, pixelsOf, stepOf, test } from "./fixtures.js";
import { pointsOf } from "./predictions.js";

/** In `rigid/equations` the ill peak at 4,035 in week 7, on axes of 30 weeks and 6,000 people. */
const roughly = (share) => 0.6 * Math.exp(-(((share - 0.25) / 0.12) ** 2));
const comparison = ({ root }) => root.locator(".comparison td:not(:empty)");

async function drag({ mouse }, [first, ...rest]) {
  await mouse.move(first.x, first.y);
  await mouse.down();
  for (const { x, y } of rest) await mouse.move(x, y);
  await mouse.up();
}

test("a sketch by mouse is played over, outlives the tab, and can be cleared", async ({ page, open }) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  const step = await open("#/rigid/equations");
  await drag(page, await pointsOf(step.root, () => 0.1, 0.02, 0.3));
  await expect(step.button("Show me")).toBeDisabled();
  await drag(page, await pointsOf(step.root, roughly, 0.005));
  await expect(step.root.locator(".reading")).toHaveCount(0);
  await step.button("Show me").click();
  await expect(step.button("Pause")).toBeVisible();
  const expectAnswered = async () => {
    await expect(step.root.locator(".reply")).toContainText("Right.");
    await expect(comparison(step)).toHaveText([/^3,[56]\d\d$/, "4,035", "7.5", "6.97"]);
    await expect(step.field("γ")).toHaveValue("0.5");
    await expect.poll(() => pixelsOf(step.canvas(), "v")).toBeGreaterThan(200);
  };
  await expectAnswered();

  // A new entry of the history knows nothing of the old one, as in another tab.
  await open("#/rigid/equations");
  await expectAnswered();
  await step.field("γ").fill("0.8");
  await expect.poll(() => pixelsOf(step.canvas(), "v")).toBe(0);
  await step.button("Show it on the chart").click();
  await expectAnswered();

  await page.getByRole("button", { name: "Clear my predictions" }).click();
  await expect(step.field("γ")).toHaveValue("1");
  await expect(step.root.locator(".invitation")).toBeAttached();
  expect(await page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes("prediction")))).toEqual([]);
});

test("a sketch and a marker by keyboard are announced, pass axe-core, and do not play under reduced motion", async ({
  page,
  open,
}) => {
  const sketch = await open("#/rigid/equations");
  const pad = sketch.root.getByRole("slider", { name: "Your sketch" });
  await pad.press("ArrowUp");
  for (let i = 0; i < 11; i++) await page.keyboard.press("ArrowRight");
  await expect(pad).toHaveAttribute("aria-valuetext", "time, weeks: 30; people ill: 300. Point 12 of 12.");

  const marker = stepOf(page, "phase");
  const grip = marker.root.getByRole("slider", { name: "Your guess" });
  await expect(grip).toHaveAttribute("aria-valuetext", "not placed yet");
  for (const key of ["Shift+ArrowRight", "Shift+ArrowRight", "ArrowRight", "ArrowRight"]) await grip.press(key);
  await page.reload();
  await built(page);
  await expect(grip).toHaveAttribute("aria-valuetext", "0.24");
  await grip.press("Enter");
  await expect(marker.root.locator(".reply")).toBeFocused();
  await expect(marker.root.locator(".reply")).toContainText("Right.");
  await expect(comparison(marker)).toHaveText(["0.24", "0.25"]);
  await expect(marker.button("Play")).toBeVisible();
  const within = "[data-step=equations], [data-step=phase], [data-step=town]";
  expect(await findings(page, { within })).toEqual([]);

  await pad.press("Enter");
  await expect(sketch.root.locator(".reply")).toContainText("Not quite.");
  await sketch.button("Try again").press("Enter");
  await expect(pad).toBeFocused();
  await expect(sketch.field("γ")).toHaveValue("1");
  await expect(sketch.root.locator(".explanation")).toBeHidden();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  async function swipe(page, [first, ...rest]) {
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", first);
    for (const point of rest) await touch("touchMove", point);
    await touch("touchEnd");
  }
  async function expectInSight(...parts) {
    for (const part of parts) await expect(part).toBeInViewport({ ratio: 0.99 });
  }

  test("a finger draws or scrolls, and the question, the chart and the reply stay in sight", async ({ page, open }) => {
    const step = await open("#/rigid/equations");
    const card = step.root.locator(".prediction");
    await expectInSight(card, step.canvas(), step.button("Show me"));
    const scrolled = () => page.evaluate(() => scrollY);
    const before = await scrolled();
    await swipe(page, await pointsOf(step.root, roughly, 0.005));
    expect(await scrolled()).toBe(before);
    await step.button("Show me").tap();
    await expect(card).toContainText("Right.");
    await expectInSight(step.root.locator(".reply"), step.canvas());

    const marker = stepOf(page, "town");
    await marker.root.locator(".pad").tap();
    await expectInSight(marker.canvas());
    await marker.button("Show me").tap();
    await expect(marker.root.locator(".reply")).toContainText("Not quite.");
    await expectInSight(marker.root.locator(".reply"), marker.root.locator(".chart"));

    const untouched = stepOf(page, "predators");
    await untouched.root.locator(".pad").evaluate((pad) => pad.scrollIntoView({ block: "center" }));
    const [low] = await pointsOf(untouched.root, () => 0.2, 0.6);
    const start = await scrolled();
    await swipe(
      page,
      [0, 30, 60, 90].map((up) => ({ x: low.x, y: low.y - up })),
    );
    await expect.poll(scrolled).toBeGreaterThan(start + 40);
    await expect(untouched.root.locator(".invitation")).toBeAttached();
  });

  test("a choice runs its own settings beside its reply, and leads on to the right one", async ({ open }) => {
    const step = await open("#/quarantine/floor");
    await step.root.getByRole("button", { name: /^A / }).tap();
    await expect(step.field("lock_x")).toHaveValue("9000");
    await expectInSight(step.root.locator(".reply"), step.root.locator(".chart").first());
    await expect(step.root.locator("[data-verdict=right]")).toHaveCount(0);
    await step.button("Show the right answer").tap();
    await expect(step.field("lock_x")).toHaveValue("5000");
    await expect(step.root.locator(".reply")).toContainText("The answer is C.");
  });
});

test("a link that brings the figure's state shows the answer, until the reader asks to guess", async ({
  page,
  open,
}) => {
  const step = await open("#/soft/beds");
  const hidden = step.root.locator(".headline dd", { hasText: "?" });
  await expect(hidden.first()).toBeVisible();
  await step.button("Reset").click();
  await expect(page).toHaveURL(/#v1/);
  await open(new URL(page.url()).hash);
  await expect(hidden).toHaveCount(0);
  await step.button("Hide the answer and make my guess").click();
  await expect(hidden.first()).toBeVisible();
  await expect(step.button("Show me")).toBeVisible();
});
