/** The one line that each finished step of the guided path shrinks to. */

import { calendarOf, type DataSet } from "../../formats/data-set.ts";
import type { ToolSettings } from "../../formats/lab-tools.ts";
import { formatDate, momentAt } from "../../platform/dates.ts";
import { t } from "../../platform/language.ts";
import { formatCount, formatPercent, formatSetting } from "../../platform/numbers.ts";
import type { FitPlan } from "../../state/laboratory/fit-plan.ts";
import { modelUnitDays, rateUnits, timeScaleOf } from "../../state/laboratory/scales.ts";
import { isInShares, totalAtStart } from "../../state/laboratory/study.ts";

const MAX_NAMED_COLUMNS = 3;

const joined = (parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(" · ");

/** A value of the table's t, as a date if it has those. */
export function formatTime(data: DataSet, time: number): string {
  const calendar = calendarOf(data);
  return calendar ? formatDate(momentAt(calendar, time)) : formatSetting(time);
}

export function periodLine(data: DataSet, groups: string | undefined): string {
  const names = data.columns.map(({ name }) => name);
  const period = [data.t[0], data.t.at(-1)].map((time = 0) => formatTime(data, time)).join(" – ");
  return joined([
    !names.includes(groups ?? "") && groups,
    names.length > MAX_NAMED_COLUMNS ? t("path-columns", { count: names.length }) : names.join(", "),
    data.startDate === undefined ? `${data.timeLabel} ${period}` : period,
  ]);
}

export function ratesPart(settings: ToolSettings): string | undefined {
  const unit = rateUnits(settings).find(([, days]) => days === modelUnitDays(settings))?.[0];
  if (settings.data?.unit !== undefined && unit !== undefined) return t("path-rates-line", { unit });
  const scale = timeScaleOf(settings);
  return scale === 1 ? undefined : t("path-scale-line", { scale: formatSetting(scale) });
}

export function countsLine({ columns }: FitPlan, settings: ToolSettings): string {
  const parts = [...columns.values()].map(({ counts, of }) => t(`path-line-${counts}`, { name: of }));
  return joined([...parts, ratesPart(settings)]);
}

export function populationLine({ study, scales: { population, reported = 1 } }: FitPlan): string {
  const size = (): string => {
    if (population === "fitted") return t("path-population-fitted");
    if (population !== undefined && population > 1) return formatCount(population);
    if (population !== undefined || isInShares(study)) return t("path-population-shares");
    return t("path-population-own", { count: formatCount(totalAtStart(study)) });
  };
  const share =
    reported === "fitted" ? t("path-reported-fitted") : t("path-reported-line", { share: formatPercent(reported) });
  return joined([size(), reported !== 1 && share]);
}
