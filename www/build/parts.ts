/** Everything that the page loads by name. The site has a file for each part, and the single file holds them all. */

import { LATE_MODULES } from "../src/engine/late-modules.ts";
import type { Notice } from "../src/formats/content.ts";
import { guidePart } from "../src/formats/guide.ts";
import { MESSAGE_GROUPS, type MessageGroup, messagesPart } from "../src/formats/message-groups.ts";
import type { SiteIndex } from "../src/platform/site-index.ts";
import { type Bundle, bundle } from "./bundle.ts";
import { type Course, readCourse } from "./course.ts";
import { mathFont } from "./font.ts";
import { guideForPage, readGuide } from "./guide.ts";
import { helpForPage } from "./help.ts";
import { jsonBytes } from "./json-bytes.ts";
import { namedIn } from "./message-groups.ts";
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

/** The messages that neither a figure's label nor another message names, in any language. */
function movableMessages(courses: Record<string, Course>): string[] {
  const all = Object.values(courses);
  const ids = Object.keys(all[0]?.messages ?? {});
  const references = all.flatMap(({ content }) => [...content.messages.matchAll(/\{\s*(-?[a-z][\w-]*)/gi)]);
  const fixed = new Set([...namedIn(JSON.stringify(all[0]?.figures), ids), ...references.map(([, id]) => id)]);
  return ids.filter((id) => !fixed.has(id));
}

/** `glue` is the module that wasm-bindgen wrote. */
export async function gather(glue: string, wasm: Wasm, notices: Notice[]): Promise<Product> {
  const courses = Object.fromEntries(languagesIn("www").map((language) => [language, readCourse("www", language)]));
  const [code, { data, prose, stills }] = await Promise.all([
    bundle(glue, movableMessages(courses)),
    prerender(glue, wasm.whole, courses),
  ]);
  const parts: Product["parts"] = {
    "script.js": code.script,
    "style.css": code.style,
    "core.xz": wasm.first,
    ...Object.fromEntries(LATE_MODULES.map((name) => [`${name}.xz`, wasm.late[name]])),
    "worker.js": code.worker,
    "course.json": JSON.stringify(data),
  };
  const index: SiteIndex = { languages: {} };
  for (const [language, { content, messages, exercises, early }] of Object.entries(courses)) {
    index.languages[language] = early;
    const sourceOf = (group?: MessageGroup): string =>
      Object.entries(messages)
        .flatMap(([id, source]) => (code.messageGroups.get(id) === group ? source : []))
        .join("\n");
    parts[`${language}.json`] = jsonBytes({ ...content, messages: sourceOf() });
    for (const group of MESSAGE_GROUPS) parts[messagesPart(group, language)] = jsonBytes(sourceOf(group));
    parts[`${language}-exercises.json`] = jsonBytes(exercises);
    parts[`${language}-help.json`] = jsonBytes(helpForPage("www", language));
    parts[guidePart(language)] = jsonBytes(guideForPage(readGuide("www", language), language));
    for (const [page, steps] of Object.entries(prose[language] ?? {})) {
      if (JSON.stringify(steps).includes('"></data>'))
        throw new Error(`${page} (${language}) has a {{number}} in a step with no figure.`);
      parts[`${language}-page-${page}.json`] = jsonBytes(steps);
    }
  }
  Object.assign(parts, code.chunks, { "maths.woff2": await mathFont(), "notices.json": JSON.stringify(notices) });
  return { ...code, index, parts, stills };
}
