/** Shares shown as people along a chart's axes. */

import { formatDate, momentAt } from "../../platform/dates.ts";
import { formatCount, formatNumber } from "../../platform/numbers.ts";
import type { Axis, Drawing, Mark } from "./drawing.ts";
import type { AxisName } from "./plot.ts";

/** The axis that each of a shape's columns lies along. A map's values lie along neither. */
const COLUMN_AXES: Record<string, (AxisName | undefined)[]> = {
  line: ["x", "y"],
  dots: ["x", "y"],
  area: ["x", "y", "y"],
  arrows: ["x", "y", "x", "y"],
  cells: ["x", "y", undefined],
};

/** People are whole, but for the parts of one that a log axis shows. */
export const isCount = ({ factor, log }: Axis, value: number): boolean => factor !== undefined && !(log && value < 1);

/** A date or a number of people, where the axis has those, and otherwise as `asNumber` writes it. */
export function formatOnAxis(axis: Axis, value: number, asNumber: (value: number) => string = formatNumber): string {
  if (axis.calendar) return formatDate(momentAt(axis.calendar, value));
  return isCount(axis, value) ? formatCount(value) : asNumber(value);
}

/** Multiplies all that lies along an axis. The columns themselves belong to a run, and are left as they are. */
export function scaleAxis(drawing: Drawing, axis: AxisName, factor: number): void {
  const copies = new Map<Float64Array, Float64Array>();
  const scaled = (values: Float64Array): Float64Array => {
    const copy = copies.get(values) ?? values.map((value) => value * factor);
    copies.set(values, copy);
    return copy;
  };
  const { min, max, include } = drawing[axis];
  drawing[axis] = {
    ...drawing[axis],
    factor,
    min: min && min * factor,
    max: max && max * factor,
    include: include?.map((value) => value * factor) ?? [],
  };

  const columns = drawing.columns.splice(0);
  const shapeOf = ({ shape }: Mark): Mark["shape"] => {
    if ("atX" in shape) return axis === "x" ? { atX: shape.atX * factor } : shape;
    if ("atY" in shape) return axis === "y" ? { atY: shape.atY * factor } : shape;
    if ("band" in shape) return axis === "x" ? { band: [shape.band[0] * factor, shape.band[1] * factor] } : shape;
    const [[kind = "", indices = []] = []] = Object.entries<number[]>(shape);
    const moved = indices.map((index, i) => {
      const column = columns[index] ?? new Float64Array();
      return drawing.indexOf(COLUMN_AXES[kind]?.[i] === axis ? scaled(column) : column);
    });
    return { [kind]: moved } as Mark["shape"];
  };
  for (const mark of drawing.marks) mark.shape = shapeOf(mark);
  for (const series of drawing.series) series[axis] = scaled(series[axis]);
  for (const handle of drawing.handles) if (handle.axis === axis) handle.value *= factor;
  if (drawing.cells) drawing.cells = { ...drawing.cells, [axis]: scaled(drawing.cells[axis]) };
}
