/** The table being taken in: its file, the user's corrections, and what has come of them. */

import type { Table, TableLayout, TableOptions } from "epilab";
import { startWorker } from "../worker/task.ts";
import type { DataSet } from "./data.ts";
import type { Outcome, Refusal } from "./job.ts";
import { type Selected, type Selection, select } from "./selection.ts";

/** A change to any of these makes other columns and rows, to which earlier choices do not apply. */
const RESHAPING = ["encoding", "separator", "direction", "header"];

export class Import {
  options: TableOptions = {};
  selection: Selection = {};
  layout: TableLayout | undefined;
  table: Table | undefined;
  selected: Selected | undefined;
  problem: Refusal | undefined;
  #worker: Worker | undefined;

  constructor(
    readonly name: string,
    readonly content: ArrayBuffer | string,
    readonly take: (data: DataSet) => void,
    readonly onChange: () => void,
  ) {}

  get isReading(): boolean {
    return this.#worker !== undefined;
  }

  /** Reads the file afresh. Each reading has a worker of its own, whose memory goes with it. */
  read(options: TableOptions): void {
    this.cancel();
    this.options = options;
    this.#worker = startWorker<Outcome>({ table: { content: this.content, options } }, (outcome) => {
      this.cancel();
      this.table = "table" in outcome ? outcome.table : undefined;
      this.problem = "problem" in outcome ? outcome.problem : undefined;
      this.layout = this.table?.layout ?? this.problem?.layout;
      this.#settle();
    });
    this.onChange();
  }

  restart(options: TableOptions = {}): void {
    this.selection = {};
    this.read(options);
  }

  correct(change: TableOptions): void {
    const header = "direction" in change ? undefined : this.options.header;
    if ("sheet" in change) this.restart(change);
    else if (RESHAPING.some((option) => option in change))
      this.restart({ ...this.options, header, time: undefined, ...change });
    else {
      if ("time" in change) this.selection = { filters: this.selection.filters };
      this.read({ ...this.options, ...change });
    }
  }

  /** Numbers the rows. Unless they are dated, that is in the file's order, which a falling column may have reversed. */
  count(): void {
    const isDated = this.selected?.time?.firstDate !== undefined;
    const isReversed = this.table?.notes.some(({ code }) => code === "reversed");
    if (isReversed && !isDated) this.correct({ time: "" });
    this.choose({ isCounted: true, start: undefined });
  }

  choose(change: Selection): void {
    this.selection = { ...this.selection, ...change };
    if (!this.isReading) this.#settle();
  }

  cancel(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
  }

  #settle(): void {
    this.selected = this.table && select(this.name, this.table, this.selection);
    if (this.selected) this.problem = this.selected.problem;
    this.onChange();
    if (this.selected?.data) this.take(this.selected.data);
  }
}

/** A part of the component. It is made anew for each file, and shown again after each change. */
export interface Part {
  element: HTMLElement;
  show: () => void;
}
