/** Keeps a canvas showing a drawing: sharp, of the right size, and in the present theme. */

import { effect, type Signal, signal, untracked } from "@preact/signals";
import { isPrinting, pixelRatio, theme } from "../../platform/screen.ts";
import type { Drawing } from "./drawing.ts";
import { paletteOf } from "./palette.ts";
import { type Frame, type Layout, paintChart } from "./plot.ts";

const PAPER_FONT_SIZE = 11;
const PAPER_PIXEL_RATIO = 2.5;

export class ChartPainter {
  readonly #size = signal<Omit<Frame, "palette"> | undefined>(undefined);
  readonly #resizing: ResizeObserver;
  readonly #stopFollowingScreen: () => void;
  #drawing: Drawing | undefined;
  #isPaintDue = false;

  /** The canvas fills `box`. `layout` is set to how the drawing was last laid out. */
  constructor(
    readonly box: HTMLElement,
    readonly canvas: HTMLCanvasElement,
    readonly layout: Signal<Layout | undefined>,
  ) {
    this.#resizing = new ResizeObserver(([entry]) => {
      const { width = 0, height = 0 } = entry?.contentRect ?? {};
      this.#size.value = { width, height, fontSize: Number.parseFloat(getComputedStyle(box).fontSize) };
    });
    this.#resizing.observe(box);
    this.#stopFollowingScreen = effect(() => {
      void [this.#size.value, theme.value, pixelRatio.value];
      untracked(isPrinting.value ? () => this.#paintForPaper() : () => this.#paint());
    });
  }

  dispose(): void {
    this.#resizing.disconnect();
    this.#stopFollowingScreen();
    this.#drawing = undefined;
  }

  show(drawing: Drawing): void {
    this.#drawing = drawing;
    this.#paint();
  }

  /** Shows a drawing on the axes that are there, as while a slider moves. */
  showOnSameAxes(drawing: Drawing): void {
    if (drawing === this.#drawing) return;
    this.#drawing = drawing;
    this.#isPaintDue = true;
    // Painting text makes the browser lay the page out, so it waits until the other views have made their changes.
    queueMicrotask(() => this.#isPaintDue && this.#paint(this.layout.peek()));
  }

  #paint(heldAxes?: Layout): void {
    this.#isPaintDue = false;
    const size = this.#size.peek();
    if (this.#drawing === undefined || isPrinting.peek() || !size?.width || !size.height) return;
    const frame = { ...size, palette: paletteOf(theme.peek()) };
    const layout = paintChart(this.canvas, this.#drawing, frame, pixelRatio.peek(), heldAxes);
    if (heldAxes === undefined) this.layout.value = layout;
  }

  /** No script runs once the page is laid out for paper, so the chart is drawn beforehand, at the size in `print.css`. */
  #paintForPaper(): void {
    if (this.#drawing === undefined) return;
    const [width = 0, height = 0] = getComputedStyle(this.box).getPropertyValue("--on-paper").split("/").map(Number);
    const frame = { width, height, fontSize: PAPER_FONT_SIZE, palette: paletteOf("light") };
    paintChart(this.canvas, this.#drawing, frame, PAPER_PIXEL_RATIO);
  }
}
