/** Shows a chart's values under the pointer, or at a place chosen with the arrow keys. */

import { computed, type ReadonlySignal, signal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { formatNumber } from "../../platform/numbers.ts";
import type { Drawing, Series } from "./drawing.ts";
import { formatOnAxis } from "./people.ts";
import { type Layout, toPixel } from "./plot.ts";
import { type CursorPlace, KEY_STEPS, readChart } from "./reading.ts";

/** Between the cursor's line and its reading, in pixels. */
const GAP = 12;
const STEPS_ACROSS: Record<string, number> = { ArrowRight: 1, ArrowLeft: -1, End: KEY_STEPS, Home: -KEY_STEPS };
const STEPS_UP: Record<string, number> = { ArrowUp: 1, ArrowDown: -1 };

const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

/** Where the cursor is. It is shown only on the drawing that it was put on. */
export class Cursor {
  readonly shown = signal<(CursorPlace & { drawing: Drawing }) | undefined>(undefined);
  /** How far across the chart it was last, from 0 to 1. */
  #share = 0;
  /** The row of a map that the keys move along. */
  #row: number | undefined;
  /** Which of a group's members the keys read. */
  #member = 0;

  hide(): void {
    this.shown.value = undefined;
  }

  point(drawing: Drawing, { area }: Layout, across: number, down?: number): void {
    this.#share = clamp((across - area.left) / (area.right - area.left), 0, 1);
    this.shown.value = { drawing, across, down, member: this.#member };
  }

  /** Returns false if the key is not one of the cursor's. */
  press(drawing: Drawing, layout: Layout, key: string): boolean {
    const rows = drawing.cells?.y;
    const up = rows || drawing.series.some(({ isMember }) => isMember) ? STEPS_UP[key] : undefined;
    const across = STEPS_ACROSS[key];
    if (up === undefined && across === undefined) return false;
    const share = clamp((Math.round(this.#share * KEY_STEPS) + (across ?? 0)) / KEY_STEPS, 0, 1);
    this.#row = rows && clamp((this.#row ?? rows.length >> 1) + (up ?? 0), 0, rows.length - 1);
    this.#member -= up ?? 0;
    const { left, right } = layout.area;
    const down = rows && toPixel(layout, drawing, "y", rows[this.#row ?? 0] ?? Number.NaN);
    this.point(drawing, layout, share === 1 ? right : left + share * (right - left), down);
    return true;
  }
}

interface Props {
  cursor: Cursor;
  drawing: ReadonlySignal<Drawing>;
  layout: Layout;
  time?: ReadonlySignal<number | undefined>;
}

export function CursorReading({ cursor, drawing: latest, layout, time }: Props): VNode | null {
  const place = cursor.shown.value;
  // The drawing is followed only while the cursor is on it.
  const isOnDrawing = place !== undefined && place.drawing === latest.peek() && place.drawing === latest.value;
  // It reads nothing that has yet to be drawn.
  const isAhead = (present: number | undefined): boolean =>
    isOnDrawing &&
    present !== undefined &&
    place.drawing.isOverTime &&
    place.across > toPixel(layout, place.drawing, "x", present);
  const isInFuture = useMemo(
    () => computed(() => isOnDrawing && isAhead(time?.value)),
    [place, isOnDrawing, layout],
  ).value;
  const reading = isOnDrawing && !isInFuture ? readChart(place.drawing, layout, place) : undefined;
  const isShown = reading !== undefined;
  // A reading under a resting pointer may cover something, and the focus may be anywhere.
  useLayoutEffect(() => {
    if (!isShown) return;
    const dismiss = ({ key }: KeyboardEvent): void => {
      if (key === "Escape") cursor.hide();
    };
    addEventListener("keydown", dismiss);
    return () => removeEventListener("keydown", dismiss);
  }, [cursor, isShown]);
  if (place === undefined || reading === undefined) return null;

  const { drawing } = place;
  const { left, right, top, bottom } = layout.area;
  const x = toPixel(layout, drawing, "x", reading.x);
  const dots = (drawing.cells ? reading.values.slice(0, 1) : reading.values)
    .map(({ color, y }) => ({ color, y: toPixel(layout, drawing, "y", y) }))
    .filter(({ y }) => y >= top && y <= bottom);
  const rows = [{ label: drawing.x.label, color: "ink", y: reading.x }, ...reading.values];
  // After its two axes, a map's reading has the cell's own value.
  const written = (value: number, row: number): string =>
    drawing.cells && row > 1 ? formatNumber(value) : formatOnAxis(row === 0 ? drawing.x : drawing.y, value);
  // The reading stands on the roomier side of the line, but always within the chart. 100 % is its own width.
  const beside = x > (left + right) / 2 ? `${x - GAP}px - 100%` : `${x + GAP}px`;
  return (
    <>
      {reading.member && <Highlight series={reading.member} drawing={drawing} layout={layout} until={time?.peek()} />}
      <div class="cursor-line" style={`left: ${x}px; top: ${top}px; height: ${bottom - top}px`} />
      {dots.map(({ color, y }, i) => (
        <div key={i} class={`cursor-dot q-${color}`} style={`left: ${x}px; top: ${y}px`} />
      ))}
      <div class="reading" style={`translate: clamp(0px, ${beside}, 100cqw - 100%); top: ${top}px`}>
        {rows.map(({ label, color, y }, i) => (
          <div key={i} class={`q-${color}`}>
            <span>{label}</span>
            <data value={String(y)}>{written(y, i)}</data>
          </div>
        ))}
      </div>
    </>
  );
}

/** Picks one curve out of many, as far as it has been drawn. */
function Highlight(props: { series: Series; drawing: Drawing; layout: Layout; until?: number }): VNode {
  const { series, drawing, layout, until = Infinity } = props;
  const { left, right, top, bottom } = layout.area;
  const points = [...series.x].flatMap((x, i) => {
    const down = toPixel(layout, drawing, "y", series.y[i] ?? Number.NaN);
    return x <= until && Number.isFinite(down) ? [toPixel(layout, drawing, "x", x) - left, down - top] : [];
  });
  return (
    <svg
      class={`q-${series.color}`}
      style={`left: ${left}px; top: ${top}px`}
      width={right - left}
      height={bottom - top}
      aria-hidden="true"
    >
      <polyline points={points.join()} />
    </svg>
  );
}
