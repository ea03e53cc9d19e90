/** The reader's lowest score at one figure's game or challenge. */

import { batch, signal } from "@preact/signals";
import type { Attempt } from "../../formats/figure-state.ts";
import { isPair } from "../../formats/json.ts";
import type { Place } from "../../formats/link.ts";
import { load, store } from "../../platform/storage.ts";

export class PersonalBest {
  readonly best = signal<Attempt | undefined>(undefined);
  /** The result that has just beaten an earlier best, if the latest one has. */
  readonly record = signal<Attempt | undefined>(undefined);
  readonly #key: string | undefined;

  /** Without a place nothing is stored, as in another page's frame. */
  constructor(place?: Required<Place>) {
    this.#key = place && `best.${place.page}.${place.step}`;
    this.best.value = this.#stored();
  }

  /** Of two equal scores the cheaper is the better. */
  offer(result: Attempt): void {
    // Another tab may have done better since.
    const best = this.#stored() ?? this.best.peek();
    const isBetter = best === undefined || result[1] < best[1] || (result[1] === best[1] && result[0] < best[0]);
    batch(() => {
      this.best.value = isBetter ? result : best;
      this.record.value = isBetter && best ? result : undefined;
    });
    if (isBetter && this.#key !== undefined) store(this.#key, result);
  }

  #stored(): Attempt | undefined {
    const json = this.#key === undefined ? undefined : load(this.#key);
    return isPair(json) ? (json as Attempt) : undefined;
  }
}
