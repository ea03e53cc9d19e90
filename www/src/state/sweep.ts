/** A sweep: some measures of a model at each of many points. It always runs in a worker, and reports as it goes. */

import type { Model, Numbers } from "epilab";
import { compile } from "../engine/core.ts";
import type { Job } from "../engine/job.ts";
import { isAboutFormula, isRefusal } from "../engine/problem.ts";
import type { ChallengeSpec } from "../formats/figure-schema.ts";

export interface SweepInput {
  text: string;
  params: Numbers;
  until?: number;
  stop?: boolean;
  /** Each is a change to `params`, and gives one row. */
  points: Numbers[];
  measures: string[];
  /** Makes each run the best that a search finds. */
  best?: Pick<ChallengeSpec, "goal" | "free" | "subjectTo">;
  /** A row then holds the measures' elasticities with respect to its point's one parameter. */
  elasticities?: boolean;
}

export interface SweepRow {
  /** The point, with what a search has added. */
  params: Numbers;
  /** None, if the run met a fault. */
  measures: Numbers;
}

function rowAt(model: Model, input: SweepInput, point: Numbers): SweepRow {
  const { until, stop, measures, best } = input;
  const found = { ...point, ...(best && model.minimise({ ...best, params: { ...input.params, ...point } }).params) };
  const options = { params: { ...input.params, ...found }, until, stop, measures };
  try {
    if (input.elasticities) {
      return { params: found, measures: model.elasticities({ ...options, param: Object.keys(point).join() }) };
    }
    return { params: found, measures: model.simulate({ ...options, times: [] }).measures };
  } catch (thrown) {
    // A fault of the model at this one point leaves a gap. A fault of the sweep's own ends it.
    const isOfModel = isRefusal(thrown) && !isAboutFormula(thrown) && (thrown.run ?? thrown.line) !== undefined;
    if (!isOfModel) throw thrown;
    return { params: found, measures: {} };
  }
}

export const sweepJob: Job<SweepInput, SweepRow[]> = {
  lateModule: "tools",
  name: "sweep",
  run(input, report) {
    const model = compile(input.text);
    const rows: SweepRow[] = [];
    for (const point of input.points) {
      rows.push(rowAt(model, input, point));
      report(() => rows);
    }
    return rows;
  },
};

/** One measure of each row, with NaN for a gap. */
export const columnOf = (rows: SweepRow[], formula: string): Float64Array =>
  Float64Array.from(rows, (row) => row.measures[formula] ?? Number.NaN);
