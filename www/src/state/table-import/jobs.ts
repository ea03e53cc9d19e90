/** Reading a table's file and counting its rows, which may take seconds and hundreds of megabytes. */

import { _readHeadedTable, type Table, type TableError, type TableLayout, type TableOptions } from "epilab";
import { areShort, type Job } from "../../engine/job.ts";
import { isRefusal } from "../../engine/problem.ts";
import { type Key, MAX_GROUPS } from "./keys.ts";
import type { Refusal } from "./messages.ts";
import { makeOffer } from "./offer.ts";

/** A table of more cells than this is counted in a worker. */
const QUICK_CELLS = 10_000;

/** A file's bytes, or pasted text. */
export type TableContent = Uint8Array | string;

/** A refusal is output here, since it comes with the layout that was detected and with the ways to correct that. */
export interface ReadOutput {
  table?: Table;
  headings?: Key[];
  refusal?: Refusal;
  layout?: TableLayout;
  /** While the job runs: the share of it that is done. */
  share?: number;
}

export const READ_TABLE: Job<{ content: TableContent; options: TableOptions }, ReadOutput> = {
  name: "read-table",
  run({ content, options }, report) {
    try {
      const { table, headings } = _readHeadedTable(content, options, (share) => report(() => ({ share })));
      return { table: { ...table, labels: table.labels.map(withoutNames) }, headings, layout: table.layout };
    } catch (thrown) {
      if (!isRefusal(thrown) || !("layout" in thrown)) throw thrown;
      const error = thrown as unknown as TableError;
      const refusal = { code: error.code, arguments: error.arguments, line: error.line, choices: error.choices };
      return { refusal, layout: error.layout };
    }
  },
  // Even a small file may be a workbook that unpacks to a large one.
  mayBeQuick: ({ content }) => typeof content === "string" && areShort(content),
  lateModule: "files",
  needsMuchMemory: true,
};

/** A line list's names or remarks make no groups, and would take long to pass between threads. */
const withoutNames = (labels: Key): Key =>
  labels.texts.length > MAX_GROUPS ? { name: labels.name, texts: [], indices: new Uint32Array() } : labels;

export type CountOutput = Partial<ReturnType<typeof makeOffer>> & Pick<ReadOutput, "share">;

export const COUNT_TABLE: Job<Parameters<typeof makeOffer>[0], CountOutput> = {
  name: "count-table",
  run: (input, report) => makeOffer(input, (share) => report(() => ({ share }))),
  mayBeQuick: ({ table }) => table.places.length * (table.columns.length + table.labels.length) <= QUICK_CELLS,
};

export const TABLE_JOBS = [READ_TABLE, COUNT_TABLE];
