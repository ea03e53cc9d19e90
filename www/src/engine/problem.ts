/** Why something could not be computed, as plain data that can come back from a worker, and in the reader's words. */

import type { ModelError } from "epilab";
import { t } from "../platform/language.ts";
import { formatNumber } from "../platform/numbers.ts";

export type Problem = Pick<ModelError, "code" | "line" | "column" | "length" | "arguments" | "fix" | "choices">;

/** A bug or a panic, whose stack is in the console. */
export const INTERNAL_FAULT: Problem = { code: "internal", arguments: {} };
/** The late part of the core did not arrive. */
export const CORE_INCOMPLETE: Problem = { code: "core-incomplete", arguments: {} };
export const WORKER_FAILED: Problem = { code: "worker-failed", arguments: {} };

/** Whether the core refused its input. Anything else that is thrown is a bug. */
export const isRefusal = (thrown: unknown): thrown is ModelError =>
  thrown instanceof Error && "code" in thrown && "arguments" in thrown;

/** Throws again whatever is not the core's refusal. */
export function toProblem(thrown: unknown): Problem {
  if (!isRefusal(thrown)) throw thrown;
  const { code, line, column, length, fix, choices } = thrown;
  return { code, line, column, length, fix, choices, arguments: thrown.arguments };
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

/** For one of many pieces of work, whose failure must not stop the others: a bug, too, becomes its problem. */
export function attemptApart<T>(compute: () => T): Outcome<T> {
  try {
    return attempt(compute);
  } catch (thrown) {
    console.error(thrown);
    return { problem: INTERNAL_FAULT };
  }
}

/** Whether the fault is in one of a figure's own formulas: the reader has taken away something that it uses. */
export const isAboutFormula = (problem: Problem): boolean => "formula" in problem.arguments;

const MAX_QUOTED_CHARS = 60;

/** A fix or a choice, short enough for a sentence or a button. Of one that adds a line, only that line. */
export function quoteFix(fix: string): string {
  const letters = [...(fix.trim().split("\n")[0] ?? "")];
  return letters.length > MAX_QUOTED_CHARS ? `${letters.slice(0, MAX_QUOTED_CHARS).join("")}…` : letters.join("");
}

function describeFix({ code, fix, choices = [] }: Problem): string | false {
  // Its fix is the middle of a condition, which says nothing by itself.
  if (code === "chained-comparison") return false;
  const isGuess = /^(unknown|lookalike)-/.test(code);
  if (fix?.trim()) return !fix.includes("\n") && t(isGuess ? "error-guess" : "error-write", { fix: quoteFix(fix) });
  // Not every view has buttons for the choices.
  const [first, second] = choices.map(quoteFix);
  if (!first || !(isGuess || code === "two-readings" || code === "digit-groups")) return false;
  return second ? t("error-guess-either", { first, second }) : t("error-guess", { fix: first });
}

export function describeProblem(problem: Problem): string {
  const { time, formula, example, delay, name } = problem.arguments;
  if (formula !== undefined) return t("error-figure-needs", { formula });

  const { line, column, code } = problem;
  const sentences = [
    line !== undefined && t("error-place", { line: String(line), column: String(column) }),
    t(`error-${code}`, problem.arguments),
    code === "no-rest-point" && name !== undefined && t("error-keeps-changing", { name }),
    typeof time === "number" && t("error-time", { time: formatNumber(time) }),
    delay !== undefined && t("error-due-to-delay", { delay }),
    describeFix(problem),
    example !== undefined && t("error-example", { example }),
  ];
  return sentences.filter((sentence) => sentence !== false).join(" ");
}
