/** Whether a curve's greatest value, which the core finds, is a peak with a time of its own. */

import type { Run } from "epilab";
import { ownValue } from "../formats/json.ts";

/** As shares of a curve's whole height: how far below the greatest value is the same, is as high, and is a dip. */
const SAME = 1e-6;
const AS_HIGH = 2e-3;
const DIP = 0.02;

/**
 * `absent` if the curve is 0 throughout, `unreached` if it ends at its highest, and `repeated` if it comes back to
 * that height after a dip.
 */
export function peakDoubt(run: Run, name: string): "absent" | "unreached" | "repeated" | undefined {
  const peak = ownValue(run.peaks, name);
  const values = ownValue(run.series, name);
  if (peak === undefined || values === undefined) return undefined;
  if (values.every((value) => value === 0)) return "absent";
  const height = peak.value - values.reduce((least, value) => Math.min(least, value), Infinity);
  let crests = 0;
  let isOnCrest = false;
  for (const value of values) {
    const wasOnCrest: boolean = isOnCrest;
    isOnCrest = peak.value - value <= (wasOnCrest ? DIP : AS_HIGH) * height;
    if (isOnCrest && !wasOnCrest) crests++;
  }
  if (crests > 1) return "repeated";
  return peak.time > 0 && peak.value - (values.at(-1) ?? Number.NaN) <= SAME * height ? "unreached" : undefined;
}
