/** How a marker moves along its axis, and how it is judged. */

import type { Scale } from "../../formats/content.ts";
import { withoutNoise } from "../../platform/numbers.ts";

/** A marker has at least this many places along its axis. */
const PLACES = 50;
/** A marker within this share of `within` differs from a threshold only by rounding. */
const AT_THRESHOLD = 1e-6;

/** 1, 2 or 5 times a power of ten, and fine enough that some place is within `within` of any truth. */
function stepOf({ from, to }: Scale, within: number): number {
  const most = Math.min((to - from) / PLACES, within);
  const power = 10 ** Math.floor(Math.log10(most));
  return power * ([5, 2].find((factor) => withoutNoise(factor * power) <= withoutNoise(most)) ?? 1);
}

/** The round number nearest to a value, on the axis. */
export function snapMarker(value: number, axis: Scale, within: number): number {
  const step = stepOf(axis, within);
  const round = axis.isLog ? Number(value.toPrecision(2)) : withoutNoise(Math.round(value / step) * step);
  return Math.min(axis.to, Math.max(axis.from, round));
}

/** The marker's place after so many presses of an arrow key. */
export function stepMarker(value: number, steps: number, axis: Scale, within: number): number {
  if (!axis.isLog) return snapMarker(value + steps * stepOf(axis, within), axis, within);
  // Two digits cannot hold a step of less than a tenth.
  const factor = Math.max(1.1, (axis.to / axis.from) ** (1 / PLACES));
  return snapMarker(value * factor ** steps, axis, within);
}

/** If the truth is a threshold, `works` is the side of it on which a marker may be right. */
export function judgeMarker(
  marker: number,
  truth: number,
  within: number,
  works?: "below" | "above",
): "low" | "right" | "high" {
  const distance = withoutNoise(Math.abs(marker - truth));
  const isLow = marker < truth;
  const fails = works === (isLow ? "above" : "below") && distance > AT_THRESHOLD * within;
  if (distance <= within && !fails) return "right";
  return isLow ? "low" : "high";
}
