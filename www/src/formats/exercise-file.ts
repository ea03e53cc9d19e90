/** The two lines of an exercise's header that the page needs even while the core refuses the text. */

import { _decodeText } from "epilab";

/** Room for the longest exercise in UTF-16. */
export const MAX_EXERCISE_FILE_BYTES = 40_000;
const MAX_TITLE_LENGTH = 60;

export const decodeExercise = (bytes: Uint8Array): string => _decodeText(bytes).replace(/\r\n?/g, "\n");

/** Empty if it has none. */
export const titleInHeader = (text: string): string =>
  /^title:(.*)/m.exec(text)?.[1]?.trim().slice(0, MAX_TITLE_LENGTH) ?? "";

export const withExerciseId = (text: string, id: string): string => text.replace(/^id:.*/m, `id: ${id}`);

/** Where the lines of the `[model]` section lie, if there is one. */
export function modelSection(text: string): { from: number; to: number } | undefined {
  const heading = /^\[model\][ \t]*\n/m.exec(text);
  if (heading === null) return undefined;
  const from = heading.index + heading[0].length;
  const length = text.slice(from).search(/^\[.*\][ \t]*$/m);
  return { from, to: length < 0 ? text.length : from + length };
}
