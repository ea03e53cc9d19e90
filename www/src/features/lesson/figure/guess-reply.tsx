/** The reply to a sketch or a marker: the guess beside the truth in numbers, and then the author's words. */

import type { VNode } from "preact";
import type { MarkerPrediction, MarkerTruth, SketchPrediction, SketchTruth } from "../../../formats/content.ts";
import { t } from "../../../platform/language.ts";
import type { Figure } from "../../../state/figure/figure.ts";
import { judgeMarker } from "../../../state/lesson/marker.ts";
import { isEndRight, isOutcomeRight, isSketchRight, landmarkOf } from "../../../state/lesson/sketch.ts";
import type { AxisName } from "../../../ui/chart/plot.ts";
import type { BlockTools } from "../html.tsx";
import { Reply } from "../reply.tsx";
import { guessAxis } from "./guess-plane.ts";

interface Comparison {
  /** Undefined if the reader skipped the question. */
  verdict: string | undefined;
  /** The message that takes the place of "Not quite" for a guess that came close. */
  nearMiss?: string;
  caption?: string;
  rows: { axis: AxisName; guessed: number | undefined; truth: number }[];
}

function compareMarker({ spec, guess }: Figure, { axis, value }: MarkerTruth): Comparison {
  const { marker } = guess.progress.value;
  const rows = [{ axis, guessed: marker, truth: value }];
  if (marker === undefined || spec.guess === undefined || !("marker" in spec.guess))
    return { verdict: undefined, rows };
  const { within, works } = spec.guess;
  return {
    verdict: judgeMarker(marker, value, within, works),
    nearMiss: judgeMarker(marker, value, within) === "right" ? "guess-wrong-side" : undefined,
    rows,
  };
}

function compareSketch({ spec, guess }: Figure, truth: SketchTruth): Comparison {
  const { sketch } = guess.progress.value;
  const { landmark } = truth;
  const guessed = sketch && landmarkOf(sketch, truth);
  const axes: AxisName[] = landmark.kind === "last" ? ["y"] : ["y", "x"];
  const within = spec.guess?.within ?? 0;
  const isRight = spec.guess && "judged" in spec.guess ? isOutcomeRight : isSketchRight;
  return {
    verdict: sketch && (isRight(sketch, truth, within) ? "right" : "wrong"),
    nearMiss: sketch && landmark.kind === "last" && isEndRight(sketch, truth, within) ? "guess-only-end" : undefined,
    caption: t(`guess-${landmark.kind}`),
    rows: axes.map((axis) => ({ axis, guessed: guessed?.[axis], truth: landmark[axis] })),
  };
}

interface Props {
  figure: Figure;
  prediction: SketchPrediction | MarkerPrediction;
  tools: BlockTools;
}

export function GuessReply({ figure, prediction, tools }: Props): VNode | null {
  const { guess, spec } = figure;
  const truth = guess.step.value?.truth;
  if (truth === undefined) return null;
  const comparison = truth.kind === "marker" ? compareMarker(figure, truth) : compareSketch(figure, truth);
  const { verdict, nearMiss = "predict-wrong" } = comparison;
  const replies: Record<string, string> = prediction.replies;
  const isWorthRunning = truth.kind === "marker" && verdict !== undefined && spec.guess && "sets" in spec.guess;
  return (
    <Reply
      tools={tools}
      verdict={verdict && t(verdict === "right" ? "predict-right" : nearMiss)}
      html={replies[verdict ?? "right"] ?? ""}
      numbers={<Numbers figure={figure} comparison={comparison} />}
    >
      {isWorthRunning && (
        <button type="button" class="quiet" onClick={() => tools.showSettings(guess.settingsAt(truth.value))}>
          {t("guess-run-truth")}
        </button>
      )}
      {!guess.isOnChart.value && (
        <button type="button" class="quiet" onClick={() => tools.answer({})}>
          {t("guess-show-again")}
        </button>
      )}
      {tools.askAgain && (
        <button type="button" class="quiet" onClick={tools.askAgain}>
          {t("guess-again")}
        </button>
      )}
    </Reply>
  );
}

function Numbers({ figure, comparison }: { figure: Figure; comparison: Comparison }): VNode {
  const { verdict, caption, rows } = comparison;
  return (
    <table class="comparison">
      <thead>
        <tr>
          {caption ? <th scope="col">{caption}</th> : <td />}
          {verdict && <th scope="col">{t("guess-yours")}</th>}
          <th scope="col">{t("guess-truth")}</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ axis, guessed, truth }) => {
          const { label, format } = guessAxis(figure.spec, axis);
          return (
            <tr key={axis}>
              <th scope="row">{label}</th>
              {guessed !== undefined && <td>{format(guessed)}</td>}
              <td>{format(truth)}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
