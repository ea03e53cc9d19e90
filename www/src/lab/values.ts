/** Writes values into a model's text, and leaves all else in it as it is. */

import type { Numbers, Param } from "epilab";

const DEFINITION = /^([ \t]*(?:param|state)\s+([^\s=]+)\s*=\s*)(.*?)(?=\s+in\b|\s*#|\s*$)/gm;

export function withValues(text: string, values: Numbers, declared: Param[]): string {
  // The language reads y₀ as y0.
  const byName = new Map(Object.entries(values).map(([name, value]) => [name.normalize("NFKC"), { name, value }]));
  return text.replace(DEFINITION, (whole, start: string, written: string) => {
    const found = byName.get(written.normalize("NFKC"));
    if (found === undefined) return whole;
    const [low, high] = declared.find(({ name }) => name === found.name)?.range ?? [-Infinity, Infinity];
    const rounded = Number(found.value.toPrecision(6));
    return start + (rounded >= low && rounded <= high ? rounded : found.value);
  });
}
