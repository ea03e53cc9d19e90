/** The equilibria behind a figure's charts: the portraits of its phase planes, and its bifurcation diagrams. */

import { computed } from "@preact/signals";
import type { Problem } from "../../engine/problem.ts";
import type { ChartSpec, FigureSpec } from "../../formats/figure-schema.ts";
import { Analysis, HOLD } from "../analysis.ts";
import { type Branches, type BranchesInput, branchesInput, branchesJob } from "../branches.ts";
import type { LiveModel } from "../live-model.ts";
import { Portrait } from "../portrait.ts";
import type { FigureRequest, FigureSolution } from "./solve.ts";

type FigureModel = LiveModel<FigureRequest, FigureSolution>;
type PhaseChart = ChartSpec & { kind: "phase" };

const wantsPortrait = ({ paths, marks }: PhaseChart): boolean =>
  paths === true || marks.some((mark) => "equilibria" in mark || "nullclines" in mark);

export class Dynamics {
  readonly portraits = new Map<ChartSpec, Portrait>();
  readonly diagrams = new Map<ChartSpec, Analysis<BranchesInput, Branches>>();

  readonly isBusy = computed((): boolean => [...this.diagrams.values()].some(({ isBusy }) => isBusy.value));
  readonly problem = computed((): Problem | undefined =>
    [...this.diagrams.values()].map(({ problem }) => problem.value).find(Boolean),
  );

  constructor(spec: FigureSpec, model: FigureModel) {
    for (const chart of spec.charts) {
      if (chart.kind === "phase" && wantsPortrait(chart)) this.portraits.set(chart, portraitOf(chart, spec, model));
      if (chart.kind !== "bifurcation") continue;
      const diagram = new Analysis(branchesJob, () => {
        const shown = model.shown.value;
        if (model.isMoving.value || shown === undefined) return HOLD;
        return branchesInput({ text: shown.shape.text, params: shown.params, param: chart.over, range: chart.range });
      });
      this.diagrams.set(chart, diagram);
    }
  }

  dispose(): void {
    for (const part of [...this.portraits.values(), ...this.diagrams.values()]) part.dispose();
  }
}

function portraitOf({ over, field, x, y }: PhaseChart, { span }: FigureSpec, model: FigureModel): Portrait {
  return new Portrait(() => {
    const shown = model.shown.value;
    if (!shown?.shape.states.includes(over) || !shown.shape.states.includes(field)) return undefined;
    return {
      text: shown.shape.text,
      params: shown.params,
      axes: [over, field],
      ranges: [
        [x.min ?? 0, x.max ?? 1],
        [y.min ?? 0, y.max ?? 1],
      ],
      until: Math.max(span, shown.solution.main.end.time),
    };
  });
}
