/** One chart of a figure: what it draws, how it was last laid out, and its curves at even times for a table. */

import { computed, signal } from "@preact/signals";
import { evenly } from "../../../engine/grid.ts";
import type { ChartSpec } from "../../../formats/figure-schema.ts";
import { type Figure, inputFor } from "../../../state/figure/figure.ts";
import type { FigureRequest, FigureSolution } from "../../../state/figure/solve.ts";
import type { ModelInput } from "../../../state/model-job.ts";
import { Drawing } from "../../../ui/chart/drawing.ts";
import type { Layout } from "../../../ui/chart/plot.ts";
import { describeChart } from "./charts.ts";

export class FigureChart {
  readonly layout = signal<Layout | undefined>(undefined);
  readonly drawing = computed(
    () => this.drawingOf(this.figure.model.shown.value?.solution) ?? new Drawing({ label: "" }, { label: "" }),
  );

  constructor(
    readonly figure: Figure,
    readonly spec: ChartSpec,
  ) {}

  drawingOf(solution: FigureSolution | undefined): Drawing | undefined {
    const shown = this.figure.model.shown.value;
    return shown && solution && describeChart(this.spec, { figure: this.figure, shown, solution });
  }

  /** The job's input for `count` even times. A chart whose curves are not of time has none, and keeps its own points. */
  inputAtEvenTimes(count: number): ModelInput<FigureRequest> | undefined {
    const shown = this.figure.model.shown.value;
    if (shown === undefined || (this.spec.kind !== "time" && this.spec.kind !== "phase")) return undefined;
    const axisEnd = this.spec.kind === "time" ? this.layout.value?.x[1] : undefined;
    return inputFor(shown, { times: evenly(0, axisEnd ?? shown.solution.main.end.time, count) });
  }
}
