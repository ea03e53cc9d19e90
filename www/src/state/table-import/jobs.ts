/** Reading a table's file, which may take seconds and hundreds of megabytes. */

import { readTable, type Table, type TableError, type TableLayout, type TableOptions } from "epilab";
import { areShort, type Job } from "../../engine/job.ts";
import { isRefusal } from "../../engine/problem.ts";
import type { Refusal } from "./messages.ts";

/** A file's bytes, or pasted text. */
export type TableContent = Uint8Array | string;

/** A refusal is output here, since it comes with the layout that was detected and with the ways to correct that. */
export interface ReadOutput {
  table?: Table;
  refusal?: Refusal;
  layout?: TableLayout;
}

export const READ_TABLE: Job<{ content: TableContent; options: TableOptions }, ReadOutput> = {
  name: "read-table",
  run({ content, options }) {
    try {
      const table = readTable(content, options);
      return { table, layout: table.layout };
    } catch (thrown) {
      if (!isRefusal(thrown) || !("layout" in thrown)) throw thrown;
      const error = thrown as unknown as TableError;
      const refusal = { code: error.code, arguments: error.arguments, line: error.line, choices: error.choices };
      return { refusal, layout: error.layout };
    }
  },
  // Even a small file may be a workbook that unpacks to a large one.
  mayBeQuick: ({ content }) => typeof content === "string" && areShort(content),
  needsMuchMemory: true,
};

export const TABLE_JOBS = [READ_TABLE];
