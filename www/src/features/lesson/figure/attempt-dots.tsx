/** Brings back the attempt whose dot is clicked on a challenge's front. The keyboard has `AttemptStepper` for that. */

import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { KeptAttempt } from "../../../state/game/attempts.ts";
import { type AxisName, toPixel } from "../../../ui/chart/plot.ts";
import type { FigureChart } from "./figure-chart.ts";

/** In pixels: how far from a dot a finger may land. */
const REACH = 22;

function attemptNear(chart: FigureChart, { offsetX, offsetY }: MouseEvent): KeptAttempt | undefined {
  const layout = chart.layout.value;
  const drawing = chart.drawing.value;
  if (layout === undefined) return undefined;
  const pixel = (axis: AxisName, value: number): number =>
    toPixel(layout, drawing, axis, value * (drawing[axis].factor ?? 1));
  const distanceOf = ({ point }: KeptAttempt): number =>
    Math.hypot(pixel("x", point[0]) - offsetX, pixel("y", point[1]) - offsetY);
  const near = chart.figure.attempts.value.filter((attempt) => attempt.setup && distanceOf(attempt) <= REACH);
  return near.sort((one, other) => distanceOf(one) - distanceOf(other))[0];
}

/** It listens on the canvas beside it, so that the chart's cursor still works. */
export function AttemptDots({ chart }: { chart: FigureChart }): VNode {
  const anchor = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const canvas = anchor.current?.parentElement?.querySelector("canvas");
    const listening = new AbortController();
    const restore = (event: MouseEvent): void => {
      const attempt = attemptNear(chart, event);
      if (attempt) chart.figure.restoreAttempt(attempt);
    };
    const point = (event: MouseEvent): void =>
      void canvas?.classList.toggle("on-attempt", attemptNear(chart, event) !== undefined);
    canvas?.addEventListener("click", restore, { signal: listening.signal });
    canvas?.addEventListener("pointermove", point, { signal: listening.signal });
    return () => listening.abort();
  }, [chart]);
  return <span ref={anchor} hidden />;
}
