/** The pad on which the reader draws a curve, with a pointer or with the arrow keys. */

import { useSignal } from "@preact/signals";
import type { TargetedPointerEvent, VNode } from "preact";
import { useRef } from "preact/hooks";
import type { SketchTruth } from "../../../formats/content.ts";
import type { Sketch } from "../../../formats/step-answer.ts";
import { t } from "../../../platform/language.ts";
import type { Figure } from "../../../state/figure/figure.ts";
import {
  blankSketch,
  completed,
  drawnPoints,
  isFarEnough,
  LAST_POINT,
  type SketchPoint,
  shareOf,
  valueAt,
  withStroke,
} from "../../../state/lesson/sketch.ts";
import { withoutFling } from "../../../ui/drag.ts";
import { guessAxis, type Plane } from "./guess-plane.ts";

/** The keyboard stops at every fifth point. */
const STOP = 5;
/** One press raises a point by this share of the scale. */
const RISE = 0.05;
const ACROSS: Record<string, number> = { ArrowRight: 1, ArrowLeft: -1 };
const UP: Record<string, number> = { ArrowUp: 1, ArrowDown: -1 };

interface Props {
  figure: Figure;
  truth: SketchTruth;
  plane: Plane;
}

export function SketchPad({ figure: { guess, spec }, truth, plane }: Props): VNode {
  const { across, up } = truth;
  const firstStop = truth.isStartGiven ? STOP : 0;
  const isLeftward = across.to < across.from;
  /** The sketch while a pointer is down. It is kept only when the pointer lifts, since a swipe may turn out to scroll. */
  const stroke = useSignal<Sketch | undefined>(undefined);
  const lastPoint = useRef<SketchPoint | undefined>(undefined);
  const stop = useSignal(firstStop);
  const kept = guess.progress.value.sketch;
  const sketch = stroke.value ?? kept ?? blankSketch(truth);
  const keep = (drawn: Sketch): void => guess.step.value?.changeProgress({ sketch: drawn });

  const draw = (event: PointerEvent): void => {
    const index = LAST_POINT * shareOf(across, plane.valueUnder("x", event));
    const point: SketchPoint = [
      Math.min(LAST_POINT, Math.max(truth.isStartGiven ? 1 : 0, index)),
      shareOf(up, plane.valueUnder("y", event)),
    ];
    stroke.value = withStroke(stroke.value ?? sketch, lastPoint.current ?? point, point);
    lastPoint.current = point;
  };
  const start = (event: TargetedPointerEvent<HTMLElement>): void => {
    if (event.button !== 0 || !event.isPrimary) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    draw(event);
  };
  const end = (event: PointerEvent): void => {
    if (!event.isPrimary) return;
    if (event.type === "pointerup" && stroke.value) keep(stroke.value);
    stroke.value = undefined;
    lastPoint.current = undefined;
  };

  const heights = completed(sketch);
  const heightAt = (index: number): number => heights[index] ?? 0;
  const press = (event: KeyboardEvent): void => {
    if (event.key === "Enter" && isFarEnough(sketch)) guess.step.value?.answer();
    const along = (ACROSS[event.key] ?? 0) * (isLeftward ? -STOP : STOP);
    const rise = (UP[event.key] ?? 0) * (event.shiftKey ? RISE / 5 : RISE);
    if ((along === 0 && rise === 0) || event.altKey) return;
    event.preventDefault();
    const index = Math.min(LAST_POINT, Math.max(firstStop, stop.value + along));
    const [lowest, highest] = [plane.scaleOf("y").from, plane.scaleOf("y").to].map((value) => shareOf(up, value));
    const height = Math.min(highest ?? 1, Math.max(lowest ?? 0, Number((heightAt(index) + rise).toFixed(3))));
    stop.value = index;
    // A step onto new ground carries the line on level. Over what is drawn, only a rise or a fall changes anything.
    if (rise === 0 && sketch[index] !== null) return;
    const neighbours = [index - STOP, index + STOP].filter(
      (i) => i >= 0 && (i < index || (sketch[i] ?? null) !== null),
    );
    let drawn = withStroke(sketch, [index, height], [index, height]);
    for (const i of neighbours) drawn = withStroke(drawn, [i, heightAt(i)], [index, height]);
    keep(drawn);
  };

  const xOf = (index: number): number => plane.pixelOf("x", valueAt(across, index / LAST_POINT));
  const yOf = (height: number): number => plane.pixelOf("y", valueAt(up, height));
  const points = drawnPoints(sketch);
  const reached = points.at(-1)?.[0] ?? 0;
  const { top, bottom } = plane.layout.area;
  const between = (one: number, other: number): string =>
    `left: ${Math.min(one, other)}px; width: ${Math.abs(other - one)}px; top: ${top}px; height: ${bottom - top}px`;
  const isBlank = kept === undefined && stroke.value === undefined;
  const [x, y] = [guessAxis(spec, "x"), guessAxis(spec, "y")];
  const [tipIndex, tipHeight] = points.at(-1) ?? [];
  return (
    <>
      <div class="undrawn" style={between(xOf(reached), xOf(LAST_POINT))}>
        {isBlank && <span class="invitation">{t(isLeftward ? "guess-draw-leftward" : "guess-draw")}</span>}
      </div>
      <svg aria-hidden="true">
        <polyline points={points.map(([index, height]) => `${xOf(index)},${yOf(height)}`).join(" ")} />
        {tipHeight !== undefined && reached < LAST_POINT && (
          <circle class="tip" cx={xOf(tipIndex ?? 0)} cy={yOf(tipHeight)} r="0.5em" />
        )}
      </svg>
      <div
        class={kept === undefined ? "pad" : "pad begun"}
        role="slider"
        tabIndex={0}
        aria-label={t("guess-sketch-label")}
        aria-orientation="vertical"
        aria-valuemin={Math.min(0, heightAt(stop.value))}
        aria-valuemax={Math.max(1, heightAt(stop.value))}
        aria-valuenow={heightAt(stop.value)}
        aria-valuetext={t("guess-point", {
          number: String((stop.value - firstStop) / STOP + 1),
          count: String((LAST_POINT - firstStop) / STOP + 1),
          x: `${x.label}: ${x.format(valueAt(across, stop.value / LAST_POINT))}`,
          y: `${y.label}: ${y.format(valueAt(up, heightAt(stop.value)))}`,
        })}
        // A pad that took the focus from the mouse would also take a clicker's arrow keys.
        onMouseDown={(event) => event.preventDefault()}
        onPointerDown={start}
        {...withoutFling}
        onPointerMove={(event) => lastPoint.current && event.isPrimary && draw(event)}
        onPointerUp={end}
        onPointerCancel={end}
        onKeyDown={press}
        onFocus={({ currentTarget }) => guess.setByKeys(currentTarget.matches(":focus-visible"))}
        onBlur={() => guess.setByKeys(false)}
      >
        <span class="field" style={between(xOf(0), xOf(LAST_POINT))} />
        {truth.isStartGiven && <span class="start" style={`left: ${xOf(0)}px; top: ${yOf(heightAt(0))}px`} />}
        <span class="stop" style={`left: ${xOf(stop.value)}px; top: ${yOf(heightAt(stop.value))}px`} />
      </div>
    </>
  );
}
