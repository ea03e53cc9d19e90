/** A fit of the laboratory's model to its table. */

import type { FitOptions } from "epilab";
import { evenly } from "../../engine/grid.ts";
import type { ToolSettings } from "../../formats/lab-tools.ts";
import { type UsedColumn, usedColumns } from "./columns.ts";
import type { ToolPlan } from "./data-tool.ts";
import { chosenAmong, paramNamesOf, type Study } from "./study.ts";

const MAX_OFFERED = 60;
const USUALLY_FREE = 4;
const CURVE_POINTS = 201;

export interface FitPlan extends ToolPlan {
  /** The parameters and starting values that may be set free. */
  offered: string[];
  free: string[];
  loss: "squares" | "poisson";
  until: number;
  /** The two free values that the misfit is mapped over. */
  map?: [string, string];
  /** By the formula that the core knows each by. */
  columns: Map<string, UsedColumn>;
}

/** The core names a series by its formula, so a second column of the same one gets brackets. */
function byFormula(columns: UsedColumn[]): Map<string, UsedColumn> {
  const named = new Map<string, UsedColumn>();
  for (const column of columns) {
    let formula = column.of;
    while (named.has(formula)) formula = `(${formula})`;
    named.set(formula, column);
  }
  return named;
}

function mapAxesOf(free: string[], chosen: string[] = []): FitPlan["map"] {
  if (free.length < 2) return undefined;
  const across = chosenAmong(free, chosen[0]);
  const others = free.filter((name) => name !== across);
  return [across, chosenAmong(others, chosen[1])];
}

export function planFit(study: Study, settings: ToolSettings): FitPlan {
  const { shape, params } = study;
  const { data, fit: chosen = {} } = settings;
  const offered = [...paramNamesOf(shape), ...shape.states].slice(0, MAX_OFFERED);
  const withSliders = shape.declared.filter(({ range }) => range).map(({ name }) => name);
  const wanted = chosen.free ?? withSliders.slice(0, USUALLY_FREE);
  const free = offered.filter((name) => wanted.includes(name));
  const loss = chosen.poisson ? "poisson" : "squares";
  const map = mapAxesOf(free, chosen.map);
  const columns = byFormula(usedColumns(shape, settings));
  const lastTime = data?.t.at(-1) ?? 0;
  const until = chosen.until ?? lastTime;

  const plan: FitPlan = { study, offered, free, loss, until, map, columns };
  if (data === undefined) return plan;
  if (columns.size === 0) return { ...plan, missing: "data-needs-roles" };

  const ofEach = <T>(pick: (column: UsedColumn) => T): Record<string, T> =>
    Object.fromEntries([...columns].map(([formula, column]) => [formula, pick(column)]));
  const fit: FitOptions = {
    params,
    free,
    t: data.t,
    observed: ofEach(({ values }) => values),
    counts: ofEach(({ counts }) => counts),
    loss,
    times: [...evenly(0, Math.max(until, lastTime), CURVE_POINTS)],
    map,
  };
  return { ...plan, request: { fit } };
}
