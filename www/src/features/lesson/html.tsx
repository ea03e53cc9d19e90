/** Prose that the build made, and what a step offers it. */

import type { ComponentChildren, VNode } from "preact";
import type { MarkerPrediction, SketchPrediction } from "../../formats/content.ts";
import type { StepProgress } from "../../state/lesson/predictions.ts";

export interface BlockTools {
  progress: StepProgress;
  changeProgress(changes: StepProgress): void;
  /** Gives the reader's answer to the step's prediction, and shows the truth. */
  answer(changes: StepProgress): void;
  /** There is none on a slide, where the way back is the presenter's. */
  askAgain?(): void;
  /** Sets the figure, and brings it into sight. */
  showSettings(settings: string): void;
  /** There is none until the figure is live. */
  editor: ComponentChildren;
  /** It is empty until the figure is live. */
  replyToGuess(prediction: SketchPrediction | MarkerPrediction): ComponentChildren;
  /** What stands under the choice of this index, such as its share of a show of hands. */
  underChoice?(index: number): ComponentChildren;
}

/** The prose's buttons carry their settings, and a click on one arrives here. */
export function followButtons({ showSettings }: BlockTools): (event: MouseEvent) => void {
  return ({ target }) => {
    const settings = target instanceof Element ? target.closest<HTMLElement>("button.set")?.dataset.set : undefined;
    if (settings !== undefined) showSettings(settings);
  };
}

export function Html({ html, tools }: { html: string; tools: BlockTools }): VNode {
  return <div class="text" role="none" onClick={followButtons(tools)} dangerouslySetInnerHTML={{ __html: html }} />;
}
