/** The ways out of a refusal, each of which the reader can take with one button. */

import type { TableOptions } from "epilab";
import { t } from "../../platform/language.ts";
import type { Refusal } from "./messages.ts";
import type { TableSource } from "./table-source.ts";

const MAX_OFFERED_TIME_COLUMNS = 5;

export interface Answer {
  label: string;
  apply: () => void;
}

/** Call it while rendering: the labels are in the present language. */
export function answersTo(source: TableSource): Answer[] {
  const refusal = source.refusal.value;
  if (refusal === undefined || source.isReading.value) return [];
  const correction = (label: string, change: TableOptions): Answer => ({ label, apply: () => source.correct(change) });
  const counting: Answer = { label: t("table-time-counted"), apply: () => source.countRows() };
  const direction = source.layout.value?.direction;

  switch (refusal.code) {
    case "table-not-a-number":
    case "table-not-a-date":
    case "table-uncalculated":
      return [correction(t("table-answer-skip"), { skipUnreadable: true })];
    case "table-no-year": {
      const mayBeNumber = /^\d+\.\d+$/.test(String(refusal.arguments.text));
      return mayBeNumber ? [correction(t("table-answer-number"), { decimal: "point" })] : [];
    }
    case "table-second-header": {
      if (direction === "across") return [];
      const row = refusal.line ?? 1;
      return [
        correction(t("table-answer-stop"), { lastRow: row - 1 }),
        correction(t("table-answer-second"), { header: row }),
      ];
    }
    case "table-unordered":
      return [{ label: t("table-answer-sort"), apply: () => source.choose({ isSorted: true }) }, counting];
    case "table-repeated-time":
      return [counting];
    case "table-no-time": {
      const { columns = [], places = [] } = source.table.value ?? {};
      const offered = columns.length > 1 ? columns.slice(0, MAX_OFFERED_TIME_COLUMNS) : [];
      const answers = [...offered.map(({ name }) => correction(name, { time: name })), counting];
      const isWide = direction === "down" && columns.length > places.length;
      return isWide ? [...answers, { label: t("table-answer-across"), apply: () => source.countAcross() }] : answers;
    }
    default:
      return (refusal.choices ?? []).map((change) => correction(describeChoice(change, refusal), change));
  }
}

/** A decimal mark is described by what it makes of the mark in the text that was asked about. */
function describeChoice(change: TableOptions, refusal: Refusal): string {
  const [option, value] = Object.entries(change)[0] ?? [];
  if (option !== "decimal") return t(`table-answer-${option}`, { value });
  const markInText = String(refusal.arguments.text).includes(".") ? "point" : "comma";
  return t("table-answer-decimal", { value: value === markInText ? "decimals" : "thousands" });
}
