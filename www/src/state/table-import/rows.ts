/** The rows of a period, and what can be done to them: absent times settled, and days summed into weeks. */

import type { Counting } from "../../formats/lab-tools.ts";
import { withoutNoise } from "../../platform/numbers.ts";
import type { DataChoices } from "./series.ts";
import { LONG_STEP } from "./times.ts";

export interface Row {
  time: number;
  /** The length of time, up to `time`, that its new cases cover. */
  period: number;
  /** One for each column. A missing value is NaN. */
  values: number[];
}

/** The first has nothing before it, so its new cases are not known. */
export const differences = (totals: Float64Array): Float64Array =>
  totals.map((total, i) => withoutNoise(total - (totals[i - 1] ?? Number.NaN)));

/** What a fit takes a row's period to be if none is given: the time since the last row, and for the first, the second's. */
export const usualPeriod = (times: ArrayLike<number>, row: number): number =>
  (times[Math.max(row, 1)] ?? Number.NaN) - (times[Math.max(row, 1) - 1] ?? 0);

/** How many times are absent before this row. */
export const absentBefore = ({ period }: Row, step: number): number =>
  period > LONG_STEP * step ? Math.round(period / step) - 1 : 0;

/** `tableCounts` are those before running totals became new cases. A difference of totals always covers its whole gap. */
export function settleAbsent(
  rows: Row[],
  step: number,
  meaning: DataChoices["absent"],
  tableCounts: Counting[],
  counts: Counting[],
): Row[] {
  return rows.flatMap((row) => {
    const absent = absentBefore(row, step);
    if (absent === 0 || meaning === "next") return [row];
    const period = row.period / (absent + 1);
    const values = row.values.map((value, i) => (tableCounts[i] === counts[i] ? value : Number.NaN));
    const zeros = Array.from({ length: meaning === "zero" ? absent : 0 }, (_, i) => ({
      time: row.time - (absent - i) * period,
      period,
      values: tableCounts.map((counting) => (counting === "new" ? 0 : Number.NaN)),
    }));
    return [...zeros, { time: row.time, period, values }];
  });
}

/**
 * Weeks run from the first day that has a value. New cases are added up, and any other column keeps its last value.
 * A week is left out unless its rows cover seven days, or if nothing is added, unless it has its last day.
 */
export function sumWeeks(rows: Row[], counts: Counting[]): Row[] {
  const start = rows.find(({ values }) => !values.every(Number.isNaN))?.time ?? 0;
  const weeks = new Map<number, Row>();
  for (const { time, period, values } of rows.filter((row) => row.time >= start)) {
    const week = Math.floor((time - start) / 7);
    const before = weeks.get(week);
    weeks.set(week, {
      time,
      period: period + (before?.period ?? 0),
      values: values.map((value, i) => value + (counts[i] === "new" ? (before?.values[i] ?? 0) : 0)),
    });
  }
  const isWhole = ({ time, period }: Row): boolean =>
    counts.includes("new") ? period === 7 : (time - start) % 7 === 6;
  return [...weeks.values()].filter(isWhole).map((week) => ({ ...week, period: 7 }));
}
