/** One chart on the page: a canvas that stays sharp and the right size, under a cursor and handles. */

import type { Settings } from "../controls/settings.ts";
import { h, setText, uniqueId } from "../dom.ts";
import { t } from "../i18n.ts";
import { evenly } from "../numbers.ts";
import { currentTheme, screenChanges } from "../shell/screen.ts";
import { Cursor } from "./cursor.ts";
import { descriptionOf } from "./description.ts";
import { Drawing, drawChart, type Frame, type Layout, printFrame } from "./drawing.ts";
import { Handles } from "./handles.ts";

/** For a chart of runs that can be made again at chosen times. Each run otherwise has times of its own. */
export interface Rerun {
  at: (times: ArrayLike<number>) => Drawing;
  end: () => number;
}

const PRINT_EVENTS = ["beforeprint", "afterprint"];
const PAPER = { fontSize: 11, pixelRatio: 2.5 };

export class ChartView {
  readonly element: HTMLElement;
  drawing = new Drawing({ label: "" }, { label: "" });
  layout: Layout | undefined;
  #size: Omit<Frame, "theme"> | undefined;
  #isBehind = false;
  #isPrinting = false;
  readonly #description = h("p", { id: uniqueId(), class: "unseen" });
  readonly #canvas = h("canvas", { tabindex: 0, role: "img", "aria-describedby": this.#description.id });
  readonly #cursor: Cursor;
  readonly #handles: Handles;
  readonly #resizing = new ResizeObserver(([entry]) => {
    const { width = 0, height = 0 } = entry?.contentRect ?? {};
    this.#size = { width, height, fontSize: Number.parseFloat(getComputedStyle(this.element).fontSize) };
    this.#draw();
  });

  constructor(
    readonly settings: Settings,
    readonly rerun?: Rerun,
  ) {
    this.element = h("div", { class: "chart" }, this.#canvas, this.#description);
    this.#cursor = new Cursor(this, this.#canvas);
    this.#handles = new Handles(this);
  }

  connect(): void {
    this.#resizing.observe(this.element);
    screenChanges.addEventListener("change", this.#draw);
    for (const type of PRINT_EVENTS) addEventListener(type, this.#print);
  }

  disconnect(): void {
    this.#resizing.disconnect();
    this.#cursor.hide();
    screenChanges.removeEventListener("change", this.#draw);
    for (const type of PRINT_EVENTS) removeEventListener(type, this.#print);
  }

  show(drawing: Drawing): void {
    if (this.settings.isMoving && this.layout) {
      for (const axis of ["x", "y"] as const) [drawing[axis].min, drawing[axis].max] = this.layout[axis];
    }
    if (drawing.x.label !== this.drawing.x.label || drawing.y.label !== this.drawing.y.label) {
      this.#canvas.ariaLabel = t("chart-label", { x: drawing.x.label, y: drawing.y.label });
    }
    this.drawing = drawing;
    // Painting makes the browser lay the page out, so during a move it waits for the other views to make their changes.
    this.#isBehind = true;
    if (this.settings.isMoving && this.layout) queueMicrotask(() => this.#isBehind && this.#paint(true));
    else this.#paint();
  }

  /** The chart in words, as of the last move that has ended. */
  get description(): string {
    return this.#description.textContent;
  }

  /** The chart with curves in time at this many even times. Other curves keep their own points. */
  sampled(count: number): Drawing {
    if (this.rerun === undefined) return this.drawing;
    return this.rerun.at(
      evenly(0, this.drawing.isScattered || !this.layout ? this.rerun.end() : this.layout.x[1], count),
    );
  }

  /** Apart from `show`, because a canvas makes the browser lay the page out anew if the page has changed before it. */
  placeOverlays(): void {
    if (this.layout) this.#handles.update(this.layout);
    this.#cursor.hide();
    if (this.layout && !this.settings.isMoving) setText(this.#description, descriptionOf(this.drawing, this.layout.x));
  }

  #paint(hasAxes = false): void {
    this.#isBehind = false;
    if (this.#isPrinting) return;
    if (!this.#size?.width || !this.#size.height) return;
    this.layout = drawChart(
      this.#canvas,
      this.drawing,
      { ...this.#size, theme: currentTheme() },
      devicePixelRatio,
      hasAxes,
    );
  }

  readonly #print = ({ type }: Event): void => {
    this.#isPrinting = type === "beforeprint";
    if (this.#isPrinting) this.#paintForPaper();
    else this.#draw();
  };

  /** No script runs once the page is laid out for paper, so the chart is drawn beforehand, at the size in `print.css`. */
  #paintForPaper(): void {
    const size = getComputedStyle(this.element).getPropertyValue("--on-paper");
    const [width = 0, height = 0] = size.split("/").map(Number);
    drawChart(this.#canvas, this.drawing, { ...printFrame(width, height), fontSize: PAPER.fontSize }, PAPER.pixelRatio);
  }

  readonly #draw = (): void => {
    this.#paint();
    this.placeOverlays();
  };
}
