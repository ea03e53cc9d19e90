/** Why something could not be computed, as plain data that can come back from a worker, and in the reader's words. */

import type { ModelError } from "epilab";
import { t } from "../platform/language.ts";
import { formatNumber } from "../platform/numbers.ts";

export type Problem = Pick<ModelError, "code" | "line" | "column" | "length" | "arguments" | "fix">;

/** A bug or a panic, whose stack is in the console. */
export const INTERNAL_FAULT: Problem = { code: "internal", arguments: {} };
export const WORKER_FAILED: Problem = { code: "worker-failed", arguments: {} };

/** Whether the core refused its input. Anything else that is thrown is a bug. */
export const isRefusal = (thrown: unknown): thrown is ModelError =>
  thrown instanceof Error && "code" in thrown && "arguments" in thrown;

/** Throws again whatever is not the core's refusal. */
export function toProblem(thrown: unknown): Problem {
  if (!isRefusal(thrown)) throw thrown;
  const { code, line, column, length, fix } = thrown;
  return { code, line, column, length, fix, arguments: thrown.arguments };
}

export type Outcome<T> = { output: T; problem?: undefined } | { output?: undefined; problem: Problem };

/** The result, or the core's refusal. */
export function attempt<T>(compute: () => T): Outcome<T> {
  try {
    return { output: compute() };
  } catch (thrown) {
    return { problem: toProblem(thrown) };
  }
}

/** Whether the fault is in one of a figure's own formulas: the reader has taken away something that it uses. */
export const isAboutFormula = (problem: Problem): boolean => "formula" in problem.arguments;

export function describeProblem(problem: Problem): string {
  const { time, formula } = problem.arguments;
  if (formula !== undefined) return t("error-figure-needs", { formula });

  const { line, column, code, fix } = problem;
  const sentences = [
    line !== undefined && t("error-place", { line: String(line), column: String(column) }),
    t(`error-${code}`, problem.arguments),
    typeof time === "number" && t("error-time", { time: formatNumber(time) }),
    /^(unknown|lookalike)-/.test(code) && fix !== undefined && t("error-guess", { fix }),
  ];
  return sentences.filter((sentence) => sentence !== false).join(" ");
}
