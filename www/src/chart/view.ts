/** One chart on the page: a canvas that stays sharp and the right size, under a cursor and handles. */

import type { ChartSpec } from "../../build/figure-schema.ts";
import { h } from "../dom.ts";
import { solve } from "../figure/solve.ts";
import type { Store } from "../figure/store.ts";
import { t } from "../i18n.ts";
import { evenly } from "../numbers.ts";
import { currentTheme, screenChanges } from "../shell/screen.ts";
import type { Searches } from "../worker/searches.ts";
import { Cursor } from "./cursor.ts";
import { describeChart } from "./describe.ts";
import { Drawing, drawChart, type Frame, type Layout } from "./drawing.ts";
import { Handles } from "./handles.ts";

export class ChartView {
  readonly element: HTMLElement;
  drawing = new Drawing({ label: "" }, { label: "" });
  layout: Layout | undefined;
  #size: Omit<Frame, "theme"> | undefined;
  readonly #canvas = h("canvas", { tabindex: 0, role: "img" });
  readonly #cursor: Cursor;
  readonly #handles: Handles;
  readonly #resizing = new ResizeObserver(([entry]) => {
    const { width = 0, height = 0 } = entry?.contentRect ?? {};
    this.#size = { width, height, fontSize: Number.parseFloat(getComputedStyle(this.element).fontSize) };
    this.#draw();
  });

  constructor(
    readonly spec: ChartSpec,
    readonly store: Store,
    readonly searches: Searches,
  ) {
    this.#canvas.setAttribute("aria-label", t("chart-label", { x: t(spec.x.label), y: t(spec.y.label) }));
    this.element = h("div", { class: "chart" }, this.#canvas);
    this.#cursor = new Cursor(this, this.#canvas);
    this.#handles = new Handles(this);
  }

  connect(): void {
    this.#resizing.observe(this.element);
    screenChanges.addEventListener("change", this.#draw);
  }

  disconnect(): void {
    this.#resizing.disconnect();
    screenChanges.removeEventListener("change", this.#draw);
  }

  show(drawing: Drawing): void {
    if (this.store.isMoving && this.layout) {
      for (const axis of ["x", "y"] as const) [drawing[axis].min, drawing[axis].max] = this.layout[axis];
    }
    this.drawing = drawing;
    this.#paint(this.store.isMoving && this.layout !== undefined);
  }

  /** The chart with its runs made again at exactly these times, since each run has times of its own. */
  atTimes(times: ArrayLike<number>): Drawing {
    const { store, searches } = this;
    return describeChart(this.spec, { store, searches, solution: solve(store.spec, store.shown, { times }) });
  }

  /** The chart with curves in time at this many even times. Other curves keep their own points. */
  sampled(count: number): Drawing {
    if (this.spec.kind !== "time" && this.spec.kind !== "phase") return this.drawing;
    const end = this.spec.kind === "time" && this.layout ? this.layout.x[1] : this.store.solution.main.end.time;
    return this.atTimes(evenly(0, end, count));
  }

  /** Apart from `show`, because a canvas makes the browser lay the page out anew if the page has changed before it. */
  placeOverlays(): void {
    if (this.layout) this.#handles.update(this.layout);
    this.#cursor.hide();
  }

  #paint(hasAxes = false): void {
    if (!this.#size?.width || !this.#size.height) return;
    this.layout = drawChart(
      this.#canvas,
      this.drawing,
      { ...this.#size, theme: currentTheme() },
      devicePixelRatio,
      hasAxes,
    );
  }

  readonly #draw = (): void => {
    this.#paint();
    this.placeOverlays();
  };
}
