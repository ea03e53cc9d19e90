/** The core's errors, in the reader's language. */

import type { ModelError } from "epilab";
import { t } from "./i18n.ts";
import { formatNumber } from "./numbers.ts";

export type Problem = Pick<ModelError, "code" | "line" | "column" | "length" | "arguments" | "fix">;

/** Whether the fault is in one of the figure's own formulas: the reader has taken away something that it uses. */
export const isAboutFigure = (problem: Problem): boolean => "formula" in problem.arguments;

export function inWords(problem: Problem): string {
  const { time, formula } = problem.arguments;
  if (formula !== undefined) return t("error-figure-needs", { formula });

  const cause = t(`error-${problem.code}`, problem.arguments);
  const parts = [
    problem.line !== undefined && t("error-place", { line: String(problem.line), column: String(problem.column) }),
    cause,
    typeof time === "number" && t("error-time", { time: formatNumber(time) }),
    /^(unknown|lookalike)-/.test(problem.code) && problem.fix !== undefined && t("error-guess", { fix: problem.fix }),
  ];
  return parts.filter((part) => part !== false).join(" ");
}
