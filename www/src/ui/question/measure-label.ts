/** A formula about a run, or a curve, in words, where it is a usual one. */

import { _outerCall } from "epilab";
import { t } from "../../platform/language.ts";
import { type Styles, stylesOf } from "../chart/styles.ts";

const MEASURES_OF_A_NAME = ["peak", "peak_time", "final", "time_on", "times_on"];

/** Names in the course's models that are English words, by measure. Each has a message `measure-MEASURE-NAME`. */
const WORDED = ["final-dead", "peak-dead", "time_on-lockdown", "times_on-lockdown"];

export function measureLabel(formula: string): string {
  const { name: measure = "", argument } = _outerCall(formula) ?? {};
  if (measure === "r0" || measure === "operator_r0") return t("number-r0");
  if (measure === "growth_rate") return t("beyond-growth");
  if (WORDED.includes(`${measure}-${argument}`)) return t(`measure-${measure}-${argument}`);
  return argument && MEASURES_OF_A_NAME.includes(measure) ? t(`result-${measure}`, { name: argument }) : formula;
}

/** A question's curves go by their names in the model, as in its text, but for the one that is an English word. */
export function curveStyles(curves: string[]): Styles {
  const styles = new Map(stylesOf(curves));
  const dead = styles.get("dead");
  return dead ? styles.set("dead", { ...dead, label: t("quantity-dead") }) : styles;
}
