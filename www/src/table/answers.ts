/** The ways out of a refusal, as buttons. */

import { t } from "../i18n.ts";
import type { Import } from "./state.ts";

export type Answer = [label: string, act: () => void];

const MOST_TIME_COLUMNS = 5;

export function answersTo(source: Import): Answer[] {
  const { problem, table } = source;
  const count: Answer = [t("table-time-counted"), () => source.count()];
  switch (problem?.code) {
    case "table-not-a-number":
    case "table-not-a-date":
    case "table-uncalculated":
      return [[t("table-answer-skip"), () => source.correct({ skipUnreadable: true })]];
    case "table-no-year":
      if (!/^\d+\.\d+$/.test(String(problem.arguments.text))) return [];
      return [[t("table-answer-number"), () => source.correct({ decimal: "point" })]];
    case "table-second-header": {
      const row = problem.line ?? 1;
      if (source.layout?.direction === "across") return [];
      return [
        [t("table-answer-stop"), () => source.correct({ lastRow: row - 1 })],
        [t("table-answer-second"), () => source.correct({ header: row })],
      ];
    }
    case "table-unordered":
      return [[t("table-answer-sort"), () => source.choose({ isSorted: true })], count];
    case "table-repeated-time":
      return [count];
    case "table-no-time": {
      const columns = table && table.columns.length > 1 ? table.columns.slice(0, MOST_TIME_COLUMNS) : [];
      const turn = (): void => {
        source.correct({ direction: "across", header: 0 });
        source.count();
      };
      const isWide = source.layout?.direction === "down" && table && table.columns.length > table.places.length;
      const times = columns.map(({ name }): Answer => [name, () => source.correct({ time: name })]);
      return isWide ? [...times, count, [t("table-answer-across"), turn]] : [...times, count];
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
