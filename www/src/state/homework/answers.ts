/** Where one student's answers to one assignment are kept. */

import { batch, type ReadonlySignal, signal } from "@preact/signals";
import { _studentKey } from "epilab";
import { isRecord, isText } from "../../formats/json.ts";
import type { Visit } from "../../platform/history.ts";
import { keysUnder, load, store, watchStorage } from "../../platform/storage.ts";
import type { VariantId } from "./exercise.ts";

export interface Answers {
  readonly student: string;
  /** By `id@version`. */
  readonly all: ReadonlySignal<ReadonlyMap<string, string>>;
  /** A message's id, while the answers cannot be kept. */
  readonly trouble: ReadonlySignal<string | undefined>;
  set(key: string, answer: string): void;
}

/** What is needed of the present entry of the browser's history. */
export type HistoryEntry = Pick<Visit, "state" | "replace">;

/** Each answer has an entry of its own. One that storage refuses goes into the history entry, to outlast a reload. */
export class LocalAnswers implements Answers {
  readonly student: string;
  readonly all = signal<ReadonlyMap<string, string>>(new Map());
  readonly trouble = signal<string | undefined>(undefined);
  readonly #prefix: string;
  readonly #entry: HistoryEntry;
  readonly #stopWatching: () => void;

  constructor({ assignment, student }: VariantId, entry: HistoryEntry) {
    this.student = student;
    this.#prefix = `answer.${assignment}.${encodeURIComponent(_studentKey(student))}/`;
    this.#entry = entry;
    for (const name of keysUnder(this.#prefix)) this.#take(name, load(name));
    for (const [name, answer] of Object.entries(this.#unsaved())) this.#take(name, answer);
    this.#stopWatching = watchStorage(this.#prefix, (name) => this.#take(name, load(name)));
  }

  dispose(): void {
    this.#stopWatching();
  }

  set(key: string, answer: string): void {
    const name = this.#prefix + key;
    const isStored = store(name, answer);
    const unsaved = this.#unsaved();
    if (!isStored || unsaved[name] !== undefined) {
      this.#entry.replace({ unsaved: { ...unsaved, [name]: isStored ? undefined : answer } });
    }
    batch(() => {
      this.#take(name, answer);
      this.trouble.value = isStored ? undefined : "work-not-saved";
    });
  }

  /** Removes this student's answers from the device. */
  erase(): void {
    for (const name of keysUnder(this.#prefix)) store(name, undefined);
    const ofOthers = Object.entries(this.#unsaved()).filter(([name]) => !name.startsWith(this.#prefix));
    this.#entry.replace({ unsaved: Object.fromEntries(ofOthers) });
    this.all.value = new Map();
  }

  #unsaved(): Record<string, unknown> {
    const { unsaved } = this.#entry.state;
    return isRecord(unsaved) ? unsaved : {};
  }

  #take(name: string, answer: unknown): void {
    if (!isText(answer) || !name.startsWith(this.#prefix)) return;
    this.all.value = new Map(this.all.peek()).set(name.slice(this.#prefix.length), answer);
  }
}
