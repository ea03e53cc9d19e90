/** Ties a step's figure to the browser's history: each writes its changes to the other. */

import { effect, untracked } from "@preact/signals";
import type { Prose } from "../../formats/content.ts";
import { figureSpecOf } from "../../state/course-data.ts";
import type { Figure } from "../../state/figure/figure.ts";
import type { StepHistory } from "../../state/lesson/figure-history.ts";
import { useOwned } from "../../ui/hooks.ts";
import type { FigureCode } from "./figure-code.ts";

/** There is no figure until there is its code. */
export function useStepFigure(
  code: FigureCode | undefined,
  history: StepHistory,
  step: string,
  prose: Prose,
): Figure | undefined {
  return useOwned(() => {
    const spec = figureSpecOf(history.page, step);
    if (code === undefined || spec === undefined) return { figure: undefined, dispose: () => {} };
    let shownState = history.states.value[step];
    const figure = new code.Figure(spec, shownState);
    figure.onChange = (state, control) => {
      shownState = state;
      history.record(step, state, control);
    };
    const stopFollowing = effect(() => {
      const state = history.states.value[step];
      if (state === shownState) return;
      shownState = state;
      untracked(() => figure.restore(state));
    });
    figure.guess.open(prose, history.progress.value[step] ?? {});
    const stopGuessing = effect(() => {
      const progress = history.progress.value[step] ?? {};
      untracked(() => figure.guess.follow(progress));
    });
    const dispose = (): void => {
      stopFollowing();
      stopGuessing();
      figure.dispose();
    };
    return { figure, dispose };
  }, [code]).figure;
}
