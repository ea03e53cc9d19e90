/**
 * Which messages can wait for the code that uses them. Nobody lists them: a message goes with the code that names it,
 * so it cannot be missing when that code runs.
 */

import type { MessageGroup } from "../src/formats/message-groups.ts";

/** A piece of code or data. It has no group if a lesson may load it. */
export interface Source {
  text: string;
  group: MessageGroup | undefined;
}

/** An id in quotes, the start of one as in `kind-${kind}`, or the end of one as in `${id}-short`. */
const WHOLE_OR_START = /["'`]([a-z][\w-]*)(?=["'`]|\$\{)/gi;
const END = /\}(-[\w-]+)`/g;

/** Those of `ids` that this text may ask for. */
export function namedIn(text: string, ids: string[]): string[] {
  const words = new Set([...text.matchAll(WHOLE_OR_START)].map(([, word = ""]) => word));
  const starts = [...words].filter((word) => word.endsWith("-"));
  const ends = [...text.matchAll(END)].map(([, end = ""]) => end);
  return ids.filter(
    (id) => words.has(id) || starts.some((start) => id.startsWith(start)) || ends.some((end) => id.endsWith(end)),
  );
}

/** The group of each message that can wait. One that several groups share, or that no source names, cannot. */
export function groupMessages(ids: string[], sources: Source[]): Map<string, MessageGroup> {
  const users = new Map<string, Set<MessageGroup | undefined>>();
  for (const { text, group } of sources) {
    for (const id of namedIn(text, ids)) users.set(id, (users.get(id) ?? new Set<typeof group>()).add(group));
  }
  const groups = new Map<string, MessageGroup>();
  for (const [id, all] of users) {
    // The teacher's pages can load another group, but a students' copy does not have the teacher's.
    if (all.size > 1) all.delete("teacher");
    const [group] = all;
    if (all.size === 1 && group !== undefined) groups.set(id, group);
  }
  return groups;
}
