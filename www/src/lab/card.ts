/** A titled part of the laboratory. */

import { h } from "../dom.ts";
import { t } from "../i18n.ts";

export function card(name: string, ...children: (Node | false)[]): HTMLElement {
  return h("section", { class: "card", "data-card": name }, h("h2", {}, t(`lab-${name}`)), ...children);
}
