/** The worker's part in reading a table. */

import { readTable, type Table, type TableError, type TableOptions } from "epilab";

export interface TableJob {
  content: ArrayBuffer | string;
  options: TableOptions;
}

/** An error's own fields, which would not survive the way back from a worker. */
export type Refusal = Pick<TableError, "code" | "arguments" | "line" | "layout" | "choices">;

export type Outcome = { table: Table } | { problem: Refusal };

export function readJob({ content, options }: TableJob): Outcome {
  try {
    return { table: readTable(content, options) };
  } catch (thrown) {
    const { code, arguments: given, line, layout, choices } = thrown as TableError;
    if (layout === undefined) throw thrown;
    return { problem: { code, arguments: given, line, layout, choices } };
  }
}
