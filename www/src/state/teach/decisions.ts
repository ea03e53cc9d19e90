/** What the teacher decides about who is who. Each decision can be undone. */

import { computed, signal } from "@preact/signals";
import type { ClassList } from "../../formats/class-list.ts";
import { isSameData } from "../../formats/json.ts";
import type { Change, ClassData } from "./class-data.ts";
import { type Doubt, doubtKey } from "./doubts.ts";
import type { Row } from "./roster.ts";
import type { KeptHandIn } from "./senders.ts";

export interface Decision {
  /** A message's id. */
  message: string;
  name: string;
  undoing: Change[];
}

export class Decisions {
  readonly #made = signal<Decision[]>([]);
  /** The one that `undo` takes back. */
  readonly last = computed(() => this.#made.value.at(-1));

  constructor(readonly data: ClassData) {
    // After the class has been erased, undoing would bring some of it back.
    data.erasures.subscribe(() => {
      this.#made.value = [];
    });
  }

  /** Gives all of a row's hand-ins, and their senders' later ones, to another row. */
  merge(row: Row, into: Row): void {
    this.#make("class-did-merge", into.label, [
      ...row.senders.map(({ key }): Change => ["owner", key, into.key]),
      ["settled", doubtKey("several", [...row.handIns, ...into.handIns]), true],
    ]);
  }

  /** Makes a hand-in another student's. Where the row has several senders, the sender's other hand-ins go with it. */
  split(row: Row, kept: KeptHandIn): void {
    const sender = row.senders.find(({ handIns }) => handIns.includes(kept));
    if (sender === undefined) throw new RangeError("The hand-in is not in this row.");
    const others = row.senders.filter((each) => each !== sender).map(({ key }) => key);
    const changes: Change[] = [];
    if (others.length === 0 && sender.handIns.length > 1) changes.push(["apart", kept.id, true]);
    else changes.push(["owner", sender.key, sender.key]);
    // A row that was made for this sender goes with them, so those who stay need another.
    if (row.key === sender.key) changes.push(...others.map((key): Change => ["owner", key, others[0]]));
    this.#make("class-did-split", kept.handIn.name, changes);
  }

  /** Splits off the earliest hand-in whose answers differ from those that count. */
  splitReplaced(row: Row): void {
    const replaced = row.handIns.findLast(({ handIn }) => !isSameData(handIn.answers, row.counted?.handIn.answers));
    if (replaced) this.split(row, replaced);
  }

  /** Counts this hand-in, until a new one comes. */
  choose(row: Row, kept: KeptHandIn): void {
    const position = row.handIns.indexOf(kept);
    this.#make("class-did-choose", row.label, [
      ...row.handIns.map(({ id }, i): Change => ["skipped", id, i < position || undefined]),
      ["settled", doubtKey("several", row.handIns), true],
    ]);
  }

  remove({ id, handIn }: KeptHandIn): void {
    this.#make("class-did-remove", handIn.name, [["hand-in", id, undefined]]);
  }

  settle(doubt: Doubt): void {
    this.#make("class-did-settle", "row" in doubt ? doubt.row.label : doubt.name, [["settled", doubt.key, true]]);
  }

  /** Without a list, removes the present one. A first list replaces nothing, and so leaves nothing to undo. */
  setList(list: ClassList | undefined): void {
    const changes: Change[] = [["list", "", list]];
    const present = this.data.read("list").get("");
    if (isSameData(present, list)) return;
    if (present === undefined) void this.data.write(changes);
    else this.#make(list ? "class-did-replace-list" : "class-did-remove-list", "", changes);
  }

  undo(): void {
    const last = this.last.peek();
    this.#made.value = this.#made.peek().slice(0, -1);
    if (last) void this.data.write(last.undoing);
  }

  #make(message: string, name: string, changes: Change[]): void {
    this.#made.value = [...this.#made.peek(), { message, name, undoing: this.data.opposite(changes) }];
    void this.data.write(changes);
  }
}
