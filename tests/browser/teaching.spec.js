/** What a teacher is told when things are not as they expect. */

import { answer, button, classTable, compose, fileOf, handIn, questionOf, signIn, stored } from "./classroom.js";
import { expect, test } from "./fixtures.js";

const STILL_ILL = stored("exercise-v1.exercise");
const CLASSROOM = JSON.parse(stored("classroom-v1.json"));
const goTo = (page, name) => page.getByRole("link", { name }).click();

async function openStored(page, open, hash) {
  await open();
  await page.evaluate((entries) => Object.assign(localStorage, entries), CLASSROOM.storage);
  await open(hash);
}

test("an edited exercise's earlier copy is labelled, and asking both is explained", async ({ page, open }) => {
  const editor = page.locator(".cm-content").first();
  await open("#/teach/write");
  await editor.fill(STILL_ILL);
  await goTo(page, "Set an assignment");
  await compose(page, "Week 1", { "Still ill": 1 });
  await goTo(page, "Write an exercise");
  await editor.fill(STILL_ILL.replace("What share", "Which share"));
  await goTo(page, "Set an assignment");
  await expect(page.getByRole("checkbox", { name: "Still ill (earlier copy)" })).toBeChecked();
  await expect(page.getByText("still asks the earlier text")).toBeVisible();
  await page.getByRole("checkbox", { name: "Still ill", exact: true }).check();
  await goTo(page, "Mark a class");
  await expect(page.getByRole("alert").filter({ hasText: "Two exercises have the id" })).toBeVisible();
});

test("an empty class says that marks are kept, and long file names fit a phone", async ({ page, open }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await openStored(page, open, "#/teach/mark");
  const kept = page.getByText("The marks that you gave by hand are kept.");
  await expect(kept).toBeVisible();
  const files = ["a", "b"].map((letter) => fileOf(`${letter.repeat(120)}.txt`, stored("hand-in-v1.txt")));
  await page.getByLabel("Choose files").setInputFiles(files);
  await classTable(page, 1);
  await expect(kept).toHaveCount(0);
  await expect(page.locator(".aside li")).toContainText("A duplicate");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
});

test("the student is told of unreadable answers, and the teacher sees how each was read", async ({ page, open }) => {
  await openStored(page, open, CLASSROOM.link);
  await signIn(page, "Ann");
  const count = page.locator(".ending").getByRole("status");
  await answer(page, "crowd-limit", "many");
  await answer(page, "still-ill", "few");
  await expect(count).toHaveText("You have answered 0 of 3.");
  await answer(page, "still-ill", "y = 7.44e-1.");
  await expect(count).toHaveText("You have answered 1 of 3.");
  const listed = page.locator(".unfinished li");
  await expect(listed).toHaveCount(2);
  await listed.filter({ hasText: "cannot be read" }).getByRole("link").click();
  const box = questionOf(page, "crowd-limit").locator(".answer input");
  await expect(box).toBeFocused();
  await box.fill("1,234 people");
  await button(page, "1234 people").click();
  await expect(box).toHaveValue("1234 people");
  await expect(count).toHaveText("You have answered 2 of 3.");
  await box.fill("12 weeks");
  await expect(questionOf(page, "crowd-limit").locator(".reading-of")).toContainText("as a number of people");
  const why = await questionOf(page, "crowd-limit").locator(".reading-of").textContent();
  const file = fileOf("ann.txt", await handIn(page));

  await open("#/teach/mark");
  await page.getByLabel("Choose files").setInputFiles(file);
  await button(page, "Ann").click();
  await expect(page.locator(".detail .reading-of")).toHaveText([why, "Read as 0.744"]);
});
