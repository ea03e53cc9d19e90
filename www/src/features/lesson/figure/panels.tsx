/** The parts of a figure that are no charts: its model's diagram, and the derivation of its R0. */

import { useComputed } from "@preact/signals";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { wholesOf } from "../../../engine/groups.ts";
import { Lazy } from "../../../platform/lazy.ts";
import type { Figure } from "../../../state/figure/figure.ts";
import type { FlowsInput } from "../../../state/flows.ts";
import { type Styles, stylesOf } from "../../../ui/chart/styles.ts";
import { Derivation } from "../../../ui/model/derivation.tsx";
import { Loaded } from "../../../ui/warning.tsx";
import { AfterPrediction } from "./after-prediction.tsx";

/** The option that picks out one stage of the derivation. */
const STAGE_OPTION = "stage";
const STAGES = ["", "F", "V", "inverseV", "G"];

export const diagramCode = new Lazy(() => import("../../../ui/model/diagram.tsx"));

export function FigurePanels({ figure }: { figure: Figure }): VNode {
  const { spec, model } = figure;
  const shape = model.shape.value;
  const styles = useMemo(() => stylesOf(shape ? wholesOf(shape, shape.states) : []), [shape]);
  const stage = useComputed(() => STAGES[model.shown.value?.options[STAGE_OPTION] ?? 0] ?? "").value;
  const run = (): FlowsInput | undefined => {
    const shown = model.shown.value;
    return shown && { text: shown.shape.text, params: shown.params, until: shown.solution.main.end.time };
  };
  const play = { time: figure.playback.time, run };
  return (
    <div class="panels" data-stage={stage}>
      {shape && spec.panels.includes("diagram") && (
        <AfterPrediction figure={figure} part="diagram">
          <Loaded lazy={diagramCode}>{({ Diagram }) => <Diagram shape={shape} styles={styles} play={play} />}</Loaded>
        </AfterPrediction>
      )}
      {spec.panels.includes("derivation") && (
        <AfterPrediction figure={figure} part="derivation">
          <FigureDerivation figure={figure} styles={styles} />
        </AfterPrediction>
      )}
    </div>
  );
}

function FigureDerivation({ figure, styles }: { figure: Figure; styles: Styles }): VNode | null {
  const r0 = figure.model.shown.value?.solution.r0;
  return r0 ? <Derivation r0={r0} styles={styles} /> : null;
}
