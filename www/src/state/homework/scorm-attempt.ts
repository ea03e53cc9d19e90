/** The copy of a SCORM attempt on this device. It outlasts a lost network, and tabs meet in it. */

import { isRecord } from "../../formats/json.ts";
import { type Attempt, readAttempt, type SavedAnswer } from "../../formats/suspend-data.ts";
import { keysUnder, load, randomId, store, watchStorage } from "../../platform/storage.ts";
import type { VariantId } from "./exercise.ts";

/** Of two copies of the same moment, a whole one is better than its beginning. */
const isBetter = (one: SavedAnswer, other: SavedAnswer): boolean =>
  one.time === other.time ? one.text > other.text : one.time > other.time;

/** The later of each answer. The order of the two makes no difference, so all copies come to agree. */
export function mergeAttempts(one: Attempt, other: Attempt | undefined): Attempt {
  if (other?.id !== one.id) return one;
  const best = new Map<string, SavedAnswer>();
  for (const answer of [...one.answers, ...other.answers]) {
    const rival = best.get(answer.key);
    if (rival === undefined || isBetter(answer, rival)) best.set(answer.key, answer);
  }
  const answers = [...best.values()].sort((a, b) => (a.key < b.key ? -1 : 1));
  return { id: one.id, finishTime: Math.max(one.finishTime, other.finishTime), answers };
}

/** A Finish that never reached the platform does not count once the student has gone on working elsewhere. */
export const isFinished = ({ finishTime, answers }: Attempt): boolean =>
  finishTime > 0 && answers.every(({ time }) => time <= finishTime);

/** Later than anything in the attempt, even if this device's clock is behind. */
export const nextTime = ({ finishTime, answers }: Attempt): number =>
  Math.max(Date.now(), finishTime + 1, ...answers.map(({ time }) => time + 1));

export class AttemptCopies {
  readonly #prefix: string;

  constructor({ assignment, student }: VariantId) {
    this.#prefix = `scorm.${assignment}.${encodeURIComponent(student)}/`;
  }

  /** For a platform that has no attempt: one that may never have reached it, or else a new one. */
  unsentOrNew(): Attempt {
    const unsent = keysUnder(this.#prefix)
      .filter((key) => !this.#hasArrived(key))
      .flatMap((key) => readAttempt(load(key)) ?? []);
    return unsent[0] ?? { id: randomId(), finishTime: 0, answers: [] };
  }

  load(id: string): Attempt | undefined {
    return readAttempt(load(this.#prefix + id));
  }

  /** `hasArrived` says that the platform is known to have had it. Returns false if storage is blocked or full. */
  store(attempt: Attempt, hasArrived = false): boolean {
    const key = this.#prefix + attempt.id;
    return store(key, { ...attempt, hasArrived: hasArrived || this.#hasArrived(key) });
  }

  /** Calls the listener whenever another tab stores the attempt. */
  watch(id: string, listener: () => void): void {
    watchStorage(this.#prefix + id, listener);
  }

  #hasArrived(key: string): boolean {
    const stored = load(key);
    return isRecord(stored) && stored.hasArrived === true;
  }
}
