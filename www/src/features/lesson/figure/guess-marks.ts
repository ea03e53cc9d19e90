/** What a prediction adds to a chart. */

import type { ChartSpec } from "../../../formats/figure-schema.ts";
import type { Drawing } from "../../../ui/chart/drawing.ts";
import type { ChartSource } from "./chart-kinds.ts";

/** It is called last, while the drawing is still in the model's units. */
export function addGuess(_drawing: Drawing, _chart: ChartSpec, _source: ChartSource): void {}
