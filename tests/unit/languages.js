/** Changes the page's language for the length of one test. */

import { readdirSync, readFileSync } from "node:fs";
import { setWording } from "../../www/src/platform/language.ts";

export function setLanguage(code) {
  const folder = new URL(`../../www/locales/${code}/`, import.meta.url);
  const files = readdirSync(folder).filter((name) => name.endsWith(".ftl"));
  const messages = files.map((name) => readFileSync(new URL(name, folder), "utf8")).join("\n");
  setWording(code, { messages, decimalMark: (0.5).toLocaleString(code)[1] });
}

export function useLanguage(context, code) {
  setLanguage(code);
  context.after(() => setLanguage("en"));
}
