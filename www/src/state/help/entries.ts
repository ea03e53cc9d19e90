/** The help's entries, and how one is found. */

import type { Problem } from "../../engine/problem.ts";
import type { HelpEntry } from "../../formats/help.ts";
import { TranslatedPart } from "../course.ts";

export const helpEntries = new TranslatedPart<HelpEntry[]>("help");

/** The entry for this very case of the problem's code, or else the one for the code. */
export function entryFor(entries: HelpEntry[], problem: Problem): HelpEntry | undefined {
  const listing = (key: string): HelpEntry | undefined => entries.find(({ errors }) => errors.includes(key));
  const { what, delay } = problem.arguments;
  // Whatever the failure, the entry on its likely cause helps most.
  if (delay !== undefined) return listing(delay === "start" ? "below-zero" : "bad-delay");
  return listing(`${problem.code}/${what}`) ?? listing(problem.code);
}

/** A long word is matched without its last letters, so that "vaccinate" finds "vaccination", and likewise any case ending. */
const stemOf = (word: string): string => word.slice(0, Math.max(5, word.length - 2));

/** The entries that have every word of the query. */
export function searchHelp(entries: HelpEntry[], query: string): HelpEntry[] {
  const stems = query.toLowerCase().split(/\s+/).map(stemOf);
  return entries.filter(({ title, paragraphs, example }) => {
    const text = [title, ...paragraphs, example].join(" ").toLowerCase();
    return stems.every((stem) => text.includes(stem));
  });
}
