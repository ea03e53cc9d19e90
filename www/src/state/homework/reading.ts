/** How an answer was read. The student and the teacher are told the same, and it never says whether it is right. */

import { describeProblem, type Problem } from "../../engine/problem.ts";
import { parseNumber } from "../../engine/typed-numbers.ts";
import { t } from "../../platform/language.ts";
import { formatSetting } from "../../platform/numbers.ts";
import type { Kind, Mark } from "./exercise.ts";

/** What the answer is read as, if it should be a number and is one. `language` is the one that it was typed in. */
export function numberIn(kind: Kind, answer: string, language: string): number | undefined {
  const parsed = kind === "number" ? parseNumber(answer, language) : undefined;
  return parsed && "value" in parsed ? parsed.value : undefined;
}

/** Why the answer cannot be read or run. */
export function faultIn(mark: Mark | undefined): Problem | undefined {
  const hasRunFailed = mark?.problem?.arguments.time !== undefined;
  return mark?.status === "unreadable" || hasRunFailed ? mark?.problem : undefined;
}

export function describeReading(number: number | undefined, fault: Problem | undefined): string {
  if (fault) return describeProblem(fault);
  return number === undefined ? "" : t("answer-read-as", { value: formatSetting(number) });
}
