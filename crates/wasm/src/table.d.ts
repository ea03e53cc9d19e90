/** Whatever is absent is detected. */
export interface TableOptions {
  encoding?: "utf-8" | "utf-16le" | "utf-16be" | "windows-1251";
  /** `space` is any run of spaces, `bar` is `|`, and `none` makes each line one cell. */
  separator?: "comma" | "semicolon" | "tab" | "space" | "bar" | "none";
  decimal?: "point" | "comma";
  sheet?: string;
  /** The way that time runs. With `across`, each row of the file becomes a column. */
  direction?: "down" | "across";
  /** The row of names, counted from 1; or of times, if time runs across. 0 says that there is none. */
  header?: number;
  /** Rows after this one are not read. */
  lastRow?: number;
  dateOrder?: "dmy" | "mdy" | "ymd";
  /** For dates such as `22-Jan`: the year of the first one. */
  year?: number;
  /** The name of the time column, or `""` for none. */
  time?: string;
  /** Takes a cell that cannot be read as missing, and notes it. */
  skipUnreadable?: boolean;
}

/** How the file was read. Absent is what did not arise, or was not reached. */
export interface TableLayout extends Omit<TableOptions, "lastRow" | "year" | "skipUnreadable"> {
  /** A workbook's sheets. */
  sheets: string[];
}

export interface TableColumn {
  /** Differs from every other column's. */
  name: string;
  /** A missing value is NaN. Dates are days since `firstDate`. */
  values: Float64Array;
  /** The earliest day in a column of dates, as `1978-01-22`. */
  firstDate?: string;
}

/** What was skipped, changed or assumed. Each code comes once, with its first instance and a `count`. */
export interface TableNote {
  code: string;
  arguments: Record<string, string | number>;
  line?: number;
  column?: number;
}

export interface Table {
  /** The columns of numbers and of dates. */
  columns: TableColumn[];
  /** The columns of text. Row `i` holds `texts[indices[i]]`. */
  labels: { name: string; texts: string[]; indices: Uint32Array }[];
  /** For each value of a column, the file's row that it came from; or the file's column, if time runs across. */
  places: Uint32Array;
  layout: TableLayout;
  notes: TableNote[];
}

/** What `readTable` throws. `line` and `column` are a cell's row and column, from 1. */
export interface TableError extends ModelError {
  /** Absent only if the call itself is wrong. */
  layout?: TableLayout;
  /** Where the file is ambiguous: the options that would each settle it. */
  choices?: TableOptions[];
}
