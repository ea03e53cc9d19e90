/** A fit's diagnosis in words: how far to trust R0, each cause for doubt, and each remedy. */

import type { Fit, FitCause, FitRemedy, Numbers } from "epilab";
import { t } from "../platform/language.ts";
import { formatCount, formatNumber, formatPercent, formatSetting } from "../platform/numbers.ts";

export interface Writers {
  /** Writes one of the table's times, for example as a date. */
  timeOf?: (time: number) => string;
  /** Writes a name from the model. */
  symbolOf?: (name: string) => string;
}

const COUNTS = ["cases", "people", "product", "first", "highest"];
const TIMES = ["from", "until"];

/** The population, the reported share and the offset have names that start with `#`, which no model can use. */
export const fittedName = (name: string): string => (name.startsWith("#") ? t(`fitted-${name.slice(1)}`) : name);

function argumentsOf(
  { names, values }: { names: string[]; values: Numbers },
  { timeOf = formatSetting, symbolOf = (name) => name }: Writers,
): Record<string, string> {
  const write = (key: string, value: number): string => {
    if (TIMES.includes(key)) return timeOf(value);
    if (key === "share") return formatPercent(value);
    const isCount = Number.isInteger(value) || (COUNTS.includes(key) && value >= 10);
    return isCount ? formatCount(value) : formatNumber(value, 2);
  };
  return {
    ...Object.fromEntries(Object.entries(values).map(([key, value]) => [key, write(key, value)])),
    names: names.map((name) => (name.startsWith("#") ? fittedName(name) : symbolOf(name))).join(", "),
  };
}

export const causeSentence = (cause: FitCause, writers: Writers = {}): string =>
  t(`cause-${cause.code}`, argumentsOf(cause, writers));

export function remedyLabel(remedy: FitRemedy, writers: Writers = {}): string {
  const { timeScale = 1 } = remedy.values;
  if (remedy.action === "set-time-scale" && timeScale < 1) {
    return t("remedy-set-longer-unit", { units: formatCount(1 / timeScale) });
  }
  return t(`remedy-${remedy.action}`, argumentsOf(remedy, writers));
}

/** One sentence on how far to trust R0. The causes, which follow it, say why. Empty for a fit without a diagnosis. */
export function trustSentence({ diagnosis, r0 }: Fit): string {
  if (diagnosis === undefined) return "";
  const { trust, causes } = diagnosis;
  if (r0 === undefined) return t(trust === "good" || trust === "none" ? `trust-values-${trust}` : "trust-values-rough");
  return t(`trust-${trust === "assumed" ? causes[0]?.code : trust}`);
}
