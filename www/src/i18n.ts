/** Interface text, from Fluent. The language can change while the page is open. */

import { FluentBundle, FluentNumber, FluentResource } from "@fluent/bundle";
import type { Content } from "../build/content.ts";

export let LANGUAGE = "en";
export let DECIMAL_MARK = ".";
let bundle: FluentBundle | undefined;

export function setLanguage(language: string, { messages, decimalMark }: Content): void {
  [LANGUAGE, DECIMAL_MARK] = [language, decimalMark];
  bundle = new FluentBundle(language, { useIsolating: false });
  bundle.addResource(new FluentResource(messages));
}

export const hasMessage = (id: string): boolean => bundle?.hasMessage(id) ?? false;

/** Throws for a missing message or argument, so that the browser tests notice. */
export function t(id: string, args: Record<string, string | number> = {}): string {
  const pattern = bundle?.getMessage(id)?.value;
  if (!bundle || !pattern) throw new Error(`There is no message "${id}".`);
  // Left to itself, Fluent would round 0.0001 to 0.
  const exact = Object.entries(args).map(([name, value]) => [
    name,
    typeof value === "number" ? new FluentNumber(value, { maximumSignificantDigits: 12 }) : value,
  ]);
  return bundle.formatPattern(pattern, Object.fromEntries(exact));
}
