/** Presenter mode: one large figure at a time, stepped through with the keys that a clicker sends. */

import { button, h } from "../dom.ts";
import { t } from "../i18n.ts";
import { addressOf } from "../link.ts";
import { load, store } from "../storage.ts";
import { replaceAddress } from "./history.ts";
import type { PageView } from "./page.ts";
import type { StepView } from "./step.ts";

const KEY_SETTING = "presenting-key";
const root = document.documentElement;

export class Presenter {
  readonly opener = button(t("present"), () => this.#toggle(), { "aria-keyshortcuts": "P", class: "present" });
  readonly bar: HTMLElement;
  /** Speech input can press a one-letter key by accident, so the reader may turn it off. */
  readonly #key = h("input", { type: "checkbox", checked: load(KEY_SETTING) !== false });
  readonly keySetting = h("label", { class: "toggle" }, this.#key, t("present-key"));
  readonly #title = h("h2", { "aria-live": "polite" });
  readonly #count = h("span");
  readonly #text = button(t("present-text"), () => this.#toggleText(), {
    "aria-pressed": "false",
    "aria-keyshortcuts": "T",
  });
  #view: PageView | undefined;
  #slides: StepView[] = [];
  #index = 0;

  constructor(signal: AbortSignal) {
    this.bar = h(
      "nav",
      { class: "presenter", "aria-label": t("present"), tabindex: -1 },
      this.#title,
      button("‹", () => this.#go(-1), { "aria-label": t("present-previous") }),
      this.#count,
      button("›", () => this.#go(1), { "aria-label": t("present-next") }),
      this.#text,
      button(t("present-leave"), () => this.#toggle()),
    );
    this.#key.addEventListener("change", () => store(KEY_SETTING, this.#key.checked));
    addEventListener("keydown", (event) => this.#press(event), { signal });
  }

  get #isOn(): boolean {
    return root.classList.contains("presenting");
  }

  attach(view: PageView | undefined, step: string | undefined): void {
    this.#view = view;
    this.#slides = view?.steps.filter((slide) => slide.hasFigure) ?? [];
    this.opener.hidden = this.#slides.length === 0;
    if (this.opener.hidden) root.classList.remove("presenting");
    this.#select(this.#slides.findIndex((slide) => slide.step.id === step));
  }

  #select(index: number): void {
    this.#index = Math.max(0, Math.min(this.#slides.length - 1, index));
    for (const [i, slide] of this.#slides.entries()) slide.element.classList.toggle("current", i === this.#index);
    if (this.#isOn) this.#slides[this.#index]?.build();
    this.#title.textContent = this.#slides[this.#index]?.step.title ?? "";
    this.#count.textContent = t("present-count", {
      number: String(this.#index + 1),
      count: String(this.#slides.length),
    });
  }

  #go(by: number): void {
    this.#select(this.#index + by);
    if (this.#view) replaceAddress(addressOf({ page: this.#view.page.id, step: this.#slides[this.#index]?.step.id }));
  }

  #toggle(): void {
    if (this.#slides.length === 0) return;
    if (!this.#isOn)
      this.#select(this.#slides.findIndex((slide) => slide.element.getBoundingClientRect().bottom > innerHeight / 3));
    root.classList.toggle("presenting");
    this.#slides[this.#index]?.build();
    (this.#isOn ? this.bar : this.opener).focus({ preventScroll: true });
    if (!this.#isOn) this.#view?.goTo(this.#slides[this.#index]?.step.id, false);
  }

  #toggleText(): void {
    this.#text.ariaPressed = String(root.classList.toggle("with-text"));
  }

  #press(event: KeyboardEvent): void {
    const isIn = (selector: string): boolean => event.target instanceof Element && event.target.matches(selector);
    if (
      event.ctrlKey ||
      event.metaKey ||
      event.altKey ||
      event.defaultPrevented ||
      isIn("[contenteditable], select, textarea, [type=text]")
    )
      return;
    // A slider keeps its arrows, but not the page keys: a clicker must work just after a slider has been dragged.
    const arrows = isIn("input") ? {} : { ArrowRight: 1, ArrowLeft: -1 };
    const by = ({ PageDown: 1, PageUp: -1, ...arrows } as Record<string, number | undefined>)[event.key];
    // `code` names the key's place, so the letters work on a Cyrillic layout too.
    const isKey = event.code === "KeyP" && this.#slides.length > 0 && (this.#isOn || this.#key.checked);
    if (isKey || (this.#isOn && event.key === "Escape")) this.#toggle();
    else if (this.#isOn && event.code === "KeyT") this.#toggleText();
    else if (this.#isOn && by !== undefined) this.#go(by);
    else return;
    event.preventDefault();
  }
}
