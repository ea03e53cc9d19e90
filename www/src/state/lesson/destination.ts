/** Where in a lesson a link leads. */

import type { Page, Step } from "../../formats/content.ts";
import { type FigureState, readFigureState } from "../../formats/figure-state.ts";
import { type Link, type LinkProblem, PRACTICE } from "../../formats/link.ts";

export interface Destination {
  step?: Step;
  isPractice: boolean;
  /** For the figure of that step. */
  state?: FigureState;
  /** The id of a message that says why the link cannot be followed in full. */
  problem?: LinkProblem | "link-unknown";
}

/** `page` is the one that is shown, which is the home page if the link names none that exists. */
export function destinationOf(link: Link, page: Page): Destination {
  const isThisPage = link.page === page.id;
  const step = isThisPage ? page.steps.find(({ id }) => id === link.step) : undefined;
  const isPractice = isThisPage && link.step === PRACTICE && page.exercises.length > 0;
  const state = readFigureState(link.state);
  const isPlaceKnown = isThisPage && (link.step === undefined || isPractice || step !== undefined);
  const isKnown = isPlaceKnown && (state === undefined || step?.hasFigure === true);
  const isDamaged = link.state !== undefined && state === undefined;
  return {
    step,
    isPractice,
    state: isKnown ? state : undefined,
    problem: link.problem ?? (isDamaged ? "link-damaged" : isKnown ? undefined : "link-unknown"),
  };
}
