/**
 * Reads `www/guide`: the one source of the teacher's guide in the page and of `docs/teaching.md`. Its texts name a
 * button or a label as `{{MESSAGE}}`, so that they call it what the page calls it.
 */

import { FluentBundle, FluentResource } from "@fluent/bundle";
import { type Guide, guideAddress } from "../src/formats/guide.ts";
import { renderHeading } from "./lesson.ts";
import { ORIGINAL } from "./passages.ts";
import { block } from "./prose.ts";
import { readTranslation } from "./translation.ts";

export interface GuideSource {
  /** The title and the opening paragraph. */
  heading: string;
  sections: { id: string; title: string; markdown: string; language: string }[];
}

/** A message as a label: without the count that the page adds to it, and with "…" for any other variable. */
function labelOf(bundle: FluentBundle, id: string): string {
  const pattern = bundle.getMessage(id)?.value;
  if (!pattern) throw new Error(`The guide names {{${id}}}, but there is no such message.`);
  return bundle
    .formatPattern(pattern, null, [])
    .replace(/\{\$\w+\}/g, "…")
    .replace(/ \(…\)|: …$/g, "");
}

/** English stands in for a section whose translation is missing or has a fault. */
export function readGuide(root: string, language: string): GuideSource {
  const { passages } = readTranslation(root, language);
  const messages = passages.filter(({ kind }) => kind === "message").map(({ text }) => text);
  const bundle = new FluentBundle(language, { useIsolating: false });
  bundle.addResource(new FluentResource(messages.join("\n")));
  const withLabels = (text: string): string => text.replace(/\{\{(.*?)\}\}/g, (_, id) => `**${labelOf(bundle, id)}**`);

  const [heading, ...sections] = passages.filter(({ key }) => key.startsWith("guide#"));
  return {
    heading: withLabels(heading?.text ?? ""),
    sections: sections.map(({ text, language, file, line }) => {
      const [, title, id, body] = /^## (.+) \{#([a-z-]+)\}\n([\s\S]*)/.exec(text) ?? [];
      if (!(title && id && body)) throw new Error(`${file}:${line}: a section needs an id, such as {#plans}.`);
      return { id, title, markdown: withLabels(body).trim(), language };
    }),
  };
}

export function guideForPage({ heading, sections }: GuideSource, language: string): Guide {
  return {
    ...renderHeading(heading, language),
    sections: sections.map(({ markdown, ...section }) => ({ ...section, html: block(markdown, section.language) })),
  };
}

const DOCUMENT_NOTE = "<!-- Edit www/guide/en.md, and then run: node --import tsx www/build/write-teaching-doc.ts -->";
const DOCUMENT_LINKS =
  "This guide is also in the page, under **Teach**, in every language. See also [Writing an exercise](exercises.md) and [Hosting](hosting.md).";

/** The text of `docs/teaching.md`. Links to sections get GitHub's anchors, and links to lessons become quoted titles. */
export function teachingDocument(root: string): string {
  const { heading, sections } = readGuide(root, ORIGINAL);
  const anchorOf = (title: string): string =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-");
  const anchors = new Map(sections.map(({ id, title }) => [guideAddress(id), anchorOf(title)]));
  const texts = sections.map(({ title, markdown }) => `## ${title}\n\n${markdown}`);
  return `${[DOCUMENT_NOTE, heading.trim(), DOCUMENT_LINKS, ...texts].join("\n\n")}\n`.replace(
    /\[([^\]]+)\]\((#\/[^)]*)\)/g,
    (_, words, address) => (anchors.has(address) ? `[${words}](#${anchors.get(address)})` : `"${words}"`),
  );
}
