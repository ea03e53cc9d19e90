/** Every page of the built site, for the tests that visit them all. */

import { signIn, stored } from "./classroom.js";
import { expect, test } from "./fixtures.js";

export const ASSIGNMENT = JSON.parse(stored("classroom-v1.json")).link;
/** The pages are dealt out to this many tests, which can run side by side. */
const HANDS = 2;
/** A pattern that picks some of the pages by their names. */
const WANTED = new RegExp(process.env.EPILAB_PAGES ?? "");

/** Has a lesson build its exercises, and waits for whatever is still being loaded or computed. */
export async function complete(page) {
  await page.evaluate(() => document.querySelector(".practice")?.scrollIntoView());
  await expect(page.locator("[aria-busy=true], .editor:not(:has(.cm-content))")).toHaveCount(0, { timeout: 60_000 });
  await page.evaluate(() => scrollTo(0, 0));
}

/** By name, a way to open each page: those that the site links to, and those that only an address leads to. */
async function allPages(page, open) {
  await open("#/teach");
  const links = page.locator(":is(.masthead, footer, .teach > nav) a[href^='#/']:not([href='#/teach'])");
  const hashes = await links.evaluateAll((all) => all.map(({ hash }) => hash));
  expect(hashes).toEqual(expect.arrayContaining(["#/", "#/rigid", "#/lab", "#/teach/mark", "#/sources"]));
  const inEnglish = (hash) => open(`?lang=en${hash}`);
  return {
    ...Object.fromEntries(hashes.map((hash) => [hash, () => inEnglish(hash)])),
    embedded: () => inEnglish("&embed=1#/quarantine/once"),
    assignment: () => inEnglish(ASSIGNMENT),
    questions: () => inEnglish(ASSIGNMENT).then(() => signIn(page, "Student 7")),
  };
}

/** Declares tests that between them call `visit` with each page open. */
export function onEveryPage(title, visit, timeout = 300_000) {
  for (let hand = 0; hand < HANDS; hand++) {
    test(`${title} (${hand + 1} of ${HANDS})`, async ({ page, open }) => {
      test.setTimeout(timeout);
      for (const [i, [name, go]] of Object.entries(await allPages(page, open)).entries()) {
        if (i % HANDS !== hand || !WANTED.test(name)) continue;
        await test.step(name, async () => {
          await go();
          await complete(page);
          await visit(page, name);
        });
      }
    });
  }
}
