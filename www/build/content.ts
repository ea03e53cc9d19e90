/** What the build hands to the page. */

import type { FigureSpec } from "./figure-schema.ts";

export interface Step {
  id: string;
  title: string;
  figure?: FigureSpec;
}

/** A step's HTML, before and after the place where a narrow screen shows the figure. */
export interface Prose {
  before: string;
  after: string;
  /** English, where the translation lacks this step. */
  language: string;
}

export interface Page {
  id: string;
  /** A lesson's place in the course. Other pages have none. */
  number?: number;
  title: string;
  /** One paragraph of HTML, for the contents. */
  summary: string;
  steps: Step[];
  /** The names of the models in its folder. */
  models: string[];
  /** The latest version of each of its exercises, as `id@version`. */
  exercises: string[];
}

export interface Notice {
  packages: string[];
  text: string;
}

/** All of one language that any page may need at once. */
export interface Content {
  pages: Page[];
  /** Model texts, by their files' names. */
  models: Record<string, string>;
  /** The English texts of the models whose comments are translated. */
  originals: Record<string, string>;
  /** CSV texts, by their files' names. */
  tables: Record<string, string>;
  /** The Fluent source of the interface, the errors and the figures' labels. */
  messages: string;
  decimalMark: string;
}

/** The messages that are needed before any language has loaded. */
export type EarlyMessage = "language-name" | "needs-browser" | "needs-script" | "part-failed";

/** What the HTML itself holds, as JSON. */
export interface Index {
  languages: Record<string, Record<EarlyMessage, string>>;
  /** On the site, each part's file. The single file holds its parts. */
  files?: Record<string, string>;
  /** The name under which the service worker keeps this build, if there is one. */
  build?: string;
}
