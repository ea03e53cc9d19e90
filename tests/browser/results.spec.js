/** What goes back to a marked class: each student's sheet of results, and the chart of their rules. */

import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { findings } from "./axe.js";
import { button, fileOf, loadCore, stored } from "./classroom.js";
import { download, expect, test } from "./fixtures.js";

const ASSIGNMENT = {
  id: "week",
  title: "Week 1",
  feedback: false,
  questions: [
    [stored("exercise-v1.exercise"), 1],
    ["keep-the-beds@1", 2],
  ],
};
const NAMES = ["Student A", "Student <i>B</i>", "Student C"];
/** The first never locks down, and so overfills the hospitals. */
const RULES = ["switch lockdown on y > 0.9 off y < 0.01 # Student A", "switch lockdown on y > 0.03 off y < 0.02", "?"];

test("students get sheets of their own results, and see their rules without names", async ({ page, open }) => {
  const { _writeHandIn } = await loadCore();
  const files = NAMES.map((name, i) => {
    const answers = [
      ["still-ill@1", "3/4"],
      ["keep-the-beds@1", RULES[i]],
    ];
    const text = _writeHandIn({ assignment: "week", name, language: "en", time: "2025-03-01T10:00:00Z", answers });
    return [`Student_${i + 1}_assignsubmission_file/work.txt`, strToU8(text)];
  });
  await page.addInitScript((json) => {
    if (location.protocol !== "about:") localStorage.setItem("epilab.v1.assignment.week", json);
    window.print = () => {};
  }, JSON.stringify(ASSIGNMENT));
  await open("#/teach/mark");
  await page.getByLabel("Choose files").setInputFiles(fileOf("class.zip", zipSync(Object.fromEntries(files))));

  const sheets = unzipSync(await download(page, button(page, "Download result sheets")));
  const names = Object.keys(sheets);
  expect(names.map((name) => name.split("_")[1]).sort()).toEqual(["1", "2", "3"]);
  const sheet = strFromU8(sheets[names.find((name) => name.includes("_2_"))]);
  expect(sheet).toContain("<h1>Student &lt;i&gt;B&lt;/i&gt;</h1>");
  expect(sheet).toContain("<mn>0.75</mn>");
  expect(sheet).not.toMatch(/Student [AC]|Solution/);

  await page.getByLabel("with solutions").check();
  await button(page, "Print result sheets").click();
  await expect(page.locator(".paper .result-sheet")).toHaveText(Array(3).fill(/Solution/));
  await expect(page.locator(".paper .result-sheet").last()).toHaveCSS("break-before", "page");

  await page.getByRole("button", { name: "Chart the class's rules" }).click();
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("No rule that runs: 1");
  await button(dialog, "Next rule").click();
  await expect(dialog.locator("pre")).toHaveText("switch lockdown on y > 0.9 off y < 0.01");
  await expect(dialog.locator(".limits li").first()).toHaveAttribute("data-kept", "false");
  await expect(dialog).not.toContainText("Student A");
  expect(await findings(page, { within: "dialog.class-rules" })).toEqual([]);
});
