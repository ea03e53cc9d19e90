/** The reader's table, and what each of its columns stands for. */

import type { ModelShape } from "../../engine/core.ts";
import type { DataSet } from "../../formats/data-set.ts";
import type { Counting, Role, ToolSettings } from "../../formats/lab-tools.ts";
import { focusOf, seriesOf } from "./study.ts";

/** A column that the reader has given its place in the model. */
export interface UsedColumn {
  name: string;
  values: (number | null)[];
  of: string;
  counts: Counting;
}

export function usedColumns(shape: ModelShape, { data, roles }: ToolSettings): UsedColumn[] {
  const series = seriesOf(shape);
  return (data?.columns ?? []).flatMap((column, i) => {
    const { of, counts } = roles?.[i] ?? {};
    return of !== undefined && counts !== undefined && series.includes(of) ? [{ ...column, of, counts }] : [];
  });
}

/** What a column counts is never guessed. It is kept only for a column of the same name. */
export function rolesForNewData(data: DataSet, before: ToolSettings, shape: ModelShape | undefined): Role[] {
  const earlier = new Map(before.data?.columns.map(({ name }, i) => [name, before.roles?.[i]]));
  const usual: Role = shape && data.columns.length === 1 ? { of: focusOf(shape) } : {};
  return data.columns.map(({ name }) => earlier.get(name) ?? usual);
}

export const withRole = ({ data, roles }: ToolSettings, column: number, changes: Role): Role[] =>
  (data?.columns ?? []).map((_, i) => ({ ...roles?.[i], ...(i === column && changes) }));
