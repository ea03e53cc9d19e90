/** Buttons that each open something in one shared panel. */

import { button, h } from "../dom.ts";
import { t } from "../i18n.ts";

export class Tabs {
  readonly panel = h("div", { class: "panel", hidden: true });
  readonly #buttons: HTMLElement[] = [];
  #fill: (() => Node[]) | undefined;

  /** `fill` is called on opening, and again by `refresh`. */
  add(label: string, fill: () => Node[], opened?: () => void): HTMLElement {
    const toggle = (): void => {
      const opens = this.#fill !== fill;
      this.close();
      if (!opens) return;
      this.#open(element, fill);
      opened?.();
      this.panel.scrollIntoView({ block: "nearest" });
    };
    const element = button(t(label), toggle, { "aria-expanded": "false" });
    this.#buttons.push(element);
    return element;
  }

  /** A tab that shows an address, and copies it. */
  addLink(link: () => string): HTMLElement {
    const field = h("input", { type: "text", readonly: true, class: "address", "aria-label": t("link-label") });
    const status = h("p", { class: "hint", role: "status" });
    const fill = (): Node[] => {
      if (field.value !== link()) status.textContent = t("link-copy-yourself");
      field.value = link();
      return [field, status];
    };
    return this.add("tool-link", fill, () => {
      field.select();
      // Without HTTPS there is no clipboard, and a browser may refuse it: the selected field then serves.
      const copied = (): void =>
        status.replaceChildren(t(location.protocol === "file:" ? "link-copied-file" : "link-copied"));
      navigator.clipboard?.writeText(field.value).then(copied, () => {});
    });
  }

  refresh(): void {
    const content = this.#fill?.();
    if (content && content[0] !== this.panel.firstChild) this.panel.replaceChildren(...content);
  }

  close(): void {
    this.#open(undefined, undefined);
  }

  #open(chosen: HTMLElement | undefined, fill: (() => Node[]) | undefined): void {
    for (const element of this.#buttons) element.setAttribute("aria-expanded", String(element === chosen));
    this.#fill = fill;
    this.panel.hidden = fill === undefined;
    this.panel.parentElement?.classList.toggle("open", fill !== undefined);
    this.refresh();
  }
}
