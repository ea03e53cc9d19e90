/** The reader's place on the page, held while what is above it changes. Not every browser does so by itself. */

import { options } from "preact";
import { isRecord } from "../formats/json.ts";

const BLOCKS = "main :is(.step, .practice > .prose, .question, .cards > *, .guide > section)";
/** A block of which less than this is left under the header has gone by. In pixels. */
const SLIVER = 8;

/** Blocks are known by their order, which is the same in every language. */
export interface Bookmark {
  version: 1;
  /** The block under the header, and the share of it that has gone by. Without one, `scrolled` serves. */
  block: number;
  share: number;
  scrolled: number;
}

const allBlocks = (): HTMLElement[] => [...document.querySelectorAll<HTMLElement>(BLOCKS)];

export const headerBottom = (): number =>
  Math.max(0, document.querySelector(".masthead")?.getBoundingClientRect().bottom ?? 0);

function topBlock(): HTMLElement | undefined {
  if (scrollY === 0) return undefined;
  const edge = headerBottom() + SLIVER;
  return allBlocks().find((block) => block.getBoundingClientRect().bottom > edge);
}

/** Changes some state, and has the views follow before this returns. Do not call it while a view is rendering. */
export function renderAtOnce(change: () => void): void {
  const usual = options.debounceRendering;
  let render: (() => void) | undefined;
  options.debounceRendering = (pending) => {
    render = pending;
  };
  try {
    change();
  } finally {
    options.debounceRendering = usual;
    render?.();
  }
}

/** Makes a change above what the reader sees without moving that. */
export function holdingPlace(change: () => void): void {
  const block = topBlock();
  const before = block?.getBoundingClientRect().top ?? 0;
  renderAtOnce(change);
  const moved = block?.isConnected ? block.getBoundingClientRect().top - before : 0;
  if (Math.abs(moved) >= 1) scrollBy(0, moved);
}

export function markPlace(): Bookmark {
  const block = topBlock();
  const { top = 0, height = 1 } = block?.getBoundingClientRect() ?? {};
  return {
    version: 1,
    block: block ? allBlocks().indexOf(block) : -1,
    share: (headerBottom() - top) / height,
    scrolled: scrollY,
  };
}

/** If its block is yet to be built, this goes to the last one that there is, which has the rest built. */
export function returnTo({ block, share, scrolled }: Bookmark): void {
  const blocks = allBlocks();
  const box = blocks[Math.min(block, blocks.length - 1)]?.getBoundingClientRect();
  scrollTo(0, box ? scrollY + box.top + share * box.height : scrolled);
  // The header may be pinned only once the page has been scrolled.
  if (box) scrollBy(0, -headerBottom());
}

/** Whether the bookmark's block is there, and is no longer about to change its height. */
export function isPlaceBuilt({ block }: Bookmark): boolean {
  const element = block < 0 ? document.querySelector("main > *") : allBlocks()[block];
  return Boolean(element && !element.closest("[aria-busy=true]") && !element.querySelector("[aria-busy=true]"));
}

/** The bookmark, if this JSON has the form of one. */
export function readBookmark(json: unknown): Bookmark | undefined {
  const isValid =
    isRecord(json) && json.version === 1 && [json.block, json.share, json.scrolled].every(Number.isFinite);
  return isValid ? (json as unknown as Bookmark) : undefined;
}
