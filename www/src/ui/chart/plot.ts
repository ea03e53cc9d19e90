/** Hands a drawing to the `plot` crate, and converts between its values and pixels. */

import { type _Chart, _chartsToSvg, _drawChart, type _Frame, type _Layout } from "epilab";
import { decimalMark } from "../../platform/language.ts";
import { dateTicks } from "./date-ticks.ts";
import type { Axis, Drawing, Mark } from "./drawing.ts";
import type { Palette } from "./palette.ts";

export const CHART_FONT = "system-ui, 'Segoe UI', Roboto, Helvetica, Arial, sans-serif";

/** Where the plot area is, in CSS pixels, and what range each axis has. */
export type Layout = _Layout;
export type AxisName = "x" | "y";

export interface Frame {
  width: number;
  height: number;
  fontSize: number;
  palette: Palette;
}

/** The room that a date's text needs, and that the vertical axis takes, in units of the font's size. */
const DATE_WIDTH = 6;
const MARGINS = 5;

function withDateTicks(axis: Axis, { width, fontSize }: Omit<Frame, "palette">): _Chart["x"] {
  const { calendar, min = 0, max = 1 } = axis;
  if (calendar === undefined) return axis;
  const { ticks, years } = dateTicks(calendar, [min, max], Math.max(2, (width / fontSize - MARGINS) / DATE_WIDTH));
  return { ...axis, ticks, label: years ? `${axis.label}, ${years}` : axis.label };
}

/** Both colours are `#rrggbb`. */
function mixed(color: string, other: string, share = 0): string {
  if (share === 0) return color;
  const channel = (text: string, start: number): number => Number.parseInt(text.slice(start, start + 2), 16);
  const channels = [1, 3, 5].map((start) => (1 - share) * channel(color, start) + share * channel(other, start));
  return `#${channels.map((value) => Math.round(value).toString(16).padStart(2, "0")).join("")}`;
}

/** A ring is a dot with a smaller one on it, in the paper's colour. */
function painted(mark: Mark, palette: Palette): _Chart["marks"] {
  const own = { ...mark, color: mixed(palette(mark.color), palette("ink"), mark.shade) };
  const hole = { ...own, color: palette("paper"), label: undefined, weight: 0.65 * (mark.weight ?? 1) };
  return (mark.isHollow ? [own, hole] : [own]) as _Chart["marks"];
}

function forPlot({ x, y, marks, columns }: Drawing, { palette, ...size }: Frame): [_Chart, Float64Array[], _Frame] {
  const chart = { x: withDateTicks(x, size), y, marks: marks.flatMap((mark) => painted(mark, palette)) };
  const colors = { paper: palette("paper"), ink: palette("muted"), grid: palette("grid") };
  return [chart, columns, { ...size, ...colors, font: CHART_FONT, decimalMark: decimalMark.peek() }];
}

/** With `heldAxes`, the canvas already shows this chart in that layout, and only its plot area is painted anew. */
export function paintChart(
  canvas: HTMLCanvasElement,
  drawing: Drawing,
  frame: Frame,
  pixelRatio: number,
  heldAxes?: Layout,
): Layout {
  const [chart, columns, plotFrame] = forPlot(drawing, frame);
  if (heldAxes) {
    for (const axis of ["x", "y"] as const)
      chart[axis] = { ...chart[axis], min: heldAxes[axis][0], max: heldAxes[axis][1] };
  }
  return _drawChart(canvas, chart, columns, plotFrame, pixelRatio, heldAxes !== undefined);
}

/** The charts one above the other. `measure` gives a text's width in pixels, at the frame's font size. */
export function toSvg(drawings: Drawing[], frame: Frame, measure: (text: string) => number): string {
  return _chartsToSvg(
    measure,
    drawings.map((drawing) => forPlot(drawing, frame)),
  );
}

const endsOf = ({ area }: Layout, axis: AxisName): [number, number] =>
  axis === "x" ? [area.left, area.right] : [area.bottom, area.top];

/** A value's place along an axis, in CSS pixels. */
export function toPixel(layout: Layout, drawing: Drawing, axis: AxisName, value: number): number {
  const scaled = drawing[axis].log ? Math.log : Number;
  const [low, high] = layout[axis];
  const [from, to] = endsOf(layout, axis);
  return from + ((to - from) * (scaled(value) - scaled(low))) / (scaled(high) - scaled(low));
}

/** The value at a pixel, kept within the axis. */
export function fromPixel(layout: Layout, drawing: Drawing, axis: AxisName, pixel: number): number {
  const [low, high] = layout[axis];
  const [from, to] = endsOf(layout, axis);
  const share = Math.min(1, Math.max(0, (pixel - from) / (to - from)));
  return drawing[axis].log ? low * (high / low) ** share : low + share * (high - low);
}
