/** A figure's curves at even times: as a table, and for its CSV. */

import { useComputed } from "@preact/signals";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { runOnce } from "../../../engine/workers.ts";
import { Analysis, HOLD } from "../../../state/analysis.ts";
import type { Figure } from "../../../state/figure/figure.ts";
import { figureJob } from "../../../state/figure/solve.ts";
import { betweenMoves } from "../../../state/sliders.ts";
import { descriptionOf } from "../../../ui/chart/description.ts";
import type { Drawing } from "../../../ui/chart/drawing.ts";
import { ChartTable } from "../../../ui/chart/table.tsx";
import { useOwned } from "../../../ui/hooks.ts";
import { BusyNote } from "../../../ui/messages.tsx";
import type { FigureChart } from "./figure-chart.ts";

const TABLE_TIMES = 31;
const CSV_TIMES = 601;

export function drawingsForCsv(charts: FigureChart[]): Promise<Drawing[]> {
  const drawings = charts.map(async (chart) => {
    const input = chart.inputAtEvenTimes(CSV_TIMES);
    const outcome = input && (await runOnce(figureJob, input));
    return chart.drawingOf(outcome?.output?.solved?.solution) ?? chart.drawing.value;
  });
  return Promise.all(drawings);
}

export function FigureTable({ figure, charts }: { figure: Figure; charts: FigureChart[] }): VNode {
  const { isMoving } = figure.model;
  const { analyses } = useOwned(() => {
    const all = charts.map(
      (chart) => new Analysis(figureJob, () => (isMoving.value ? HOLD : chart.inputAtEvenTimes(TABLE_TIMES))),
    );
    const dispose = (): void => {
      for (const analysis of all) analysis.dispose();
    };
    return { analyses: all, dispose };
  });
  const isBusy = useComputed(() => analyses.some((analysis) => analysis.isBusy.value)).value;
  const content = useMemo(() => {
    const drawingOf = (chart: FigureChart, i: number): Drawing | undefined => {
      const solution = analyses[i]?.answer.value?.output.solved?.solution;
      return solution || analyses[i]?.isBusy.value ? chart.drawingOf(solution) : chart.drawing.value;
    };
    const describe = ({ drawing, layout }: FigureChart): string[] =>
      layout.value ? [descriptionOf(drawing.value, layout.value.x)] : [];
    return betweenMoves(isMoving, () => ({
      drawings: charts.flatMap((chart, i) => drawingOf(chart, i) ?? []),
      descriptions: charts.flatMap(describe),
    }));
  }, []).value;
  return (
    <div aria-busy={isBusy || undefined}>
      <BusyNote isBusy={isBusy} />
      <ChartTable {...content} />
    </div>
  );
}
