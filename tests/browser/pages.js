/** Every page of the built site, for the tests that visit them all. */

import { signIn, stored } from "./classroom.js";
import { test as base } from "./fixtures.js";

export const ASSIGNMENT = JSON.parse(stored("classroom-v1.json")).link;
/** The pages are dealt out to this many tests, which can run side by side. */
const HANDS = 2;

const linksIn = (page, selector) => page.locator(selector).evaluateAll((links) => links.map(({ hash }) => hash));

/** Declares tests that between them call `visit` with each page open. */
export function onEveryPage(title, visit, timeout = 300_000) {
  for (let hand = 0; hand < HANDS; hand++) {
    base(`${title} (${hand + 1} of ${HANDS})`, async ({ page, open }) => {
      base.setTimeout(timeout);
      await open("#/teach");
      const found = await linksIn(page, ":is(.masthead, footer, .teach > nav) a[href^='#/']");
      const hashes = [...new Set([...found.filter((hash) => hash !== "#/teach"), ASSIGNMENT])];
      base.expect(hashes).toEqual(base.expect.arrayContaining(["#/", "#/rigid", "#/lab", "#/teach/mark", "#/sources"]));
      const wanted = new RegExp(process.env.EPILAB_PAGES ?? "");
      for (const hash of hashes.filter((hash, i) => i % HANDS === hand && wanted.test(hash))) {
        await base.step(hash.slice(0, 30), async () => {
          await open(hash);
          await visit(page, hash.slice(0, 30));
          if (hash !== ASSIGNMENT) return;
          await page.evaluate(() => history.replaceState({}, ""));
          await open(hash);
          await signIn(page, "Student 7");
          await visit(page, "an assignment's questions");
        });
      }
    });
  }
}
