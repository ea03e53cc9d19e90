/** A figure's long computations: its sweeps, and the best front of its challenge. */

import { computed, type ReadonlySignal } from "@preact/signals";
import { evenly } from "../../engine/grid.ts";
import type { Problem } from "../../engine/problem.ts";
import type { ChallengeSpec, ChartSpec, FigureSpec } from "../../formats/figure-schema.ts";
import { Analysis, HOLD } from "../analysis.ts";
import type { LiveModel } from "../live-model.ts";
import { fixedValues, paramsOf } from "../sliders.ts";
import { type SweepInput, type SweepRow, sweepJob } from "../sweep.ts";
import { curvesOf, runOf } from "./formulas.ts";
import { ownShape } from "./setup.ts";
import type { FigureRequest, FigureSolution } from "./solve.ts";

/** Whether the search is wanted is one of the figure's options, so that a link shows the front too. */
export const SEARCH_OPTION = "search";

type Sweep = Analysis<SweepInput, SweepRow[]>;
type SweepChart = ChartSpec & { kind: "sweep" };

const sweepKey = (run: string, over: string): string => `${run} ${over}`;

export class Searches {
  readonly #sweeps = new Map<string, { analysis: Sweep; rows: ReadonlySignal<SweepRow[]> }>();
  readonly #front: Sweep;

  /** As far as the search has come. */
  readonly front = computed((): SweepRow[] => this.#front.lastAnswer.value?.output ?? []);
  readonly isSearching = computed((): boolean => this.#front.isBusy.value);
  readonly isSweeping = computed((): boolean => this.#sweepAnalyses().some((sweep) => sweep.isBusy.value));
  readonly problem = computed((): Problem | undefined =>
    [this.#front, ...this.#sweepAnalyses()].map((sweep) => sweep.problem.value).find(Boolean),
  );

  constructor(spec: FigureSpec, model: LiveModel<FigureRequest, FigureSolution>) {
    for (const [key, { run, chart, measures }] of plannedSweeps(spec)) {
      const points = [...evenly(...chart.range, chart.points)].map((value) => ({ [chart.over]: value }));
      const analysis = new Analysis(sweepJob, () => {
        const setup = model.shown.value?.solution.setups[run];
        if (model.isMoving.value || setup === undefined) return HOLD;
        // The swept parameter's own slider must not start the sweep anew.
        const params = { ...setup.params, [chart.over]: 0 };
        return { text: setup.text, params, until: setup.hasStop ? undefined : spec.span, points, measures };
      });
      this.#sweeps.set(key, { analysis, rows: steadyRows(analysis) });
    }
    const search = spec.challenge && frontSearch(spec, spec.challenge);
    this.#front = new Analysis(sweepJob, () =>
      search && model.setup.value.options[SEARCH_OPTION] ? search : undefined,
    );
  }

  dispose(): void {
    for (const analysis of [this.#front, ...this.#sweepAnalyses()]) analysis.dispose();
  }

  sweep(run: string, over: string): SweepRow[] {
    return this.#sweeps.get(sweepKey(run, over))?.rows.value ?? [];
  }

  #sweepAnalyses(): Sweep[] {
    return [...this.#sweeps.values()].map(({ analysis }) => analysis);
  }
}

/** Curves of one run over one parameter share a sweep. */
function plannedSweeps(spec: FigureSpec): Map<string, { run: string; chart: SweepChart; measures: string[] }> {
  const plans = new Map<string, { run: string; chart: SweepChart; measures: string[] }>();
  for (const chart of spec.charts.filter((each) => each.kind === "sweep")) {
    for (const mark of chart.marks.filter((each) => "curve" in each)) {
      const key = sweepKey(runOf(mark), chart.over);
      plans.set(key, { run: runOf(mark), chart, measures: [...(plans.get(key)?.measures ?? []), ...curvesOf(mark)] });
    }
  }
  return plans;
}

/** The first sweep is drawn as it grows. After that, a whole curve stays until the next is whole. */
function steadyRows(sweep: Sweep): ReadonlySignal<SweepRow[]> {
  let whole: SweepRow[] | undefined;
  return computed(() => {
    const answer = sweep.answer.value;
    if (!answer?.isPartial) whole = answer?.output;
    return whole ?? answer?.output ?? [];
  });
}

/** The front is always that of the lesson's own model: it is what the reader's rules are measured against. */
function frontSearch(spec: FigureSpec, { goal, cost, free, subjectTo, budget, budgets }: ChallengeSpec): SweepInput {
  const { text, declared } = ownShape(spec);
  return {
    text,
    params: paramsOf(declared, fixedValues(spec.params)),
    points: budgets.map((value) => ({ [budget]: value })),
    measures: [cost, goal],
    best: { goal, free, subjectTo },
  };
}
