/** What lies between the model's numbers and the table's: the population, the reported share, and the unit of time. */

import type { FitOptions, Numbers } from "epilab";
import { DAYS_IN, type DataSet } from "../../formats/data-set.ts";
import type { FitSettings, ToolSettings } from "../../formats/lab-tools.ts";
import { isInShares, type Study } from "./study.ts";

export const SCALE_NAMES = ["population", "reported", "offset"] as const;

/** One that is absent plays no part. */
export type Scales = Pick<FitSettings, (typeof SCALE_NAMES)[number]>;

/** The name that the core knows a scale by, among the free values. */
export const freeNameOf = (scale: keyof Scales): string => `#${scale}`;

export function scalesOf(study: Study, { fit: chosen = {}, roles = [] }: ToolSettings): Scales {
  const offset = roles.some(({ counts }) => counts === "total") ? chosen.offset : undefined;
  if (!isInShares(study)) {
    // A population that was given for another model, in shares, must not multiply this one's people.
    const isForShares = typeof chosen.population === "number" && chosen.population < 1;
    return { population: isForShares ? chosen.population : undefined, reported: chosen.reported, offset };
  }
  const population = chosen.population ?? (chosen.guided ? "fitted" : undefined);
  // Only the product of the two shows in the data, so they are never both fitted.
  if (population === "fitted") {
    return { population, reported: chosen.reported === "fitted" ? undefined : chosen.reported, offset };
  }
  const isOfPeople = population !== undefined && population > 1;
  return { population, reported: chosen.reported ?? (isOfPeople ? "fitted" : undefined), offset };
}

/** `free` are the model's own free values. */
export function scaleOptions(scales: Scales, free: string[]): Pick<FitOptions, "free" | keyof Scales> {
  const given = SCALE_NAMES.flatMap((name) => (typeof scales[name] === "number" ? [[name, scales[name]]] : []));
  const fitted = SCALE_NAMES.filter((name) => scales[name] === "fitted").map(freeNameOf);
  return { ...Object.fromEntries(given), free: [...free, ...fitted] };
}

/** The table's number for one unit of the model's. Undefined while it waits for a fit. */
export function factorOf(scales: Scales, fitted: Numbers = {}): number | undefined {
  const [population, reported] = (["population", "reported"] as const).map((name) => {
    const given = scales[name] ?? 1;
    return given === "fitted" ? fitted[freeNameOf(name)] : given;
  });
  return population && reported ? population * reported : undefined;
}

/** The units of time that a model's rates are offered in, each with its length in days. */
export const rateUnits = ({ data }: ToolSettings): [string, number][] =>
  Object.entries(DAYS_IN).filter(([unit]) => ["days", "weeks", "years", data?.unit].includes(unit));

export const tableUnitDays = ({ data }: ToolSettings): number => DAYS_IN[data?.unit ?? "days"];

/** Whether the table is known to have a row a week, or fewer. */
export const hasLongSteps = ({ unit, t }: DataSet): boolean =>
  unit !== undefined && t.every((time, i) => i === 0 || (time - (t[i - 1] ?? 0)) * DAYS_IN[unit] >= DAYS_IN.weeks - 1);

/** Until the reader says otherwise, a model's rates are per day, as the course's are. */
export const modelUnitDays = ({ fit }: ToolSettings): number => fit?.unitDays ?? 1;

/** The units of the model's time in one unit of the table's. */
export const timeScaleOf = (settings: ToolSettings): number => tableUnitDays(settings) / modelUnitDays(settings);
