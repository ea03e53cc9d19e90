/** A figure's play bar, which tells the time in the unit of the figure's own axis. */

import type { VNode } from "preact";
import type { Figure } from "../../../state/figure/figure.ts";
import { playsOnlyAnswers } from "../../../state/figure/play.ts";
import { PlayBar } from "../../../ui/play-bar.tsx";
import type { FigureChart } from "./figure-chart.ts";

interface Props {
  figure: Figure;
  charts: FigureChart[];
  isInert: boolean;
}

export function FigurePlayBar({ figure, charts, isInert }: Props): VNode {
  const hasAxis = (label: string): boolean => charts.some(({ spec }) => spec.x.label === label);
  return (
    <PlayBar
      playback={figure.playback}
      unit={hasAxis("axis-weeks") ? "play-week" : hasAxis("axis-days") ? "play-day" : "play-time"}
      drawings={() => charts.map(({ drawing }) => drawing.value)}
      isInert={isInert}
      isWithheld={playsOnlyAnswers(figure.spec) && figure.guess.isAnswerHidden.value}
    />
  );
}
