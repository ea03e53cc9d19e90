/** Carries out what a fit's diagnosis proposes. */

import { batch } from "@preact/signals";
import type { FitRemedy } from "epilab";
import { calendarOf, DAYS_IN, type DataSet } from "../../formats/data-set.ts";
import type { Counting, FitSettings } from "../../formats/lab-tools.ts";
import { DAY_MS, momentAt } from "../../platform/dates.ts";
import type { FitPlan } from "./fit-plan.ts";
import type { Laboratory } from "./laboratory.ts";
import { freeNameOf, SCALE_NAMES, tableUnitDays } from "./scales.ts";
import { paramNamesOf } from "./study.ts";

/** The room that a period's ends leave for the rounding of times. */
const ROUNDING = 1e-6;

/** Undefined for a remedy that does not apply to this table. `ask` asks the reader for the values of parameters. */
export function remedyAction(
  lab: Laboratory,
  plan: FitPlan,
  remedy: FitRemedy,
  ask: (names: string[]) => void,
): (() => void) | undefined {
  const { action, names, values } = remedy;
  const { path } = lab;
  const settings = lab.settings.value;
  const { data } = settings;
  const column = plan.columns.get(names[0] ?? "") ?? [...plan.columns.values()][0];
  if (data === undefined || column === undefined) return undefined;
  const setting = (changes: FitSettings) => () => lab.changeTool("fit", changes);

  switch (action) {
    case "give-population":
      return () => path.goTo("population");
    case "choose-period":
      return () => path.goTo("period");
    case "set-population":
      return setting({ population: values.population });
    case "negative-binomial":
      return setting({ loss: action });
    case "set-time-scale":
      return setting({ unitDays: tableUnitDays(settings) / (values.timeScale ?? 1) });
    case "free":
      return setting(freeing(plan, names));
    case "hold":
      return () => hold(lab, plan, names, ask);
    case "count-now":
      return () => count(lab, column.name, "now");
    case "count-new":
      return () => count(lab, column.name, "new");
    case "count-total":
      return () => count(lab, column.name, "total");
    case "take-differences":
      return () => path.choose({ counts: { [column.name]: "total" }, keepsTotals: false });
    case "sum-weeks":
      return data.unit === "weeks" ? undefined : () => path.choose({ isWeekly: true, start: undefined });
    case "set-period":
      return () => setPeriod(lab, data, values.from ?? 0, values.until ?? 0);
    default:
      return undefined;
  }
}

const scalesAmong = (names: string[]): (keyof FitPlan["scales"])[] =>
  SCALE_NAMES.filter((scale) => names.includes(freeNameOf(scale)));

function freeing({ offered, free }: FitPlan, names: string[]): FitSettings {
  return {
    free: offered.filter((name) => free.includes(name) || names.includes(name)),
    ...Object.fromEntries(scalesAmong(names).map((scale) => [scale, "fitted"])),
  };
}

/** What is not to be fitted must be asked for. A parameter stays free until it has its value. */
function hold(lab: Laboratory, { free, study }: FitPlan, names: string[], ask: (names: string[]) => void): void {
  const params = paramNamesOf(study.shape).filter((name) => names.includes(name));
  if (params.length > 0) ask(params);
  const scales = scalesAmong(names);
  batch(() => {
    lab.changeTool("fit", {
      free: free.filter((name) => params.includes(name) || !names.includes(name)),
      ...(scales.includes("reported") && { reported: 1 }),
      ...(scales.includes("offset") && { offset: undefined }),
    });
    if (scales.some((scale) => scale !== "offset")) lab.path.goTo("population");
  });
}

const count = (lab: Laboratory, column: string, counts: Counting): void =>
  lab.path.choose({ counts: { [column]: counts } });

/** `from` and `until` are values of the data set's t. */
function setPeriod(lab: Laboratory, data: DataSet, from: number, until: number): void {
  const source = lab.path.source();
  const selected = source?.selected.peek();
  if (source === undefined || selected === undefined) return;
  const calendar = calendarOf(data);
  const { firstDate = "" } = selected.shown;
  const inSeries = (time: number): number =>
    calendar ? (momentAt(calendar, time) - Date.parse(firstDate)) / DAY_MS : time - (data.t[0] ?? 0) + selected.from;
  // A week that was summed from days is dated by its last.
  const earlierDays = selected.isDaily && source.selection.peek().isWeekly ? DAYS_IN.weeks - 1 : 0;
  source.choose({ from: inSeries(from) - earlierDays - ROUNDING, to: inSeries(until) + ROUNDING, start: undefined });
}
