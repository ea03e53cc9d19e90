/** A guess at what a column counts, from its heading and from how its numbers move. */

import type { Counting } from "../../formats/lab-tools.ts";
import { namesNew, says } from "./headings.ts";
import type { SeriesColumn } from "./series.ts";

/** Fewer numbers than this often rise throughout by chance, as an outbreak's first days do. */
const MIN_RISING_ROWS = 8;
/** A running total is corrected downwards now and then, by at most this share of its rise. */
const MAX_CORRECTIONS = 0.1;

export function guessCounting(heading: string, values: Float64Array, isDated: boolean): SeriesColumn["guess"] {
  const given = values.filter((value) => !Number.isNaN(value));
  const because = (counts: Counting, reason: string): SeriesColumn["guess"] => ({
    counts,
    reason: { code: `guess-${reason}`, arguments: { name: heading } },
  });
  if (says(heading, "cumulative") && !says(heading, "rate")) return because("total", "heading");
  if (namesNew(heading)) return because("new", "heading");
  if (says(heading, "now")) return because("now", "heading");
  if ((given.length >= MIN_RISING_ROWS || says(heading, "total")) && hardlyFalls(given))
    return because("total", "rising");
  if (says(heading, "maybeNow")) return because("now", "heading");
  if (says(heading, "cases", "otherCounts")) return because("new", "heading");
  return isDated && given.every(Number.isInteger) ? because("new", "dated") : because("now", "unknown");
}

function hardlyFalls(values: Float64Array): boolean {
  let rise = 0;
  let fall = 0;
  let falls = 0;
  for (let i = 1; i < values.length; i++) {
    const change = (values[i] ?? 0) - (values[i - 1] ?? 0);
    rise += Math.max(change, 0);
    fall += Math.max(-change, 0);
    if (change < 0) falls++;
  }
  return rise > 0 && fall <= MAX_CORRECTIONS * rise && falls <= MAX_CORRECTIONS * values.length;
}
