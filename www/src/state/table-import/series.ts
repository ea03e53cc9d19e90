/** What the reader can choose about a table, and the two stages that come of it: the whole series, then its chosen part. */

import type { Table } from "epilab";
import type { DataSet, TimeUnit } from "../../formats/data-set.ts";
import type { Counting } from "../../formats/lab-tools.ts";
import type { Note, Refusal } from "./messages.ts";

/** In place of a group's name: all the groups, added up. No cell's text starts with a space. */
export const SUM = " sum";
/** In place of a column's name: a line list's rows, counted. */
export const CASES = " cases";
/** In place of a column's name: the numbers of a file that has a row for each region, and names only the regions. */
export const COUNT = " count";

/** The decisions that make a series of a table. Whatever is absent has its default. */
export interface SeriesChoices {
  /** The name of the column of times. */
  time?: string;
  /** Whether the rows' order stands in for a time column. */
  isCounted?: boolean;
  isSorted?: boolean;
  /** What rows with one time are: single cases, to be counted, or parts of a count, to be added up. */
  rows?: "cases" | "parts";
  /** By a grouping's name: one of its groups, or `SUM`. */
  groups?: Record<string, string>;
  /** The names of the columns to fit. By default, the one that most likely counts cases. */
  columns?: string[];
  /** Whether those columns are added up into one, as when each is a region. */
  addsColumns?: boolean;
}

/** The decisions that make a data set of a series. */
export interface DataChoices {
  /** The period's first and last time, both included, in the terms of `Series.times`. */
  from?: number;
  to?: number;
  /** By a column's name: what it counts, in place of the guess. */
  counts?: Record<string, Counting>;
  /** Whether running totals are fitted as they are. By default they become new cases. */
  keepsTotals?: boolean;
  /** Whether days are summed into whole weeks. */
  isWeekly?: boolean;
  /** The new cases of a time that has no row: not known, none, or counted in the next row. */
  absent?: "unknown" | "zero" | "next";
  negatives?: "skip" | "keep";
  /** The first row's t. */
  start?: number;
  unit?: TimeUnit;
}

export type Selection = SeriesChoices & DataChoices;

/** A column that tells regions, ages or the like apart. */
export interface Grouping {
  name: string;
  /** Those that the choices in earlier groupings leave, in the file's order. A blank cell gives "". */
  groups: string[];
  /** The group that is the total of the others. `SUM` leaves it out. */
  total?: string;
  /** One of `groups`, or `SUM`. */
  chosen: string;
}

export interface SeriesColumn {
  name: string;
  /** As the table gives them, one for each time. A missing value is NaN. */
  values: Float64Array;
  /** What they seem to count, and why. */
  guess: { counts: Counting; reason: Note };
}

/** All the times of the chosen groups and columns. */
export interface Series {
  /** They rise strictly. With `firstDate` they are days since then, and otherwise the table's own numbers. */
  times: Float64Array;
  firstDate?: string;
  /** The unit of t that suits it, if that is known. */
  unit?: TimeUnit;
  columns: SeriesColumn[];
  /** That of the chosen groups, if the table gives it. */
  population?: number;
  /** For a series that was a data set before: the time of t = 0, and what each row's new cases cover. */
  origin?: number;
  periods?: Float64Array;
}

export interface OfferInput {
  table: Table;
  /** If time ran across the file: its columns before the times. */
  headings: Table["labels"];
  choices: SeriesChoices;
}

/** What a table offers to choose from. It has either a `series` or a `refusal`. */
export interface Offer {
  /** The name of the column of times that is in use. */
  time?: string;
  /** The columns that could take its place: for a line list, those of dates. */
  timeColumns: string[];
  isLineList: boolean;
  /** Only those that have more than one group to choose from. */
  groupings: Grouping[];
  /** The columns that could be fitted, and those that are. A line list has none. */
  columns: string[];
  chosenColumns: string[];
  series?: Series;
  notes: Note[];
  refusal?: Refusal;
}

/** The chosen part of a series. It has either `data` or a `refusal`. */
export interface Selected {
  /** The first and the last of the series' times that lie in the period. */
  from: number;
  to: number;
  /** The whole series as it is fitted, with running totals as new cases. It is what to draw while a period is chosen. */
  shown: Pick<Series, "times" | "firstDate"> & { columns: Pick<SeriesColumn, "name" | "values">[] };
  /** For each column, what the table counts: the reader's word, or else the guess. */
  tableCounts: Counting[];
  /** For each column, what `data` counts. */
  counts: Counting[];
  /** Whether the rows are days, so that `isWeekly` applies. */
  isDaily: boolean;
  data?: Omit<DataSet, "name" | "timeLabel">;
  notes: Note[];
  refusal?: Refusal;
}
