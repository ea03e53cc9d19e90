/** Epilab as one HTML file. The build makes it from the sources, and a running page from its own parts. */

import type { SiteIndex } from "./site-index.ts";

/** What the site, too, holds in its HTML. */
interface Inline {
  index: SiteIndex;
  guard: string;
}

export interface Pieces extends Inline {
  /** The `meta` tags, the title, the icon and the words for a browser without scripts. */
  tags: string[];
  /** `boot.ts`, compiled. */
  boot: string;
  /** Each part's name, and its bytes gzipped and in base 116. */
  parts: [string, string][];
  assignment?: object;
}

const script = (attributes: string, text: string): string => `<script ${attributes}>${text}</${"script"}>`;
const json = (id: string, value: object): string =>
  script(`id="${id}" type="application/json"`, JSON.stringify(value).replaceAll("<", "\\u003c"));

export const inlineTags = ({ index, guard }: Inline): string[] => [json("index", index), script('id="guard"', guard)];

/** How the name of a part starts if only the Teach pages load it. A students' copy leaves those out. */
export const TEACHER_PREFIX = "teacher-";

/** The page itself, the solver, the course's models and the code of a live figure, whose chunks `build/bundle.ts` names so. */
const FOR_ANY_FIGURE = /^(script\.js|style\.css|core\.xz|worker\.js|course\.json|figure-.*\.js)$/;
const FOR_FIRST_PAGES = /^[a-z]{2,3}(-[A-Z]\w+)?(-page-(home|rigid))?\.json$/;

/** What the home page and the first lesson need stands before the script, which then need not wait for the rest. */
const isEarly = (name: string): boolean => FOR_ANY_FIGURE.test(name) || FOR_FIRST_PAGES.test(name);

export function singleFile(pieces: Pieces): string {
  const parts = (areEarly: boolean): string[] =>
    pieces.parts
      .filter(([name]) => isEarly(name) === areEarly)
      .map(([name, packed]) => script(`type="application/gzip" data-part="${name}"`, packed));
  const tags = (inBody: boolean): string[] => pieces.tags.filter((tag) => tag.startsWith("<noscript") === inBody);
  return [
    '<!doctype html>\n<html lang="en">',
    ...tags(false),
    ...inlineTags({ ...pieces, index: { languages: pieces.index.languages, standIns: pieces.index.standIns } }),
    "<body>",
    ...tags(true),
    ...(pieces.assignment ? [json("assignment", pieces.assignment)] : []),
    ...parts(true),
    script('id="script"', pieces.boot),
    ...parts(false),
  ].join("\n");
}
