/** The few parts of an exercise that the page needs even while the core refuses the text. */

import { _decodeText } from "epilab";

/** Room for the longest exercise in UTF-16. */
export const MAX_EXERCISE_FILE_BYTES = 40_000;
const MAX_TITLE_LENGTH = 60;

export const decodeExercise = (bytes: Uint8Array): string => _decodeText(bytes).replace(/\r\n?/g, "\n");

/** Empty if it has none. */
export const titleInHeader = (text: string): string =>
  /^title:(.*)/m.exec(text)?.[1]?.trim().slice(0, MAX_TITLE_LENGTH) ?? "";

export const idInHeader = (text: string): string => /^id:[ \t]*(\S+)/m.exec(text)?.[1] ?? "";

export const withExerciseId = (text: string, id: string): string => text.replace(/^id:.*/m, `id: ${id}`);

export const baseInHeader = (text: string): string => /^base:[ \t]*(\S+)/m.exec(text)?.[1] ?? "";

/** The text cut round the lines of its `[model]` section. If it has none, `before` ends by starting one. */
export function cutAtModel(text: string): { before: string; model: string; after: string } {
  const heading = /^\[model\][ \t]*\n/m.exec(text);
  if (heading === null) return { before: `${text}\n[model]\n`, model: "", after: "" };
  const from = heading.index + heading[0].length;
  const length = text.slice(from).search(/^\[.*\][ \t]*$/m);
  const to = length < 0 ? text.length : from + length;
  return { before: text.slice(0, from), model: text.slice(from, to), after: text.slice(to) };
}
