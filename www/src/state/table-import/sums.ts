/** Adds up numbers by time, and keeps track of the parts that are missing. */

import type { Note } from "./messages.ts";

export class Sums {
  readonly #sums: Float64Array;
  /** For each time, how many parts had a value, and how many had an empty cell. */
  readonly #given: Uint32Array;
  readonly #missing: Uint32Array;

  constructor(times: number) {
    this.#sums = new Float64Array(times);
    this.#given = new Uint32Array(times);
    this.#missing = new Uint32Array(times);
  }

  add(time: number, value: number): void {
    const tally = Number.isNaN(value) ? this.#missing : this.#given;
    tally[time] = (tally[time] ?? 0) + 1;
    this.#sums[time] = (this.#sums[time] ?? 0) + (value || 0);
  }

  /** Whether any part has a row at this time. */
  has(time: number): boolean {
    return (this.#given[time] ?? 0) + (this.#missing[time] ?? 0) > 0;
  }

  /**
   * A sum with an empty part is missing. But where most sums have one, as among all the world's countries, that would
   * leave nothing, so they hold the parts that are given.
   */
  values(): Float64Array {
    const count = (holds: (time: number) => boolean): number => this.#given.filter((_, time) => holds(time)).length;
    const isPartial = (time: number): boolean => this.#given[time] !== 0 && this.#missing[time] !== 0;
    const keepsPartial = 2 * count(isPartial) > count((time) => this.#given[time] !== 0);
    return this.#sums.map((sum, time) =>
      this.#given[time] === 0 || (isPartial(time) && !keepsPartial) ? Number.NaN : sum,
    );
  }

  /** Names the sums that have fewer parts than others. */
  notePartial(times: Float64Array, firstDate: string | undefined): Note[] {
    const most = this.#given.reduce((largest, given) => Math.max(largest, given), 0);
    const values = this.values();
    const partial = times.filter((_, time) => (this.#given[time] ?? 0) < most && !Number.isNaN(values[time]));
    const [value] = partial;
    if (value === undefined) return [];
    return [{ code: "partial-sums", arguments: { count: partial.length, time: { kind: "cell", value, firstDate } } }];
  }
}

/** Adds up columns that have a value for each time. */
export function sumColumns(columns: Float64Array[], times: number): Sums {
  const sums = new Sums(times);
  for (const values of columns) for (let time = 0; time < times; time++) sums.add(time, values[time] ?? Number.NaN);
  return sums;
}

/** A country's population may stand in the row of each of its age groups, so equal numbers count once. */
export function sumPopulations(given: number[]): number | undefined {
  const different = [...new Set(given.filter((population) => population > 0))];
  // Regions of one size cannot be told from parts of one region.
  if (different.length === 0 || (different.length === 1 && given.length > 1)) return undefined;
  return different.reduce((sum, population) => sum + population);
}
