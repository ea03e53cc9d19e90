/** Ties a step's figure to the browser's history and to the step's progress: each writes its changes to the other. */

import { effect, untracked } from "@preact/signals";
import { figureSpecOf, truthOf } from "../../state/course-data.ts";
import type { Figure } from "../../state/figure/figure.ts";
import type { GuessStep } from "../../state/figure/guess.ts";
import type { StepHistory } from "../../state/lesson/figure-history.ts";
import { useOwned } from "../../ui/hooks.ts";
import type { FigureCode } from "./figure-code.ts";

/** There is no figure until there is its code. */
export function useStepFigure(
  code: FigureCode | undefined,
  history: StepHistory,
  step: string,
  offered: Omit<GuessStep, "truth">,
): Figure | undefined {
  return useOwned(() => {
    const spec = figureSpecOf(history.page, step);
    if (code === undefined || spec === undefined) return { figure: undefined, dispose: () => {} };
    let shownState = history.states.value[step];
    const figure = new code.Figure(spec, shownState);
    const { guess } = figure;
    guess.step.value = { ...offered, truth: truthOf(history.page, step) };
    guess.progress.value = history.progress.value[step] ?? {};
    if (shownState === undefined) guess.setFigure();
    if (guess.settings.value !== undefined && !spec.game) figure.playback.showWhole();

    // A figure without a state is as its lesson and its answer set it. That needs no entry, and the address stays
    // one that gives nothing away.
    let isRecording = true;
    figure.onChange = (state, control) => {
      if (!isRecording) return;
      shownState = state;
      history.record(step, state, control);
    };
    figure.onGameOver = () => history.changeProgress(step, { isExplained: true });
    const stopFollowing = effect(() => {
      const state = history.states.value[step];
      const progress = history.progress.value[step] ?? {};
      untracked(() => {
        const isOtherState = state !== shownState;
        shownState = state;
        isRecording = state !== undefined;
        if (isOtherState) figure.restore(state);
        guess.follow(progress);
        if (isOtherState && state === undefined) guess.setFigure();
        isRecording = true;
      });
    });
    const dispose = (): void => {
      stopFollowing();
      figure.dispose();
    };
    return { figure, dispose };
  }, [code]).figure;
}
