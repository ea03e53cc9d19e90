import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { strFromU8, unzipSync } from "fflate";
import { answer, button, campAnswer, compose, handIn, questionOf, signIn } from "./classroom.js";
import { download, expect, inProject, stepOf, test } from "./fixtures.js";
import { changeLanguage, say } from "./languages.js";

const partsIn = (html) => [...html.matchAll(/ data-part="([\w.-]+)">/g)].map(([, name]) => name);

test("the guide loads when a link to it is followed, opens at that section, and keeps it in another language", async ({
  page,
  open,
}) => {
  await open("#/teach/set");
  const file = await page.evaluate(
    () => JSON.parse(document.getElementById("index").textContent).files["teacher-guide-en.json"],
  );
  const isFetched = () =>
    page.evaluate((file) => performance.getEntriesByType("resource").some(({ name }) => name.endsWith(file)), file);
  expect(await isFetched()).toBe(false);
  await page.getByRole("link", { name: "Fair marks" }).click();
  const heading = (language) => page.getByRole("heading", { name: say(language, "guide-to-fair") });
  await expect(heading("en")).toBeInViewport();
  await expect(page).toHaveURL(/#\/teach\/guide-fair$/);
  expect(await isFetched()).toBe(true);
  // The contents lead back to the section even though the address names it already.
  await page.evaluate(() => scrollTo(0, 0));
  await page.getByRole("navigation", { name: "Contents" }).getByRole("link", { name: "Fair marks" }).click();
  await expect(heading("en")).toBeInViewport();
  await changeLanguage(page, "uk");
  await expect(heading("uk")).toBeInViewport();

  await page.emulateMedia({ media: "print" });
  await expect(page.locator("nav:visible")).toHaveCount(0);
  await expect(page.locator(".guide > section").last()).toContainText("Moodle 4.5.5");
});

test("students' exports lack the teacher's parts, and still run the homework, a lesson and the laboratory", async ({
  page,
  open,
  allow,
}) => {
  await open("#/teach");
  await compose(page, "Export", { "How large may a camp be?": 1 });
  const html = String(await download(page, button(page, "One HTML file")));
  const scorm = strFromU8(unzipSync(await download(page, button(page, "SCORM 1.2")))["index.html"]);
  const whole = partsIn(readFileSync(inProject("dist/epilab.html"), "utf8"));
  const forTeacher = whole.filter((name) => name.startsWith("teacher-"));
  expect(forTeacher).toEqual(expect.arrayContaining(["teacher-guide-ru.json", expect.stringMatching(/\.js$/)]));
  for (const exported of [html, scorm]) {
    const lacking = whole.filter((name) => !partsIn(exported).includes(name) && !/^(ru|uk)-(page-|help)/.test(name));
    expect(lacking).toEqual(forTeacher);
  }

  const path = test.info().outputPath("homework.html");
  writeFileSync(path, html);
  allow(pathToFileURL(path).href);
  await page.goto(`${pathToFileURL(path).href}#/teach/guide`);
  await signIn(page, "Student A");
  await answer(page, "crowd-limit", String(Math.floor(await campAnswer(page))));
  await button(questionOf(page, "crowd-limit"), "Check").click();
  await expect(questionOf(page, "crowd-limit")).toContainText("Right.");
  expect(await handIn(page)).toContain("[EPILAB1:");
  for (const [hash, step] of [["#/rigid/four", "four"], ["#/lab/sir"]]) {
    await page.evaluate((hash) => location.assign(hash), hash);
    await expect(step ? stepOf(page, step).canvas() : page.locator(".lab .chart canvas").first()).toBeVisible();
  }
  await expect(page.locator(".lab .cm-content").first()).toBeVisible();
});
