/**
 * Paints a chart up to a moment of its run. The chart is painted twice out of sight, without its curves and with them.
 * A frame copies the past from one and the future from the other, so that it costs the same however many curves there are.
 */

import { countUpTo } from "../../engine/series.ts";
import type { Drawing, Mark } from "./drawing.ts";
import { LabelStack } from "./label-stack.ts";
import { CHART_FONT, type Frame, type Layout, paintChart, toPixel } from "./plot.ts";
import { beforePlay, type Head, headsOf, isTimed, withTimedMarks } from "./present.ts";

/** As a share of the font size. It is that of the `plot` crate, whose dots have twice this radius. */
const LINE_WIDTH = 0.17;
/** A head may stick out of the plot area only as far as a held slider repaints. */
const MAX_HEAD_WEIGHT = 1.2;
const LINE_HEIGHT = 1.2;

/** Two canvases that outlive a drawing, since making one is slow. */
export class Backstage {
  readonly empty = document.createElement("canvas");
  readonly full = document.createElement("canvas");

  /** Safari keeps a canvas's memory for long after the canvas is gone. */
  dispose(): void {
    for (const canvas of [this.empty, this.full]) canvas.width = 0;
  }
}

export class PlayedChart {
  readonly layout: Layout;
  readonly #timed: Mark[];
  readonly #labels = new LabelStack<Mark>();
  readonly #widths = new Map<string, number>();
  #isFullPainted = false;
  #pattern: CanvasPattern | null = null;

  constructor(
    readonly context: CanvasRenderingContext2D,
    readonly backstage: Backstage,
    readonly drawing: Drawing,
    readonly frame: Frame,
    readonly pixelRatio: number,
  ) {
    this.#timed = drawing.marks.filter((mark) => isTimed(drawing, mark));
    this.layout = paintChart(backstage.empty, beforePlay(drawing), frame, pixelRatio);
    const { canvas } = context;
    const { width, height } = backstage.empty;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  }

  paint(time: number): void {
    const { context, frame } = this;
    const { width, height } = context.canvas;
    const scale = width / frame.width;
    const edge = this.drawing.isOverTime && time > 0 ? Math.min(width, Math.round(this.#across(time) * scale)) : 0;
    const past = Math.max(0, edge);
    context.save();
    context.resetTransform();
    if (past > 0) context.drawImage(this.#full(), 0, 0, past, height, 0, 0, past, height);
    if (past < width)
      context.drawImage(this.backstage.empty, past, 0, width - past, height, past, 0, width - past, height);
    context.scale(scale, height / frame.height);
    context.setLineDash([]);
    context.lineJoin = "round";
    context.font = `bold ${frame.fontSize}px ${CHART_FONT}`;
    context.textAlign = "left";
    context.textBaseline = "middle";

    const heads = headsOf(this.drawing, time).map((head) => ({
      ...head,
      x: this.#across(head.x),
      y: this.#down(head.y),
    }));
    for (const head of heads) this.#uncoverPath(head, time);
    for (const mark of this.#timed) {
      if ("dots" in mark.shape) this.#paintDots(mark, mark.shape.dots, time);
      if ("band" in mark.shape && mark.shape.band[0] <= time) this.#nameSpell(mark, mark.shape.band[0]);
    }
    const inSight = heads.filter(({ x, y }) => this.#isInSight(x, y));
    for (const { mark, x, y } of inSight) this.#dot(mark, x, y, Math.min(MAX_HEAD_WEIGHT, 0.3 + (mark.weight ?? 1)));
    this.#nameHeads(inSight.filter(({ mark }) => mark.label !== undefined));
    context.restore();
  }

  /** Dots are left out, so that each appears at once and not by halves. */
  #full(): HTMLCanvasElement {
    const { full } = this.backstage;
    if (!this.#isFullPainted) {
      const withoutDots = withTimedMarks(this.drawing, ({ shape }) => !("dots" in shape));
      paintChart(full, withoutDots, this.frame, this.pixelRatio);
      this.#isFullPainted = true;
    }
    return full;
  }

  #across(value: number): number {
    return toPixel(this.layout, this.drawing, "x", value);
  }

  #down(value: number): number {
    return toPixel(this.layout, this.drawing, "y", value);
  }

  #isInSight(x: number, y: number): boolean {
    const { left, right, top, bottom } = this.layout.area;
    return x > left - 0.5 && x < right + 0.5 && y > top - 0.5 && y < bottom + 0.5;
  }

  /** In a phase plane the past is no part of the picture's width, so it is copied along the path. */
  #uncoverPath({ mark, x, y }: Head, time: number): void {
    if (mark.times === undefined || !("line" in mark.shape)) return;
    const { context, frame } = this;
    if (this.#pattern === null) {
      this.#pattern = context.createPattern(this.#full(), "no-repeat");
      this.#pattern?.setTransform(context.getTransform().inverse());
    }
    const [xs, ys] = mark.shape.line.map((index) => this.drawing.columns[index]);
    const count = countUpTo(mark.times, time);
    context.beginPath();
    for (let i = 0; i < count; i++)
      context.lineTo(this.#across(xs?.[i] ?? Number.NaN), this.#down(ys?.[i] ?? Number.NaN));
    context.lineTo(x, y);
    context.lineWidth = LINE_WIDTH * frame.fontSize * (mark.weight ?? 1) + 2;
    context.strokeStyle = this.#pattern ?? "transparent";
    context.stroke();
  }

  #paintDots(mark: Mark, columns: number[], time: number): void {
    const [xs = [], ys = []] = columns.map((index) => this.drawing.columns[index]);
    for (const [i, at] of xs.entries()) {
      const x = this.#across(at);
      const y = this.#down(ys[i] ?? Number.NaN);
      if (at <= time && this.#isInSight(x, y)) this.#dot(mark, x, y, mark.weight ?? 1);
    }
  }

  #dot({ color, opacity = 1 }: Mark, x: number, y: number, weight: number): void {
    const { context, frame } = this;
    context.globalAlpha = opacity;
    context.fillStyle = frame.palette(color);
    context.beginPath();
    context.arc(x, y, 2 * LINE_WIDTH * frame.fontSize * weight, 0, 2 * Math.PI);
    context.fill();
    context.globalAlpha = 1;
  }

  #nameSpell(mark: Mark, start: number): void {
    const em = this.frame.fontSize;
    const x = this.#across(start);
    if (x < this.layout.area.right) this.#label(mark, x + 0.3 * em, this.layout.area.top + 0.8 * em);
  }

  /** A name goes just ahead of its curve, where the chart is still empty. */
  #nameHeads(heads: Head[]): void {
    const em = this.frame.fontSize;
    const gap = LINE_HEIGHT * em;
    const { top, bottom } = this.layout.area;
    // The marks drawn last are the most important.
    const named = heads.slice(-Math.floor((bottom - top) / gap));
    const wishes = new Map(named.map(({ mark, y }) => [mark, y - 0.7 * em]));
    const heights = this.#labels.place(wishes, gap, top + gap / 2, bottom - gap / 2);
    for (const { mark, x, y } of named) this.#label(mark, x + 0.6 * em, heights.get(mark) ?? y);
  }

  #label({ label, color, isSpell }: Mark, wishedX: number, y: number): void {
    if (label === undefined) return;
    const { context, frame } = this;
    const { left, right } = this.layout.area;
    const width = this.#widths.get(label) ?? context.measureText(label).width;
    this.#widths.set(label, width);
    const room = right - left;
    const x = Math.max(left, Math.min(wishedX, right - width));
    context.fillStyle = frame.palette("paper");
    context.globalAlpha = isSpell ? 0 : 0.7;
    context.fillRect(x - 1, y - 0.55 * frame.fontSize, Math.min(width, room) + 2, 1.1 * frame.fontSize);
    context.globalAlpha = 1;
    context.fillStyle = frame.palette(color);
    context.fillText(label, x, y, room);
  }
}
