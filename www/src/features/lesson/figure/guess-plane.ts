/** A chart's plot area, as a sketch or a marker sees it: in the model's units, whatever its axes show. */

import type { Scale } from "../../../formats/content.ts";
import type { FigureSpec } from "../../../formats/figure-schema.ts";
import { t } from "../../../platform/language.ts";
import { formatCount, formatNumber } from "../../../platform/numbers.ts";
import type { Drawing } from "../../../ui/chart/drawing.ts";
import { type AxisName, fromPixel, type Layout, toPixel } from "../../../ui/chart/plot.ts";

export class Plane {
  constructor(
    readonly layout: Layout,
    readonly drawing: Drawing,
  ) {}

  /** In CSS pixels from the chart's corner. */
  pixelOf(axis: AxisName, value: number): number {
    const shown = Math.min(this.layout[axis][1], Math.max(this.layout[axis][0], value * this.#factor(axis)));
    return toPixel(this.layout, this.drawing, axis, shown);
  }

  /** The value under a pointer that is over an element of the chart. */
  valueUnder(axis: AxisName, { currentTarget, clientX, clientY }: PointerEvent): number {
    const { left = 0, top = 0 } = (currentTarget as Element).closest(".chart")?.getBoundingClientRect() ?? {};
    return (
      fromPixel(this.layout, this.drawing, axis, axis === "x" ? clientX - left : clientY - top) / this.#factor(axis)
    );
  }

  scaleOf(axis: AxisName): Scale {
    const [from = 0, to = 1] = this.layout[axis].map((value) => value / this.#factor(axis));
    return { from, to, isLog: Boolean(this.drawing[axis].log) };
  }

  #factor(axis: AxisName): number {
    return this.drawing[axis].factor ?? 1;
  }
}

/** An axis of the chart that the guess is made on: its name, and a value in its units. */
export function guessAxis(spec: FigureSpec, axis: AxisName): { label: string; format(value: number): string } {
  const { label = "", inPeople } = spec.charts[spec.guess?.chart ?? 0]?.[axis] ?? {};
  const format = (value: number): string => {
    if (inPeople) return formatCount(value * (spec.people ?? 1));
    return Math.abs(value) >= 100 && Math.abs(value) < 1e9
      ? formatCount(value)
      : formatNumber(value).replace(TRAILING_ZEROS, "");
  };
  return { label: t(label), format };
}

/** A marker stands at round numbers, which are not to look like measurements. */
const TRAILING_ZEROS = /[.,]0+$|(?<=[.,]\d*[1-9])0+$/;
