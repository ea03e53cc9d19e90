/** A lesson's live figure: headline numbers, charts, controls, messages and tools, all following one `Figure`. */

import type { VNode } from "preact";
import { useContext, useMemo, useRef } from "preact/hooks";
import { isPlayable } from "../../../state/figure/play.ts";
import { betweenMoves } from "../../../state/sliders.ts";
import { Chart } from "../../../ui/chart/chart.tsx";
import { useOpenTab } from "../../../ui/controls/tabs.tsx";
import { OldPictureNote } from "../../../ui/old-picture.tsx";
import { PlayClock } from "../../../ui/play-bar.tsx";
import { StillContext } from "../../../ui/still.ts";
import { AttemptDots } from "./attempt-dots.tsx";
import { ChallengeSearch } from "./challenge.tsx";
import { FigureControls } from "./controls.tsx";
import { FigureCrowd, useHasCrowd } from "./crowd.tsx";
import { FigureChart } from "./figure-chart.ts";
import { WithGame } from "./game.tsx";
import { GuessBar, GuessLayer } from "./guess.tsx";
import { FigurePanels } from "./panels.tsx";
import { FigurePlayBar } from "./play-bar.tsx";
import { PortraitNotes, pickerOf } from "./portrait-notes.tsx";
import { FigureHeadline, FigureStatus, ReplacedModelNote } from "./readouts.tsx";
import { SoftExampleLink } from "./soft-example.tsx";
import { type FigureContext, FigureToolbar, FigureToolPanel } from "./toolbar.tsx";

/** Give it a new `key` along with a new figure. At build time it renders the figure's still picture. */
export function FigureView(context: FigureContext): VNode {
  const { figure } = context;
  const { spec } = figure;
  const isStill = useContext(StillContext) !== undefined;
  const stage = useRef<HTMLDivElement>(null);
  const openTab = useOpenTab();
  const charts = useMemo(() => spec.charts.map((chart) => new FigureChart(figure, chart)), [figure]);
  const isBusy = useMemo(() => betweenMoves(figure.model.isMoving, () => figure.isBusy.value), [figure]).value;
  const hasCrowd = useHasCrowd(figure);
  // A table or a download would tell the player what is to come.
  const gamePhase = figure.game?.phase.value ?? "closed";
  const tools = { ...context, charts: gamePhase === "closed" ? charts : [], openTab };
  const toolbar = <FigureToolbar {...tools} isInert={isStill} />;
  return (
    <epi-figure class={openTab.value === undefined ? undefined : "open"} aria-busy={isBusy || undefined}>
      <div class="stage" ref={stage}>
        <PlayClock playback={figure.playback} stage={stage} />
        <WithGame {...context}>
          <OldPictureNote model={figure.model} />
          <FigureHeadline figure={figure} />
          {spec.panels.length > 0 && <FigurePanels figure={figure} />}
          {charts.length > 0 && (
            <div
              class="charts"
              data-count={charts.length}
              data-stacked={spec.stacked ? "" : undefined}
              data-crowd={hasCrowd ? "" : undefined}
            >
              <FigureCrowd figure={figure} />
              {charts.map((chart, i) => (
                <Chart
                  key={i}
                  drawing={chart.drawing}
                  layout={chart.layout}
                  model={figure.model}
                  time={figure.playback.time}
                  onPick={pickerOf(figure, chart.spec)}
                >
                  <GuessLayer chart={chart} />
                  {chart.spec.kind === "front" && <AttemptDots chart={chart} />}
                </Chart>
              ))}
            </div>
          )}
          <GuessBar figure={figure} />
          {isPlayable(spec) && <FigurePlayBar figure={figure} charts={charts} isInert={isStill} />}
          <FigureControls figure={figure} isInert={isStill} />
          {spec.challenge && <ChallengeSearch figure={figure} challenge={spec.challenge} isInert={isStill} />}
          {spec.soften && !context.isEmbedded && <SoftExampleLink figure={figure} />}
          <PortraitNotes figure={figure} />
          <ReplacedModelNote figure={figure} />
          <div class="foot">
            <FigureStatus figure={figure} />
            {toolbar}
          </div>
        </WithGame>
        {gamePhase === "ready" && <div class="foot">{toolbar}</div>}
      </div>
      {gamePhase !== "on" && <FigureToolPanel {...tools} />}
    </epi-figure>
  );
}
