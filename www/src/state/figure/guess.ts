/** A figure's part in its step's prediction. */

import { signal } from "@preact/signals";
import type { Prediction, Prose } from "../../formats/content.ts";
import { hasAnswer, isTruthShown, predictionOf, type StepProgress, shownChoice } from "../lesson/predictions.ts";
import type { Figure } from "./figure.ts";

export class Guess {
  /** While this holds, the figure leaves out whatever is marked as the answer. */
  readonly isAnswerHidden = signal(false);
  #prediction: Prediction | undefined;
  #hasAnswer = false;
  #progress: StepProgress = {};

  constructor(readonly figure: Figure) {}

  dispose(): void {}

  /** Makes the figure part of a step. Outside a lesson this is never called, and nothing is hidden. */
  open(prose: Prose, progress: StepProgress): void {
    this.#prediction = predictionOf(prose);
    this.#hasAnswer = hasAnswer(prose);
    this.#take(progress);
  }

  /** Shows the truth once the step has been revealed, and takes it back if that is undone. */
  follow(progress: StepProgress): void {
    const before = this.#settings();
    this.#take(progress);
    const settings = this.#settings();
    if (settings === before) return;
    if (settings === undefined) {
      this.figure.playback.showWhole();
      if (before !== "") this.figure.reset();
      return;
    }
    if (settings !== "") this.figure.follow(settings);
    this.figure.playback.playUnasked();
  }

  #take(progress: StepProgress): void {
    this.#progress = progress;
    this.isAnswerHidden.value = this.#hasAnswer && !isTruthShown(progress);
  }

  /** What the answer sets the figure to. Undefined until the truth is shown. */
  #settings(): string | undefined {
    const prediction = this.#prediction;
    if (prediction === undefined || !isTruthShown(this.#progress)) return undefined;
    const own = prediction.kind === "choose" ? shownChoice(prediction, this.#progress)?.settings : undefined;
    return [prediction.settings, own].filter(Boolean).join(",");
  }
}
