/**
 * Each page is opened once, with only what our oldest browsers have: axe-core judges it, and then a monkey uses it.
 * EPILAB_PAGES=lab picks pages by a pattern.
 */

import { findings } from "./axe.js";
import { expect } from "./fixtures.js";
import { ACTIONS, letMonkeyLoose, SEED } from "./monkey.js";
import { test } from "./old-browser.js";
import { allPages, complete } from "./pages.js";

/** The pages are dealt out to this many tests, which can run side by side. */
const HANDS = 4;
/** These lessons are made of the same parts as the others, whose colours are judged. Judging colours is most of axe-core's time. */
const LIKE_THE_OTHERS = /^#\/(soft|forecast|warned|beyond|worst-case|chance)$/;
const COLOUR_RULES = ["color-contrast", "link-in-text-block"];
const WANTED = new RegExp(process.env.EPILAB_PAGES ?? "");

/** Runs in the page. Answers the predictions, and opens the hints and each kind of panel, in one toolbar each. */
async function unfold() {
  for (const choice of document.querySelectorAll(".prediction li:first-child button")) choice.click();
  // Opening the explanation takes a sketch or a marker as it stands.
  for (const pad of document.querySelectorAll(".guess [role=slider]"))
    pad.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowUp" }));
  for (const opener of document.querySelectorAll(".step .reveal")) opener.click();
  for (const fold of document.querySelectorAll("details:not(.card)")) fold.open = true;
  for (const more of document.querySelectorAll(".more")) more.click();
  await new Promise((resolve) => setTimeout(resolve));
  const opened = new Set();
  for (const bar of document.querySelectorAll(".toolbar")) {
    const tab = [...bar.querySelectorAll("[aria-expanded]:not(.more)")].find(
      ({ textContent }) => !opened.has(textContent),
    );
    opened.add(tab?.textContent);
    tab?.click();
  }
}

async function checkAccess(page, name) {
  const skipped = LIKE_THE_OTHERS.test(name) ? COLOUR_RULES : [];
  expect.soft(await findings(page, { skipped }), `${name}, light`).toEqual([]);
  await expect.soft(page.locator(".chart:visible:has(.unseen:empty)"), `${name}, undescribed`).toHaveCount(0);

  // Only colours and sizes differ now.
  await page.emulateMedia({ colorScheme: "dark" });
  await page.setViewportSize({ width: 320, height: 640 });
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  const rules = [...COLOUR_RULES, "target-size", "scrollable-region-focusable"];
  expect
    .soft(await findings(page, { rules: rules.filter((rule) => !skipped.includes(rule)) }), `${name}, dark and narrow`)
    .toEqual([]);
  expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), `${name}, width`).toBe(320);
}

for (let hand = 0; hand < HANDS; hand++) {
  test(`every page passes axe-core, fits 320 px and bears a monkey with seed ${SEED} (${hand + 1} of ${HANDS})`, async ({
    page,
    open,
  }) => {
    test.setTimeout(300_000 + 5000 * ACTIONS);
    const wide = page.viewportSize();
    for (const [i, [name, go]] of Object.entries(await allPages(page, open)).entries()) {
      if (i % HANDS !== hand || !WANTED.test(name)) continue;
      await test.step(name, async () => {
        await page.emulateMedia({ colorScheme: "light" });
        await go();
        await complete(page);
        await page.evaluate(unfold);
        await complete(page);
        await checkAccess(page, name);
        await page.setViewportSize(wide);
        await letMonkeyLoose(page, name);
        // The monkey may have changed the theme or left a draft.
        await page.evaluate(() => localStorage.clear());
      });
    }
  });
}
