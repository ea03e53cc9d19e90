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

const answersPrefix = (assignment: string): string => `answer.${assignment}.`;
/** `key` is the core's key for the name. The entry holds the name as it was typed. */
const nameEntry = (assignment: string, key: string): string => `student.${assignment}.${encodeURIComponent(key)}`;

/** The names of those who have answers to an assignment on this device. */
export function studentsOnDevice(assignment: string): string[] {
  const prefix = answersPrefix(assignment);
  const keys = keysUnder(prefix).map((entry) => decodeURIComponent(entry.slice(prefix.length, entry.indexOf("/"))));
  return [...new Set(keys)].map((key) => {
    const typed = load(nameEntry(assignment, key));
    // Earlier pages kept only the key, which is in lower case.
    const capitalised = key.replace(/(?:^|[ -])\p{L}/gu, (start) => start.toUpperCase());
    return [typed, capitalised].filter(isText).find((name) => _studentKey(name) === key) ?? key;
  });
}

/** Each answer has an entry of its own. One that storage refuses goes into the history entry, to outlast a reload. */
export class LocalAnswers implements Answers {
  readonly student: string;
  readonly all = signal<ReadonlyMap<string, string>>(new Map());
  readonly trouble = signal<string | undefined>(undefined);
  readonly #prefix: string;
  readonly #nameEntry: string;
  readonly #entry: HistoryEntry;
  readonly #stopWatching: () => void;

  constructor({ assignment, student }: VariantId, entry: HistoryEntry) {
    this.student = student;
    this.#prefix = `${answersPrefix(assignment)}${encodeURIComponent(_studentKey(student))}/`;
    this.#nameEntry = nameEntry(assignment, _studentKey(student));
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
    store(this.#nameEntry, this.student);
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
    for (const name of [...keysUnder(this.#prefix), this.#nameEntry]) store(name, undefined);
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
