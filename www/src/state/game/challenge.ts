/** How the run that a figure shows stands against its challenge. */

import type { ChallengeSpec } from "../../formats/figure-schema.ts";
import type { Attempt } from "../../formats/figure-state.ts";
import { modelText } from "../course-data.ts";
import type { Figure } from "../figure/figure.ts";
import { holds, measure } from "../figure/solve.ts";
import { withoutRule } from "./rule.ts";

/** An attempt keeps five digits, and must not beat or miss anything by its rounding. */
const ROUNDING = 1e-4;

export const toAttempt = (cost: number, result: number): Attempt => [
  Number(cost.toPrecision(5)),
  Number(result.toPrecision(5)),
];

/** There is none while the run has a fault, or breaks the challenge's condition. */
export function presentAttempt({ model }: Figure, { cost, goal, subjectTo }: ChallengeSpec): Attempt | undefined {
  const solution = model.shown.value?.solution;
  if (!solution || model.problems.value.length > 0 || !holds(solution, subjectTo)) return undefined;
  const attempt = toAttempt(measure(solution.main, cost), measure(solution.main, goal));
  return attempt.every(Number.isFinite) ? attempt : undefined;
}

/** The reader may rewrite the rule and add lines, but with a milder disease anybody would win. */
export const isFair = ({ model, spec }: Figure): boolean =>
  model.shape.value?.text.includes(withoutRule(modelText(spec.model)).trim()) ?? false;

export const isAffordable = ([cost]: Attempt, budget: number): boolean => cost <= budget * (1 + ROUNDING);

export type Standing = "below-front" | "target-beaten" | "unfair";

/** Undefined if the run beats nothing. */
export function standingOf(figure: Figure, challenge: ChallengeSpec): Standing | undefined {
  const attempt = presentAttempt(figure, challenge);
  if (attempt === undefined) return undefined;
  const { target, budget, goal } = challenge;
  const searched = figure.searches.front.value.find(({ params }) => isAffordable(attempt, params[budget] ?? 0));
  const isBelowFront = attempt[1] < (searched?.measures[goal] ?? 0) * (1 - ROUNDING);
  const beatsTarget = isAffordable(attempt, target.cost) && attempt[1] < target.goal;
  if (!isBelowFront && !beatsTarget) return undefined;
  if (!isFair(figure)) return "unfair";
  return isBelowFront ? "below-front" : "target-beaten";
}
