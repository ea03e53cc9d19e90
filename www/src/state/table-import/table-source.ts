/** One file or pasted text: the reader's corrections to how it is read, and what has come of them. */

import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import type { TableOptions } from "epilab";
import type { Outcome } from "../../engine/problem.ts";
import { runIfQuick, runInWorker } from "../../engine/workers.ts";
import type { DataSet } from "../../formats/data-set.ts";
import { t } from "../../platform/language.ts";
import { READ_TABLE, type ReadOutput, type TableContent } from "./jobs.ts";
import { type Selected, type Selection, select, shortName } from "./selection.ts";

/** A change to any of these makes other columns and rows, to which earlier choices do not apply. */
const RESHAPING_OPTIONS = ["encoding", "separator", "direction", "header"];

export class TableSource {
  readonly #options = signal<TableOptions>({});
  readonly #selection = signal<Selection>({});
  readonly #output = signal<ReadOutput>({});
  readonly #selected = signal<Selected | undefined>(undefined);
  readonly #isReading = signal(false);
  readonly #fileName: string | undefined;
  readonly #onData: (data: DataSet) => void;
  #cancelJob: (() => void) | undefined;

  readonly options: ReadonlySignal<TableOptions> = this.#options;
  readonly selection: ReadonlySignal<Selection> = this.#selection;
  /** While this holds, the signals below still tell of the reading before. */
  readonly isReading: ReadonlySignal<boolean> = this.#isReading;
  readonly table = computed(() => this.#output.value.table);
  readonly layout = computed(() => this.#output.value.layout);
  readonly selected: ReadonlySignal<Selected | undefined> = this.#selected;
  readonly refusal = computed(() => this.#output.value.refusal ?? this.#selected.value?.refusal);

  /** Pasted text has no file name. Nothing is read until `restart` is called. */
  constructor(
    readonly content: TableContent,
    fileName: string | undefined,
    onData: (data: DataSet) => void,
  ) {
    this.#fileName = fileName;
    this.#onData = onData;
  }

  dispose(): void {
    this.#cancelJob?.();
  }

  get name(): string {
    return this.#fileName ?? t("table-pasted");
  }

  /** Reads it with these options alone, and forgets the reader's selection. */
  restart(options: TableOptions = {}): void {
    this.#read(options, {});
  }

  /** Reads it again, and keeps those of the reader's earlier choices that still apply. */
  correct(change: TableOptions): void {
    const options = this.#options.peek();
    const selection = this.#selection.peek();
    if ("sheet" in change) {
      this.restart(change);
    } else if (RESHAPING_OPTIONS.some((option) => option in change)) {
      const header = "direction" in change ? undefined : options.header;
      this.restart({ ...options, header, time: undefined, ...change });
    } else {
      this.#read({ ...options, ...change }, "time" in change ? { filters: selection.filters } : selection);
    }
  }

  choose(change: Selection): void {
    this.#selection.value = { ...this.#selection.peek(), ...change };
    if (!this.#isReading.peek()) this.#settle(this.#output.peek());
  }

  /** Numbers the rows. Unless they are dated, that is in the file's order, which a falling column may have reversed. */
  countRows(): void {
    const isDated = this.#selected.peek()?.time?.firstDate !== undefined;
    const isReversed = this.table.peek()?.notes.some(({ code }) => code === "reversed");
    if (isReversed && !isDated) {
      this.#read({ ...this.#options.peek(), time: "" }, { filters: this.#selection.peek().filters, isCounted: true });
    } else {
      this.choose({ isCounted: true, start: undefined });
    }
  }

  /** Takes each of the file's rows for a series, with no times of its own. */
  countAcross(): void {
    this.#read({ ...this.#options.peek(), direction: "across", header: 0, time: "" }, { isCounted: true });
  }

  #read(options: TableOptions, selection: Selection): void {
    this.#cancelJob?.();
    const input = { content: this.content, options };
    batch(() => {
      this.#options.value = options;
      this.#selection.value = selection;
      this.#isReading.value = true;
      const quick = runIfQuick(READ_TABLE, input);
      if (quick) this.#finish(quick);
      else this.#cancelJob = runInWorker(READ_TABLE, input, { onDone: (outcome) => this.#finish(outcome) });
    });
  }

  #finish({ output, problem }: Outcome<ReadOutput>): void {
    this.#settle(output ?? { refusal: { code: problem.code, arguments: problem.arguments } });
  }

  #settle(output: ReadOutput): void {
    const selected = output.table && select(output.table, this.#selection.peek());
    batch(() => {
      this.#isReading.value = false;
      this.#output.value = output;
      this.#selected.value = selected;
    });
    // A data set travels in links with its labels, so those are worded once, here.
    if (selected?.data) {
      this.#onData({ name: shortName(this.name), timeLabel: this.#timeLabel(selected), ...selected.data });
    }
  }

  #timeLabel({ time }: Selected): string {
    if (time === undefined) return t("table-time-steps");
    if (time.firstDate === undefined) return shortName(time.name);
    return t(`table-unit-${this.#selection.peek().unit ?? "days"}`);
  }
}
