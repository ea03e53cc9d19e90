/** Drafts in the browser's storage. Each has a key of its own, so that work in one tab never overwrites another's. */

import { isRecord } from "../json.ts";
import { keysUnder, load, randomId, store } from "../storage.ts";
import { type LabState, readLabState } from "./state.ts";

const PREFIX = "draft.";

export interface Draft {
  id: string;
  /** When it was last saved, in milliseconds since 1970. It also tells one saving from another. */
  saved: number;
  state: LabState;
}

export function readDraft(json: unknown): Draft | undefined {
  if (!isRecord(json) || typeof json.id !== "string" || typeof json.saved !== "number") return undefined;
  const state = readLabState(json.state);
  return state && { id: json.id, saved: json.saved, state };
}

/** The latest first. Where storage is blocked there are none. */
export function listDrafts(): Draft[] {
  return keysUnder(PREFIX)
    .flatMap((key) => readDraft(load(key)) ?? [])
    .sort((a, b) => b.saved - a.saved);
}

/** The next saving of a draft. If another tab has changed that draft since, this one goes on as a copy. */
export function nextDraft(last: Draft | undefined, state: LabState): Draft {
  const stored = last && readDraft(load(PREFIX + last.id));
  const isOurs = last !== undefined && (stored === undefined || stored.saved <= last.saved);
  const id = isOurs ? last.id : randomId();
  return { id, saved: Math.max(Date.now(), (last?.saved ?? 0) + 1), state };
}

/** Says whether it could. */
export const storeDraft = (draft: Draft): boolean => store(PREFIX + draft.id, draft);
export const deleteDraft = ({ id }: Draft): boolean => store(PREFIX + id, undefined);

/** The text's opening comment, or else its states. */
export function titleOf(text: string): string {
  const states = [...text.slice(0, 5000).matchAll(/^\s*state\s+([^\s=]+)/gm)].map((found) => found[1]);
  return (/^\s*#\s*(.+)/.exec(text)?.[1] ?? states.join(", ")).slice(0, 60);
}
