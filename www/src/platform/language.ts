/** The reader's language, and interface text from Fluent. A view that calls `t` is redrawn when the language changes. */

import { FluentBundle, FluentNumber, FluentResource } from "@fluent/bundle";
import { computed, signal } from "@preact/signals";

export interface Wording {
  /** The Fluent source of the interface, the errors and the figures' labels. */
  messages: string;
  decimalMark: string;
}

const current = signal({ code: "en", decimalMark: ".", bundle: new FluentBundle("en") });

export const language = computed(() => current.value.code);
export const decimalMark = computed(() => current.value.decimalMark);

export function setWording(code: string, wording: Wording): void {
  const bundle = new FluentBundle(code, { useIsolating: false });
  bundle.addResource(new FluentResource(wording.messages));
  current.value = { code, decimalMark: wording.decimalMark, bundle };
}

/** For messages in the present language that no view has asked for yet. */
export function addMessages(source: string): void {
  current.peek().bundle.addResource(new FluentResource(source));
}

export const hasMessage = (id: string): boolean => current.value.bundle.hasMessage(id);

/** Throws for a missing message or argument, so that the tests notice. */
export function t(id: string, args: Record<string, string | number> = {}): string {
  const { bundle } = current.value;
  const pattern = bundle.getMessage(id)?.value;
  if (!pattern) throw new Error(`There is no message "${id}".`);
  if (typeof pattern === "string") return pattern;
  // Left to itself, Fluent would round 0.0001 to 0.
  const exact = Object.entries(args).map(([name, value]) => [
    name,
    typeof value === "number" ? new FluentNumber(value, { maximumSignificantDigits: 12 }) : value,
  ]);
  return bundle.formatPattern(pattern, Object.fromEntries(exact));
}
