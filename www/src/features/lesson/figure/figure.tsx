/** A lesson's live figure: headline numbers, charts, controls, messages and tools, all following one `Figure`. */

import type { VNode } from "preact";
import { useContext, useMemo } from "preact/hooks";
import { betweenMoves } from "../../../state/sliders.ts";
import { Chart } from "../../../ui/chart/chart.tsx";
import { useOpenTab } from "../../../ui/controls/tabs.tsx";
import { OldPictureNote } from "../../../ui/old-picture.tsx";
import { StillContext } from "../../../ui/still.ts";
import { ChallengeSearch } from "./challenge.tsx";
import { FigureControls } from "./controls.tsx";
import { FigureCrowd } from "./crowd.tsx";
import { FigureChart } from "./figure-chart.ts";
import { WithGame } from "./game.tsx";
import { GuessLayer } from "./guess.tsx";
import { FigurePanels } from "./panels.tsx";
import { FigureHeadline, FigureStatus, ReplacedModelNote } from "./readouts.tsx";
import { type FigureContext, FigureToolbar, FigureToolPanel } from "./toolbar.tsx";

/** Give it a new `key` along with a new figure. At build time it renders the figure's still picture. */
export function FigureView(context: FigureContext): VNode {
  const { figure } = context;
  const { spec } = figure;
  const isStill = useContext(StillContext) !== undefined;
  const openTab = useOpenTab();
  const charts = useMemo(() => spec.charts.map((chart) => new FigureChart(figure, chart)), [figure]);
  const isBusy = useMemo(() => betweenMoves(figure.model.isMoving, () => figure.isBusy.value), [figure]).value;
  const tools = { ...context, charts, openTab };
  return (
    <epi-figure class={openTab.value === undefined ? undefined : "open"} aria-busy={isBusy || undefined}>
      <div class="stage">
        <WithGame {...context}>
          <OldPictureNote model={figure.model} />
          <FigureHeadline figure={figure} />
          {spec.panels.length > 0 && <FigurePanels figure={figure} />}
          {charts.length > 0 && (
            <div class="charts" data-count={charts.length} data-stacked={spec.stacked ? "" : undefined}>
              <FigureCrowd figure={figure} />
              {charts.map((chart, i) => (
                <Chart key={i} drawing={chart.drawing} layout={chart.layout} model={figure.model}>
                  <GuessLayer chart={chart} />
                </Chart>
              ))}
            </div>
          )}
          <FigureControls figure={figure} isInert={isStill} />
          {spec.challenge && <ChallengeSearch figure={figure} challenge={spec.challenge} isInert={isStill} />}
          <ReplacedModelNote figure={figure} />
          <FigureStatus figure={figure} />
        </WithGame>
        <FigureToolbar {...tools} isInert={isStill} />
      </div>
      <FigureToolPanel {...tools} />
    </epi-figure>
  );
}
