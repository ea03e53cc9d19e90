/** A fit's diagnosis in words: how far to trust R0, each cause for doubt, and each remedy. */

import type { Fit, FitCause, FitRemedy, Numbers } from "epilab";
import { t } from "../platform/language.ts";
import { formatCount, formatNumber, formatPercent, formatSetting } from "../platform/numbers.ts";

export interface Writers {
  /** Writes one of the table's times, for example as a date. */
  timeOf?: (time: number) => string;
  /** Writes a name from the model. */
  symbolOf?: (name: string) => string;
  /** Writes a length of the table's time with its unit, if that is known. */
  spanOf?: (span: number) => string;
  /** Writes a value of a parameter that was held. */
  heldOf?: (name: string, value: number) => string;
}

const COUNTS = ["cases", "people", "product", "first", "highest"];
const TIMES = ["from", "until"];
const HELD_VALUES = ["held", "best"];
/** A fitted share of reported cases below this is remarkable in itself. */
const SMALL_SHARE = 0.05;

/** The population, the reported share and the offset have names that start with `#`, which no model can use. */
export const fittedName = (name: string): string => (name.startsWith("#") ? t(`fitted-${name.slice(1)}`) : name);

function argumentsOf(
  { names, values }: { names: string[]; values: Numbers },
  { timeOf = formatSetting, symbolOf = (name) => name, spanOf, heldOf }: Writers,
): Record<string, string> {
  const write = (key: string, value: number): string => {
    if (TIMES.includes(key)) return timeOf(value);
    if (key === "doubling") return spanOf?.(value) ?? t("cause-table-units", { span: formatNumber(value, 2) });
    if (HELD_VALUES.includes(key) && heldOf) return heldOf(names[0] ?? "", value);
    if (key === "r0") return formatNumber(value);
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

/** How far to trust R0. The causes, which follow, say why. Empty for a fit without a diagnosis. */
export function trustSentence({ diagnosis, r0 }: Fit): string {
  if (diagnosis === undefined) return "";
  const { trust, causes } = diagnosis;
  if (r0 === undefined) return t(trust === "good" || trust === "none" ? `trust-values-${trust}` : "trust-values-rough");
  const [gravest] = causes;
  if (trust !== "assumed" || gravest === undefined) return t(`trust-${trust}`);
  const sentence = t(`trust-${gravest.code}`, argumentsOf(gravest, {}));
  const fittedShare = causes.find(({ code }) => code === "fitted-share");
  const share = fittedShare?.values.share ?? 1;
  if (share >= SMALL_SHARE) return sentence;
  const warning = t("trust-small-share", { share: formatPercent(share), cases: formatCount(1 / share) });
  return fittedShare === gravest ? warning : `${sentence} ${warning}`;
}
