/** The curves of some charts as columns of numbers, for a table and for CSV. */

import type { Calendar } from "../../platform/dates.ts";
import type { Axis, Drawing } from "./drawing.ts";

export interface Column {
  label: string;
  values: Float64Array;
  /** The one that a curve's values lie along. */
  axis?: Axis;
  /** Whether the columns after it are functions of this one. */
  isKey?: boolean;
  /** For a key whose values are dates. */
  calendar?: Calendar;
}

const startsAlike = (a: Float64Array, b: Float64Array): boolean =>
  a.every((value, i) => i >= b.length || value === b[i]);

/** Curves over the same points share a key column. */
export function columnsOf(drawings: Drawing[]): Column[] {
  const columns: Column[] = [];
  for (const drawing of drawings) {
    if (drawing.cells) {
      const { x, y, values, label } = drawing.cells;
      columns.push(
        { label: drawing.x.label, values: values.map((_, i) => x[i % x.length] ?? 0), isKey: true },
        { label: drawing.y.label, values: values.map((_, i) => y[Math.floor(i / x.length)] ?? 0), isKey: true },
        { label, values },
      );
    }
    for (const series of drawing.series) {
      const key = columns.findLast((column) => column.isKey);
      if (key?.label !== drawing.x.label || !startsAlike(key.values, series.x)) {
        columns.push({ label: drawing.x.label, values: series.x, isKey: true, calendar: drawing.x.calendar });
      } else if (series.x.length > key.values.length) {
        key.values = series.x;
      }
      const isAmbiguous = drawings.some(
        (other) => other !== drawing && other.series.some(({ label }) => label === series.label),
      );
      columns.push({
        label: isAmbiguous ? `${drawing.y.label}: ${series.label}` : series.label,
        values: series.y,
        axis: drawing.y,
      });
    }
  }
  return columns;
}

export function rowsOf(columns: Column[]): (number | undefined)[][] {
  const length = Math.max(0, ...columns.map((column) => column.values.length));
  return Array.from({ length }, (_, row) => columns.map((column) => column.values[row]));
}

/** Keeps rows at even steps, and the last. Each key goes by its own length, so that a few data beside a long curve are all kept. */
export function thinned(columns: Column[], maxRows: number): Column[] {
  let stride = 1;
  return columns.map((column) => {
    if (column.isKey) stride = Math.ceil(column.values.length / maxRows);
    return { ...column, values: column.values.filter((_, i, all) => i % stride === 0 || i === all.length - 1) };
  });
}
