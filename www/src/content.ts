/** The lessons, models and tables, in the reader's language. They change with it, so do not keep them. */

import type { Content, Page, Prose } from "../build/content.ts";
import { LANGUAGE, setLanguage } from "./i18n.ts";
import { readJson } from "./start/parts.ts";

export let content: Content;
export let lessons: Page[];

export const readContent = (language: string): Promise<Content> => readJson(`${language}.json`);

/** By step. */
export const readProse = (page: string, language = LANGUAGE): Promise<Record<string, Prose>> =>
  readJson(`${language}-page-${page}.json`);

export function useContent(language: string, loaded: Content): void {
  content = loaded;
  lessons = content.pages.filter((page) => page.number !== undefined);
  setLanguage(language, content);
  document.documentElement.lang = language;
}

export function modelText(name: string): string {
  const text = content.models[name];
  if (text === undefined) throw new Error(`The course has no model "${name}".`);
  return text;
}
