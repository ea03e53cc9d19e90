/** Drafts in the browser's storage. Each has a key of its own, so that work in one tab never overwrites another's. */

import { type Draft, type LabState, readDraft } from "../../formats/lab-state.ts";
import { keysUnder, load, randomId, store } from "../../platform/storage.ts";

const PREFIX = "draft.";

/** The latest first. */
export function listDrafts(): Draft[] {
  return keysUnder(PREFIX)
    .flatMap((key) => readDraft(load(key)) ?? [])
    .sort((a, b) => b.saved - a.saved);
}

/** The next saving of a draft. If another tab has changed that draft since, this one goes on as a copy. */
export function nextDraft(last: Draft | undefined, state: LabState): Draft {
  const stored = last && readDraft(load(PREFIX + last.id));
  const isOurs = last !== undefined && (stored === undefined || stored.saved <= last.saved);
  return { id: isOurs ? last.id : randomId(), saved: Math.max(Date.now(), (last?.saved ?? 0) + 1), state };
}

/** Returns false if storage is blocked or full. */
export const storeDraft = (draft: Draft): boolean => store(PREFIX + draft.id, draft);

export function deleteDraft({ id }: Draft): void {
  store(PREFIX + id, undefined);
}
