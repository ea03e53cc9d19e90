/** What the tests of assignments share. */

import { readFileSync } from "node:fs";
import { download, expect, inProject } from "./fixtures.js";

export const stored = (name) => readFileSync(inProject(`tests/stored/${name}`), "utf8");
export const button = (within, name) => within.getByRole("button", { name, exact: true });
export const questionOf = (page, id) => page.locator(`.question[data-exercise="${id}"]`);
export const fileOf = (name, content) => ({ name, mimeType: "text/plain", buffer: Buffer.from(content) });

/** Opens every lesson's list of exercises. */
export async function showExercises(page) {
  await expect(page.locator(".offer").first()).toBeVisible();
  await page.locator('.offer h2 [aria-expanded="false"]').evaluateAll((heads) => heads.map((head) => head.click()));
}

/** On the teacher's page. `points` is by the exercises' titles. */
export async function draft(page, title, points, feedback = true) {
  await showExercises(page);
  await page.getByLabel("Title", { exact: true }).fill(title);
  await page.getByLabel("Students see marks").setChecked(feedback);
  for (const [name, value] of Object.entries(points)) {
    await page.getByRole("checkbox", { name }).check();
    await page.getByLabel(`Points for “${name}”`).fill(String(value));
  }
}

/** Resolves to the teacher's file. */
export const handOut = (page) => download(page, button(page, "Save my file and hand out"));

/** Sets an assignment and hands it out. Resolves to the students' link. */
export async function compose(page, ...content) {
  await draft(page, ...content);
  await handOut(page);
  return new URL(await page.getByLabel("The assignment's link").inputValue()).hash;
}

export async function signIn(page, name) {
  await page.getByLabel("Your name or student number").fill(name);
  await button(page, "Start").click();
}

export async function answer(page, id, text) {
  const box = questionOf(page, id).locator(".answer input, .answer textarea, .cm-content");
  await box.fill(text);
  await box.blur();
}

/** The numbers in a question's first paragraph. */
export async function numbersIn(page, id) {
  const text = await questionOf(page, id).locator("h3 + p").textContent();
  return text.match(/\d+(\.\d+)?/g).map(Number);
}

/** The camp's size over k, rounded down, as the student would work it out. */
export async function campAnswer(page) {
  const [people, k] = await numbersIn(page, "crowd-limit");
  return (Math.floor((10 * people) / k) / 10).toFixed(1);
}

export const handIn = async (page) => String(await download(page, button(page, /^Download the hand-in/)));

export async function classTable(page, count) {
  await expect(page.getByText(`Hand-ins marked: ${count}.`)).toBeVisible();
  return page
    .locator(".class tbody tr")
    .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));
}

export async function loadCore() {
  const core = await import(inProject("dist/pkg/epilab.js"));
  await core.default({ module_or_path: readFileSync(inProject("dist/pkg/epilab_bg.wasm")) });
  return core;
}
