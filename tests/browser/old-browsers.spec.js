/**
 * Uses the page in a Chromium from which all is deleted that one of our oldest browsers lacks. Unlike the check of the
 * sources in `tests/unit`, this reaches the libraries, and the fall-backs behind feature tests.
 * `every-page.spec.js` opens each page in the same browser.
 */

import { answer, button, campAnswer, classTable, compose, fileOf, handIn, signIn } from "./classroom.js";
import { built, download, expect, expectClose, reference, stepOf } from "./fixtures.js";
import { changeLanguage } from "./languages.js";
import { test } from "./old-browser.js";
import { allPages, complete } from "./pages.js";

test("what is too new is gone, and the rest is there", async ({ page, open }) => {
  await open();
  const kinds = await page.evaluate(() => ({
    gone: [[].toSorted, new Float64Array().with, Object.groupBy, [].keys().map, Intl.Segmenter, URL.canParse].map(
      (each) => typeof each,
    ),
    goneFromDom: [document.body.ariaExpanded, window.requestIdleCallback].map((each) => typeof each),
    kept: [[].findLast, structuredClone, DecompressionStream].map((each) => typeof each),
  }));
  expect(new Set([...kinds.gone, ...kinds.goneFromDom])).toEqual(new Set(["undefined"]));
  expect(new Set(kinds.kept)).toEqual(new Set(["function"]));
});

test("a lesson, its presenter mode and the menu work", async ({ page, open }) => {
  const step = await open("#/rigid/four");
  await step.root.locator(".reveal").click();
  await step.slider("k").fill("5");
  expectClose(await step.value("number-peak"), reference.rigid.find(({ k }) => k === 5).peak);
  await step.canvas().hover();
  await expect(step.root.locator(".reading")).toBeVisible();
  const choice = page.locator(".option").first();
  await choice.click();
  await expect(choice).toHaveAttribute("aria-pressed", "true");

  await page.keyboard.press("p");
  await expect(page.locator("html")).toHaveClass(/presenting/);
  await page.keyboard.press("Escape");
  await expect(page.locator("html")).not.toHaveClass(/presenting/);

  await page.setViewportSize({ width: 390, height: 844 });
  const menu = page.locator(".masthead nav");
  await expect(menu).toBeHidden();
  await page.locator(".masthead .opener").click();
  await menu.locator('[href="#/quarantine"]').click();
  await expect(stepOf(page, "once").root).toBeVisible();
  await built(page);
  await expect(menu).toBeHidden();
  await expect(menu.locator("[aria-current]")).toHaveAttribute("href", "#/quarantine");
  await changeLanguage(page, "uk");
});

test("the laboratory works, with its editor, its cards and their workers", async ({ page, open }) => {
  await (await allPages(page, open))["lab tools"]();
  await complete(page);
  const lab = stepOf(page);
  for (const name of ["curves", "sweep", "phase"]) {
    await page.locator(`[data-card=${name}]`).scrollIntoViewIfNeeded();
    await expect(page.locator(`[data-card=${name}] canvas[width]`).first()).toBeVisible();
  }
  await page.locator("[data-card=sensitivity]").scrollIntoViewIfNeeded();
  await expect(page.locator("[data-card=sensitivity] tbody td").first()).toHaveText(/\d/);
  expect(
    await page
      .workers()
      .at(-1)
      .evaluate(() => typeof [].toSorted),
  ).toBe("undefined");

  await open("#/lab");
  await lab.text.fill("param beta = 3 in 0 .. 9\nparam gamma = 2\nstate S = 1\nstate I = 0.01\ninfected I\n");
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type("infect S -> I : beta * S * I\nflow I -> : gama * I");
  await lab.button("Fix it").click();
  await expect(lab.number("r0")).toHaveText("1.50");
  await lab.button("Pin this run").click();
  await lab.slider("beta").fill("9");
  await expect(lab.number("r0")).toHaveText("4.50");
  await lab.button("Remove Pin 1: as written").click();
});

test("homework is set, answered and marked", async ({ page, open }) => {
  await open("#/teach");
  const link = await compose(page, "Week 1", { "How large may a camp be?": 2, "Keep the hospitals open": 3 });
  expect(String(await download(page, button(page, "One HTML file")))).toContain("<!doctype html>");

  await open(link);
  await signIn(page, "Student 7");
  await answer(page, "crowd-limit", await campAnswer(page));
  const work = await handIn(page);

  await open("#/teach/mark");
  await page.getByLabel("Choose files").setInputFiles(fileOf("work.txt", work));
  const [row] = await classTable(page, 1);
  expect([row[0], row[1], row.at(-1)]).toEqual(["Student 7", "2 ✓", "2"]);
  await page.locator(".class thead button").last().click();
  await expect(page.locator(".class thead th").last()).toHaveAttribute("aria-sort", /scending/);
});
