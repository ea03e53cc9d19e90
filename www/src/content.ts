/** The lessons, models and messages, which the build puts into the script. */

import type { Content, Page } from "../build/content.ts";

declare const EPILAB_CONTENT: Content;

export const content: Content = EPILAB_CONTENT;
export const lessons: Page[] = content.pages.filter((page) => page.number !== undefined);

export function modelText(name: string): string {
  const text = content.models[name];
  if (text === undefined) throw new Error(`The course has no model "${name}".`);
  return text;
}
