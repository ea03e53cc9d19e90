/** Code and content that load after the first curve. */

import { h } from "./dom.ts";
import { t } from "./i18n.ts";

/** Says that a part did not arrive. Anything else is a fault of ours, and is passed on. */
export function partFailed(thrown: unknown): HTMLElement {
  if (!(thrown instanceof Error && thrown.name === "PartError")) throw thrown;
  return h("p", { class: "alert warning", role: "alert" }, t("part-failed"));
}

export class Lazy<T> {
  #value: T | undefined;

  constructor(readonly load: () => Promise<T>) {}

  /** Loads it ahead of need. A failure is left for `fill` to report. */
  async prepare(): Promise<void> {
    this.#value ??= await this.load().catch(() => undefined);
  }

  /** Fills the holder at once if it has loaded, and otherwise when it has. */
  fill(holder: Element, use: (value: T) => void): void {
    if (this.#value !== undefined) {
      use(this.#value);
      return;
    }
    holder.ariaBusy = "true";
    const arrived = (value: T): void => {
      this.#value = value;
      use(value);
    };
    void this.load()
      .then(arrived, (thrown) => holder.append(partFailed(thrown)))
      .finally(() => holder.removeAttribute("aria-busy"));
  }
}

/** Lets the browser answer the reader. */
export const turn = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));
/** Resolves once what is now on the page has been drawn. */
export const painted = (): Promise<void> => new Promise(requestAnimationFrame).then(turn);
