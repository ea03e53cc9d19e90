/** Writes a JSON part in the form that `src/platform/json-bytes.ts` reads. */

import { CODE_PAGE, CODE_PAGE_MARK } from "../src/platform/json-bytes.ts";

const CHARACTERS = new TextDecoder(CODE_PAGE).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
const BYTES = new Map([...CHARACTERS].map((character, byte) => [character, byte]));
/** A text that gains less than this share stays in UTF-8, which any tool can read. */
const MIN_GAIN = 0.05;

export function jsonBytes(value: unknown): Uint8Array {
  const json = JSON.stringify(value);
  const escaped = json.replace(/[^\0-\x7f]/g, (unit) =>
    BYTES.has(unit) ? unit : `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  const plain = new TextEncoder().encode(json);
  if (escaped.length > (1 - MIN_GAIN) * plain.length) return plain;
  return Uint8Array.from([CODE_PAGE_MARK, ...Array.from(escaped, (character) => BYTES.get(character) ?? 0)]);
}
