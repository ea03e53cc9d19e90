/** A model as a file: its text, under one line that gives the format's version. A file without that line is read too. */

import { decode } from "../files.ts";
import type { Outline } from "../model/math.ts";
import type { Study } from "../worker/study.ts";
import { LONGEST, SHORTEST } from "./state.ts";

const VERSION = 1;
const HEADING = /^# Epilab model, version (\d+)(?:, until t = (\S+))?.*\n/;
/** The longest model, saved as UTF-16. */
const MOST_BYTES = 300_000;

/** The text with each moved slider's value written in. */
export function withSliders({ text, declared, params }: Study, { places }: Outline): string {
  const lines = text.split("\n");
  for (const [i, { name, value }] of declared.entries()) {
    const [line = 0, column = 0, length = 0] = places[i] ?? [];
    if (params[name] !== value)
      lines[line - 1] = [...(lines[line - 1] ?? "")].toSpliced(column - 1, length, String(params[name])).join("");
  }
  return lines.join("\n");
}

export const toFile = (text: string, until: number): Blob =>
  new Blob([`# Epilab model, version ${VERSION}, until t = ${until}\n`, text], { type: "text/plain" });

export type Opened = { text: string; until?: number } | { problem: string };

export async function fromFile(file: Blob): Promise<Opened> {
  if (file.size > MOST_BYTES) return { problem: "file-too-large" };
  const decoded = decode(new Uint8Array(await file.arrayBuffer()));
  if (decoded.includes("\0") || /^\s*(\{\\rtf|%PDF|<)/.test(decoded)) return { problem: "file-not-text" };
  const text = decoded.replace(/\r\n?|\u2028/g, "\n");
  const [heading = "", version = VERSION, until] = HEADING.exec(text) ?? [];
  if (Number(version) > VERSION) return { problem: "file-newer" };
  const isSpan = Number(until) >= SHORTEST && Number(until) <= LONGEST;
  return { text: text.slice(heading.length), until: isSpan ? Number(until) : undefined };
}
