/** Grips on a chart's thresholds. Each is a slider in its own right, for the pointer and the keyboard. */

import type { ReadonlySignal } from "@preact/signals";
import type { TargetedPointerEvent, VNode } from "preact";
import { withoutNoise } from "../../platform/numbers.ts";
import type { SliderSpec, SliderTarget } from "../../state/sliders.ts";
import { withoutFling } from "../drag.ts";
import type { Drawing, Handle } from "./drawing.ts";
import { fromPixel, type Layout, toPixel } from "./plot.ts";

const STEPS_BY_KEY: Record<string, number> = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
  Home: -Infinity,
  End: Infinity,
};

/** In pixels: a little more than a grip's size. */
const STAGGER = 28;

interface Props {
  drawing: Drawing;
  layout: Layout;
  model: SliderTarget;
}

export function Handles({
  drawing,
  layout,
  model,
}: Omit<Props, "drawing"> & { drawing: ReadonlySignal<Drawing> }): VNode {
  const props = { drawing: drawing.value, layout, model };
  const grips = props.drawing.handles.map((handle) => {
    const slider = props.model.sliders.value.find(({ name }) => name === handle.name);
    return slider && <Grip key={handle.name} {...props} handle={handle} slider={slider} />;
  });
  return <>{grips}</>;
}

function placeOf(handle: Handle, drawing: Drawing, layout: Layout): string {
  const { left, right, top, bottom } = layout.area;
  const at = toPixel(layout, drawing, handle.axis, handle.value);
  // Grips along one axis stand side by side, since their lines may be close.
  const aside = STAGGER * drawing.handles.filter(({ axis }) => axis === handle.axis).indexOf(handle);
  return handle.axis === "y"
    ? `left: ${right - aside}px; top: ${Math.min(bottom, Math.max(top, at))}px; --line: ${right - left - aside}px`
    : `top: ${top + aside}px; left: ${Math.min(right, Math.max(left, at))}px; --line: ${bottom - top - aside}px`;
}

function Grip({ drawing, layout, model, handle, slider }: Props & { handle: Handle; slider: SliderSpec }): VNode {
  const { name, axis } = handle;
  const { factor = 1 } = drawing[axis];
  const moveTo = (value: number): void => {
    const snapped = withoutNoise(Math.round(value / slider.step) * slider.step);
    model.move(name, Math.min(slider.high, Math.max(slider.low, snapped)));
  };
  const drag = ({ currentTarget: grip, pointerId, clientX, clientY }: TargetedPointerEvent<HTMLElement>): void => {
    const chart = grip.hasPointerCapture(pointerId) ? grip.parentElement?.getBoundingClientRect() : undefined;
    if (chart)
      moveTo(fromPixel(layout, drawing, axis, axis === "x" ? clientX - chart.left : clientY - chart.top) / factor);
  };
  const press = (event: KeyboardEvent): void => {
    const steps = STEPS_BY_KEY[event.key];
    if (steps === undefined || event.altKey) return;
    event.preventDefault();
    moveTo((model.valueOf(name) ?? 0) + steps * slider.step);
    model.commit(name);
  };
  return (
    <div
      class={`handle q-${handle.color}`}
      style={placeOf(handle, drawing, layout)}
      role="slider"
      tabIndex={0}
      data-name={name}
      aria-label={slider.label}
      aria-orientation={axis === "y" ? "vertical" : "horizontal"}
      aria-valuenow={withoutNoise(handle.value)}
      aria-valuemin={withoutNoise(slider.low * factor)}
      aria-valuemax={withoutNoise(slider.high * factor)}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={drag}
      {...withoutFling}
      onLostPointerCapture={() => model.commit(name)}
      onKeyDown={press}
    />
  );
}
