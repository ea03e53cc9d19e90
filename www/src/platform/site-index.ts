/** What the HTML itself says, before anything has loaded. Old browsers run this too, so it keeps to what they have. */

/** The messages that are needed before any language has loaded. */
export type EarlyMessage = "language-name" | "needs-browser" | "needs-script" | "part-failed";

export interface SiteIndex {
  languages: Record<string, Record<EarlyMessage, string>>;
  /** On the site, each part's file. The single file holds its parts. */
  files?: Record<string, string>;
  /** On the site: what the names of the still pictures' files start with, and by page, the steps that have one. */
  stills?: { prefix: string; steps: Record<string, string[]> };
  /** In an exported page: for each part that was left out, the part to read in its place. */
  standIns?: Record<string, string>;
  /** The name under which the service worker keeps this build, if there is one. */
  build?: string;
}

/** `storage.ts` writes this entry, but is too new for the browsers that must read it here. */
const LANGUAGE_KEY = "epilab.v1.language";

let index: SiteIndex | undefined;

export function readIndex(): SiteIndex {
  if (!index) index = JSON.parse((document.getElementById("index") as HTMLElement).textContent) as SiteIndex;
  return index;
}

function rememberedLanguage(): unknown {
  try {
    return JSON.parse(localStorage.getItem(LANGUAGE_KEY) || "");
  } catch (_blockedOrAbsent) {
    return undefined;
  }
}

/** The address's `?lang=`, or else the reader's earlier choice, or else the browser's: the first that Epilab has. */
export function wantedLanguage(): string {
  const offered = Object.keys(readIndex().languages);
  const asked: unknown[] = [(/[?&]lang=([\w-]+)/.exec(location.search) || [])[1], rememberedLanguage()];
  const match = (tag: string): string | undefined =>
    offered.filter((language) => language.toLowerCase() === tag.toLowerCase())[0];
  const found = asked
    .concat(navigator.languages || [navigator.language])
    .map((tag) => match(String(tag)) || match(String(tag).split(/[-_]/)[0] as string));
  return found.filter(Boolean)[0] || "en";
}

/** The single file has its solver at once, and so has a site that the service worker has kept. */
export function showsStills(): boolean {
  return Boolean(readIndex().stills) && !navigator.serviceWorker?.controller;
}

/** The file of a step's still picture, if it has one and it is worth fetching. */
export function stillFile(language: string, page: string, step: string): string | undefined {
  if (!showsStills() || stepsWithStills(page).indexOf(step) < 0) return undefined;
  return `${[readIndex().stills?.prefix, language, page, step].join("-")}.json`;
}

export function stepsWithStills(page: string): string[] {
  const steps = readIndex().stills?.steps[page];
  return Array.isArray(steps) ? steps : [];
}

/** Tells the reader why there is no page. */
export function refuseToStart(message: EarlyMessage): void {
  const language = wantedLanguage();
  const alert = document.createElement("p");
  alert.className = "alert";
  alert.setAttribute("role", "alert");
  alert.textContent = (readIndex().languages[language] as Record<EarlyMessage, string>)[message];
  document.documentElement.lang = language;
  document.body.appendChild(alert);
}
