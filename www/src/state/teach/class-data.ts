/** What is kept of one assignment's class. Memory has all of it, whether or not the browser's storage takes it. */

import { batch, type Signal, signal } from "@preact/signals";
import {
  belongsInFile,
  type ClassGroups,
  type Entry,
  type Group,
  type SavedClass,
  splitKey,
  withMaximum,
  writeSavedClass,
} from "../../formats/class-entries.ts";
import { ownMarksPrefix, readOwnMark } from "../../formats/gradebook.ts";
import type { Database, DatabaseChange, Row } from "../../platform/database.ts";
import { keysUnder, load, store } from "../../platform/storage.ts";

/** Without a value, the entry is removed. */
export type Change = { [G in Group]: [group: G, name: string, value: ClassGroups[G] | undefined] }[Group];

interface GroupValues {
  values: Map<string, unknown>;
  /** Counts the changes, for those who follow them. */
  revision: Signal<number>;
}

export const classPrefix = (assignment: string): string => `class.v1.${assignment}/`;

/** Ties are broken by the value, so that every tab settles on the same entry. */
const isLater = (one: Entry, other: Entry | undefined): boolean =>
  other === undefined ||
  one.time > other.time ||
  (one.time === other.time && JSON.stringify(one.value) > JSON.stringify(other.value));

export class ClassData {
  readonly isLoaded = signal(false);
  readonly loaded: Promise<void>;
  /** Whether memory has something that storage refused. */
  readonly isRefused = signal(false);
  /** How often it has been erased, here or in another tab. */
  readonly erasures = signal(0);
  readonly #database: Database;
  readonly #prefix: string;
  readonly #entries = new Map<string, Entry>();
  readonly #groups = new Map<string, GroupValues>();
  /** The keys of the entries that storage has yet to take. */
  readonly #unstored = new Set<string>();
  #storing: Promise<void> = Promise.resolve();

  constructor(
    readonly assignment: string,
    database: Database,
  ) {
    this.#database = database;
    this.#prefix = classPrefix(assignment);
    database.watch((change) => this.#follow(change));
    this.loaded = this.#load();
  }

  /** A group's values by their names. Whoever reads them follows their changes. The map is changed in place. */
  read<G extends Group>(group: G): ReadonlyMap<string, ClassGroups[G]> {
    const { values, revision } = this.#group(group);
    revision.value;
    return values as Map<string, ClassGroups[G]>;
  }

  /** Memory changes at once. Resolves when storage has taken the changes, or refused them. */
  write(changes: Change[]): Promise<void> {
    const entries = changes.map(([group, name, value]) => this.#entry(`${group}/${name}`, value));
    if (entries.some(belongsInFile) && !this.#group("unsaved").values.has(""))
      entries.push(this.#entry("unsaved/", true));
    return this.#store(this.#take(entries));
  }

  /** The changes that would take these back, if they were made now. */
  opposite(changes: Change[]): Change[] {
    return changes.map(([group, name]) => [group, name, this.#group(group).values.get(name)] as Change);
  }

  /** Adds the entries of a file. Whatever is newer here stays. */
  merge(entries: Entry[]): Promise<void> {
    return this.#store(this.#take(entries));
  }

  /** Records what the questions were worth with each mark that does not say so. */
  recordMaxima(pointsByKey: ReadonlyMap<string, number>): Promise<void> {
    return this.merge(Array.from(this.#entries.values(), (entry) => withMaximum(entry, pointsByKey)));
  }

  /** All that a file should hold. From now on, it counts as saved. */
  save(): SavedClass {
    if (this.#group("unsaved").values.has("")) void this.write([["unsaved", "", undefined]]);
    return writeSavedClass([...this.#entries.values()]);
  }

  async erase(): Promise<void> {
    for (const key of keysUnder(ownMarksPrefix(this.assignment))) store(key, undefined);
    this.#forget();
    this.#storing = this.#storing.then(async () => void (await this.#database.remove(this.#prefix)));
    await this.#storing;
  }

  async #load(): Promise<void> {
    await this.#database.read(this.#prefix, (rows) => this.#takeRows(rows));
    const prefix = ownMarksPrefix(this.assignment);
    const oldMarks = keysUnder(prefix).flatMap((key): Change[] => {
      const name = key.slice(prefix.length);
      const mark = this.#entries.has(`old-mark/${name}`) ? undefined : readOwnMark(load(key));
      return mark ? [["old-mark", name, mark]] : [];
    });
    if (oldMarks.length > 0) await this.write(oldMarks);
    this.isLoaded.value = true;
  }

  /** It is later than the entry that it replaces, even if that came from a computer whose clock is ahead. */
  #entry(key: string, value: unknown): Entry {
    return { key, time: Math.max(Date.now(), (this.#entries.get(key)?.time ?? 0) + 1), value: value ?? null };
  }

  #group(name: string): GroupValues {
    const group = this.#groups.get(name) ?? { values: new Map(), revision: signal(0) };
    this.#groups.set(name, group);
    return group;
  }

  /** Returns those that were news. */
  #take(entries: Entry[]): Entry[] {
    const taken: Entry[] = [];
    batch(() => {
      for (const entry of entries) {
        if (!isLater(entry, this.#entries.get(entry.key))) continue;
        this.#entries.set(entry.key, entry);
        const [group, name] = splitKey(entry.key);
        const { values, revision } = this.#group(group);
        if (entry.value === null) values.delete(name);
        else values.set(name, entry.value);
        revision.value = revision.peek() + 1;
        taken.push(entry);
      }
    });
    return taken;
  }

  #takeRows(rows: Row[]): void {
    const own = rows.filter(({ key }) => key.startsWith(this.#prefix)) as Entry[];
    this.#take(own.map((row) => ({ ...row, key: row.key.slice(this.#prefix.length) })));
  }

  /** One write at a time, of the latest values. What storage refused before is offered again. */
  #store(entries: Entry[]): Promise<void> {
    for (const { key } of entries) this.#unstored.add(key);
    this.#storing = this.#storing.then(async () => {
      const keys = [...this.#unstored];
      if (keys.length === 0) return;
      this.#unstored.clear();
      const rows = keys.map((key) => ({ ...this.#entries.get(key), key: this.#prefix + key }));
      const isStored = await this.#database.write(rows);
      if (!isStored) for (const key of keys) if (this.#entries.has(key)) this.#unstored.add(key);
      this.isRefused.value = !isStored && this.#unstored.size > 0;
    });
    return this.#storing;
  }

  #follow(change: DatabaseChange): void {
    if ("written" in change) this.#takeRows(change.written);
    else if (change.removed === this.#prefix) this.#forget();
  }

  #forget(): void {
    this.#entries.clear();
    this.#unstored.clear();
    batch(() => {
      this.isRefused.value = false;
      this.erasures.value++;
      for (const { values, revision } of this.#groups.values()) {
        values.clear();
        revision.value = revision.peek() + 1;
      }
    });
  }
}
