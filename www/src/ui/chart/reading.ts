/** What the cursor reads at a place on a chart. It reads the curves that are there, and computes nothing anew. */

import { DAY_MS, momentAt, timeAt } from "../../platform/dates.ts";
import type { Axis, Cells, Drawing, Series } from "./drawing.ts";
import { type AxisName, fromPixel, type Layout, toPixel } from "./plot.ts";

/** Presses of an arrow key that cross the chart. */
export const KEY_STEPS = 60;
/** How near a point must be to draw the cursor to it, in such steps. Over a half, so that the keys pass over no dot. */
const SNAP_STEPS = 0.6;

/** In CSS pixels from the chart's corner. Without `down`, only the distance across counts. */
export interface CursorPlace {
  across: number;
  down?: number;
  /** Without `down`, which of the members' curves is read, counted round and round. */
  member?: number;
}

export interface Reading {
  x: number;
  values: (Pick<Series, "label" | "color"> & { y: number })[];
  /** The one of the members' curves that is read. */
  member?: Series;
}

export function readChart(drawing: Drawing, layout: Layout, place: CursorPlace): Reading | undefined {
  if (drawing.cells) return readCell(drawing, layout, drawing.cells, place);
  return drawing.isScattered ? readInPlane(drawing, layout, place) : readAlongAxis(drawing, layout, place);
}

/** The cursor is drawn to a dot that is near, or else to a point that the solver computed. Other values are interpolated. */
function readAlongAxis(drawing: Drawing, layout: Layout, place: CursorPlace): Reading | undefined {
  const { across } = place;
  const { left, right } = layout.area;
  const reach = (SNAP_STEPS * (right - left)) / KEY_STEPS;
  const dots = drawing.series.filter(({ isDots }) => isDots);
  const nearestDot = nearestPoint(drawing, layout, dots, { across });
  let { x } = nearestDot;
  if (nearestDot.distance > reach && dots.length < drawing.series.length) {
    const computed = nearestPoint(drawing, layout, drawing.series, { across });
    const here = rounded(drawing.x, fromPixel(layout, drawing, "x", across));
    const isAtEnd = across <= left || across >= right;
    const isCovered = drawing.series.some((series) => heightOf(series, here) !== undefined);
    x = isCovered && (isAtEnd || computed.distance > reach) ? here : computed.x;
  }
  if (Number.isNaN(x)) return undefined;
  const member = memberAt(drawing, layout, x, place);
  const values = drawing.series.flatMap((series) => {
    const y = series.isMember && series !== member ? undefined : heightOf(series, x);
    return y === undefined ? [] : { label: series.label, color: series.color, y };
  });
  return { x, values, member };
}

/** The member's curve that is nearest to the pointer, or the one that the keys have chosen. */
function memberAt(drawing: Drawing, layout: Layout, x: number, { down, member = 0 }: CursorPlace): Series | undefined {
  const members = drawing.series.filter(({ isMember }) => isMember);
  if (down === undefined) return members.at(member % members.length);
  const distances = members.map((series) => Math.abs(toPixel(layout, drawing, "y", heightOf(series, x) ?? 0) - down));
  return members[distances.indexOf(Math.min(...distances.filter((distance) => distance >= 0)))];
}

/** To three digits, or to a whole day. */
const rounded = ({ calendar }: Axis, value: number): number =>
  calendar ? timeAt(calendar, DAY_MS * Math.round(momentAt(calendar, value) / DAY_MS)) : Number(value.toPrecision(3));

function readCell(drawing: Drawing, layout: Layout, cells: Cells, { across, down = 0 }: CursorPlace): Reading {
  const nearestIndex = (axis: AxisName, pixel: number): number => {
    const distances = cells[axis].map((value) => Math.abs(toPixel(layout, drawing, axis, value) - pixel));
    return distances.indexOf(Math.min(...distances));
  };
  const column = nearestIndex("x", across);
  const row = nearestIndex("y", down);
  return {
    x: cells.x[column] ?? Number.NaN,
    values: [
      { label: drawing.y.label, color: "ink", y: cells.y[row] ?? Number.NaN },
      { label: cells.label, color: "ink", y: cells.values[row * cells.x.length + column] ?? Number.NaN },
    ],
  };
}

/** The nearest computed point, and those of other curves at the same x. */
function readInPlane(drawing: Drawing, layout: Layout, place: CursorPlace): Reading | undefined {
  const { x } = nearestPoint(drawing, layout, drawing.series, place);
  const values = drawing.series
    .filter((series) => series.x.includes(x))
    .map(({ label, color, ...series }) => ({ label, color, y: series.y[series.x.indexOf(x)] ?? Number.NaN }));
  return values.length > 0 ? { x, values } : undefined;
}

/** The distance is in pixels. */
function nearestPoint(
  drawing: Drawing,
  layout: Layout,
  among: Series[],
  { across, down }: CursorPlace,
): { x: number; distance: number } {
  let nearest = { x: Number.NaN, distance: Infinity };
  const seen = new Set<Float64Array>();
  for (const series of among) {
    // The curves of one run share their times.
    if (down === undefined && seen.has(series.x)) continue;
    seen.add(series.x);
    for (const [i, x] of series.x.entries()) {
      const rise = down === undefined ? 0 : toPixel(layout, drawing, "y", series.y[i] ?? Number.NaN) - down;
      const distance = Math.hypot(toPixel(layout, drawing, "x", x) - across, rise);
      if (distance < nearest.distance) nearest = { x, distance };
    }
  }
  return nearest;
}

/** The value that is drawn at this place, if any. At a jump it is the later one. */
function heightOf({ x, y, isDots }: Series, at: number): number | undefined {
  const i = x.findLastIndex((value) => value <= at);
  if (x[i] === at) return y[i];
  const from = x[i];
  const to = x[i + 1];
  if (isDots || from === undefined || to === undefined) return undefined;
  const low = y[i] ?? Number.NaN;
  const high = y[i + 1] ?? Number.NaN;
  return low + ((high - low) * (at - from)) / (to - from);
}
