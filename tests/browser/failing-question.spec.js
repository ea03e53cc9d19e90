/** A question that fails costs nobody points unawares, from handing out to the gradebook. */

import { answer, button, fileOf, handIn, signIn, stored } from "./classroom.js";
import { download, expect, test } from "./fixtures.js";
import { changeLanguage } from "./languages.js";

const SOUND = stored("exercise-v1.exercise");
const FAILING = SOUND.replace("id: still-ill", "id: failing")
  .replace(/^title:.*/m, "title: Failing")
  .replace("answer: final(y)", "answer: final(w)");

test("a failing question is named to the teacher and the student, and waits for a mark", async ({ page, open }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await open("#/teach/set");
  await page.getByLabel("Kind of exercise").selectOption("explanation");
  expect(new Set(await page.locator(".offer li > .hint").allTextContents())).toEqual(new Set(["explanation"]));
  await page.getByRole("checkbox", { name: "What survives softening?" }).check();
  // The page offers no exercise that fails at once, so this one is put into the stored draft.
  await page.evaluate(
    (questions) => {
      const key = Object.keys(localStorage).find((each) => each.startsWith("epilab.v1.assignment."));
      localStorage.setItem(key, JSON.stringify({ ...JSON.parse(localStorage.getItem(key)), questions }));
    },
    [
      [SOUND, 1],
      [FAILING, 2],
    ],
  );
  await page.reload();
  await button(page, "Save my file and hand out").click();
  await expect(page.locator(".hand-out .alert")).toContainText("Question 2, “Failing”, fails.");
  await download(page, button(page, "Hand out anyway"));

  await page.goto(await page.getByLabel("The assignment's link").inputValue());
  await signIn(page, "Student A");
  await answer(page, "still-ill", "seven");
  await expect(page.locator(".unfinished li")).toHaveText([/cannot be read/, /no fault of yours/]);
  const work = await handIn(page);

  await page.evaluate("location.hash = '#/teach/mark'");
  await page.getByLabel("Choose files").setInputFiles(fileOf("work.txt", work));
  await expect(page.locator(".still-open li")).toHaveText([/Question 2.*“w”.*Student A/, /could not be read.*: 1\./]);
  expect(String(await download(page, button(page, "Download this student's results")))).toContain("no fault of yours");
  await button(page, "Give them its full points").click();
  await button(page, "Mark them").click();
  await expect(page.getByLabel("Points for")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(page.locator(".still-open li")).toHaveText(["Every answer has its mark."]);
  expect(String(await download(page, button(page, "Download the gradebook")))).toContain('"Student A",0,2,2,3');

  await changeLanguage(page, "ru");
  expect(await page.locator(".data.questions").evaluate((table) => table.scrollWidth - table.clientWidth)).toBe(0);
});
