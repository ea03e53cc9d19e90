/** A figure's play bar, which tells the time in the unit of the figure's own axis. */

import type { VNode } from "preact";
import type { FigureSpec } from "../../../formats/figure-schema.ts";
import type { Figure } from "../../../state/figure/figure.ts";
import { playsOnlyAnswers } from "../../../state/figure/play.ts";
import { PlayBar } from "../../../ui/play-bar.tsx";
import type { FigureChart } from "./figure-chart.ts";

interface Props {
  figure: Figure;
  charts: FigureChart[];
  isInert: boolean;
}

export function timeMessageOf({ charts }: FigureSpec): "play-week" | "play-day" | "play-time" {
  const hasAxis = (label: string): boolean => charts.some(({ x }) => x.label === label);
  return hasAxis("axis-weeks") ? "play-week" : hasAxis("axis-days") ? "play-day" : "play-time";
}

export function FigurePlayBar({ figure, charts, isInert }: Props): VNode {
  return (
    <PlayBar
      playback={figure.playback}
      unit={timeMessageOf(figure.spec)}
      drawings={() => charts.map(({ drawing }) => drawing.value)}
      isInert={isInert}
      isWithheld={playsOnlyAnswers(figure.spec) && figure.guess.isAnswerHidden.value}
    />
  );
}
