/**
 * Page addresses. `#/rigid` and `#/rigid/peak` name a page and a step. A figure's state is
 * `#v1/rigid/peak/STATE/CHECK`: JSON in base64url, and a checksum of all that comes before it.
 * The version comes first, so that a link cut anywhere after it is known to be damaged.
 */

import { fromBase64, toBase64 } from "../platform/base64.ts";

const VERSION = 1;
/** Room for the longest model three times over: the reader's text, its last good form and a pinned one. */
const MAX_LINK_LENGTH = 1_100_000;

export interface Place {
  page: string;
  step?: string;
}

export type LinkProblem = "link-damaged" | "link-newer" | "link-too-long";
/** `state` is JSON whose form is for its page to check. */
export type Link = Place & { state?: unknown; problem?: LinkProblem };

export const HOME = "home";
export const LAB = "lab";
export const TEACH = "teach";
export const WORK = "work";
/** The step at the end of a lesson that holds its exercises. */
export const PRACTICE = "practice";

/** The step of `WORK` that shows only the figure of a question. */
export const FIGURE_STEP = "figure";

export function addressOf({ page, step }: Place): string {
  return page === HOME && step === undefined ? "#/" : `#/${page}${step === undefined ? "" : `/${step}`}`;
}

export function linkTo({ page, step }: Required<Place>, state: object): string {
  const payload = toBase64(new TextEncoder().encode(JSON.stringify(state)))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");
  const body = `v${VERSION}/${page}/${step}/${payload}`;
  return `#${body}/${checksum(body)}`;
}

export function readLink(hash: string): Link {
  // Sentence punctuation often sticks to the end of a link in a message.
  const text = hash.slice(1, MAX_LINK_LENGTH + 2).replace(/[.,;:!?)\]]{1,4}$/, "");
  const [version = "", page = "", step = "", payload = "", check] = text.split("/");
  const place = { page: page || HOME, step: step || undefined };
  if (version === "") return place;
  if (text.length > MAX_LINK_LENGTH) return { ...place, problem: "link-too-long" };
  if (version !== `v${VERSION}`)
    return { ...place, problem: Number(version.slice(1)) > VERSION ? "link-newer" : "link-damaged" };

  const state = check === checksum([version, page, step, payload].join("/")) ? decode(payload) : undefined;
  return state === undefined ? { ...place, problem: "link-damaged" } : { ...place, state };
}

function decode(payload: string): unknown {
  try {
    const bytes = fromBase64(payload.replaceAll("-", "+").replaceAll("_", "/"));
    return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  } catch {
    return undefined;
  }
}

/** FNV-1a, 32 bits. */
export function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}
