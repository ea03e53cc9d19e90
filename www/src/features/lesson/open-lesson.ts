/** A lesson that is on the page: which of its steps have been built, and where the reader is to be taken. */

import { signal } from "@preact/signals";
import type { Page, Prose, Step } from "../../formats/content.ts";
import { readLink } from "../../formats/link.ts";
import type { Visit } from "../../platform/history.ts";
import { afterPaint, nextTask } from "../../platform/scheduling.ts";
import { showsStills } from "../../platform/site-index.ts";
import { proseOf } from "../../state/course.ts";
import { figureSpecOf } from "../../state/course-data.ts";
import { type Destination, destinationOf } from "../../state/lesson/destination.ts";
import { FigureHistory } from "../../state/lesson/figure-history.ts";
import { holdingPlace } from "../../ui/place.ts";
import { type FigureCode, figureCode } from "./figure-code.ts";

/** A step is first an empty place, then its text with a still picture, and at last its text with a live figure. */
export type StepStage = "empty" | "text" | "live";

/**
 * The step that the reader comes to is built first, and the others one by one once it has been painted.
 * If the solver is still on its way then, they are all built as text, and made live when it arrives.
 */
export class OpenLesson {
  readonly history: FigureHistory;
  readonly stages = signal<Record<string, StepStage>>({});
  readonly status = signal<"building" | "waiting" | "built">("building");
  readonly destination = signal<Destination>({ isPractice: false });
  /** Why the solver did not arrive. */
  readonly loadFailure = signal<unknown>(undefined);
  readonly isPracticeWanted = signal(false);
  element: HTMLElement | null = null;
  #isClosed = false;

  /** `page` is in the language that it was opened in, so take only its ids from it. */
  constructor(readonly page: Page) {
    this.history = new FigureHistory(page.id);
  }

  dispose(): void {
    this.#isClosed = true;
  }

  /** Takes the step and the figures' states that an address stands for. Returns whether the reader was here before. */
  arrive(visit: Visit): boolean {
    const destination = destinationOf(readLink(visit.hash), this.page);
    const { step, state, isPractice } = destination;
    const isReturn = this.history.arrive(visit, step && state ? { [step.id]: state } : {});
    this.destination.value = destination;
    if (isPractice) this.isPracticeWanted.value = true;
    else this.buildNow(step ?? this.page.steps[0]);
    return isReturn;
  }

  /** Builds a step as far as can be done without waiting. */
  buildNow(step: Step | undefined): void {
    if (step === undefined) return;
    const stage = figureCode.value || !step.hasFigure ? "live" : "text";
    if (this.stages.peek()[step.id] !== stage) this.stages.value = { ...this.stages.peek(), [step.id]: stage };
  }

  async buildRest(): Promise<void> {
    const hasFigures = this.page.steps.some((step) => step.hasFigure);
    const arriving = hasFigures ? figureCode.load() : undefined;
    // The figure in sight is made live as soon as can be, even while other steps are being built as text.
    // Over the network, it does not wait for its editor either.
    const firstFigure = arriving?.then(
      (code) => this.#makeLive(this.#nearestFirst()[0], code, !showsStills()),
      (failure) => {
        this.loadFailure.value = failure;
      },
    );
    await afterPaint();
    for (const step of this.#nearestFirst()) {
      if (this.#isClosed || figureCode.value) break;
      holdingPlace(() => this.buildNow(step));
      await nextTask();
    }
    if (!figureCode.value) this.status.value = "waiting";
    await firstFigure;
    const code = figureCode.value;
    if (code) {
      await afterPaint();
      for (const step of this.#nearestFirst()) {
        await this.#makeLive(step, code);
        await nextTask();
      }
    }
    this.status.value = "built";
  }

  async #makeLive(step: Step | undefined, code: FigureCode, waitsForEditor = true): Promise<void> {
    if (step === undefined || this.#isClosed) return;
    const prose = proseOf(this.page.id).value?.[step.id];
    await code.preloadFor(figureSpecOf(this.page.id, step.id), waitsForEditor && hasEditor(prose));
    if (!this.#isClosed) holdingPlace(() => this.buildNow(step));
  }

  /** The step in sight and those below it, and then those above it, going up. */
  #nearestFirst(): Step[] {
    const { steps } = this.page;
    const inSight = this.firstStepBelow(innerHeight / 4);
    const index = inSight ? steps.indexOf(inSight) : steps.length;
    return [...steps.slice(index), ...steps.slice(0, index).reverse()];
  }

  /** The first step that reaches below this height in the window. */
  firstStepBelow(height: number, steps = this.page.steps): Step | undefined {
    return steps.find((step) => (this.#elementOf(step)?.getBoundingClientRect().bottom ?? 0) > height);
  }

  #elementOf(step: Step): Element | null | undefined {
    return this.element?.querySelector(`[data-step="${step.id}"]`);
  }

  isInSight(step: Step): boolean {
    const element = this.#elementOf(step);
    const { top = 0, bottom = 0 } = (element?.querySelector("epi-figure") ?? element)?.getBoundingClientRect() ?? {};
    return top < 0.7 * innerHeight && bottom > 0.3 * innerHeight;
  }

  /** Without a step, to the top. */
  scrollTo(step: Step | undefined): void {
    if (step && step.id !== this.page.steps[0]?.id) this.#elementOf(step)?.scrollIntoView();
    else if (scrollY > 0) scrollTo(0, 0);
  }
}

function hasEditor(prose: Prose | undefined): boolean {
  const { before = [], after = [], explanation = [] } = prose ?? {};
  return [...before, ...after, ...explanation].some(({ kind }) => kind === "editor");
}
