/** A formula about a run in words, where it is a usual one. */

import { _outerCall } from "epilab";
import { t } from "../../platform/language.ts";

const MEASURES_OF_A_NAME = ["peak", "peak_time", "final", "time_on", "times_on"];

export function measureLabel(formula: string): string {
  const { name: measure = "", argument } = _outerCall(formula) ?? {};
  if (measure === "r0" || measure === "operator_r0") return t("number-r0");
  if (measure === "growth_rate") return t("beyond-growth");
  return argument && MEASURES_OF_A_NAME.includes(measure) ? t(`result-${measure}`, { name: argument }) : formula;
}
