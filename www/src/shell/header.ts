/** The header: the way to every page, the language and the theme. On a narrow screen most of it folds into a menu. */

import type { Page } from "../../build/content.ts";
import { embedded, WORK } from "../classroom/assignment.ts";
import { content, lessons } from "../content.ts";
import { button, h, setText, uniqueId } from "../dom.ts";
import { LANGUAGE, t } from "../i18n.ts";
import { LAB } from "../lab/state.ts";
import { addressOf, HOME, TEACH } from "../link.ts";
import { readIndex } from "../start/index.ts";
import { currentTheme, screenChanges, toggleTheme } from "./screen.ts";

export class Header {
  readonly element: HTMLElement;
  readonly #links: Map<Page, HTMLElement>;
  readonly #language: HTMLSelectElement;
  readonly #opener: HTMLElement;

  constructor(present: HTMLElement, onLanguage: (language: string) => void, signal: AbortSignal) {
    const tools = content.pages.filter(({ id }) => id === LAB || id === (embedded() ? WORK : TEACH));
    this.#links = new Map([...lessons, ...tools].map((page) => [page, linkTo(page)]));

    const options = Object.entries(readIndex().languages).map(([lang, early]) =>
      h("option", { value: lang, lang, selected: lang === LANGUAGE }, early["language-name"]),
    );
    this.#language = h("select", { class: "language", "aria-label": t("language-label") }, ...options);
    this.#language.addEventListener("change", () => onLanguage(this.#language.value));

    const theme = button("", toggleTheme);
    const name = (): void => setText(theme, t(currentTheme() === "dark" ? "theme-light" : "theme-dark"));
    screenChanges.addEventListener("change", name, { signal });
    name();

    const nav = h("nav", { "aria-label": t("lessons") }, ...this.#links.values());
    const menu = h("div", { class: "places", id: uniqueId() }, nav, present, theme);
    this.#opener = button(t("menu"), () => this.#setOpen(this.#opener.ariaExpanded !== "true"), {
      class: "opener",
      "aria-expanded": "false",
      "aria-controls": menu.id,
    });
    const brand = h("a", { class: "brand", href: addressOf({ page: HOME }) }, t("brand"));
    this.element = h("header", { class: "masthead" }, brand, this.#opener, menu, this.#language);

    for (const leaving of [nav, present]) leaving.addEventListener("click", () => this.#setOpen(false));
    for (const type of ["pointerdown", "focusin"]) {
      addEventListener(type, ({ target }) => this.element.contains(target as Node) || this.#setOpen(false), { signal });
    }
    this.element.addEventListener("keydown", ({ key }) => {
      if (key !== "Escape" || this.#opener.ariaExpanded !== "true") return;
      this.#setOpen(false);
      this.#opener.focus();
    });
  }

  mark(current: Page): void {
    for (const [page, link] of this.#links) link.ariaCurrent = page === current ? "page" : null;
    this.#setOpen(false);
    this.element.querySelector(".alert")?.remove();
  }

  focusLanguage(): void {
    this.#language.focus({ preventScroll: true });
  }

  /** The page stays as it was, and says why. */
  refuseLanguage(alert: HTMLElement): void {
    this.#language.value = LANGUAGE;
    this.element.querySelector(".alert")?.remove();
    this.element.append(alert);
  }

  #setOpen(isOpen: boolean): void {
    if (this.#opener.ariaExpanded !== String(isOpen)) this.#opener.ariaExpanded = String(isOpen);
  }
}

function linkTo({ id, number, title }: Page): HTMLElement {
  const href = addressOf({ page: id });
  if (number === undefined) return h("a", { href, title, class: "tool" }, h("b", {}, t(`${id}-short`)));
  return h("a", { href, title }, h("b", {}, String(number)), " ", h("span", {}, title));
}
