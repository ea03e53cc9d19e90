/** Reads values off a chart, under the pointer or by the arrow keys. */

import { h } from "../dom.ts";
import { formatNumber } from "../numbers.ts";
import { type Cells, fromPixel, type Layout, type Series, toPixel } from "./drawing.ts";
import type { ChartView, Rerun } from "./view.ts";

/** Presses of an arrow key that cross the chart. */
const KEY_STEPS = 60;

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
    const { rerun } = this.view;
    const reading = drawing.cells
      ? this.#inCell(layout, drawing.cells, across, down)
      : rerun && !drawing.isScattered
        ? this.#atTime(layout, rerun, across)
        : this.#nearest(layout, across, down);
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
    const side = x > (left + right) / 2 ? `right: max(0px, 100% - ${x - 12}px)` : `left: ${x + 12}px`;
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

  #atTime(layout: Layout, rerun: Rerun, across: number): Reading {
    const x = Number(fromPixel(layout, this.view.drawing, "x", across).toPrecision(3));
    return { x, values: rerun.at([x]).series.flatMap((series) => [...series.y].map((y) => ({ series, y }))) };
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
  #nearest(layout: Layout, across: number, down: number | undefined): Reading | undefined {
    const { drawing } = this.view;
    const isScattered = down !== undefined && drawing.isScattered;
    let [least, nearest] = [Infinity, Number.NaN];
    for (const { x, y } of drawing.series) {
      for (const [i, value] of x.entries()) {
        const rise = isScattered ? toPixel(layout, drawing, "y", y[i] ?? Number.NaN) - down : 0;
        const distance = Math.hypot(toPixel(layout, drawing, "x", value) - across, rise);
        if (distance < least) [least, nearest] = [distance, value];
      }
    }
    const found = drawing.series.filter(({ x }) => x.includes(nearest));
    const values = found.map((series) => ({ series, y: series.y[series.x.indexOf(nearest)] ?? Number.NaN }));
    return values.length > 0 ? { x: nearest, values } : undefined;
  }
}
