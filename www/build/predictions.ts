/** Holds a step's prediction against its figure, and gives it the key that its answers are stored under. */

import { createHash } from "node:crypto";
import type { Prose } from "../src/formats/content.ts";
import type { FigureSpec } from "../src/formats/figure-schema.ts";
import { isPrediction, predictionOf } from "../src/state/lesson/predictions.ts";

/** What is wrong, if anything. `prerender/truth.ts` checks what needs the core. */
export function predictionFault(prose: Prose, figure: FigureSpec | undefined): string | undefined {
  if (prose.explanation.some(isPrediction)) return "a prediction must come before `::: explain`.";
  if ([...prose.before, ...prose.after].filter(isPrediction).length > 1) return "a step has at most one prediction.";
  const prediction = predictionOf(prose);
  const guess = figure?.guess;
  const kind = guess && ("sketch" in guess ? "sketch" : "marker");
  if (kind !== undefined && kind !== prediction?.kind) return `the figure's guess needs a block \`::: ${kind}\`.`;
  if (prediction === undefined) return undefined;
  if (prediction.kind === "choose") {
    const hasSettings = [prediction, ...prediction.choices].some(({ settings }) => settings !== "");
    return hasSettings && figure === undefined ? "the prediction has settings, but no figure to set." : undefined;
  }

  if (guess === undefined)
    return `\`::: ${prediction.kind}\` needs \`guess: { ${prediction.kind}: … }\` on its figure.`;
  const chart = figure?.charts[guess.chart];
  if (chart === undefined) return `the guess is on chart ${guess.chart}, which the figure lacks.`;
  if (!("sketch" in guess)) return undefined;
  const curves = chart.marks.filter((mark) => "curve" in mark && mark.curve === guess.sketch && mark.run === undefined);
  if (curves.length === 0) return `the chart has no curve "${guess.sketch}" of the main run to sketch.`;
  const isInSight = prediction.settings === "" && curves.some(({ answer }) => !answer);
  return isInSight
    ? `the curve "${guess.sketch}" is in sight before it is sketched. Mark it \`answer: true\`.`
    : undefined;
}

/**
 * From a step's English source. It changes with the question, the choices and their order, the settings and the axes
 * that a guess is made on, but not with the replies or the rest of the step.
 */
export function questionKey(english: string, figure: FigureSpec | undefined): string | undefined {
  const block = /^::: (?:predict|sketch|marker).*\n[\s\S]*?\n:::/m.exec(english)?.[0];
  if (block === undefined) return undefined;
  const asked = block.replace(/^(?:- [a-z]+:|[ \t]).*/gm, "").replace(/\s+/g, " ");
  const { x, y } = (figure?.guess && figure.charts[figure.guess.chart]) ?? {};
  // Which side of a threshold works changes only the verdict, so stored answers stay good.
  const guess = figure?.guess && { ...figure.guess, works: undefined };
  const hash = createHash("sha256").update(JSON.stringify([asked, guess, x, y]));
  return hash.digest("hex").slice(0, 8);
}
