/** Messages that load with their feature's code. Once wanted, they are part of every change of language. */

import { type MessageGroup, messagesPart } from "../formats/message-groups.ts";
import { addMessages, language } from "../platform/language.ts";
import { Lazy } from "../platform/lazy.ts";
import { readJson } from "../platform/parts.ts";

const wanted = new Set<MessageGroup>();
const parts = new Map<string, Lazy<string>>();

function partOf(group: MessageGroup, code: string): Lazy<string> {
  const name = messagesPart(group, code);
  const part = parts.get(name) ?? new Lazy(() => readJson<string>(name));
  parts.set(name, part);
  return part;
}

/** The Fluent source of every wanted group, even of one that comes to be wanted during the wait. */
export async function lateMessagesIn(code: string): Promise<string> {
  const count = wanted.size;
  const sources = await Promise.all([...wanted].map((group) => partOf(group, code).load()));
  return wanted.size === count ? sources.join("\n") : lateMessagesIn(code);
}

/** Resolves once `t` knows these groups, in whichever language the page is by then. */
export async function loadMessages(groups: MessageGroup[]): Promise<void> {
  for (const group of groups) wanted.add(group);
  const code = language.peek();
  const sources = await Promise.all(groups.map((group) => partOf(group, code).load()));
  if (code === language.peek()) addMessages(sources.join("\n"));
  else await loadMessages(groups);
}
