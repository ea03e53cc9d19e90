/** Which of a lesson's figures can be played, and for how long. */

import type { ChartSpec, FigureSpec } from "../../formats/figure-schema.ts";
import type { Findings } from "../findings.ts";
import type { FigureSolution } from "./solve.ts";

/** Whether its horizontal axis is time. */
export const isOverTime = ({ kind, marks }: ChartSpec): boolean =>
  kind === "time" || marks.some((mark) => "layer" in mark && mark.layer === "errors");

export const isPlayable = ({ charts, crowd, opens }: FigureSpec): boolean =>
  charts.some((chart) => isOverTime(chart) || chart.kind === "phase") || crowd !== undefined || opens !== "whole";

/** Whether all that would move is the answer to the step's prediction. */
export function playsOnlyAnswers({ charts, crowd, panels, answers }: FigureSpec): boolean {
  const marks = charts.filter((chart) => isOverTime(chart) || chart.kind === "phase").flatMap((chart) => chart.marks);
  const moving = marks.filter((mark) => "curve" in mark || "area" in mark || "layer" in mark || "spells" in mark);
  return (
    moving.every(({ answer }) => answer) &&
    (crowd === undefined || answers.includes("crowd")) &&
    (!panels.includes("diagram") || answers.includes("diagram"))
  );
}

/** The last time at which the figure has something to show. */
export function endOfPlay(spec: FigureSpec, solution: FigureSolution | undefined, findings: Findings): number {
  if (solution === undefined || !isPlayable(spec)) return 0;
  const { ensemble, soften, filter, observer } = findings;
  const end = Math.max(
    ...Object.values(solution.runs).map((run) => run.end.time),
    ...[ensemble, soften, filter, observer].map((found) => found?.t.at(-1) ?? 0),
  );
  // A game is played to the end of its run, whatever its axes show.
  if (spec.game || spec.charts.length === 0) return end;
  const axisEnds = spec.charts.map((chart) => (isOverTime(chart) ? chart.x.max : undefined) ?? Infinity);
  return Math.min(end, Math.max(...axisEnds));
}
