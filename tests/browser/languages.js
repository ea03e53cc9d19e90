/** What the tests of languages share. */

import { fileURLToPath } from "node:url";
import { readPassages } from "../../www/build/passages.ts";
import { built, expect, inProject } from "./fixtures.js";

export const WWW = fileURLToPath(inProject("www"));

const passages = {};

/** A message that has no variables, as its file words it. */
export function say(language, id) {
  passages[language] ??= readPassages(WWW, language);
  return passages[language].find(({ key }) => key === id).text.replace(/^.*?=\s*/, "");
}

export async function changeLanguage(page, language) {
  await page.locator(".masthead select").focus();
  await page.locator(".masthead select").selectOption(language);
  await expect(page.locator("html")).toHaveAttribute("lang", language);
  await built(page);
}
