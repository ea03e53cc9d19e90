/** A fit of the laboratory's model to its table. */

import type { FitOptions, Numbers } from "epilab";
import { evenly } from "../../engine/grid.ts";
import type { DataSet } from "../../formats/data-set.ts";
import { DAYS_IN } from "../../formats/data-set.ts";
import type { Loss, ToolSettings } from "../../formats/lab-tools.ts";
import { type UsedColumn, usedColumns } from "./columns.ts";
import type { ToolPlan } from "./data-tool.ts";
import { type Scales, scaleOptions, scalesOf, timeScaleOf } from "./scales.ts";
import { chosenAmong, focusOf, paramNamesOf, type Study, startOf } from "./study.ts";

const MAX_OFFERED = 60;
const USUALLY_FREE = 4;
const USUALLY_FREE_STARTS = 2;
const CURVE_POINTS = 201;

export interface FitPlan extends ToolPlan {
  /** The parameters and starting values that may be set free. */
  offered: string[];
  free: string[];
  /** The values that the reader has given to parameters that are not free. */
  held: Numbers;
  loss: Loss;
  scales: Scales;
  /** Whether the fitted values, the residuals and the map are unfolded. */
  hasDetails: boolean;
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

/** A period may begin anywhere in an outbreak, so the number of the infected at its start is never known. */
function unknownStarts({ shape, run }: Study): string[] {
  const seeded = shape.infected.filter((name) => startOf(run, name) > 0);
  return seeded.length > 0 ? seeded.slice(0, USUALLY_FREE_STARTS) : [focusOf(shape)];
}

/** Those with sliders. For a model with none, the guided path takes those that look like rates, and not like head counts. */
function usualParams({ shape }: Study, guided: boolean): string[] {
  const withSliders = shape.declared.filter(({ range }) => range);
  const likeRates = shape.declared.filter(({ value }) => !Number.isInteger(value));
  const usual = withSliders.length > 0 || !guided ? withSliders : likeRates;
  return usual.slice(0, USUALLY_FREE).map(({ name }) => name);
}

const areCounts = ({ values, counts }: UsedColumn): boolean =>
  counts !== "total" && values.every((value) => value === null || (Number.isInteger(value) && value >= 0));

/** For dates the step is a power of two days, so that the chart's table falls on whole days and hours. */
function curveTimes({ startDate, unit = "days" }: DataSet, from: number, until: number): number[] {
  if (startDate === undefined || until === from) return [...evenly(from, until, CURVE_POINTS)];
  const step = 2 ** Math.ceil(Math.log2(((until - from) * DAYS_IN[unit]) / (2 * CURVE_POINTS))) / DAYS_IN[unit];
  return [...Array.from({ length: Math.ceil((until - from) / step - 1e-9) }, (_, i) => from + i * step), until];
}

export function planFit(study: Study, settings: ToolSettings): FitPlan {
  const { shape, params } = study;
  const { data, fit: chosen = {} } = settings;
  // The first cases of a large model may come late among its states.
  const starts = unknownStarts(study).filter((name) => shape.states.includes(name));
  const offered = [...new Set([...[...paramNamesOf(shape), ...shape.states].slice(0, MAX_OFFERED), ...starts])];
  const { guided = false } = chosen;
  const wanted = chosen.free ?? [...usualParams(study, guided), ...(guided ? starts : [])];
  const free = offered.filter((name) => wanted.includes(name));
  const isHeld = (name: string): boolean => paramNamesOf(shape).includes(name) && !free.includes(name);
  const held = Object.fromEntries(Object.entries(chosen.held ?? {}).filter(([name]) => isHeld(name)));
  const map = mapAxesOf(free, chosen.map);
  const columns = byFormula(usedColumns(shape, settings));
  const usualLoss = guided && [...columns.values()].every(areCounts) ? "negative-binomial" : "squares";
  const loss = chosen.loss ?? (chosen.poisson ? "poisson" : usualLoss);
  const scales = scalesOf(study, settings);
  const hasDetails = chosen.details ?? (!guided || study.r0.output === undefined);
  const lastTime = data?.t.at(-1) ?? 0;
  const until = chosen.until ?? lastTime;

  const plan: FitPlan = { study, offered, free, held, loss, scales, hasDetails, until, map, columns };
  if (data === undefined || (settings.path?.reached ?? "fit") !== "fit") return plan;
  if (columns.size === 0) return { ...plan, missing: "data-needs-roles" };

  const ofEach = <T>(pick: (column: UsedColumn) => T): Record<string, T> =>
    Object.fromEntries([...columns].map(([formula, column]) => [formula, pick(column)]));
  // New cases are counted over a period, and none has passed before the first row.
  const curveStart = [...columns.values()].some(({ counts }) => counts === "new") ? (data.t[0] ?? 0) : 0;
  const fit: FitOptions = {
    params: { ...params, ...held },
    ...scaleOptions(scales, free),
    t: data.t,
    periods: data.periods,
    timeScale: timeScaleOf(settings),
    observed: ofEach(({ values }) => values),
    counts: ofEach(({ counts }) => counts),
    loss,
    times: curveTimes(data, curveStart, Math.max(until, lastTime)),
    map: hasDetails ? map : undefined,
    keepTotal: guided,
    diagnose: true,
  };
  return { ...plan, request: { fit } };
}
