/** Everything that the page loads by name. The site has a file for each part, and the single file holds them all. */

import type { Bundle } from "./bundle.ts";
import type { Index, Notice } from "./content.ts";
import { readCourse } from "./course.ts";
import { mathFont } from "./font.ts";
import { languagesIn } from "./passages.ts";

export interface Product extends Bundle {
  index: Index;
  /** Each name ends in its file's extension. */
  parts: Record<string, string | Uint8Array>;
}

export async function gather(code: Bundle, wasm: Uint8Array, notices: Notice[]): Promise<Product> {
  const parts: Product["parts"] = { "core.wasm": wasm };
  const index: Index = { languages: {} };
  for (const language of languagesIn("www")) {
    const { content, prose, exercises, early } = readCourse("www", language);
    index.languages[language] = early;
    parts[`${language}.json`] = JSON.stringify(content);
    parts[`${language}-exercises.json`] = JSON.stringify(exercises);
    for (const [page, steps] of Object.entries(prose)) parts[`${language}-page-${page}.json`] = JSON.stringify(steps);
  }
  Object.assign(parts, code.chunks, { "maths.woff2": await mathFont(), "notices.json": JSON.stringify(notices) });
  return { ...code, index, parts };
}
