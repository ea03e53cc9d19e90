/** A plan that needs a sweep, and the rows that have been found for it. */

import { computed, type ReadonlySignal } from "@preact/signals";
import { isSameData } from "../../formats/json.ts";
import { Analysis } from "../analysis.ts";
import { type SweepInput, type SweepRow, sweepJob } from "../sweep.ts";

const NO_ROWS: SweepRow[] = [];

export class SweepTool<Plan extends { input?: SweepInput }> {
  readonly plan: ReadonlySignal<Plan | undefined>;
  readonly analysis: Analysis<SweepInput, SweepRow[]>;

  /** An earlier sweep's rows stand in until there are new ones, but only if they are about the same things. */
  readonly rows = computed((): SweepRow[] => {
    const answer = this.analysis.answer.value;
    const input = this.plan.value?.input;
    return answer && input && this.#areAlike(answer.input, input) ? answer.output : NO_ROWS;
  });

  constructor(makePlan: () => Plan | undefined) {
    this.plan = computed(makePlan);
    this.analysis = new Analysis(sweepJob, () => this.plan.value?.input);
  }

  dispose(): void {
    this.analysis.dispose();
  }

  /** A row of elasticities is about a parameter, whatever its value. Any other row is about a point on the axes. */
  #areAlike(one: SweepInput, other: SweepInput): boolean {
    const subjectOf = ({ points, measures, elasticities }: SweepInput): unknown =>
      elasticities ? points.map((point) => Object.keys(point)) : [points, measures];
    return isSameData(subjectOf(one), subjectOf(other));
  }
}
