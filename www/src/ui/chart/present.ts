/** What a drawing shows at one moment of its run. */

import { valueAt } from "../../engine/series.ts";
import type { Drawing, Mark } from "./drawing.ts";

/** Whether the mark is drawn only up to the present while the run is played. */
export function isTimed(drawing: Drawing, { shape, isTimeless, isSpell, times }: Mark): boolean {
  if (isTimeless) return false;
  if (!drawing.isOverTime) return times !== undefined;
  return "line" in shape || "area" in shape || "dots" in shape || isSpell === true;
}

/** The point that a curve has reached. */
export interface Head {
  mark: Mark;
  x: number;
  y: number;
}

export function headsOf(drawing: Drawing, time: number): Head[] {
  return drawing.marks.flatMap((mark) => {
    if (!("line" in mark.shape) || mark.isAid || !isTimed(drawing, mark)) return [];
    const [xs, ys] = mark.shape.line.map((index) => drawing.columns[index]);
    if (xs === undefined || ys === undefined) return [];
    const times = mark.times ?? xs;
    const head = { mark, x: valueAt(times, xs, time), y: valueAt(times, ys, time) };
    return Number.isFinite(head.x + head.y) ? head : [];
  });
}

/**
 * The drawing with its timed marks unnamed, and invisible unless `isKept`. The axes still make room for those, and the
 * other labels still keep clear of them, so nothing moves when they appear.
 */
export function withTimedMarks(drawing: Drawing, isKept: (mark: Mark) => boolean): Drawing {
  const copy = drawing.withAxes(drawing.x, drawing.y);
  for (const [i, mark] of drawing.marks.entries()) {
    if (isTimed(drawing, mark)) copy.marks[i] = { ...mark, label: undefined, invisible: !isKept(mark) };
  }
  return copy;
}

export const beforePlay = (drawing: Drawing): Drawing => withTimedMarks(drawing, () => false);
