/** A sketch or a marker in a figure: the layer over the chart that takes it, and the bar that hands it in. */

import type { VNode } from "preact";
import { t } from "../../../platform/language.ts";
import type { Figure } from "../../../state/figure/figure.ts";
import { isFarEnough } from "../../../state/lesson/sketch.ts";
import type { FigureChart } from "./figure-chart.ts";
import { MarkerPad } from "./guess-marker.tsx";
import { guessColor } from "./guess-marks.ts";
import { Plane } from "./guess-plane.ts";
import { SketchPad } from "./guess-sketch.tsx";

/** Once the guess has been handed in it is part of the drawing, and the layer is empty. */
export function GuessLayer({ chart }: { chart: FigureChart }): VNode | null {
  const { figure } = chart;
  const { guess, charts } = figure.spec;
  const truth = figure.guess.step.value?.truth;
  if (guess === undefined || truth === undefined || charts[guess.chart] !== chart.spec) return null;
  const layout = figure.guess.isOpen.value ? chart.layout.value : undefined;
  const plane = layout && new Plane(layout, chart.drawing.value);
  return (
    <div class={`guess q-${guessColor(chart.spec)}`}>
      {plane && truth.kind === "sketch" && <SketchPad figure={figure} truth={truth} plane={plane} />}
      {plane && truth.kind === "marker" && (
        <MarkerPad figure={figure} axis={truth.axis} within={guess.within} plane={plane} />
      )}
    </div>
  );
}

export function GuessBar({ figure: { guess } }: { figure: Figure }): VNode | null {
  const step = guess.step.value;
  if (step?.truth === undefined || !guess.isOpen.value) return null;
  const { kind } = step.truth;
  const { sketch, marker } = guess.progress.value;
  const isReady = kind === "sketch" ? sketch !== undefined && isFarEnough(sketch) : marker !== undefined;
  const advice = isReady ? `guess-${kind}-ready` : sketch ? "guess-sketch-short" : `guess-${kind}-how`;
  return (
    <div class="guess-bar">
      <p class="hint" role="status">
        {t(guess.isByKeys.value ? `guess-${kind}-keys` : advice)}
      </p>
      {sketch && (
        <button type="button" class="quiet" onClick={() => step.changeProgress({ sketch: undefined })}>
          {t("guess-erase")}
        </button>
      )}
      <button type="button" class="primary" disabled={!isReady} onClick={() => step.answer()}>
        {t("guess-show")}
      </button>
    </div>
  );
}
