/** The pages of the built site. */

import { readFileSync } from "node:fs";
import { fileOf, signIn, stored } from "./classroom.js";
import { expect, inProject } from "./fixtures.js";

export const ASSIGNMENT = JSON.parse(stored("classroom-v1.json")).link;
const SCHOOL = inProject("www/course/09-outbreak/school-1978.csv");

/** Has a lesson build its exercises, and waits for whatever is still being loaded or computed. */
export async function complete(page) {
  await page.evaluate(() => document.querySelector(".practice")?.scrollIntoView());
  await expect(page.locator("[aria-busy=true], .editor:not(:has(.cm-content))")).toHaveCount(0, { timeout: 60_000 });
  await page.evaluate(() => scrollTo(0, 0));
}

/** Unfolds the laboratory's four tools, each with its results, on a table that has just been read. */
async function openTools(page) {
  const card = (name) => page.locator(`[data-card=${name}]`);
  await card("data").locator("summary").first().click();
  await card("data")
    .locator("[type=file]")
    .setInputFiles(fileOf("school.csv", readFileSync(SCHOOL)));
  const press = (name) => card("data").getByRole("button", { name, exact: true }).click();
  await card("data").getByText("school.csv").waitFor();
  for (const name of ["Next", "Next", "I do not know: fit it too"]) await press(name);
  await card("data").getByText("Fitted values, residuals").click();
  await card("data").getByRole("button", { name: "Place and period" }).click();
  for (const name of ["chance", "filter", "observer"]) {
    await card(name).locator("summary").click();
    await card(name).locator("canvas[width]").first().waitFor();
  }
}

/** By name, a way to open each page: those that the site links to, and those that only an address leads to. */
export async function allPages(page, open) {
  await open("#/teach");
  const links = page.locator(":is(.masthead, footer, .teach > nav) a[href^='#/']:not([href='#/teach'])");
  const hashes = await links.evaluateAll((all) => all.map(({ hash }) => hash));
  expect(hashes).toEqual(expect.arrayContaining(["#/", "#/rigid", "#/lab", "#/teach/mark", "#/sources"]));
  const inEnglish = (hash) => open(`?lang=en${hash}`);
  return {
    ...Object.fromEntries(hashes.map((hash) => [hash, () => inEnglish(hash)])),
    embedded: () => inEnglish("&figure=1#/quarantine/once"),
    "lab tools": () => inEnglish("#/lab/sir").then(() => openTools(page)),
    assignment: () => inEnglish(ASSIGNMENT),
    questions: () => inEnglish(ASSIGNMENT).then(() => signIn(page, "Student 7")),
  };
}
