/** The reader's place on the page, held while the page grows, and found again once it has been built anew. */

import { isRecord } from "../json.ts";
import { painted } from "../lazy.ts";
import { flush } from "./history.ts";

const BLOCKS = "main :is(.step, .practice > .prose, .question, .cards > *)";
const FIELDS = "main :is(textarea, input[type=text]):not([readonly])";
const [FOLDS, TABS] = ["main details", "main button[aria-expanded]"];
/** Milliseconds to wait for a page that is still working. */
const PATIENCE = 5000;

/** Elements are known by their order, which is the same in every language. */
export interface Bookmark {
  version: 1;
  /** The block under the header, and the share of it that has gone by. Without one, `scrolled` serves. */
  block: number;
  share: number;
  scrolled: number;
  typed: Record<string, string>;
  opened: string[];
}

const all = <T extends HTMLElement>(selector: string): T[] => [...document.querySelectorAll<T>(selector)];
const headerBottom = (): number => Math.max(0, all(".masthead")[0]?.getBoundingClientRect().bottom ?? 0);
const topBlock = (): HTMLElement | undefined =>
  scrollY > 0 ? all(BLOCKS).find((block) => block.getBoundingClientRect().bottom > headerBottom() + 8) : undefined;

/** Makes a change above what the reader sees without moving that. Not every browser does so by itself. */
export function holdingPlace(change: () => void): void {
  const block = topBlock();
  const before = block?.getBoundingClientRect().top ?? 0;
  change();
  const moved = (block?.getBoundingClientRect().top ?? 0) - before;
  if (Math.abs(moved) >= 1) scrollBy(0, moved);
}

/** Each by its step or question, and its number there. */
function named<T extends HTMLElement>(selector: string): [string, T][] {
  const counts = new Map<string, number>();
  return all<T>(selector).map((element) => {
    const { step, exercise } = element.closest<HTMLElement>("[data-step], [data-exercise]")?.dataset ?? {};
    const scope = `${step ?? exercise} ${element.tagName}`;
    counts.set(scope, (counts.get(scope) ?? 0) + 1);
    return [`${scope} ${counts.get(scope)}`, element];
  });
}

/** First has every editor hand over what is still being typed, as it does when the page closes. */
export function markPlace(): Bookmark {
  for (const editor of all("main :focus")) editor.blur();
  dispatchEvent(new Event("beforeunload"));
  flush();
  const block = topBlock();
  const { top = 0, height = 1 } = block?.getBoundingClientRect() ?? {};
  return {
    version: 1,
    block: block ? all(BLOCKS).indexOf(block) : -1,
    share: (headerBottom() - top) / height,
    scrolled: scrollY,
    typed: Object.fromEntries(named<HTMLInputElement>(FIELDS).map(([name, field]) => [name, field.value])),
    opened: [...named(FOLDS), ...named(TABS)]
      .filter(([, element]) => element.matches("[open], [aria-expanded=true]"))
      .map(([name]) => name),
  };
}

async function settled(signal: AbortSignal): Promise<void> {
  const end = performance.now() + PATIENCE;
  do await painted();
  while (all("main [aria-busy=true]").length > 0 && performance.now() < end && !signal.aborted);
}

export async function returnTo(
  { block, share, scrolled, typed, opened }: Bookmark,
  signal: AbortSignal,
): Promise<void> {
  await settled(signal);
  if (signal.aborted) return;
  for (const [name, fold] of named<HTMLDetailsElement>(FOLDS)) fold.open ||= opened.includes(name);
  for (const [name, tab] of named(TABS)) if (opened.includes(name) && tab.ariaExpanded !== "true") tab.click();
  // A field that is not empty has been filled from what the page keeps, with its numbers in the new form.
  for (const [name, field] of named<HTMLInputElement>(FIELDS)) {
    if (field.value !== "" || !typed[name]) continue;
    field.value = typed[name];
    field.dispatchEvent(new Event("input"));
  }
  await settled(signal);
  if (signal.aborted) return;
  const box = all(BLOCKS)[block]?.getBoundingClientRect();
  scrollTo(0, box ? scrollY + box.top + share * box.height : scrolled);
  if (box) scrollBy(0, -headerBottom());
}

/** The history entry carries the place through the reload that an update needs. */
export function carryPlace(): void {
  const bookmark = markPlace();
  history.replaceState({ ...history.state, bookmark }, "");
}

export function takeCarried(): Bookmark | undefined {
  const { bookmark, ...rest } = isRecord(history.state) ? history.state : ({} as Record<string, unknown>);
  if (!isRecord(bookmark) || bookmark.version !== 1) return undefined;
  history.replaceState(rest, "");
  return bookmark as unknown as Bookmark;
}
