/** The marker that the reader puts on an axis: a grip with a line across the chart. */

import { useSignal } from "@preact/signals";
import type { TargetedPointerEvent, VNode } from "preact";
import { t } from "../../../platform/language.ts";
import type { Figure } from "../../../state/figure/figure.ts";
import { snapMarker, stepMarker } from "../../../state/lesson/marker.ts";
import type { AxisName } from "../../../ui/chart/plot.ts";
import { withoutFling } from "../../../ui/drag.ts";
import { guessAxis, type Plane } from "./guess-plane.ts";

const STEPS_BY_KEY: Record<string, number> = { ArrowUp: 1, ArrowRight: 1, ArrowDown: -1, ArrowLeft: -1 };
const STEPS_WITH_SHIFT = 5;

interface Props {
  figure: Figure;
  axis: AxisName;
  within: number;
  plane: Plane;
}

export function MarkerPad({ figure: { guess, spec }, axis, within, plane }: Props): VNode {
  /** The value while a pointer is down. It is kept only when the pointer lifts, since a swipe may turn out to scroll. */
  const dragged = useSignal<number | undefined>(undefined);
  const marker = dragged.value ?? guess.progress.value.marker;
  const scale = plane.scaleOf(axis);
  const keep = (value: number): void => guess.step.value?.changeProgress({ marker: value });

  const drag = (event: PointerEvent): void => {
    dragged.value = snapMarker(plane.valueUnder(axis, event), scale, within);
  };
  const start = (event: TargetedPointerEvent<HTMLElement>): void => {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    drag(event);
  };
  const end = (event: PointerEvent): void => {
    if (event.type === "pointerup" && dragged.value !== undefined) keep(dragged.value);
    dragged.value = undefined;
  };
  const press = (event: KeyboardEvent): void => {
    if (event.key === "Enter" && marker !== undefined) guess.step.value?.answer();
    const steps = (STEPS_BY_KEY[event.key] ?? 0) * (event.shiftKey ? STEPS_WITH_SHIFT : 1);
    const edge = { Home: scale.from, End: scale.to }[event.key];
    if ((steps === 0 && edge === undefined) || event.altKey) return;
    event.preventDefault();
    keep(stepMarker(edge ?? marker ?? scale.from, steps, scale, within));
  };

  const { left, right, top, bottom } = plane.layout.area;
  const { label, format } = guessAxis(spec, axis);
  const at = plane.pixelOf(axis, marker ?? scale.from);
  const line =
    axis === "x"
      ? `left: ${at}px; top: ${top}px; height: ${bottom - top}px; --from-axis: ${at - left}px`
      : `top: ${at}px; left: ${left}px; width: ${right - left}px; --from-axis: ${bottom - at}px`;
  return (
    <div
      class={marker === undefined ? "pad unplaced" : "pad"}
      data-axis={axis}
      onMouseDown={(event) => event.preventDefault()}
      role="none"
      onPointerDown={start}
      {...withoutFling}
      onPointerMove={(event) => dragged.value !== undefined && drag(event)}
      onPointerUp={end}
      onPointerCancel={end}
    >
      {marker === undefined && (
        <div
          class="undrawn"
          style={`left: ${left}px; width: ${right - left}px; top: ${top}px; height: ${bottom - top}px`}
        >
          <span class="invitation">{t("guess-place")}</span>
        </div>
      )}
      <div class="marker-line" style={line}>
        <div
          class="grip"
          role="slider"
          tabIndex={0}
          aria-label={t("guess-marker-label", { axis: label })}
          aria-orientation={axis === "x" ? "horizontal" : "vertical"}
          aria-valuemin={scale.from}
          aria-valuemax={scale.to}
          aria-valuenow={marker ?? scale.from}
          aria-valuetext={marker === undefined ? t("guess-unplaced") : format(marker)}
          onKeyDown={press}
          onFocus={({ currentTarget }) => guess.setByKeys(currentTarget.matches(":focus-visible"))}
          onBlur={() => guess.setByKeys(false)}
        >
          {marker !== undefined && <data value={String(marker)}>{format(marker)}</data>}
        </div>
      </div>
    </div>
  );
}
