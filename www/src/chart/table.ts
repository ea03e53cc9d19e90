/** A figure's curves as columns of numbers, for its table and its CSV. */

import { h } from "../dom.ts";
import { t } from "../i18n.ts";
import { formatNumber, formatSetting } from "../numbers.ts";
import type { Drawing } from "./drawing.ts";
import type { ChartView } from "./view.ts";

/** A longer table shows every so-manyth row. The CSV has them all. */
const MOST_ROWS = 250;

export interface Column {
  label: string;
  values: Float64Array;
  /** Whether the columns after it are functions of this one. */
  isKey?: boolean;
}

const startsAlike = (a: Float64Array, b: Float64Array): boolean =>
  a.every((value, i) => i >= b.length || value === b[i]);

/** Curves over the same points share a key column. */
export function columnsOf(drawings: Drawing[]): Column[] {
  const columns: Column[] = [];
  for (const drawing of drawings) {
    if (drawing.cells) {
      const { x, y, values, label } = drawing.cells;
      const [across, up] = [
        values.map((_, i) => x[i % x.length] ?? 0),
        values.map((_, i) => y[Math.floor(i / x.length)] ?? 0),
      ];
      columns.push(
        { label: drawing.x.label, values: across, isKey: true },
        { label: drawing.y.label, values: up, isKey: true },
        { label, values },
      );
    }
    for (const series of drawing.series) {
      const key = columns.findLast((column) => column.isKey);
      if (key?.label !== drawing.x.label || !startsAlike(key.values, series.x)) {
        columns.push({ label: drawing.x.label, values: series.x, isKey: true });
      } else if (series.x.length > key.values.length) {
        key.values = series.x;
      }
      const isAmbiguous = drawings.some(
        (other) => other !== drawing && other.series.some(({ label }) => label === series.label),
      );
      columns.push({ label: isAmbiguous ? `${drawing.y.label}: ${series.label}` : series.label, values: series.y });
    }
  }
  return columns;
}

export function rowsOf(columns: Column[]): (number | undefined)[][] {
  const length = Math.max(0, ...columns.map((column) => column.values.length));
  return Array.from({ length }, (_, row) => columns.map((column) => column.values[row]));
}

/** Each key goes by its own length, so that a few data beside a long curve are all listed. */
function thinned(columns: Column[]): Column[] {
  let stride = 1;
  return columns.map((column) => {
    if (column.isKey) stride = Math.ceil(column.values.length / MOST_ROWS);
    return { ...column, values: column.values.filter((_, i) => i % stride === 0) };
  });
}

export function dataTables(views: ChartView[]): HTMLElement[] {
  const columns = columnsOf(views.map((view) => view.sampled(31)));
  const cell = (value: number | undefined, i: number): HTMLElement =>
    h("td", {}, value === undefined ? "" : columns[i]?.isKey ? formatSetting(value) : formatNumber(value, 5));
  const table = h(
    "table",
    {},
    h("thead", {}, h("tr", {}, ...columns.map(({ label }) => h("th", { scope: "col" }, label)))),
    h("tbody", {}, ...rowsOf(thinned(columns)).map((row) => h("tr", {}, ...row.map(cell)))),
  );
  return [
    h("div", { class: "data", tabindex: 0, role: "group", "aria-label": t("tool-table") }, table),
    ...views.map(({ description }) => h("p", { class: "hint described" }, description)),
  ];
}
