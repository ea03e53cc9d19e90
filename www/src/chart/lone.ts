/** `<epi-chart>`: one chart with its own table and downloads, outside a lesson's figure. */

import type { Settings } from "../controls/settings.ts";
import { Tabs } from "../controls/tabs.ts";
import { h } from "../dom.ts";
import { downloadButtons } from "./download.ts";
import type { Drawing } from "./drawing.ts";
import { dataTables } from "./table.ts";
import { ChartView } from "./view.ts";

export class LoneChart extends HTMLElement {
  readonly #view: ChartView;
  readonly #tabs = new Tabs();

  constructor(settings: Settings, name: string) {
    super();
    const view = new ChartView(settings);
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

customElements.define("epi-chart", LoneChart);
