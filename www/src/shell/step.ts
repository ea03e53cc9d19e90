/** One step of a lesson: its prose brought to life, beside its figure. */

import type { Prose, Step } from "../../build/content.ts";
import type { FigureSpec } from "../../build/figure-schema.ts";
import { button, courseHtml, h } from "../dom.ts";
import { editor, editorCode } from "../figure/editor.ts";
import { FigureElement } from "../figure/element.ts";
import { diagramCode } from "../figure/panels.ts";
import { measure, solve } from "../figure/solve.ts";
import { type FigureState, initialState, withSettings } from "../figure/state.ts";
import { Store } from "../figure/store.ts";
import { LANGUAGE, t } from "../i18n.ts";
import { addressOf, linkTo } from "../link.ts";
import { formatNumber } from "../numbers.ts";
import { inEnglish, inOwnLanguage, record } from "./history.ts";
import { contents, notices } from "./lists.ts";

/** The steps whose explanation the reader has opened, each with the choice made. They stay open on coming back. */
const explained = new Map<string, number | undefined>();

/** It is an empty place on the page until `build` is called. */
export class StepView {
  readonly element: HTMLElement;
  #store: Store | undefined;
  #figure: HTMLElement | undefined;
  #restored: FigureState | undefined;

  /** `title` goes above the step's own. */
  constructor(
    readonly page: string,
    readonly step: Step,
    readonly prose: Prose,
    readonly title?: HTMLElement,
  ) {
    this.element = h("section", { class: "step unbuilt", "data-step": step.id });
  }

  /** Loads what `build` would otherwise add late. */
  async prepare(): Promise<void> {
    if (this.step.figure?.panels.includes("diagram")) await diagramCode.prepare();
    if ((this.prose.before + this.prose.after).includes('data-slot="editor"')) await editorCode.prepare();
  }

  build(): void {
    if (!this.element.classList.contains("unbuilt")) return;
    this.element.classList.remove("unbuilt");
    const { page, step, prose } = this;
    const place = { page, step: step.id };
    const [before, after] = [
      courseHtml("div", "prose before", prose.before),
      courseHtml("div", "prose after", prose.after),
    ];
    if (prose.language !== LANGUAGE) for (const part of [before, after]) part.lang = prose.language;
    before.prepend(this.title ?? "", h("h2", {}, h("a", { href: addressOf(place) }, step.title)));
    if (step.figure) {
      const store = new Store(step.figure);
      if (this.#restored) store.restore(inOwnLanguage(this.#restored));
      store.onCommit = (control) => {
        this.#restored = inEnglish(store.state);
        record(place, this.#restored, control);
      };
      const link = (): string => new URL(linkTo(place, inEnglish(store.state)), location.href).href;
      [this.#store, this.#figure] = [store, new FigureElement({ store, link, name: `${page}-${step.id}` })];
    }
    this.element.append(before, this.#figure ?? "", after);

    this.#slot("contents")?.append(contents());
    this.#slot("notices")?.append(notices());
    this.#wirePrediction(`${page}/${step.id}`);
    if (this.#store === undefined) return;
    this.#slot("editor")?.append(editor(this.#store));
    fillNumbers(this.element, this.#store.spec);
    for (const element of this.element.querySelectorAll<HTMLElement>("button.set")) {
      element.addEventListener("click", () => this.#follow(element.dataset.set ?? ""));
    }
  }

  get hasFigure(): boolean {
    return this.step.figure !== undefined;
  }

  isInSight(): boolean {
    const { top, bottom } = (this.#figure ?? this.element).getBoundingClientRect();
    return top < 0.7 * innerHeight && bottom > 0.3 * innerHeight;
  }

  restore(state: FigureState | undefined): void {
    if (JSON.stringify(state) === JSON.stringify(this.#restored)) return;
    this.#restored = state;
    this.#store?.restore(state ? inOwnLanguage(state) : initialState(this.#store.spec));
  }

  #slot(name: string): Element | null {
    return this.element.querySelector(`[data-slot=${name}]`);
  }

  #follow(settings: string): void {
    this.#store?.follow(settings);
    this.#figure?.querySelector(".charts")?.scrollIntoView({ block: "nearest" });
  }

  /** A choice shows its reply, sets the figure so that the reader can see for themselves, and opens the explanation. */
  #wirePrediction(key: string): void {
    const explanation = this.element.querySelector<HTMLElement>(".explanation");
    const reveal = (): void => {
      explained.set(key, explained.get(key));
      explanation?.removeAttribute("hidden");
      opener.remove();
    };
    const opener = button(
      t("explain"),
      () => {
        reveal();
        explanation?.focus({ preventScroll: true });
      },
      { class: "reveal" },
    );
    explanation?.before(opener);
    explanation?.setAttribute("tabindex", "-1");
    if (explained.has(key)) reveal();

    const prediction = this.element.querySelector<HTMLElement>(".prediction");
    prediction?.prepend(h("p", { class: "eyebrow" }, t("predict")));
    const choices = [...(prediction?.querySelectorAll("button") ?? [])];
    const press = (chosen: number | undefined): void => {
      for (const [i, choice] of choices.entries()) {
        choice.ariaPressed = String(i === chosen);
        choice.nextElementSibling?.toggleAttribute("hidden", i !== chosen);
      }
    };
    for (const [i, choice] of choices.entries()) {
      choice.nextElementSibling?.prepend(
        h("b", {}, t(choice.hasAttribute("data-right") ? "predict-right" : "predict-wrong")),
        " ",
      );
      choice.addEventListener("click", () => {
        explained.set(key, i);
        press(i);
        if (prediction?.dataset.try) this.#store?.follow(prediction.dataset.try);
        reveal();
      });
    }
    press(explained.get(key));
  }
}

/** Numbers in the prose are of the lesson's own model at the settings that each names, whatever the reader has changed. */
function fillNumbers(section: HTMLElement, spec: FigureSpec): void {
  const places = [...section.querySelectorAll<HTMLDataElement>("data[data-formula]")];
  for (const settings of new Set(places.map((place) => place.dataset.at ?? ""))) {
    const group = places.filter((place) => place.dataset.at === settings);
    const measures = group.map((place) => place.dataset.formula ?? "");
    const { main } = solve(spec, withSettings(spec, initialState(spec), settings), { times: [], measures });
    for (const place of group) {
      const value = measure(main, place.dataset.formula ?? "");
      place.value = String(value);
      place.textContent = formatNumber(value, Number(place.dataset.digits));
    }
  }
}
