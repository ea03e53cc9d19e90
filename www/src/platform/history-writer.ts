/**
 * Writes to the browser's history no faster than Safari allows: it throws after 100 calls in 30 seconds.
 * A write that must wait is merged with the ones after it, so the latest state always gets there.
 */

/** The calls are paid for from a bucket that refills slowly. In 30 seconds that allows 48 + 50 of them. */
const BUCKET_SIZE = 48;
const REFILL_MS = 600;
/** What each kind of write must leave in the bucket, so that a held key cannot use up what a new entry needs. */
const RESERVE = { replace: 20, push: 8, urgent: 0 };

type Browser = Pick<History, "pushState" | "replaceState">;

export interface HistoryWrite {
  /** Whether it adds an entry. Otherwise it replaces the present one. */
  isPush: boolean;
  state: object;
  /** Without it, the address stays. */
  address?: string;
}

export class HistoryWriter {
  #available = BUCKET_SIZE;
  #refilledAt = 0;
  #waiting: HistoryWrite | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly browser: Browser,
    readonly now: () => number = () => performance.now(),
  ) {}

  write(write: HistoryWrite): void {
    // The entry that is being left should hold its own last state.
    if (write.isPush) this.#send(RESERVE.push);
    const earlier = this.#waiting;
    this.#waiting = {
      isPush: write.isPush || (earlier?.isPush ?? false),
      state: write.state,
      address: write.address ?? earlier?.address,
    };
    this.#sendWhenAllowed();
  }

  /** Call this just before the reader leaves the present entry. */
  flush(): void {
    this.#send(RESERVE.urgent);
  }

  /** Call this once the reader has gone to another entry, which a waiting write was not meant for. */
  discard(): void {
    this.#waiting = undefined;
  }

  #sendWhenAllowed(): void {
    clearTimeout(this.#timer);
    this.#send(this.#waiting?.isPush ? RESERVE.push : RESERVE.replace);
    if (this.#waiting) this.#timer = setTimeout(() => this.#sendWhenAllowed(), REFILL_MS);
  }

  #send(reserve: number): void {
    const now = this.now();
    this.#available = Math.min(BUCKET_SIZE, this.#available + (now - this.#refilledAt) / REFILL_MS);
    this.#refilledAt = now;
    const write = this.#waiting;
    if (write === undefined || this.#available < reserve + 1) return;
    this.#available -= 1;
    this.#waiting = undefined;
    try {
      this.browser[write.isPush ? "pushState" : "replaceState"](write.state, "", write.address);
    } catch (refusal) {
      // Some browsers let a file change only the part of its address after "#". The page works on without the entry.
      console.warn(refusal);
    }
  }
}
