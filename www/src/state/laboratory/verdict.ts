/** The sentences under a fit's R0, in the terms of the reader's table and model. */

import type { Fit } from "epilab";
import { DAYS_IN } from "../../formats/data-set.ts";
import type { ToolSettings } from "../../formats/lab-tools.ts";
import { t } from "../../platform/language.ts";
import { formatNumber } from "../../platform/numbers.ts";
import { trustSentence, type Writers } from "../diagnosis.ts";
import type { FitPlan } from "./fit-plan.ts";
import { formatDays, formatHeld, stayOf } from "./held.ts";

/** The core finds R0 again with a held value divided and multiplied by this. */
const HELD_FACTOR = 1.5;

export function amountWriters(settings: ToolSettings, plan: FitPlan, fit: Fit): Writers {
  const unit = settings.data?.unit;
  return {
    heldOf: (name, value) => formatHeld(settings, name, value, stayOf(plan, fit, name)),
    spanOf: unit && ((span) => formatDays(span * DAYS_IN[unit])),
  };
}

/** Each held value that R0 rests on, with how R0 moves with it, and then how far to trust R0. */
export function headline(settings: ToolSettings, plan: FitPlan, fit: Fit): string[] {
  const held = (fit.diagnosis?.held ?? []).map(({ name, value, r0s: [below, above] }) => {
    const stay = stayOf(plan, fit, name);
    const write = (factor: number): string => formatHeld(settings, name, value * factor, stay);
    return t("held-rests", {
      kind: stay?.isInfectious ? "infectious" : stay ? "stay" : "value",
      state: stay?.state ?? "",
      value: write(1),
      one: write(HELD_FACTOR),
      oneR0: formatNumber(above),
      other: write(1 / HELD_FACTOR),
      otherR0: formatNumber(below),
    });
  });
  return [...held, trustSentence(fit)];
}
