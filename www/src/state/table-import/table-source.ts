/** One file or pasted text: the reader's corrections and choices, and what has come of them. */

import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import type { TableOptions } from "epilab";
import type { Job } from "../../engine/job.ts";
import type { Outcome } from "../../engine/problem.ts";
import { runIfQuick, runInWorker } from "../../engine/workers.ts";
import type { DataSet } from "../../formats/data-set.ts";
import type { Counting } from "../../formats/lab-tools.ts";
import { t } from "../../platform/language.ts";
import { COUNT_TABLE, type CountOutput, READ_TABLE, type ReadOutput, type TableContent } from "./jobs.ts";
import type { Note, Refusal } from "./messages.ts";
import { offerOfData, selectionOfData } from "./reopened.ts";
import { select, shortName } from "./selection.ts";
import { type Selected, type Selection, type SeriesChoices, SUM } from "./series.ts";
import { columnName } from "./wording.ts";

/** A change to any of these makes other columns and rows, to which earlier choices do not apply. */
const RESHAPING_OPTIONS = ["encoding", "separator", "direction", "header"];
const SERIES_CHOICES: (keyof SeriesChoices)[] = [
  "time",
  "isCounted",
  "isSorted",
  "rows",
  "groups",
  "columns",
  "addsColumns",
];
/** These are given in the terms of one column of times. */
const WITHOUT_TIMES: Selection = { from: undefined, to: undefined, start: undefined };

/** What the table says of a data set, beyond its numbers. */
export interface AboutData {
  /** For each of its columns. */
  counts: Counting[];
  population?: number;
}

export type OnData = (data: DataSet, about: AboutData) => void;

export interface Progress {
  stage: "reading" | "counting";
  /** From 0 to 1. */
  share: number;
}

export class TableSource {
  readonly #options = signal<TableOptions>({});
  readonly #selection = signal<Selection>({});
  readonly #output = signal<ReadOutput>({});
  readonly #counted = signal<CountOutput & { refusal?: Refusal }>({});
  readonly #selected = signal<Selected | undefined>(undefined);
  readonly #progress = signal<Progress | undefined>(undefined);
  readonly #fileName: string | undefined;
  readonly #onData: OnData;
  #reopened: DataSet | undefined;
  #cancelJob: (() => void) | undefined;

  readonly options: ReadonlySignal<TableOptions> = this.#options;
  readonly selection: ReadonlySignal<Selection> = this.#selection;
  readonly progress: ReadonlySignal<Progress | undefined> = this.#progress;
  /** Whether it is being read or counted. Meanwhile the signals below may still tell of the time before. */
  readonly isReading = computed(() => this.#progress.value !== undefined);
  readonly table = computed(() => this.#output.value.table);
  readonly layout = computed(() => this.#output.value.layout);
  readonly offer = computed(() => this.#counted.value.offer);
  readonly series = computed(() => this.offer.value?.series);
  readonly selected: ReadonlySignal<Selected | undefined> = this.#selected;
  readonly refusal = computed(
    () =>
      this.#output.value.refusal ??
      this.#counted.value.refusal ??
      this.offer.value?.refusal ??
      this.#selected.value?.refusal,
  );
  readonly notes = computed((): Note[] => {
    // The page asks about months, and offers text as groups.
    const read = (this.table.value?.notes ?? []).filter(
      ({ code }) => code !== "assumed-months" && !(code === "text-column" && this.offer.value?.groupings.length),
    );
    return [...read, ...(this.offer.value?.notes ?? []), ...(this.#selected.value?.notes ?? [])];
  });

  /** Pasted text has no file name. Nothing is read until `restart` is called. */
  constructor(
    readonly content: TableContent,
    fileName: string | undefined,
    onData: OnData,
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

  /** Whether it is a stored data set, which has no file to read again. */
  get isReopened(): boolean {
    return this.#reopened !== undefined;
  }

  /** In place of `restart`. `counts` says what each of the data set's columns counts, where that is known. */
  reopen(data: DataSet, counts: (Counting | undefined)[]): void {
    this.#reopened = data;
    batch(() => {
      this.#selection.value = selectionOfData(data, counts);
      this.#count();
    });
  }

  /** Reads it with these options alone, and starts from this selection. */
  restart(options: TableOptions = {}, selection: Selection = {}): void {
    batch(() => {
      this.#options.value = options;
      this.#selection.value = selection;
      this.#run("reading", READ_TABLE, { content: this.content, options }, (output) => {
        this.#output.value = output;
        this.#counted.value = { offer: this.offer.peek() };
        this.#count();
      });
    });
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
    } else if ("time" in change) {
      this.restart({ ...options, ...change }, { groups: selection.groups, time: change.time });
    } else {
      const movesTimes = "weeks" in change || "dateOrder" in change;
      this.restart({ ...options, ...change }, movesTimes ? { ...selection, ...WITHOUT_TIMES } : selection);
    }
  }

  /** `groups` and `counts` are merged with the earlier ones. */
  choose(change: Selection): void {
    const before = this.#selection.peek();
    batch(() => {
      this.#selection.value = {
        ...before,
        ...(("time" in change || "isCounted" in change) && { ...WITHOUT_TIMES, isCounted: false }),
        ...change,
        groups: { ...before.groups, ...change.groups },
        counts: { ...before.counts, ...change.counts },
      };
      const stage = this.#progress.peek()?.stage;
      if (stage !== "reading" && SERIES_CHOICES.some((choice) => choice in change)) this.#count();
      else if (stage === undefined) this.#select();
    });
  }

  /** Numbers the rows. Unless they are dated, that is in the file's order, which a falling column may have reversed. */
  countRows(): void {
    const { columns = [], notes = [], layout } = this.table.peek() ?? {};
    const isDated = columns.some(({ name, firstDate }) => name === layout?.time && firstDate !== undefined);
    if (!isDated && notes.some(({ code }) => code === "reversed")) {
      this.restart({ ...this.#options.peek(), time: "" }, { isCounted: true });
    } else {
      this.choose({ isCounted: true });
    }
  }

  /** Takes each of the file's rows for a series, with no times of its own. */
  countAcross(): void {
    this.restart({ ...this.#options.peek(), direction: "across", header: 0, time: "" }, { isCounted: true });
  }

  /** Takes the place of the job before. `take` gets a job's failure as a refusal. */
  #run<Input, Output extends { share?: number }>(
    stage: Progress["stage"],
    job: Job<Input, Output>,
    input: Input,
    take: (output: Output | { refusal: Refusal }) => void,
  ): void {
    this.#cancelJob?.();
    const onDone = ({ output, problem }: Outcome<Output>): void =>
      batch(() => {
        this.#progress.value = undefined;
        take(problem ? { refusal: { code: problem.code, arguments: problem.arguments } } : output);
      });
    const onProgress = ({ share = 0 }: { share?: number }): void => {
      this.#progress.value = { stage, share };
    };
    const quick = runIfQuick(job, input);
    if (quick) {
      onDone(quick);
    } else {
      onProgress({});
      this.#cancelJob = runInWorker<Input, Output>(job, input, { onProgress, onDone });
    }
  }

  #count(): void {
    const take = (counted: CountOutput & { refusal?: Refusal }): void => {
      this.#counted.value = counted;
      this.#select();
    };
    const { table, headings = [] } = this.#output.peek();
    const input = table && { table, headings, choices: this.#selection.peek(), survey: this.#counted.peek().survey };
    if (this.#reopened) take({ offer: offerOfData(this.#reopened, this.#selection.peek().columns) });
    else if (input) this.#run("counting", COUNT_TABLE, input, take);
    else take({});
  }

  #select(): void {
    const series = this.series.peek();
    const selected = series && select(series, this.#selection.peek());
    this.#selected.value = selected;
    if (selected?.data === undefined) return;
    // A data set travels in links with its labels, so those are worded once, here.
    const { data, counts } = selected;
    const columns = data.columns.map(({ name, values }) => ({ name: columnName(name), values }));
    const timeLabel = series?.firstDate
      ? t(`table-unit-${data.unit}`)
      : (this.offer.peek()?.time ?? t("table-time-steps"));
    const groups = (this.offer.peek()?.groupings ?? [])
      .map(({ chosen }) => chosen)
      .filter((group) => group && group !== SUM);
    const name = groups.length > 0 ? `${[...new Set(groups)].join(", ")} (${this.name})` : this.name;
    const labels = { name: shortName(name), timeLabel: this.#reopened?.timeLabel ?? shortName(timeLabel) };
    this.#onData({ ...labels, ...data, columns }, { counts, population: series?.population });
  }
}
