/** What is known before anything has loaded. Old browsers run this too, so it keeps to what they have. */

import type { EarlyMessage, Index } from "../../build/content.ts";

const LANGUAGE_KEY = "epilab.v1.language";

let index: Index | undefined;

export function readIndex(): Index {
  if (!index) index = JSON.parse((document.getElementById("index") as HTMLElement).textContent) as Index;
  return index;
}

function remembered(): unknown {
  try {
    return JSON.parse(localStorage.getItem(LANGUAGE_KEY) || "");
  } catch (_blockedOrAbsent) {
    return undefined;
  }
}

/** The address's `?lang=`, or else the reader's earlier choice, or else the browser's: the first that Epilab has. */
export function wantedLanguage(): string {
  const offered = Object.keys(readIndex().languages);
  const asked: unknown[] = [(/[?&]lang=([\w-]+)/.exec(location.search) || [])[1], remembered()];
  const match = (tag: string): string | undefined =>
    offered.filter((language) => language.toLowerCase() === tag.toLowerCase())[0];
  const found = asked
    .concat(navigator.languages || [navigator.language])
    .map((tag) => match(String(tag)) || match(String(tag).split(/[-_]/)[0] as string));
  return found.filter(Boolean)[0] || "en";
}

/** Tells the reader why there is no page. */
export function refuse(message: EarlyMessage, reason?: string): void {
  const language = wantedLanguage();
  const alert = document.createElement("p");
  alert.className = "alert";
  alert.setAttribute("role", "alert");
  alert.textContent = reason || (readIndex().languages[language] as Record<EarlyMessage, string>)[message];
  document.documentElement.lang = language;
  document.body.appendChild(alert);
}
