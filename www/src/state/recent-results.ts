/** The last few results of a function, for the parts of a job that a slider's move leaves as they were. */

import { isOverWorkLimit } from "../engine/job.ts";
import { isSameData } from "../formats/json.ts";

export class RecentResults<Result> {
  #entries: { key: unknown; result: Result }[] = [];

  constructor(readonly maxCount: number) {}

  /** The key is plain data, and holds all that the result depends on. */
  get(key: unknown, compute: () => Result): Result {
    const entry = this.#entries.find((each) => isSameData(each.key, key)) ?? { key, result: compute() };
    if (!isOverWorkLimit()) {
      this.#entries = [entry, ...this.#entries.filter((other) => other !== entry)].slice(0, this.maxCount);
    }
    return entry.result;
  }
}
