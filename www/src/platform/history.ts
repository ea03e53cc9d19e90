/** The one owner of the browser's history. A page reads and writes it through the `Visit` that opened the page. */

import { type ReadonlySignal, signal } from "@preact/signals";
import { HistoryWriter } from "./history-writer.ts";
import { flushPendingEdits } from "./unsaved-work.ts";

/** What an entry of the history holds. Each page has its own keys, and checks the form of what it reads. */
export type EntryState = Record<string, unknown>;

/** One arrival at an address. Once the reader has gone elsewhere, writing through it does nothing. */
export class Visit {
  constructor(
    readonly owner: BrowserHistory,
    /** The part of the address from "#" on, as it was on arrival. */
    readonly hash: string,
    public state: EntryState,
  ) {}

  /** Changes some keys of the present entry, and perhaps its address. */
  replace(changes: EntryState, address?: string): void {
    this.#write(false, { ...this.state, ...changes }, address);
  }

  /** Adds an entry, and stays on the page. */
  push(state: EntryState, address: string): void {
    this.#write(true, state, address);
  }

  #write(isPush: boolean, state: EntryState, address: string | undefined): void {
    if (this.owner.visit.peek() !== this) return;
    this.state = state;
    this.owner.writer.write({ isPush, state, address });
  }
}

export class BrowserHistory {
  readonly writer = new HistoryWriter(history);
  readonly #visit = signal(this.#presentEntry());
  readonly visit: ReadonlySignal<Visit> = this.#visit;

  constructor() {
    history.scrollRestoration = "manual";
    addEventListener("popstate", () => {
      this.writer.discard();
      this.#visit.value = this.#presentEntry();
    });
    const beforeLink = ({ target }: Event): void => {
      if (target instanceof Element && target.closest("a[href]")) this.flush();
    };
    addEventListener("click", beforeLink, { capture: true });
    for (const type of ["beforeunload", "pagehide"]) addEventListener(type, () => this.flush());
  }

  /** Goes to an address of Epilab's own, as a link would. */
  open(hash: string, state: EntryState = {}): void {
    this.flush();
    this.writer.write({ isPush: true, state, address: hash });
    this.#visit.value = new Visit(this, hash, state);
  }

  /** Sets one parameter of the address's query, or with no value removes it. */
  setQuery(name: string, value: string | undefined): void {
    this.flush();
    const address = new URL(location.href);
    if (value !== undefined) address.searchParams.set(name, value);
    else if (address.searchParams.has(name)) address.searchParams.delete(name);
    else return;
    this.visit.peek().replace({}, address.href);
    this.flush();
  }

  /** Brings the present entry up to date with all that the reader has done. */
  flush(): void {
    flushPendingEdits();
    this.writer.flush();
  }

  #presentEntry(): Visit {
    const state: unknown = history.state;
    return new Visit(this, location.hash, typeof state === "object" ? { ...state } : {});
  }
}

/** The whole address of a place in this copy of Epilab, for a link that the reader takes elsewhere. */
export const fullAddress = (relative: string): string => new URL(relative, location.href).href;
