/** The stages in which a step is presented. One button leads through them in this order. */

import type { Block, Prediction, Prose } from "../../formats/content.ts";
import type { FigureSpec } from "../../formats/figure-schema.ts";
import { isPrediction } from "./predictions.ts";

export const STAGES = ["opening", "play", "game", "question", "reveal", "explanation"] as const;
export type Stage = (typeof STAGES)[number];

export const isAfter = (stage: Stage, other: Stage): boolean => STAGES.indexOf(stage) > STAGES.indexOf(other);
export const showsQuestion = (stage: Stage): boolean => stage === "question" || stage === "reveal";

/** A step's text, cut at its prediction. */
export interface SlideText {
  opening: Block[];
  prediction?: Prediction;
  explanation: Block[];
}

export function slideTextOf({ before, after, explanation }: Prose): SlideText {
  const blocks = [...before, ...after];
  const prediction = blocks.find(isPrediction);
  if (prediction === undefined) return { opening: blocks, explanation };
  const cut = blocks.indexOf(prediction);
  const rest = blocks.slice(cut + 1);
  // The opening speaks of the model's text, and the explanation of what the answer has made of it.
  const editors = rest.filter(({ kind }) => kind === "editor");
  return { opening: [...blocks.slice(0, cut), ...editors], prediction, explanation: [...rest, ...explanation] };
}

/** There is always at least one. Without `isTextShown`, stages that would only show more text are left out. */
export function stagesOf(
  text: SlideText,
  figure: Pick<FigureSpec, "game" | "challenge" | "opens"> | undefined,
  isTextShown: boolean,
): Stage[] {
  const isAsked = text.prediction !== undefined;
  // In a challenge, a game is only one of the ways to try.
  const isGame = figure?.game !== undefined && figure.challenge === undefined;
  const has: Record<Stage, boolean> = {
    opening: !isAsked || isGame || (isTextShown && text.opening.length > 0),
    // Where there is a question, it is the reveal that plays the figure.
    play: figure?.opens === "waiting" && !isAsked && !isGame,
    game: isGame,
    question: isAsked,
    reveal: isAsked,
    // A challenge's explanation also draws its front.
    explanation: (isTextShown || figure?.challenge !== undefined) && text.explanation.length > 0,
  };
  return STAGES.filter((stage) => has[stage]);
}
