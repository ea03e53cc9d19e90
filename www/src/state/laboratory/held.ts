/** Parameters that a fit takes on trust. The reader gives a rate of leaving a state as the days that a stay there lasts. */

import type { Fit, Numbers } from "epilab";
import { ownValue } from "../../formats/json.ts";
import type { ToolSettings } from "../../formats/lab-tools.ts";
import { t } from "../../platform/language.ts";
import { formatNumber } from "../../platform/numbers.ts";
import type { FitPlan } from "./fit-plan.ts";
import type { Laboratory } from "./laboratory.ts";
import { modelUnitDays } from "./scales.ts";
import { focusOf } from "./study.ts";

export interface Stay {
  state: string;
  /** Whether a stay in the state is the infectious period. */
  isInfectious: boolean;
}

/** Undefined unless the parameter is the rate of leaving an infected state. */
export function stayOf({ study: { shape } }: FitPlan, fit: Fit, name: string): Stay | undefined {
  const state = ownValue(fit.diagnosis?.exits ?? {}, name);
  if (state === undefined) return undefined;
  return { state, isInfectious: state === focusOf(shape) && (shape.infected.length === 1 || state === "I") };
}

/** Turns days into a rate, and a rate into days. Beside a table with no unit, the finer of the two units is taken for a day. */
export const inverseOf = (settings: ToolSettings, value: number): number =>
  (settings.data?.unit === undefined ? Math.max(1, modelUnitDays(settings)) : modelUnitDays(settings)) / value;

export const formatDays = (days: number): string => t("held-days", { days: Number(days.toPrecision(3)) });

/** As `5 days` or as `beta = 0.500`. */
export const formatHeld = (settings: ToolSettings, name: string, value: number, stay: Stay | undefined): string =>
  stay ? formatDays(inverseOf(settings, value)) : `${name} = ${formatNumber(value)}`;

/** The values go with the table, and leave the sliders alone. So no other table inherits them, and no range limits them. */
export function holdAt(lab: Laboratory, { free, held }: FitPlan, values: Numbers): void {
  lab.changeTool("fit", { free: free.filter((name) => !Object.hasOwn(values, name)), held: { ...held, ...values } });
}

/** The held parameters whose values the model's text cannot take. */
export const heldOutsideRange = ({ study, held }: FitPlan): string[] =>
  study.shape.declared.flatMap(({ name, range: [low, high] = [-Infinity, Infinity] }) => {
    const value = ownValue(held, name);
    return value !== undefined && (value < low || value > high) ? [name] : [];
  });
