/** A titled part of the laboratory, and a chart with its table and downloads. */

import { downloadButtons } from "../chart/download.ts";
import type { Drawing } from "../chart/drawing.ts";
import { dataTables } from "../chart/table.ts";
import { ChartView } from "../chart/view.ts";
import { Tabs } from "../controls/tabs.ts";
import { h } from "../dom.ts";
import { t } from "../i18n.ts";
import type { Lab } from "./lab.ts";

export function card(name: string, ...children: (Node | false)[]): HTMLElement {
  return h("section", { class: "card", "data-card": name }, h("h2", {}, t(`lab-${name}`)), ...children);
}

export class LabChart extends HTMLElement {
  readonly #view: ChartView;
  readonly #tabs = new Tabs();

  constructor(lab: Lab, name: string) {
    super();
    const view = new ChartView(lab);
    this.#view = view;
    const tools = h(
      "div",
      { class: "toolbar" },
      this.#tabs.add("tool-table", () => dataTables([view])),
      downloadButtons(name, [view]),
    );
    this.append(view.element, tools, this.#tabs.panel);
  }

  show(drawing: Drawing): void {
    this.#view.show(drawing);
    this.#view.placeOverlays();
    if (!this.#view.settings.isMoving) this.#tabs.refresh();
  }

  connectedCallback(): void {
    this.#view.connect();
  }

  disconnectedCallback(): void {
    this.#view.disconnect();
  }
}

customElements.define("epi-chart", LabChart);
