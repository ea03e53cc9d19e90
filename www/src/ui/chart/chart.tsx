/** One chart: a canvas, under a cursor and handles, with a description for screen readers. */

import type { ReadonlySignal, Signal } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import { useContext, useId, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { language, t } from "../../platform/language.ts";
import { betweenMoves, type SliderTarget } from "../../state/sliders.ts";
import { withoutFling } from "../drag.ts";
import { useWhileMoving } from "../hooks.ts";
import { StillContext } from "../still.ts";
import { Cursor, CursorReading } from "./cursor.tsx";
import { descriptionOf } from "./description.ts";
import type { Drawing } from "./drawing.ts";
import { Handles } from "./handles.tsx";
import { ChartPainter } from "./painter.ts";
import { type OnPick, Picker, pointAt } from "./picker.tsx";
import type { Layout } from "./plot.ts";
import { beforePlay } from "./present.ts";

export interface ChartProps {
  /** The chart is painted anew whenever this holds another object. */
  drawing: ReadonlySignal<Drawing>;
  /** The chart sets this to its layout, for the view that owns it. */
  layout: Signal<Layout | undefined>;
  /** The model whose sliders hold the axes still, and which the handles set. */
  model?: SliderTarget;
  /** The present moment of a playback, up to which the chart is drawn. */
  time?: ReadonlySignal<number | undefined>;
  /** With this, a click, a tap or the keyboard picks a point. */
  onPick?: OnPick;
  /** They are laid over the canvas. */
  children?: ComponentChildren;
}

export function Chart(props: ChartProps): VNode {
  const still = useContext(StillContext);
  if (still === undefined) return <LiveChart {...props} />;
  const drawing = props.time?.value === 0 ? beforePlay(props.drawing.value) : props.drawing.value;
  return <div class="chart" dangerouslySetInnerHTML={{ __html: still.drawChart(drawing) }} />;
}

/** While a slider moves only the canvas, the cursor and the handles follow it, and the axes hold still. */
function LiveChart({ drawing: latest, layout: layoutSignal, model, time, onPick, children }: ChartProps): VNode {
  const box = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const painter = useRef<ChartPainter | undefined>(undefined);
  const cursor = useMemo(() => new Cursor(), []);
  const descriptionId = useId();
  const isMoving = model?.isMoving.value ?? false;
  const drawing = useMemo(
    () => (model ? betweenMoves(model.isMoving, () => latest.value) : latest),
    [latest, model],
  ).value;
  const layout = layoutSignal.value;

  useLayoutEffect(() => {
    if (box.current && canvas.current)
      painter.current = new ChartPainter(box.current, canvas.current, layoutSignal, time);
    return () => painter.current?.dispose();
  }, [layoutSignal]);
  useLayoutEffect(() => {
    if (!isMoving) painter.current?.show(drawing);
  }, [layoutSignal, drawing, isMoving, language.value]);
  useWhileMoving(model?.isMoving, () => painter.current?.showOnSameAxes(latest.value));

  const description = useRef("");
  description.current = useMemo(
    () => (isMoving || layout === undefined ? description.current : descriptionOf(drawing, layout.x)),
    [drawing, isMoving, layout?.x[0], layout?.x[1], language.value],
  );

  const point = (event: PointerEvent): void =>
    layout && cursor.point(latest.value, layout, event.offsetX, event.offsetY);
  const press = (event: KeyboardEvent): void => {
    if (layout && !event.altKey && cursor.press(latest.value, layout, event.key)) event.preventDefault();
  };
  const pick = ({ offsetX, offsetY }: MouseEvent): void => {
    if (layout === undefined) return;
    const { left, right, top, bottom } = layout.area;
    const isInside = offsetX >= left && offsetX <= right && offsetY >= top && offsetY <= bottom;
    if (isInside) onPick?.(pointAt(drawing, layout, offsetX, offsetY));
  };
  return (
    <div class="chart" ref={box}>
      <canvas
        ref={canvas}
        tabIndex={0}
        role="img"
        aria-label={t("chart-label", { x: drawing.x.label, y: drawing.y.label })}
        aria-describedby={descriptionId}
        onPointerMove={point}
        {...withoutFling}
        onPointerDown={point}
        // A finger covers the reading, so it stays after the finger has lifted.
        onPointerLeave={({ pointerType }) => pointerType === "mouse" && cursor.hide()}
        onBlur={() => cursor.hide()}
        onKeyDown={press}
        onClick={onPick && pick}
        data-picks={onPick && ""}
      />
      <p id={descriptionId} class="unseen">
        {description.current}
      </p>
      <div class="cursor" role="status">
        {layout && <CursorReading cursor={cursor} drawing={latest} layout={layout} time={time} />}
      </div>
      {layout && model && drawing.handles.length > 0 && <Handles drawing={latest} layout={layout} model={model} />}
      {layout && onPick && <Picker drawing={drawing} layout={layout} onPick={onPick} />}
      {children}
    </div>
  );
}
