/** What the reader draws on a chart to make a prediction. */

import type { VNode } from "preact";
import type { FigureChart } from "./figure-chart.ts";

export function GuessLayer(_: { chart: FigureChart }): VNode | null {
  return null;
}
