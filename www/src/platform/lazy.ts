/** Code or content that is loaded when it is first needed. */

import { signal } from "@preact/signals";

export class Lazy<T> {
  readonly #loaded = signal<T | undefined>(undefined);
  #loading: Promise<T> | undefined;

  constructor(readonly fetch: () => Promise<T>) {}

  /** Undefined until it has arrived. A view that reads this is redrawn then. */
  get value(): T | undefined {
    return this.#loaded.value;
  }

  /** The value, without following it. */
  peek(): T | undefined {
    return this.#loaded.peek();
  }

  /** Waits for a load that is under way, whatever its end, and starts none. */
  async settled(): Promise<void> {
    await this.#loading?.catch(() => {});
  }

  /** After a failure, the next call tries again. */
  load(): Promise<T> {
    this.#loading ??= this.fetch().then(
      (value) => {
        this.#loaded.value = value;
        return value;
      },
      (failure) => {
        this.#loading = undefined;
        throw failure;
      },
    );
    return this.#loading;
  }
}
