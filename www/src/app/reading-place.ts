/** Keeps the reader's place in each entry of the history, and takes them back to it after Back or a reload. */

import { signal } from "@preact/signals";
import type { BrowserHistory, Visit } from "../platform/history.ts";
import { afterPaint } from "../platform/scheduling.ts";
import { registerPendingEdit } from "../platform/unsaved-work.ts";
import { isPlaceBuilt, markPlace, readBookmark, returnTo } from "../ui/place.ts";

const SCROLL_PAUSE_MS = 400;
/** How long to wait for the place to be built. */
const RETURN_TIMEOUT_MS = 8000;
/** After any of these, the reader is finding their own way. */
const READER_EVENTS = ["wheel", "pointerdown", "keydown"];

export class ReadingPlace {
  readonly isReturning = signal(false);
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(readonly history: BrowserHistory) {
    addEventListener("scroll", () => {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#keep(), SCROLL_PAUSE_MS);
    });
    registerPendingEdit(() => this.#timer !== undefined && this.#keep());
    history.visit.subscribe(() => this.#forgetScroll());
  }

  /** Call it once the visit's page is there. The page grows while it is built, so this goes back more than once. */
  async returnIn(visit: Visit): Promise<void> {
    const bookmark = readBookmark(visit.state.bookmark);
    if (bookmark === undefined || bookmark.scrolled === 0) return;
    const listening = new AbortController();
    for (const type of READER_EVENTS) addEventListener(type, () => listening.abort(), { signal: listening.signal });
    const end = performance.now() + RETURN_TIMEOUT_MS;
    this.isReturning.value = true;
    while (!listening.signal.aborted && visit === this.history.visit.peek() && performance.now() < end) {
      returnTo(bookmark);
      if (isPlaceBuilt(bookmark)) break;
      await afterPaint();
    }
    listening.abort();
    this.isReturning.value = false;
  }

  #keep(): void {
    this.#forgetScroll();
    const isLeaving = document.querySelector("main[aria-busy]") !== null;
    if (!isLeaving && !this.isReturning.peek()) this.history.visit.peek().replace({ bookmark: markPlace() });
  }

  #forgetScroll(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
