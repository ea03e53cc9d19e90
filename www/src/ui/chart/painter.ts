/** Keeps a canvas showing a drawing: sharp, of the right size, and in the present theme. */

import { effect, type ReadonlySignal, type Signal, signal, untracked } from "@preact/signals";
import { isPrinting, pixelRatio, theme } from "../../platform/screen.ts";
import type { Drawing } from "./drawing.ts";
import { paletteOf } from "./palette.ts";
import { Backstage, PlayedChart } from "./played-chart.ts";
import { type Frame, type Layout, paintChart } from "./plot.ts";
import { isTimed } from "./present.ts";

const PAPER_FONT_SIZE = 11;
const PAPER_PIXEL_RATIO = 2.5;

export class ChartPainter {
  readonly #size = signal<Omit<Frame, "palette"> | undefined>(undefined);
  readonly #resizing: ResizeObserver;
  readonly #stopFollowingScreen: () => void;
  readonly #stopFollowingTime: () => void;
  #drawing: Drawing | undefined;
  #heldAxes: Layout | undefined;
  #backstage: Backstage | undefined;
  #played: PlayedChart | undefined;
  #isPaintDue = false;

  /** The canvas fills `box`. `layout` is set to how the drawing was last laid out. `time` is a playback's. */
  constructor(
    readonly box: HTMLElement,
    readonly canvas: HTMLCanvasElement,
    readonly layout: Signal<Layout | undefined>,
    readonly time?: ReadonlySignal<number | undefined>,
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
    this.#stopFollowingTime = effect(() => {
      const present = time?.value;
      untracked(() => this.#moveTo(present));
    });
  }

  dispose(): void {
    this.#resizing.disconnect();
    this.#stopFollowingScreen();
    this.#stopFollowingTime();
    this.#endPlay();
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

  #moveTo(time: number | undefined): void {
    if (this.#isPaintDue || isPrinting.peek()) return;
    if (time !== undefined && this.#played) this.#played.paint(time);
    else if (this.#played || this.#timeToShow() !== undefined) this.#paint(this.#heldAxes);
  }

  /** Undefined if the whole drawing is to be shown. */
  #timeToShow(): number | undefined {
    const time = this.time?.peek();
    const drawing = this.#drawing;
    return time !== undefined && drawing?.marks.some((mark) => isTimed(drawing, mark)) ? time : undefined;
  }

  #paint(heldAxes?: Layout): void {
    this.#isPaintDue = false;
    this.#heldAxes = heldAxes;
    const size = this.#size.peek();
    if (this.#drawing === undefined || isPrinting.peek() || !size?.width || !size.height) return;
    const frame = { ...size, palette: paletteOf(theme.peek()) };
    const time = this.#timeToShow();
    if (time === undefined) this.#endPlay();
    const layout =
      time === undefined
        ? paintChart(this.canvas, this.#drawing, frame, pixelRatio.peek(), heldAxes)
        : this.#paintUpTo(time, this.#drawing, frame);
    if (heldAxes === undefined) this.layout.value = layout;
  }

  #paintUpTo(time: number, drawing: Drawing, frame: Frame): Layout | undefined {
    const context = this.canvas.getContext("2d");
    if (context === null) return undefined;
    const held = this.#heldAxes;
    const onAxes = held
      ? drawing.withAxes(
          { ...drawing.x, min: held.x[0], max: held.x[1] },
          { ...drawing.y, min: held.y[0], max: held.y[1] },
        )
      : drawing;
    this.#backstage ??= new Backstage();
    this.#played = new PlayedChart(context, this.#backstage, onAxes, frame, pixelRatio.peek());
    this.#played.paint(time);
    return this.#played.layout;
  }

  #endPlay(): void {
    this.#backstage?.dispose();
    this.#backstage = undefined;
    this.#played = undefined;
  }

  /** No script runs once the page is laid out for paper, so the chart is drawn beforehand, at the size in `print.css`. */
  #paintForPaper(): void {
    if (this.#drawing === undefined) return;
    const [width = 0, height = 0] = getComputedStyle(this.box).getPropertyValue("--on-paper").split("/").map(Number);
    const frame = { width, height, fontSize: PAPER_FONT_SIZE, palette: paletteOf("light") };
    paintChart(this.canvas, this.#drawing, frame, PAPER_PIXEL_RATIO);
  }
}
