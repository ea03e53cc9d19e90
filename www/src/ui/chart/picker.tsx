/** Picks a point of a chart with the keyboard. It is a cross that shows only while it has the focus. */

import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../platform/language.ts";
import type { Drawing } from "./drawing.ts";
import { formatOnAxis } from "./people.ts";
import { fromPixel, type Layout } from "./plot.ts";

/** Presses of an arrow key that cross the chart. */
const STEPS = 24;
const MOVES: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** It is given a point in the model's units. */
export type OnPick = (point: [x: number, y: number]) => void;

/** The point at a pixel, in the model's units. */
export const pointAt = (drawing: Drawing, layout: Layout, across: number, down: number): [number, number] => [
  fromPixel(layout, drawing, "x", across) / (drawing.x.factor ?? 1),
  fromPixel(layout, drawing, "y", down) / (drawing.y.factor ?? 1),
];

const within = (step: number): number => Math.min(STEPS, Math.max(0, step));

export function Picker({ drawing, layout, onPick }: { drawing: Drawing; layout: Layout; onPick: OnPick }): VNode {
  const [[column, row], setPlace] = useState<[number, number]>([STEPS / 2, STEPS / 2]);
  const { left, right, top, bottom } = layout.area;
  const across = left + ((right - left) * column) / STEPS;
  const down = top + ((bottom - top) * row) / STEPS;
  const press = (event: KeyboardEvent): void => {
    const move = MOVES[event.key];
    if (move === undefined || event.altKey) return;
    event.preventDefault();
    // In a lecture, the arrow keys would also turn the slide.
    event.stopPropagation();
    setPlace([within(column + move[0]), within(row + move[1])]);
  };
  const place = (axis: "x" | "y", pixel: number): string =>
    `${drawing[axis].label} = ${formatOnAxis(drawing[axis], fromPixel(layout, drawing, axis, pixel))}`;
  return (
    <button
      type="button"
      class="picker"
      style={`left: ${across}px; top: ${down}px`}
      onKeyDown={press}
      onClick={() => onPick(pointAt(drawing, layout, across, down))}
    >
      <span class="unseen">
        {t("equilibria-pick")} <span aria-live="polite">{`${place("x", across)}; ${place("y", down)}`}</span>
      </span>
    </button>
  );
}
