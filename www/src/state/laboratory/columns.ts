/** The reader's table, and what each of its columns stands for. */

import type { ModelShape } from "../../engine/core.ts";
import type { DataSet } from "../../formats/data-set.ts";
import type { Counting, Role, ToolSettings } from "../../formats/lab-tools.ts";
import { chosenAmong, focusOf, seriesOf } from "./study.ts";

/** A column that the reader has given its place in the model. */
export interface UsedColumn {
  name: string;
  values: (number | null)[];
  of: string;
  counts: Counting;
}

/** Empty if the column is not used. On the guided path the first that is not set aside stands for the ill, until the reader chooses. */
export function seriesOfColumn(shape: ModelShape, { roles, fit }: ToolSettings, column: number): string {
  const isFirstOpen = column === (roles ?? [{}]).findIndex(({ of }) => of !== "");
  const usual = fit?.guided && isFirstOpen ? focusOf(shape) : "";
  return chosenAmong(["", ...seriesOf(shape)], roles?.[column]?.of, usual);
}

export function usedColumns(shape: ModelShape, settings: ToolSettings): UsedColumn[] {
  return (settings.data?.columns ?? []).flatMap((column, i) => {
    const of = seriesOfColumn(shape, settings, i);
    const counts = settings.roles?.[i]?.counts;
    return of !== "" && counts !== undefined ? [{ ...column, of, counts }] : [];
  });
}

/** What a column stands for is kept for a column of the same name, and for the only one. */
export function rolesForNewData(data: DataSet, counts: Counting[], before: ToolSettings): Role[] {
  const earlier = new Map(before.data?.columns.map(({ name }, i) => [name, before.roles?.[i]?.of]));
  const only = earlier.size === 1 ? before.roles?.[0]?.of : undefined;
  // A column that is added must not take the place of one that stands for the ill by default.
  const hasKept = data.columns.some(({ name }) => earlier.has(name));
  const ofColumn = (name: string): string | undefined => {
    if (data.columns.length === 1) return (earlier.get(name) ?? only) || undefined;
    return hasKept && !earlier.has(name) ? "" : earlier.get(name);
  };
  return data.columns.map(({ name }, i) => ({ of: ofColumn(name), counts: counts[i] }));
}

export const withRole = ({ data, roles }: ToolSettings, column: number, changes: Role): Role[] =>
  (data?.columns ?? []).map((_, i) => ({ ...roles?.[i], ...(i === column && changes) }));
