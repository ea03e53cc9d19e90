/** A chart on which a stretch of rows is chosen: by a drag across it, or by the grips at the stretch's two ends. */

import { useSignal } from "@preact/signals";
import type { TargetedPointerEvent, VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { t } from "../../platform/language.ts";
import { formatSetting } from "../../platform/numbers.ts";
import { withoutFling } from "../drag.ts";
import { Chart } from "./chart.tsx";
import type { Drawing } from "./drawing.ts";
import { formatOnAxis } from "./people.ts";
import { fromPixel, type Layout, toPixel } from "./plot.ts";

/** Indices of the first row and the last. */
export type Stretch = [first: number, last: number];

const ROWS_BY_KEY: Record<string, number> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 7,
  PageDown: -7,
  End: Infinity,
  Home: -Infinity,
};

/** In pixels. A shorter move is a click, which only reads the chart. */
const MIN_DRAG = 6;

interface Props {
  drawing: Drawing;
  /** Each row's place along the horizontal axis, rising. */
  times: ArrayLike<number>;
  stretch: Stretch;
  /** Called when a drag ends, or a key is pressed. The stretch has two rows at least. */
  onChange: (stretch: Stretch) => void;
}

export function nearestRow(times: ArrayLike<number>, time: number): number {
  const distance = (row: number): number => Math.abs((times[row] ?? Number.NaN) - time);
  let nearest = 0;
  for (let row = 1; row < times.length; row++) if (distance(row) < distance(nearest)) nearest = row;
  return nearest;
}

export function PeriodChart({ drawing, times, stretch, onChange }: Props): VNode {
  const layoutSignal = useSignal<Layout | undefined>(undefined);
  const latest = useSignal(drawing);
  latest.value = drawing;
  const layout = layoutSignal.value;
  /** `anchor` is the row of the end that stays. */
  const drag = useRef<{ anchor: number; startX: number; stretch?: Stretch } | undefined>(undefined);
  const [dragged, setDragged] = useState<Stretch>();

  const rowAt = ({ currentTarget, clientX }: TargetedPointerEvent<HTMLElement>, within: Layout): number =>
    nearestRow(times, fromPixel(within, drawing, "x", clientX - currentTarget.getBoundingClientRect().left));
  const start = (event: TargetedPointerEvent<HTMLElement>): void => {
    if (layout === undefined || event.button !== 0) return;
    const target = event.target as HTMLElement;
    const { end } = target.dataset;
    const anchor = end === undefined ? rowAt(event, layout) : stretch[end === "from" ? 1 : 0];
    drag.current = { anchor, startX: event.clientX };
    target.setPointerCapture(event.pointerId);
  };
  const move = (event: TargetedPointerEvent<HTMLElement>): void => {
    const now = drag.current;
    if (!layout || !now || (!now.stretch && Math.abs(event.clientX - now.startX) < MIN_DRAG)) return;
    const row = rowAt(event, layout);
    if (row === now.anchor) return;
    now.stretch = [Math.min(row, now.anchor), Math.max(row, now.anchor)];
    setDragged(now.stretch);
  };
  // A drag is cancelled when the browser takes the finger for scrolling.
  const finish = ({ type }: PointerEvent): void => {
    if (drag.current?.stretch && type === "pointerup") onChange(drag.current.stretch);
    drag.current = undefined;
    setDragged(undefined);
  };

  return (
    <div class="period" onPointerDown={start} onPointerMove={move} onPointerUp={finish} onPointerCancel={finish}>
      <Chart drawing={latest} layout={layoutSignal}>
        {layout && (
          <Ends drawing={drawing} times={times} layout={layout} stretch={dragged ?? stretch} onChange={onChange} />
        )}
      </Chart>
    </div>
  );
}

function Ends({ drawing, times, layout, stretch: [first, last], onChange }: Props & { layout: Layout }): VNode {
  const { left, right, top, bottom } = layout.area;
  const pixelOf = (row: number): number =>
    Math.min(right, Math.max(left, toPixel(layout, drawing, "x", times[row] ?? 0)));
  const veil = (from: number, to: number): VNode => (
    <div
      class="period-veil"
      style={`left: ${from}px; width: ${to - from}px; top: ${top}px; height: ${bottom - top}px`}
    />
  );
  const grip = (end: "from" | "to", row: number, low: number, high: number): VNode => {
    const press = (event: KeyboardEvent): void => {
      const rows = ROWS_BY_KEY[event.key];
      if (rows === undefined || event.altKey) return;
      event.preventDefault();
      const moved = Math.min(high, Math.max(low, row + rows));
      onChange(end === "from" ? [moved, last] : [first, moved]);
    };
    // At different heights, the grips of a short stretch do not cover each other.
    const height = top + (bottom - top) * (end === "from" ? 0.3 : 0.55);
    return (
      <>
        <div class="period-edge" style={`left: ${pixelOf(row)}px; top: ${top}px; height: ${bottom - top}px`} />
        <div
          class="handle"
          style={`left: ${pixelOf(row)}px; top: ${height}px`}
          role="slider"
          tabIndex={0}
          data-end={end}
          aria-label={t(`period-${end}`)}
          aria-orientation="horizontal"
          aria-valuenow={row}
          aria-valuemin={low}
          aria-valuemax={high}
          aria-valuetext={formatOnAxis(drawing.x, times[row] ?? 0, formatSetting)}
          onKeyDown={press}
          {...withoutFling}
        />
      </>
    );
  };
  return (
    <>
      {veil(left, pixelOf(first))}
      {veil(pixelOf(last), right)}
      {grip("from", first, 0, Math.max(0, last - 1))}
      {grip("to", last, Math.min(first + 1, times.length - 1), times.length - 1)}
    </>
  );
}
