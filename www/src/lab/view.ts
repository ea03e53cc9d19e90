/** The laboratory's page, and which model an address stands for. */

import type { Page } from "../../build/content.ts";
import { sliderBox } from "../controls/slider.ts";
import { button, h, setText } from "../dom.ts";
import { t } from "../i18n.ts";
import { addressOf, type Link } from "../link.ts";
import { ModelEditor } from "../model/editor.ts";
import { chanceCard } from "./chance.ts";
import { phaseCard, timeCard } from "./curves.ts";
import { dataCard } from "./data.ts";
import { type Draft, listDrafts, nextDraft, readDraft, storeDraft } from "./drafts.ts";
import { filterCard } from "./filter.ts";
import { Lab } from "./lab.ts";
import { observerCard } from "./observer.ts";
import { effectiveCard, r0Card, structureCard } from "./reproduction.ts";
import { sensitivityCard } from "./sensitivity.ts";
import { galleryState, LAB, type LabState, readLabState, stateFor } from "./state.ts";
import { sweepCard } from "./sweep.ts";
import { labToolbar } from "./toolbar.ts";

/** Milliseconds between two savings. Safari refuses more than 100 changes of address in 10 seconds. */
const PACE = 150;

export class LabView {
  readonly element: HTMLElement;
  readonly #lab: Lab;
  readonly #editor = new ModelEditor((text) => this.#lab.edit(text));
  readonly #status = h("p", { class: "hint", role: "status" });
  #draft: Draft | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** `navigate` shows whatever the address then stands for. */
  constructor(page: Page, link: Link, navigate: () => void, signal: AbortSignal) {
    const { state, draft, problem } = arrive(link);
    const lab = new Lab(state);
    [this.#lab, this.#draft] = [lab, draft];
    const openDraft = (opened: Draft): void => {
      this.#finish();
      history.pushState({ draft: opened }, "", addressOf({ page: LAB }));
      navigate();
    };
    const openState = (opened: LabState): void => {
      const fresh = nextDraft(undefined, opened);
      storeDraft(fresh);
      openDraft(fresh);
    };
    const reset = button(t("lab-reset"), () => lab.change({ moved: {} }), { class: "reveal" });

    const bench = h(
      "div",
      { class: "bench" },
      h("h1", {}, page.title),
      labToolbar(lab, { openDraft, openState }),
      this.#editor.element,
      h("div", { class: "knobs" }, sliderBox(lab), reset, this.#status),
    );
    const cards = [
      timeCard(lab),
      dataCard(lab, signal, openState),
      chanceCard(lab, signal),
      filterCard(lab, signal),
      observerCard(lab, signal),
      structureCard(lab),
      r0Card(lab),
      effectiveCard(lab),
      phaseCard(lab),
      sweepCard(lab, signal),
      sensitivityCard(lab, signal),
    ];
    const results = h("div", { class: "cards" }, ...cards);
    const warning = problem && h("p", { class: "alert warning", role: "alert" }, t(problem));
    this.element = h("article", { class: "lab", "data-page": LAB }, warning, bench, results);

    lab.subscribe(() => {
      results.ariaBusy = String(lab.isBusy && !lab.isMoving);
      results.hidden = lab.shown === undefined;
      reset.hidden = !lab.shown?.study.declared.some(({ name, value }) => lab.shown?.study.params[name] !== value);
      if (!lab.isMoving) this.#editor.show(lab.state.text, lab.isBusy ? [] : lab.problems);
    });
    lab.onCommit = () => {
      this.#timer ??= setTimeout(() => this.#save(true), PACE);
    };
    for (const type of ["pagehide", "beforeunload"]) addEventListener(type, () => this.#finish(), { signal });
    // By now the address has moved on, so what is unsaved goes to storage alone.
    signal.addEventListener("abort", () => {
      this.#finish(false);
      lab.stop();
    });
  }

  #finish(isStillHere = true): void {
    this.#editor.flush();
    if (this.#timer !== undefined) this.#save(isStillHere);
  }

  /** The history entry holds the draft too: a reload then finds this tab's own work, even where storage is blocked. */
  #save(isStillHere: boolean): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#draft = nextDraft(this.#draft, this.#lab.state);
    const isStored = storeDraft(this.#draft);
    if (isStillHere) history.replaceState({ draft: this.#draft }, "", addressOf({ page: LAB }));
    setText(this.#status, t(isStored ? "lab-saved" : "lab-not-saved"));
    this.#status.classList.toggle("alert", !isStored);
  }
}

function arrive(link: Link): { state: LabState; draft?: Draft; problem?: string } {
  const linked = link.state === undefined ? galleryState(link.step ?? "") : readLabState(link.state);
  const own = readDraft(history.state?.draft);
  if (linked && !own && !link.problem) return { state: linked };
  const draft = own ?? listDrafts()[0];
  const problem =
    link.problem ??
    (own || link.step === undefined ? undefined : link.state === undefined ? "link-unknown" : "link-damaged");
  return { state: draft?.state ?? galleryState("starter") ?? stateFor("", 100), draft, problem };
}
