/** A page of the course: its title, its steps, and the way on. */

import type { Page } from "../../build/content.ts";
import { PRACTICE, practice } from "../classroom/practice.ts";
import { lessons } from "../content.ts";
import { courseHtml, h } from "../dom.ts";
import { readState } from "../figure/state.ts";
import { t } from "../i18n.ts";
import { addressOf, type Link } from "../link.ts";
import { arrive } from "./history.ts";
import { StepView } from "./step.ts";

export class PageView {
  readonly element: HTMLElement;
  readonly steps: StepView[];
  readonly #warning = h("p", { class: "alert warning", role: "alert" });

  readonly #practice: HTMLElement | undefined;

  constructor(
    readonly page: Page,
    signal: AbortSignal,
  ) {
    this.#practice = practice(page.id, signal);
    this.steps = page.steps.map((step) => new StepView(page.id, step));
    const title = h(
      "div",
      { class: "title" },
      page.number !== undefined && h("p", { class: "eyebrow" }, t("lesson-number", { number: page.number })),
      h("h1", {}, page.title),
      courseHtml("p", "summary", page.summary),
    );
    // The title shares the first step's column, so that the first figure starts at the top of the screen.
    this.steps[0]?.element.querySelector(".before")?.prepend(title);
    this.element = h(
      "article",
      { "data-page": page.id },
      ...this.steps.map((step) => step.element),
      this.#practice,
      onward(page),
    );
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
    else scrollTo(0, 0);
  }
}

function onward(page: Page): HTMLElement | undefined {
  if (page.number === undefined) return undefined;
  const next = lessons[lessons.indexOf(page) + 1];
  const words = next ? t("next-lesson", { title: next.title }) : t("back-to-contents");
  return h("p", { class: "onward" }, h("a", { href: next ? addressOf({ page: next.id }) : "#/" }, words));
}
