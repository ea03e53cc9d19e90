/** Reads `www/help`: the one source of the page's help and of the tables in `docs/language.md`. */

import { join } from "node:path";
import { parse } from "yaml";
import { z } from "zod";
import type { HelpEntry } from "../src/formats/help.ts";
import { read } from "./files.ts";
import { readTranslation } from "./translation.ts";

const entrySchema = z.strictObject({
  example: z.string().trim().optional(),
  forEquations: z.string().trim().optional(),
  isWhole: z.boolean().optional(),
  words: z.array(z.string()).default([]),
  errors: z.array(z.string()).default([]),
  form: z.string().optional(),
});

export type SourceEntry = HelpEntry & z.infer<typeof entrySchema>;

/** English stands in for an entry whose translation is missing or has a fault. */
export function readHelp(root: string, language: string): SourceEntry[] {
  const source = parse(read(join(root, "help", "entries.yaml")));
  const groups = z.record(z.string(), z.record(z.string(), entrySchema)).parse(source);
  const passages = readTranslation(root, language).passages.filter(({ key }) => key.startsWith("help#"));
  const unused = new Map(passages.map(({ key, text }) => [key, text]));
  const entries = Object.entries(groups).flatMap(([group, members]) =>
    Object.entries(members).map(([id, entry]) => {
      const text = unused.get(`help#${id}`);
      if (text === undefined) throw new Error(`The help's entry "${id}" has no text of its own.`);
      unused.delete(`help#${id}`);
      const [heading = "", ...paragraphs] = text.split(/\n{2,}/).map((block) => block.replaceAll("\n", " ").trim());
      const title = heading.replace(/^## | *\{#.*\}$/g, "");
      return { id, group, title, paragraphs: paragraphs.filter(Boolean), ...entry };
    }),
  );
  if (unused.size > 0) throw new Error(`entries.yaml lacks ${[...unused.keys()].join(", ")}.`);
  return entries;
}

export const helpForPage = (root: string, language: string): HelpEntry[] =>
  readHelp(root, language).map(({ words: _words, form: _form, ...entry }) => entry);

/** The document, with a fresh table between each `<!-- help: GROUP -->` and the next `<!-- end -->`. */
export function withHelpTables(document: string, entries: SourceEntry[]): string {
  return document.replace(/(<!-- help: (\w+) -->\n)[\s\S]*?(?=<!-- end -->)/g, (_, opening: string, group: string) => {
    const rows = entries
      .filter((entry) => entry.group === group)
      .map(({ form, title, paragraphs }) => `| ${form ? `\`${form}\`` : title} | ${paragraphs.join(" ")} |\n`);
    if (rows.length === 0) throw new Error(`The help has no group "${group}".`);
    return `${opening}\n| What | Meaning |\n| --- | --- |\n${rows.join("")}\n`;
  });
}
