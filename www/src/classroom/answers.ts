/** Where one student's answers to one assignment are kept. */

import { _studentKey } from "epilab";
import { isRecord, isText } from "../json.ts";
import { keysUnder, load, store, watch } from "../storage.ts";
import type { Seat } from "./exercise.ts";

export interface Answers {
  /** By `id@version`. */
  readonly all: Map<string, string>;
  /** Gives a message's id if the answer could not be kept. */
  set(key: string, answer: string): string | undefined;
  /** Calls the listener when another tab changes this answer. */
  watch?(key: string, listener: (answer: string) => void, signal: AbortSignal): void;
  erase?(): void;
}

/** Each answer has an entry of its own. One that storage refuses goes into the history entry, to outlast a reload. */
export class LocalAnswers implements Answers {
  readonly all = new Map<string, string>();
  readonly #prefix: string;

  constructor({ assignment, student }: Seat) {
    this.#prefix = `answer.${assignment}.${encodeURIComponent(_studentKey(student))}/`;
    const unsaved: unknown = history.state?.unsaved;
    const entries = [
      ...keysUnder(this.#prefix).map((key): [string, unknown] => [key, load(key)]),
      ...Object.entries(isRecord(unsaved) ? unsaved : {}),
    ];
    for (const [key, answer] of entries)
      if (isText(answer) && key.startsWith(this.#prefix)) this.all.set(key.slice(this.#prefix.length), answer);
  }

  set(key: string, answer: string): string | undefined {
    this.all.set(key, answer);
    const [isStored, name] = [store(this.#prefix + key, answer), this.#prefix + key];
    if (!isStored || history.state?.unsaved?.[name] !== undefined) {
      history.replaceState(
        { ...history.state, unsaved: { ...history.state?.unsaved, [name]: isStored ? undefined : answer } },
        "",
      );
    }
    return isStored ? undefined : "work-not-saved";
  }

  watch(key: string, listener: (answer: string) => void, signal: AbortSignal): void {
    const changed = (): void => {
      const answer = load(this.#prefix + key);
      if (!isText(answer)) return;
      this.all.set(key, answer);
      listener(answer);
    };
    watch(this.#prefix + key, changed, signal);
  }

  erase(): void {
    for (const key of keysUnder(this.#prefix)) store(key, undefined);
  }
}
