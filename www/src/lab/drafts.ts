/** Drafts in the browser's storage. Each has a key of its own, so that work in one tab never overwrites another's. */

import { isRecord } from "../json.ts";
import { type LabState, readLabState } from "./state.ts";

const PREFIX = "epilab.v1.draft.";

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

function load(key: string): Draft | undefined {
  try {
    return readDraft(JSON.parse(localStorage.getItem(key) ?? ""));
  } catch {
    return undefined;
  }
}

/** The latest first. Where storage is blocked there are none. */
export function listDrafts(): Draft[] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    return keys.flatMap((key) => load(key) ?? []).sort((a, b) => b.saved - a.saved);
  } catch {
    return [];
  }
}

/** The next saving of a draft. If another tab has changed that draft since, this one goes on as a copy. */
export function nextDraft(last: Draft | undefined, state: LabState): Draft {
  const stored = last && load(PREFIX + last.id);
  const isOurs = last !== undefined && (stored === undefined || stored.saved <= last.saved);
  const id = isOurs ? last.id : crypto.getRandomValues(new Uint32Array(2)).join("-");
  return { id, saved: Math.max(Date.now(), (last?.saved ?? 0) + 1), state };
}

/** Says whether it could. */
export function storeDraft(draft: Draft): boolean {
  try {
    localStorage.setItem(PREFIX + draft.id, JSON.stringify(draft));
    return true;
  } catch {
    return false;
  }
}

export function deleteDraft({ id }: Draft): void {
  localStorage.removeItem(PREFIX + id);
}

/** The text's opening comment, or else its states. */
export function titleOf(text: string): string {
  const states = [...text.slice(0, 5000).matchAll(/^\s*state\s+([^\s=]+)/gm)].map((found) => found[1]);
  return (/^\s*#\s*(.+)/.exec(text)?.[1] ?? states.join(", ")).slice(0, 60);
}
