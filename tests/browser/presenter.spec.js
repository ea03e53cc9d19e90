/** The lecture room: a clicker's one button, a show of hands, and the step's QR code. */

import { findings } from "./axe.js";
import { built, expect, stepOf, test } from "./fixtures.js";
import { say } from "./languages.js";
import { readQrCode } from "./qr-code.js";

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

const forward = (page) => page.locator(".presenter .forward");

/** The slide's words, and those of them that are wholly in sight. */
const readSlide = (page) =>
  page.locator(".slide-text").evaluate((box) => {
    const frame = box.getBoundingClientRect();
    const isInside = ({ left, right, top, bottom }) =>
      left >= frame.left && right <= frame.right && top >= frame.top && bottom <= Math.min(frame.bottom, innerHeight);
    const walker = document.createTreeWalker(box, NodeFilter.SHOW_TEXT);
    const words = [];
    while (walker.nextNode()) {
      for (const { index, 0: word } of walker.currentNode.data.matchAll(/\p{L}+/gu)) {
        const range = document.createRange();
        range.setStart(walker.currentNode, index);
        range.setEnd(walker.currentNode, index + word.length);
        words.push({ word, isSeen: isInside(range.getBoundingClientRect()) });
      }
    }
    return { all: words.map(({ word }) => word), seen: words.filter(({ isSeen }) => isSeen).map(({ word }) => word) };
  });

/** Presses on, and checks that each word is seen once and whole. Returns what the button said at each press. */
async function readToLessonEnd(page) {
  const moves = [];
  let seen = [];
  while (moves.at(-1) !== "Next lesson ›") {
    const slide = await readSlide(page);
    while ((await forward(page).textContent()) === "Try it ›") await press(page, "ArrowRight");
    seen.push(...slide.seen);
    moves.push(await forward(page).textContent());
    if (moves.at(-1) !== "More ›") {
      expect(seen).toEqual(slide.all);
      seen = [];
    }
    await press(page, "ArrowRight");
  }
  return moves;
}

test("a class meets a question that the lecturer has answered, and the answer outlives the class", async ({
  page,
  open,
}) => {
  const step = await open("#/quarantine/why");
  const [options, reply] = [step.root.locator(".option"), step.root.locator(".reply")];
  const unanswered = await step.field("lift_at").inputValue();
  await options.first().click();
  await expect(step.field("lift_at")).toHaveValue("10");

  await press(page, "p", "PageDown");
  await expect(page.locator("epi-figure:visible")).toHaveCount(1);
  await expect(options.last()).toBeInViewport({ ratio: 1 });
  await expect(step.root.locator("[data-verdict], .option[aria-pressed=true], .reply")).toHaveCount(0);
  await expect(step.field("lift_at")).toHaveValue(unanswered);

  await step.slider("lift_at").focus();
  await press(page, "PageDown");
  await expect(reply).toContainText("The answer is");
  await expect(step.field("lift_at")).toHaveValue("10");
  await press(page, "PageDown");
  await expect(step.root).toContainText("During a total lockdown");
  await expect(options).toHaveCount(0);
  await press(page, "PageUp", "PageUp");
  await expect(forward(page)).toContainText("Reveal");
  await expect(reply).toHaveCount(0);
  await expect(step.field("lift_at")).toHaveValue(unanswered);

  await press(page, "Escape");
  await expect(options.first()).toHaveAttribute("aria-pressed", "true");
  await expect(step.field("lift_at")).toHaveValue("10");
  await expect(step.root.locator("h2")).toBeInViewport();
});

test("one button shows every word of a lesson's slides, leads to the next lesson, and back", async ({ page, open }) => {
  // A screen this low makes the text run to several pages.
  await page.setViewportSize({ width: 600, height: 260 });
  await open("#/");
  await press(page, "p");
  expect((await readToLessonEnd(page)).length).toBeGreaterThan(2);
  await expect(page.locator(".slide .title")).toContainText("The rigid model");
  await page.evaluate(() => location.assign("#/rigid/sweep"));
  await stepOf(page, "sweep").canvas().waitFor();
  const moves = await readToLessonEnd(page);
  const step = ["Question ›", "Reveal ›", "Explanation ›", "Next step ›"];
  expect(moves).toContain("More ›");
  expect(moves.filter((move) => move !== "More ›")).toEqual([...step, ...step, "Next lesson ›"]);
  await expect(page.locator(".slide .title")).toContainText("A soft model");

  await press(page, "PageUp");
  await stepOf(page, "learned").root.waitFor();
  for (const move of moves.reverse().slice(0, 8)) {
    // The way back passes a page's buttons, which are then there to be pressed again.
    await expect(forward(page)).toHaveText(new RegExp(`${move}|Try it`));
    await press(page, "PageUp");
  }
});

test("the clicker presses the text's buttons in turn, and the way back undoes them", async ({ page, open }) => {
  const step = await open("#/quarantine/vaccination");
  const [invitation, pressed] = [step.root.locator(".invitation"), step.root.locator(".set[aria-current]")];
  await press(page, "p");
  await expect(invitation).toHaveCSS("visibility", "hidden");
  await press(page, "PageDown", "v");
  await expect(invitation).toBeVisible();
  await expect(step.root).toContainText(say("en", "vote-by-drawing"));
  await press(page, "ArrowRight");
  await expect(step.root.locator(".grip data")).toBeVisible();

  await press(page, "PageDown", "PageDown");
  for (const [words, week] of [
    ["half the town", "0"],
    ["week 2", "2"],
    ["week 10", "10"],
  ]) {
    await press(page, "PageDown");
    await expect(pressed).toHaveText(words);
    await expect(step.field("week")).toHaveValue(week);
  }
  await press(page, "PageUp");
  await expect(step.root.locator(".reply")).toBeVisible();
  await expect(step.field("week")).toHaveValue("0");
});

test("the way back takes away the model that an answer brought", async ({ page, open }) => {
  const step = await open("#/quarantine/rule");
  const rule = step.root.locator(".cm-line").first();
  await press(page, "p");
  await expect(rule).toBeInViewport();
  await press(page, "PageDown", "PageDown", "PageDown");
  await expect(rule).toContainText("off x < 1 / k");
  await press(page, "PageUp", "PageUp", "PageUp");
  await expect(rule).toContainText("off y < 0.01");
});

test("two shows of hands are typed, shown together, and kept", async ({ page, open }) => {
  const step = await open("#/rigid/flows");
  const shares = (round) => step.root.locator(`.vote[data-round="${round}"] b`);
  await press(page, "p", "PageDown", "v");
  await page.keyboard.type("10\n2.5\n");
  const fieldOfB = page.getByLabel("Hands for B, vote 1");
  await expect(fieldOfB).toBeFocused();
  await expect(fieldOfB).toHaveAccessibleDescription(/whole number/);
  await page.keyboard.type("20 50 0v5 75");
  await expect(shares(0)).toHaveText(["13 %", "25 %", "63 %", "0 %"]);
  await expect(shares(1)).toHaveText(["6 %", "94 %", "", ""]);
  await expect(step.root.locator("[data-verdict]")).toHaveCount(0);

  await press(page, "ArrowRight");
  await expect(step.root.locator(".reply")).toBeInViewport({ ratio: 1 });
  expect(await findings(page)).toEqual([]);
  await press(page, "Shift+PageDown", "Shift+PageUp");
  await page.reload();
  await built(page);
  await press(page, "p", "PageDown");
  await expect(step.root.locator(".vote-controls")).toContainText("80 → 80");
  await step.button("Clear the second").click();
  await expect(step.root.locator(".vote b")).toHaveText(["13 %", "25 %", "63 %", "0 %"]);
});

test("the clicker starts a game, and then locks the town down and opens it", async ({ page, open }) => {
  const step = await open("#/quarantine/govern");
  const board = step.root.locator(".game");
  await press(page, "p", "PageDown");
  await expect.poll(() => step.value("game-week")).toBeGreaterThan(0.1);
  await press(page, "PageDown");
  await expect(board).toHaveAttribute("data-locked");
  await press(page, "PageDown");
  await expect(board).not.toHaveAttribute("data-locked");
  await press(page, "PageUp");
  await expect(page.locator(".presenter")).toContainText(say("en", "present-game-paused"));
  expect(await step.value("game-week")).toBeGreaterThan(0.1);
  await press(page, "PageDown");
  await expect(page.locator(".presenter")).toContainText(say("en", "present-game-on"));
  await press(page, "PageUp", "PageUp");
  await expect(forward(page)).toContainText("Start the game");
  expect(await step.value("game-week")).toBe(0);
});

test("the QR code holds the step and the language, where phones can reach the page", async ({
  page,
  open,
  address,
  allow,
}) => {
  const dialog = page.getByRole("dialog");
  await open("#/rigid/learned");
  await press(page, "p", "q");
  await expect(dialog).toContainText(say("en", "present-qr-local"));
  await expect(dialog.locator("canvas")).toHaveCount(0);

  // The test's own server answers for this name.
  const hosted = "http://lectures.example/epilab/";
  allow(hosted);
  await page.route(`${hosted}**`, async (route) =>
    route.fulfill({ response: await page.request.get(route.request().url().replace(hosted, address)) }),
  );
  await page.goto(`${hosted}?lang=uk#/rigid/flows`);
  await built(page);
  await press(page, "p", "Shift+ArrowRight", "q");
  const expected = `${hosted}?lang=uk#/rigid/equations`;
  expect(await readQrCode(dialog.locator("canvas"))).toBe(expected);
  await expect(dialog).toContainText(expected);
  expect(await findings(page)).toEqual([]);
  await press(page, "PageDown");
  await expect(dialog).toHaveCount(0);
  await expect(forward(page)).toContainText(say("uk", "present-to-question"));
  // The page may still be fetching ahead when the test ends.
  await page.unrouteAll({ behavior: "ignoreErrors" });
});
