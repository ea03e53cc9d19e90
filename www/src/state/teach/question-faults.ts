/** Finds the questions of an assignment that fail, before students do. */

import { describeProblem, type Problem } from "../../engine/problem.ts";
import { t } from "../../platform/language.ts";
import type { Item } from "../homework/assignment.ts";
import type { Task } from "./task.ts";
import { checkVariantsJob } from "./variants.ts";

/** Few enough that a long assignment is checked in seconds. */
const VARIANTS_CHECKED = 10;

export interface QuestionFault {
  /** The exercise's `id@version`. */
  key: string;
  /** Absent if the whole check failed. */
  variant?: number;
  problem: Problem;
}

/** Resolves to undefined if the task was cancelled. */
export async function findQuestionFaults(task: Task, items: Item[]): Promise<QuestionFault[] | undefined> {
  const faults: QuestionFault[] = [];
  for (const { exercise } of items) {
    const outcome = await task.run(checkVariantsJob, { source: exercise.source, count: VARIANTS_CHECKED });
    if (outcome === undefined) return undefined;
    const found = outcome.problem ? { problem: outcome.problem } : outcome.output;
    if ("problem" in found) faults.push({ key: exercise.key, ...found });
  }
  return faults;
}

export function describeQuestionFault({ key, variant, problem }: QuestionFault, items: Item[]): string {
  const index = items.findIndex(({ exercise }) => exercise.key === key);
  const question = t("failing-question", { number: index + 1, title: items[index]?.exercise.title ?? key });
  return [question, variant && t("write-failed", { variant }), describeProblem(problem)].filter(Boolean).join(" ");
}
