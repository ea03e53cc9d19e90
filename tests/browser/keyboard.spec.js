/** Whole tasks with no pointer. Every stop on the way must show its focus, in sight and uncovered. */

import { readFile } from "node:fs/promises";
import { button, campAnswer, loadCore, numbersIn, questionOf } from "./classroom.js";
import { expect, stepOf, test } from "./fixtures.js";
import { ASSIGNMENT, complete } from "./pages.js";
import { answerByKeys } from "./predictions.js";

/** Runs in the page. Whether the focus is on the target, and what is wrong with it, if anything. */
function inspect(target) {
  const focused = document.activeElement;
  const isOutlined = (element) => element !== null && getComputedStyle(element).outlineStyle !== "none";
  const isUncovered = ({ left, top, right, bottom }) => {
    const [x, y] = [(left + right) / 2, (Math.max(top, 0) + Math.min(bottom, innerHeight)) / 2];
    // A chart shows through the pad that a guess is made on.
    const [uppermost] = document
      .elementsFromPoint(x, y)
      .filter((each) => focused.closest(".guess") || !each.closest(".guess"));
    return focused.contains(uppermost ?? null);
  };
  const frame = focused.closest(".cm-editor, .file");
  const isSeen = frame !== null || [...focused.getClientRects()].some(isUncovered);
  const fault = !isSeen ? "hidden" : isOutlined(focused) || isOutlined(frame) ? "" : "unmarked";
  return { hasArrived: focused === target, fault: fault && `${fault}: ${focused.outerHTML.slice(0, 150)}` };
}

async function tabTo(locator) {
  const [page, target] = [locator.page(), await locator.elementHandle()];
  for (let presses = 0; presses < 150; presses++) {
    await page.keyboard.press("Tab");
    const { hasArrived, fault } = await page.evaluate(inspect, target);
    if (fault) throw new Error(fault);
    if (hasArrived) return page.keyboard;
  }
  throw new Error(`Tab does not reach ${locator}.`);
}

const activate = async (locator, key = "Enter") => (await tabTo(locator)).press(key);

async function retype(locator, text) {
  const keyboard = await tabTo(locator);
  await keyboard.press("ControlOrMeta+a");
  await keyboard.type(text);
}

test("lesson 3 is done by keyboard alone, on a screen too low for its figures", async ({ page, open }) => {
  test.slow();
  await page.setViewportSize({ width: 1280, height: 540 });
  await open();
  await activate(page.locator('.masthead a[href="#/quarantine"]'));
  await page.locator('[data-page="quarantine"]').waitFor();
  await complete(page);

  const once = stepOf(page, "once");
  await answerByKeys(once.root, activate);
  const keyboard = await tabTo(once.canvas());
  await keyboard.press("ArrowRight");
  await expect(once.root.locator(".reading")).toContainText("ill");
  await activate(once.root.locator('.handle[data-name="lock_at"]'), "ArrowUp");
  await expect(once.field("lock_at")).toHaveValue("510");
  await expect(once.canvas()).toHaveAccessibleDescription(/lock: a horizontal line at 510\./);
  await activate(once.slider("lift_at"), "ArrowRight");
  await expect(once.field("lift_at")).not.toHaveValue("100");
  await activate(once.button("More"));
  await activate(once.button("Table"));
  await tabTo(once.root.locator(".data"));
  await expect(once.root.locator(".data").getByRole("columnheader").first()).toHaveText("time, weeks");

  for (const step of await page.locator('.step:has(.prediction):not([data-step="once"])').all()) {
    const id = await step.getAttribute("data-step");
    await answerByKeys(step, activate);
    await expect(step.locator(".explanation")).toBeVisible();
    if (id !== "rule") continue;
    const dead = await stepOf(page, id).value("number-dead");
    await activate(step.locator(".cm-content").first(), "ControlOrMeta+End");
    await keyboard.type("\nflow y -> dead : y / 10");
    await expect.poll(() => stepOf(page, id).value("number-dead")).toBeGreaterThan(1.5 * dead);
  }

  const question = questionOf(page, "safe-to-open");
  const [k, x] = await numbersIn(page, "safe-to-open");
  await activate(question.getByRole("radio").first(), k * x > 1 ? "Space" : "ArrowDown");
  await activate(button(question, "Check"));
  await expect(question.locator(".verdict")).toHaveAttribute("data-status", "right");
  await activate(page.locator(".onward a"));
  await expect(page.locator("article")).toHaveAttribute("data-page", "forecast");
});

test("an assignment is answered and handed in by keyboard alone, at 200 % zoom", async ({ page, open }) => {
  await page.setViewportSize({ width: 1366 / 2, height: 768 / 2 });
  await open(ASSIGNMENT);
  await retype(page.getByLabel("Your name or student number"), "Student 7\n");
  await complete(page);

  const camp = questionOf(page, "crowd-limit");
  const size = await campAnswer(page);
  await retype(camp.locator(".answer input"), `${size}\n`);
  await expect(camp.locator(".verdict")).toHaveAttribute("data-status", "right");

  const [beds, [, capacity]] = [questionOf(page, "keep-the-beds"), await numbersIn(page, "keep-the-beds")];
  const rule = `switch lockdown on y > ${(capacity - 0.001).toFixed(4)} off y < ${(capacity * 0.6).toFixed(4)}`;
  await retype(beds.locator(".cm-content"), rule);
  await activate(button(beds, "Check"));
  await expect(beds.locator(".verdict")).toHaveAttribute("data-status", "right");

  const [file] = await Promise.all([page.waitForEvent("download"), activate(button(page, "Download the hand-in"))]);
  const [handIn] = (await loadCore())._readHandIns(await readFile(await file.path(), "utf8"));
  expect(handIn.name).toBe("Student 7");
  expect(Object.fromEntries(handIn.answers)).toMatchObject({ "crowd-limit@1": size, "keep-the-beds@1": rule });
});
