/** Property tests whose inputs are random, but the same in every run. */

/** What tends to break a format: markup, separators, escapes, other scripts and characters beyond 16 bits. */
const CHARACTERS = [..."abcXYZ019 _-+=@/\\\"'<>&#%;,.:[]{}\n\tгрипїß中😷"];

export class Random {
  #state;

  constructor(seed) {
    this.#state = seed;
  }

  /** From 0 up to 1, by mulberry32. */
  next() {
    this.#state = (this.#state + 0x6d2b79f5) | 0;
    let bits = Math.imul(this.#state ^ (this.#state >>> 15), 1 | this.#state);
    bits = (bits + Math.imul(bits ^ (bits >>> 7), 61 | bits)) ^ bits;
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  }

  between(low, high) {
    return low + (high - low) * this.next();
  }

  /** Both ends are included. */
  integer(low, high) {
    return Math.floor(this.between(low, high + 1));
  }

  flag() {
    return this.next() < 0.5;
  }

  pick(items) {
    return items[this.integer(0, items.length - 1)];
  }

  /** Of either sign, and of any size from 10^-maxPower to 10^maxPower. */
  number(maxPower = 25) {
    return this.pick([-1, 1]) * 10 ** this.between(-maxPower, maxPower);
  }

  list(minLength, maxLength, make) {
    return Array.from({ length: this.integer(minLength, maxLength) }, (_, i) => make(i));
  }

  text(maxLength = 30) {
    return this.list(0, maxLength, () => this.pick(CHARACTERS)).join("");
  }

  record(maxLength, make) {
    return Object.fromEntries(this.list(0, maxLength, () => [this.text(8), make()]));
  }

  shuffled(items) {
    const keyed = items.map((item) => ({ item, key: this.next() }));
    return keyed.sort((one, other) => one.key - other.key).map(({ item }) => item);
  }
}

/** Checks a property for each seed from 1 to `count`. A failure names its seed. */
export function forSeeds(count, check) {
  for (let seed = 1; seed <= count; seed++) {
    try {
      check(new Random(seed));
    } catch (cause) {
      throw new Error(`The property fails for seed ${seed}.`, { cause });
    }
  }
}
