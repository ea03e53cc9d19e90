/** Reads values off a chart, under the pointer or by the arrow keys. */

import { h } from "../dom.ts";
import { formatNumber } from "../numbers.ts";
import { type Cells, fromPixel, type Layout, type Series, toPixel } from "./drawing.ts";
import type { ChartView } from "./view.ts";

/** Presses of an arrow key that cross the chart. */
const KEY_STEPS = 60;
/** How near a dot must be to draw the cursor to it, in such steps. Over a half, so that the keys pass over none. */
const SNAP = 0.6;

interface Reading {
  x: number;
  values: { series: Pick<Series, "label" | "color">; y: number }[];
}

export class Cursor {
  readonly #layer = h("div", { class: "cursor", role: "status" });
  /** How far across the chart the cursor is, from 0 to 1. */
  #share = 0;
  /** The row of a map that the keys move along. */
  #row: number | undefined;

  constructor(
    readonly view: ChartView,
    canvas: HTMLCanvasElement,
  ) {
    view.element.append(this.#layer);
    for (const type of ["pointermove", "pointerdown"] as const) {
      canvas.addEventListener(type, (event) => this.#show(event.offsetX, event.offsetY));
    }
    // A finger covers the reading, so it stays after the finger has lifted.
    canvas.addEventListener("pointerleave", (event) => event.pointerType === "mouse" && this.hide());
    canvas.addEventListener("blur", () => this.hide());
    canvas.addEventListener("keydown", (event) => this.#press(event));
  }

  hide(): void {
    if (this.#layer.firstChild === null) return;
    this.#layer.replaceChildren();
    removeEventListener("keydown", this.#dismiss);
  }

  /** A reading under a resting pointer may cover something, and the focus may be anywhere. */
  readonly #dismiss = (event: KeyboardEvent): void => {
    if (event.key === "Escape") this.hide();
  };

  #press(event: KeyboardEvent): void {
    const { layout, drawing } = this.view;
    const rows = drawing.cells?.y;
    const climb = rows && { ArrowUp: 1, ArrowDown: -1 }[event.key];
    const move = climb ? 0 : { ArrowRight: 1, ArrowLeft: -1, End: KEY_STEPS, Home: -KEY_STEPS }[event.key];
    if (move === undefined || layout === undefined || event.altKey) return;
    event.preventDefault();
    const share = Math.min(1, Math.max(0, (Math.round(this.#share * KEY_STEPS) + move) / KEY_STEPS));
    this.#row = rows && Math.min(rows.length - 1, Math.max(0, (this.#row ?? rows.length >> 1) + (climb ?? 0)));
    const down = rows && toPixel(layout, drawing, "y", rows[this.#row ?? 0] ?? Number.NaN);
    this.#show(layout.area.left + share * (layout.area.right - layout.area.left), down);
  }

  #show(across: number, down?: number): void {
    const { layout, drawing } = this.view;
    if (layout === undefined) return;
    const { left, right, top, bottom } = layout.area;
    this.#share = Math.min(1, Math.max(0, (across - left) / (right - left)));
    const reading = drawing.cells
      ? this.#inCell(layout, drawing.cells, across, down)
      : drawing.isScattered
        ? this.#inPlane(layout, across, down)
        : this.#alongAxis(layout, across);
    if (reading === undefined) {
      this.hide();
      return;
    }

    const x = toPixel(layout, drawing, "x", reading.x);
    const dots = reading.values
      .slice(0, drawing.cells && 1)
      .map(({ series, y }) => ({ color: series.color, y: toPixel(layout, drawing, "y", y) }));
    const row = (label: string, value: number, color = "ink"): HTMLElement =>
      h("div", { class: `q-${color}` }, h("span", {}, label), h("data", { value }, formatNumber(value)));
    // The reading stands on the roomier side of the line, but always within the chart. 100 % is its own width.
    const beside = x > (left + right) / 2 ? `${x - 12}px - 100%` : `${x + 12}px`;
    const side = `translate: clamp(0px, ${beside}, ${this.view.element.clientWidth}px - 100%)`;
    addEventListener("keydown", this.#dismiss);
    this.#layer.replaceChildren(
      h("div", { class: "cursor-line", style: `left: ${x}px; top: ${top}px; height: ${bottom - top}px` }),
      ...dots
        .filter(({ y }) => y >= top && y <= bottom)
        .map(({ color, y }) => h("div", { class: `cursor-dot q-${color}`, style: `left: ${x}px; top: ${y}px` })),
      h(
        "div",
        { class: "reading", style: `${side}; top: ${top}px` },
        row(drawing.x.label, reading.x),
        ...reading.values.map(({ series, y }) => row(series.label, y, series.color)),
      ),
    );
  }

  /** The cursor is drawn to a dot that is near. Elsewhere a run can be made for its very place. */
  #alongAxis(layout: Layout, across: number): Reading | undefined {
    const { drawing, rerun } = this.view;
    const dots = drawing.series.filter(({ isDots }) => isDots);
    const dot = this.#nearest(layout, dots, across);
    const reach = (SNAP * (layout.area.right - layout.area.left)) / KEY_STEPS;
    const isAtDot = dot.distance <= reach || dots.length === drawing.series.length;
    const between = (): number =>
      rerun
        ? Number(fromPixel(layout, drawing, "x", across).toPrecision(3))
        : this.#nearest(layout, drawing.series, across).x;
    const x = isAtDot ? dot.x : between();
    const values = (rerun?.at([x]) ?? drawing).series.flatMap((series) => {
      const y = heightOf(series, x);
      return y === undefined ? [] : { series, y };
    });
    return Number.isNaN(x) ? undefined : { x, values };
  }

  #inCell(layout: Layout, cells: Cells, across: number, down = 0): Reading {
    const { drawing } = this.view;
    const [i = 0, j = 0] = (["x", "y"] as const).map((axis) => {
      const distances = cells[axis].map((value) =>
        Math.abs(toPixel(layout, drawing, axis, value) - (axis === "x" ? across : down)),
      );
      return distances.indexOf(Math.min(...distances));
    });
    const row = (label: string, y = Number.NaN): Reading["values"][number] => ({ series: { label, color: "ink" }, y });
    return {
      x: cells.x[i] ?? Number.NaN,
      values: [row(drawing.y.label, cells.y[j]), row(cells.label, cells.values[j * cells.x.length + i])],
    };
  }

  /** The nearest computed point, and those of other curves at the same x. */
  #inPlane(layout: Layout, across: number, down: number | undefined): Reading | undefined {
    const all = this.view.drawing.series;
    const { x } = this.#nearest(layout, all, across, down);
    const found = all.filter((series) => series.x.includes(x));
    const values = found.map((series) => ({ series, y: series.y[series.x.indexOf(x)] ?? Number.NaN }));
    return values.length > 0 ? { x, values } : undefined;
  }

  /** Without `down`, only the distance across counts. It is in pixels. */
  #nearest(layout: Layout, among: Series[], across: number, down?: number): { x: number; distance: number } {
    const { drawing } = this.view;
    let nearest = { x: Number.NaN, distance: Infinity };
    for (const series of among) {
      for (const [i, x] of series.x.entries()) {
        const rise = down === undefined ? 0 : toPixel(layout, drawing, "y", series.y[i] ?? Number.NaN) - down;
        const distance = Math.hypot(toPixel(layout, drawing, "x", x) - across, rise);
        if (distance < nearest.distance) nearest = { x, distance };
      }
    }
    return nearest;
  }
}

/** The value that is drawn at this place, if any. At a jump it is the later one. */
function heightOf({ x, y, isDots }: Series, at: number): number | undefined {
  const i = x.findLastIndex((value) => value <= at);
  if (x[i] === at) return y[i];
  const [from, to, low = Number.NaN, high = Number.NaN] = [x[i], x[i + 1], y[i], y[i + 1]];
  if (isDots || from === undefined || to === undefined) return undefined;
  return low + ((high - low) * (at - from)) / (to - from);
}
