/** A sketch as it is drawn, and how it is judged. Its places and heights are shares of the scales in its `SketchTruth`. */

import type { Landmark, Scale, SketchTruth } from "../../formats/content.ts";
import { SKETCH_POINTS, type Sketch } from "../../formats/step-answer.ts";

export const LAST_POINT = SKETCH_POINTS - 1;
/** A pointer that moves less than this many points across is going straight up or down. */
const STILL = 0.02;
/** A hand may put a feature this many points early or late at no cost. That is a twentieth of the width. */
const SLIP = 3;
/** A truth that rises and falls by less than this share of the scale is judged as if it were this high. */
const MIN_HEIGHT = 0.25;
/** Curves that differ by less than this share of the scale cannot be told apart by hand. */
const SAME = 0.03;
/** A right sketch is at most this share as far from the truth as the best level line is. */
const SHARE_OF_LEVEL = 0.6;

export function valueAt({ from, to, isLog }: Scale, share: number): number {
  return isLog ? from * (to / from) ** share : from + share * (to - from);
}

/** It is kept near the scale, so that zero on a log scale is still a number. */
export function shareOf({ from, to, isLog }: Scale, value: number): number {
  const share = isLog ? Math.log(Math.max(0, value) / from) / Math.log(to / from) : (value - from) / (to - from);
  return Number(Math.min(9, Math.max(-1, share)).toFixed(3));
}

export type SketchPoint = [index: number, height: number];

/** A sketch with nothing drawn but its start, if that is given. */
export const blankSketch = ({ isStartGiven, heights }: SketchTruth): Sketch =>
  heights.map((height, i) => (i === 0 && isStartGiven ? height : null));

/** Draws a straight line over whatever was there. A pointer's line may start and end between two points. */
export function withStroke(sketch: Sketch, [from, first]: SketchPoint, [to, last]: SketchPoint): Sketch {
  const nearest = Math.round(to);
  // The point nearest to the pointer follows it, unless the line has just been drawn through that point and beyond.
  const isPassed = Math.abs(to - from) > STILL && (to - nearest) * (to - from) > 0;
  return sketch.map((height, i) => {
    const share = (i - from) / (to - from);
    if (share >= 0 && share <= 1) return Number((first + share * (last - first)).toFixed(3));
    return i === nearest && !isPassed ? last : height;
  });
}

export const drawnPoints = (sketch: Sketch): SketchPoint[] =>
  sketch.flatMap((height, i): SketchPoint[] => (height === null ? [] : [[i, height]]));

/** Whether it reaches across enough of the chart to be judged. A curve that has come to rest need not be finished. */
export function isFarEnough(sketch: Sketch): boolean {
  const points = drawnPoints(sketch);
  return (points.at(-1)?.[0] ?? 0) - (points[0]?.[0] ?? 0) >= LAST_POINT / 2;
}

/** Bridges its gaps, and carries its ends on level. */
export function completed(sketch: Sketch): number[] {
  const points = drawnPoints(sketch);
  const corners: SketchPoint[] = [[0, points[0]?.[1] ?? 0], ...points, [LAST_POINT, points.at(-1)?.[1] ?? 0]];
  let whole = sketch;
  for (const [i, corner] of corners.entries()) whole = withStroke(whole, corners[i - 1] ?? corner, corner);
  return whole.map(Number);
}

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;
const rootMeanSquare = (values: number[]): number => Math.sqrt(mean(values.map((value) => value ** 2)));
const onChart = (heights: number[]): number[] => heights.map((height) => Math.min(1, Math.max(0, height)));
const heightOf = (heights: number[]): number => Math.max(MIN_HEIGHT, Math.max(...heights) - Math.min(...heights));

const plainDistance = (one: number[], other: number[]): number =>
  rootMeanSquare(one.map((height, i) => height - (other[i] ?? 0)));

/** At each place, how far either curve is from all that the other passes through nearby. */
function gapsBetween(one: number[], other: number[]): number[] {
  const gap = (from: number[], to: number[], i: number): number => {
    const near = to.slice(Math.max(0, i - SLIP), i + SLIP + 1);
    const height = from[i] ?? 0;
    return Math.max(0, height - Math.max(...near), Math.min(...near) - height);
  };
  return one.map((_, i) => Math.max(gap(one, other, i), gap(other, one, i)));
}

/**
 * A right sketch is near the truth. That alone would let a level line pass for a narrow peak, and the earlier curve
 * for one that has changed a little, so it must also do clearly better than the one, and be no copy of the other.
 */
export function isSketchRight(sketch: Sketch, { heights, earlier }: SketchTruth, within: number): boolean {
  const guess = onChart(completed(sketch));
  const truth = onChart(heights);
  const gaps = gapsBetween(guess, truth);
  const isNear = mean(gaps) < within * heightOf(truth);

  const level = new Array<number>(SKETCH_POINTS).fill(mean(truth));
  const levelMiss = plainDistance(level, truth);
  const beatsLevel = levelMiss < SAME || rootMeanSquare(gaps) < SHARE_OF_LEVEL * levelMiss;

  const ghost = onChart(earlier ?? heights);
  const isCopy = plainDistance(ghost, truth) > SAME && plainDistance(guess, ghost) < plainDistance(guess, truth);
  return isNear && beatsLevel && !isCopy;
}

/** Whether its last `points` are near the truth's, however it gets there. */
export function isEndRight(sketch: Sketch, { heights }: SketchTruth, within: number, points = 1): boolean {
  const truth = onChart(heights);
  return plainDistance(completed(sketch).slice(-points), truth.slice(-points)) < within * heightOf(truth);
}

/** Whether it settles where the truth does, over the last fifth of its width. */
export const isOutcomeRight = (sketch: Sketch, truth: SketchTruth, within: number): boolean =>
  isEndRight(sketch, truth, within, Math.round(LAST_POINT / 5));

/** The point of a sketch that is set beside the truth's landmark. */
export function landmarkOf(sketch: Sketch, { across, up, landmark: { kind } }: SketchTruth): Landmark {
  const heights = completed(sketch);
  const extreme = kind === "highest" ? Math.max(...heights) : Math.min(...heights);
  const index = kind === "last" ? LAST_POINT : heights.indexOf(extreme);
  return { kind, x: valueAt(across, index / LAST_POINT), y: valueAt(up, heights[index] ?? 0) };
}
