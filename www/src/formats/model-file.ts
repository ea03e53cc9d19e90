/** A model as a file: its text, under one line that gives the format's version. A file without that line is read too. */

import { _decodeText } from "epilab";
import { isDuration } from "./lab-state.ts";

const VERSION = 1;
const HEADING = /^# Epilab model, version (\d+)(?:, until t = (\S+))?.*\n/;
/** How RTF, PDF and HTML begin. */
const OTHER_FORMAT = /^\s*(\{\\rtf|%PDF|<)/;

/** The longest model, saved as UTF-16. */
export const MAX_MODEL_FILE_BYTES = 300_000;

/** `refusal` is a message's id. */
export type ModelFile = { text: string; until?: number } | { refusal: string };

export const writeModelFile = (text: string, until: number): string =>
  `# Epilab model, version ${VERSION}, until t = ${until}\n${text}`;

export function readModelFile(bytes: Uint8Array): ModelFile {
  const decoded = _decodeText(bytes);
  if (decoded.includes("\0") || OTHER_FORMAT.test(decoded)) return { refusal: "file-not-text" };
  const text = decoded.replace(/\r\n?|\u2028/g, "\n");
  const [heading = "", version = VERSION, until] = HEADING.exec(text) ?? [];
  if (Number(version) > VERSION) return { refusal: "file-newer" };
  return { text: text.slice(heading.length), until: isDuration(Number(until)) ? Number(until) : undefined };
}
