/** The course's own tables. Each is a plain CSV file in a lesson's folder, with time in its first column. */

import { content } from "../content.ts";
import { t } from "../i18n.ts";
import type { DataSet } from "../table/data.ts";

export function courseTable(name: string): DataSet {
  const lines = (content.tables[name] ?? "").trim().split("\n");
  const [[timeLabel = "", ...names] = [], ...rows] = lines.map((line) => line.trim().split(","));
  const column = (i: number): number[] => rows.map((row) => Number(row[i]));
  return {
    name: t(`table-${name}`),
    timeLabel: t(`column-${timeLabel}`),
    t: column(0),
    columns: names.map((name, i) => ({ name: t(`column-${name}`), values: column(i + 1) })),
  };
}
