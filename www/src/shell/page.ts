/** A page of the course: its title, its steps, and the way on. */

import type { Page, Prose } from "../../build/content.ts";
import { loadExercises } from "../classroom/exercise.ts";
import { PRACTICE, progressWords } from "../classroom/progress.ts";
import { lessons } from "../content.ts";
import { courseHtml, h } from "../dom.ts";
import { readState } from "../figure/state.ts";
import { t } from "../i18n.ts";
import { painted, partFailed, turn } from "../lazy.ts";
import { addressOf, type Link } from "../link.ts";
import { arrive } from "./history.ts";
import { holdingPlace } from "./place.ts";
import { StepView } from "./step.ts";

/** Milliseconds after the steps at which the exercises are built, if the reader has not come near them by then. */
const PRACTICE_DELAY = 3000;

/** The step that the reader comes to is built first, and the others once it is drawn. */
export class PageView {
  readonly element: HTMLElement;
  readonly steps: StepView[];
  readonly #warning = h("p", { class: "alert warning", role: "alert" });
  readonly #practice: HTMLElement | undefined;
  readonly #solved = h("p", { class: "summary" });
  #isPracticeStarted = false;

  constructor(
    readonly page: Page,
    prose: Record<string, Prose>,
    readonly signal: AbortSignal,
  ) {
    const title = h(
      "div",
      { class: "title" },
      page.number !== undefined && h("p", { class: "eyebrow" }, t("lesson-number", { number: String(page.number) })),
      h("h1", {}, page.title),
      courseHtml("p", "summary", page.summary),
    );
    // The title shares the first step's column, so that the first figure starts at the top of the screen.
    this.steps = page.steps.map(
      (step, i) => new StepView(page.id, step, prose[step.id] as Prose, i === 0 ? title : undefined),
    );
    if (page.exercises.length > 0) {
      const heading = h("div", { class: "prose" }, h("h2", {}, t("practice")), this.#solved);
      this.#practice = h("section", { class: "practice unbuilt", "aria-busy": "true" }, heading);
    }
    this.element = h(
      "article",
      { "data-page": page.id, "aria-busy": "true" },
      ...this.steps.map((step) => step.element),
      this.#practice,
      onward(page),
    );
  }

  async #buildSteps(first: number): Promise<void> {
    await painted();
    for (const view of [...this.steps.slice(first + 1), ...this.steps.slice(0, first + 1).reverse()]) {
      await view.prepare();
      if (this.signal.aborted) return;
      holdingPlace(() => view.build());
      await turn();
    }
    this.element.ariaBusy = null;
    if (this.#practice === undefined || this.signal.aborted) return;
    const near = new IntersectionObserver(
      (entries) => entries.some(({ isIntersecting }) => isIntersecting) && this.buildPractice(),
      { rootMargin: "100% 0px" },
    );
    near.observe(this.#practice);
    const timer = setTimeout(() => this.buildPractice(), PRACTICE_DELAY);
    this.signal.addEventListener("abort", () => {
      near.disconnect();
      clearTimeout(timer);
    });
  }

  async buildPractice(): Promise<void> {
    const section = this.#practice;
    if (section === undefined || this.#isPracticeStarted) return;
    this.#isPracticeStarted = true;
    this.#solved.textContent = progressWords(this.page);
    try {
      const [{ practice }] = await Promise.all([import("../classroom/practice.ts"), loadExercises()]);
      if (this.signal.aborted) return;
      for (const question of practice(this.page, this.#solved, this.signal)) {
        section.append(question);
        await turn();
        if (this.signal.aborted) return;
      }
    } catch (thrown) {
      section.append(partFailed(thrown));
    }
    section.classList.remove("unbuilt");
    section.ariaBusy = null;
  }

  /** Shows the step and the figures' states that a link, or the history entry that holds it, stands for. */
  follow(link: Link, isNew: boolean, onStep: (step: string | undefined) => void): void {
    const step = link.page === this.page.id ? this.find(link.step)?.step : undefined;
    const state = readState(link.state);
    const isPractice = link.step === PRACTICE && this.#practice !== undefined;
    const isKnown =
      link.page === this.page.id &&
      (link.step === undefined || isPractice || step !== undefined) &&
      (!state || step?.figure !== undefined);
    const { states, isReturn } = arrive(this.page.id, isKnown && step && state ? { [step.id]: state } : {});
    for (const view of this.steps) view.restore(states[view.step.id]);
    const first = this.find(step?.id) ?? this.steps[0];
    if (isPractice) void this.buildPractice();
    else first?.build();
    if (isNew) void this.#buildSteps(isPractice ? this.steps.length - 1 : this.steps.indexOf(first as StepView));
    const isDamaged = link.state !== undefined && state === undefined;
    this.#warn(link.problem ?? (isDamaged ? "link-damaged" : isKnown ? undefined : "link-unknown"), step?.id);
    onStep(step?.id);
    // Going back over a change to a figure should not move the page, if that figure is in sight.
    if (isPractice) this.#practice?.scrollIntoView();
    else if (isNew || !isReturn || step) this.goTo(step?.id, isReturn && !isNew);
  }

  /** Says, at the step that the link meant, why it could not be followed. */
  #warn(message: string | undefined, step: string | undefined): void {
    this.#warning.remove();
    if (message === undefined) return;
    this.#warning.textContent = t(message);
    (this.find(step) ?? this.steps[0])?.element.prepend(this.#warning);
  }

  find(step: string | undefined): StepView | undefined {
    return this.steps.find((view) => view.step.id === step);
  }

  goTo(step: string | undefined, onlyIfUnseen: boolean): void {
    const view = this.find(step);
    if (view && onlyIfUnseen && view.isInSight()) return;
    if (view && view !== this.steps[0]) view.element.scrollIntoView();
    else if (scrollY > 0) scrollTo(0, 0);
  }
}

function onward(page: Page): HTMLElement | undefined {
  if (page.number === undefined) return undefined;
  const next = lessons[lessons.indexOf(page) + 1];
  const words = next ? t("next-lesson", { title: next.title }) : t("back-to-contents");
  return h("p", { class: "onward" }, h("a", { href: next ? addressOf({ page: next.id }) : "#/" }, words));
}
