/** What the build hands to the page. */

import type { FigureSpec } from "./figure-schema.ts";

export interface Step {
  id: string;
  title: string;
  /** The prose as HTML, before and after the place where a narrow screen shows the figure. */
  before: string;
  after: string;
  figure?: FigureSpec;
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
  /** The texts of its exercises. */
  exercises: string[];
}

export interface Notice {
  packages: string[];
  text: string;
}

export interface Content {
  pages: Page[];
  /** Model texts, by their files' names. */
  models: Record<string, string>;
  /** CSV texts, by their files' names. */
  tables: Record<string, string>;
  /** The Fluent source of the interface, the errors and the figures' labels. */
  messages: string;
  notices: Notice[];
}
