/** The one rule for how long a run is shown. */

import type { Run, SimulateOptions } from "epilab";
import { compile, shapeOf } from "../engine/core.ts";
import { isRefusal, type Problem, toProblem } from "../engine/problem.ts";

/** A run that stops by this time has stopped at once. */
const INSTANT = 1e-6;

export interface RunLength {
  /** How long a run is shown if it has no end of its own. */
  span: number;
  /** How long to wait for the model's `stop`. By default, the span. */
  limit?: number;
  ignoresStop?: boolean;
}

export interface ShownRun {
  run: Run;
  /** Whether the model's `stop` holds from the start, so that the run ignores it. */
  stopsAtOnce: boolean;
  /** Why the run ended early. */
  fault?: Problem;
}

/**
 * A run goes on until its model's `stop`, or up to the limit. If it stops at once, or if it never stops and all of its
 * peaks lie within the span, it is shown over the span instead. Formulas can tell the two apart by `ended`.
 *
 * Call it inside a job. It throws a `ModelError` if there is nothing to draw.
 */
export function runToShow(
  text: string,
  options: Omit<SimulateOptions, "until" | "stop">,
  { span, limit = span, ignoresStop = false }: RunLength,
): ShownRun {
  const model = compile(text);
  const { hasStop, declared, states, lets } = shapeOf(text);
  const isNameFree = ![...states, ...lets, ...declared.map(({ name }) => name)].includes("ended");
  const simulate = (until: number, stop: boolean): Run =>
    model.simulate({
      ...options,
      until,
      stop,
      times: options.times && Array.from(options.times).filter((time) => time <= until),
      constants: isNameFree ? { ...options.constants, ended: Number(stop) } : options.constants,
    });

  let stopsAtOnce = false;
  try {
    if (hasStop && !ignoresStop) {
      const run = simulate(limit, true);
      const hasStopped = run.end.reason === "stop";
      const peaksLate = Object.values(run.peaks).some((peak) => peak.time > span);
      stopsAtOnce = hasStopped && run.end.time <= INSTANT;
      if (hasStopped ? !stopsAtOnce : peaksLate || limit === span) return { run, stopsAtOnce };
    }
    return { run: simulate(span, false), stopsAtOnce };
  } catch (thrown) {
    if (!isRefusal(thrown) || thrown.run === undefined || thrown.run.end.time === 0) throw thrown;
    return { run: thrown.run, stopsAtOnce, fault: toProblem(thrown) };
  }
}
