/** Interface text, from Fluent. */

import { FluentBundle, FluentResource } from "@fluent/bundle";
import { content } from "./content.ts";

export const LANGUAGE = "en";

const bundle = new FluentBundle(LANGUAGE, { useIsolating: false });
bundle.addResource(new FluentResource(content.messages));

export const hasMessage = (id: string): boolean => bundle.hasMessage(id);

/** Throws for a missing message or argument, so that the browser tests notice. */
export function t(id: string, args: Record<string, string | number> = {}): string {
  const pattern = bundle.getMessage(id)?.value;
  if (!pattern) throw new Error(`There is no message "${id}".`);
  return bundle.formatPattern(pattern, args);
}
