/** Everything that the page loads by name. The site has a file for each part, and the single file holds them all. */

import type { Notice } from "../src/formats/content.ts";
import { guidePart } from "../src/formats/guide.ts";
import type { SiteIndex } from "../src/platform/site-index.ts";
import { type Bundle, bundle } from "./bundle.ts";
import { readCourse } from "./course.ts";
import { mathFont } from "./font.ts";
import { guideForPage, readGuide } from "./guide.ts";
import { helpForPage } from "./help.ts";
import { languagesIn } from "./passages.ts";
import type { Prerendered } from "./prerender/entry.ts";
import { prerender } from "./prerender/index.ts";
import type { Wasm } from "./wasm.ts";

export interface Product extends Bundle {
  index: SiteIndex;
  /** Each name ends in its file's extension. */
  parts: Record<string, string | Uint8Array>;
  /** Only the site has them. */
  stills: Prerendered["stills"];
}

/** `glue` is the module that wasm-bindgen wrote. */
export async function gather(glue: string, wasm: Wasm, notices: Notice[]): Promise<Product> {
  const courses = Object.fromEntries(languagesIn("www").map((language) => [language, readCourse("www", language)]));
  const [code, { data, prose, stills }] = await Promise.all([bundle(glue), prerender(glue, wasm.whole, courses)]);
  const parts: Product["parts"] = {
    "script.js": code.script,
    "style.css": code.style,
    "core.xz": wasm.first,
    "late.xz": wasm.late,
    "worker.js": code.worker,
    "course.json": JSON.stringify(data),
  };
  const index: SiteIndex = { languages: {} };
  for (const [language, { content, exercises, early }] of Object.entries(courses)) {
    index.languages[language] = early;
    parts[`${language}.json`] = JSON.stringify(content);
    parts[`${language}-exercises.json`] = JSON.stringify(exercises);
    parts[`${language}-help.json`] = JSON.stringify(helpForPage("www", language));
    parts[guidePart(language)] = JSON.stringify(guideForPage(readGuide("www", language), language));
    for (const [page, steps] of Object.entries(prose[language] ?? {})) {
      const json = JSON.stringify(steps);
      if (json.includes('"></data>'))
        throw new Error(`${page} (${language}) has a {{number}} in a step with no figure.`);
      parts[`${language}-page-${page}.json`] = json;
    }
  }
  Object.assign(parts, code.chunks, { "maths.woff2": await mathFont(), "notices.json": JSON.stringify(notices) });
  return { ...code, index, parts, stills };
}
