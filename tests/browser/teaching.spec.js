/** What a teacher is told when things are not as they expect. */

import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { answer, button, classTable, draft, fileOf, handIn, handOut, questionOf, signIn, stored } from "./classroom.js";
import { download, expect, test } from "./fixtures.js";

const STILL_ILL = stored("exercise-v1.exercise");
const CLASSROOM = JSON.parse(stored("classroom-v1.json"));
const goTo = (page, name) => page.getByRole("link", { name }).click();

async function openStored(page, open, hash) {
  await open();
  await page.evaluate((entries) => Object.assign(localStorage, entries), CLASSROOM.storage);
  await open(hash);
}

test("an example is inserted, and an edited exercise's earlier copy gives way to it", async ({ page, open }) => {
  await open("#/teach/write");
  await page.locator(".cm-content").first().fill(STILL_ILL);
  await goTo(page, "Set an assignment");
  await draft(page, "Week 1", { "Still ill": 3 });
  await goTo(page, "Write an exercise");
  await button(page, "Sections").click();
  await page.getByRole("button", { name: "Insert: [hint]" }).click();
  await expect(page.locator(".preview summary").first()).toHaveText("Hint");
  await goTo(page, "Set an assignment");
  await expect(page.locator(".asked li")).toContainText("Still ill (earlier copy)");
  await button(page, "Use its newer text").click();
  await expect(page.getByRole("checkbox", { name: "Still ill" })).toBeChecked();
  await expect(page.locator(".asked")).toContainText("One question. Points in all: 3.");
});

test("a ready set is read and handed out, and only the teacher's file opens it again", async ({
  page,
  open,
  allow,
}) => {
  await open("#/teach");
  await button(page, "1. The rigid model").click();
  await button(page, "Read: The doubling time").click();
  await expect(page.locator(".exercise-text")).toContainText("double");
  await page.getByRole("button", { name: /^Add the ready set.*The rigid model/ }).click();
  await expect(page.getByLabel("The assignment's link")).toHaveCount(0);
  const teacherFile = await handOut(page);
  await expect(page.locator(".frozen")).toContainText("so it is frozen");
  await expect(page.locator(".teach").getByRole("checkbox")).toHaveCount(0);
  const link = await page.getByLabel("The assignment's link").inputValue();
  const exported = await download(page, button(page, "One HTML file"));

  await page.evaluate(() => localStorage.clear());
  await open("#/teach");
  await page.getByLabel("or paste its link").fill(link);
  await page.keyboard.press("Enter");
  await expect(page.getByText("does not open the teacher's view")).toBeVisible();
  await button(page, "New").click();
  await page.getByLabel("Open a teacher's file").setInputFiles(fileOf("week.html", exported));
  await expect(page.getByText("does not open the teacher's view")).toBeVisible();
  await page.getByLabel("Open a teacher's file").setInputFiles(fileOf("week.json", teacherFile));
  await expect(page.getByLabel("The assignment's link")).toHaveValue(link);

  const path = test.info().outputPath("week.html");
  writeFileSync(path, exported);
  const address = pathToFileURL(path).href;
  allow(address);
  await page.goto(`${address}#/teach`);
  await signIn(page, "Student A");
  await expect(questionOf(page, "doubling-time").locator(".answer")).toBeVisible();
  await expect(page.getByText(/^(Check|Solution)$/)).toHaveCount(0);
  await page.locator(".brand").click();
  await expect(page.getByRole("link", { name: "laboratory", exact: true })).toBeVisible();
  await expect(page.locator('a[href^="#/teach"]:visible')).toHaveCount(0);
});

test("an empty class says that marks are kept, and long file names fit a phone", async ({ page, open }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await openStored(page, open, "#/teach/mark");
  const kept = page.getByText("The marks that you gave by hand are kept.");
  await expect(kept).toBeVisible();
  const files = [stored("hand-in-v1.txt"), "hello"].map((text, i) => fileOf(`${String(i).repeat(120)}.txt`, text));
  await page.getByLabel("Choose files").setInputFiles(files);
  await classTable(page, 1);
  await expect(kept).toHaveCount(0);
  await expect(page.locator(".aside li")).toContainText("no hand-in");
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

test("a student who types their name in another order is asked whether it is them", async ({ page, open }) => {
  await openStored(page, open, CLASSROOM.link);
  await signIn(page, "7 Студент");
  await expect(page.getByRole("group", { name: "Is this you?" })).toBeFocused();
  await button(page, "Yes, continue as Студент 7").click();
  await expect(questionOf(page, "still-ill").locator(".answer input")).toHaveValue("0,123456789012345678");
});
