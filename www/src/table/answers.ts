/** The ways out of a refusal, as buttons. */

import { t } from "../i18n.ts";
import type { Import } from "./state.ts";

export type Answer = [label: string, act: () => void];

const MOST_TIME_COLUMNS = 5;

export function answersTo(source: Import): Answer[] {
  const { problem, table } = source;
  switch (problem?.code) {
    case "table-not-a-number":
    case "table-not-a-date":
    case "table-uncalculated":
      return [[t("table-answer-skip"), () => source.correct({ skipUnreadable: true })]];
    case "table-second-header": {
      const row = problem.line ?? 1;
      if (source.layout?.direction === "across") return [];
      return [
        [t("table-answer-stop"), () => source.correct({ lastRow: row - 1 })],
        [t("table-answer-second"), () => source.correct({ header: row })],
      ];
    }
    case "table-unordered":
      return [[t("table-answer-sort"), () => source.choose({ isSorted: true })]];
    case "table-no-time": {
      const columns = table && table.columns.length > 1 ? table.columns.slice(0, MOST_TIME_COLUMNS) : [];
      return [
        ...columns.map(({ name }): Answer => [name, () => source.correct({ time: name })]),
        [t("table-time-counted"), () => source.choose({ isCounted: true })],
      ];
    }
    default:
      return (problem?.choices ?? []).map((change) => {
        const [option, chosen] = Object.entries(change)[0] ?? [];
        const hasPoint = String(problem?.arguments.text).includes(".");
        const value = option !== "decimal" ? chosen : hasPoint === (chosen === "point") ? "decimals" : "thousands";
        return [t(`table-answer-${option}`, { value }), () => source.correct(change)];
      });
  }
}
