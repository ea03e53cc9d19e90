/** `<epi-figure>`: headline numbers, charts, controls, messages and tools, all following one store. */

import { ChartView, type Rerun } from "../chart/view.ts";
import { h } from "../dom.ts";
import { Searches } from "../worker/searches.ts";
import { challengePanel } from "./challenge.ts";
import { describeChart, describeCharts } from "./charts.ts";
import { controls } from "./controls.ts";
import { panels } from "./panels.ts";
import { headline, messages } from "./readouts.ts";
import { solve } from "./solve.ts";
import type { Store } from "./store.ts";
import { toolbar } from "./toolbar.ts";

export interface FigureContext {
  store: Store;
  /** For the names of downloads. */
  name: string;
  /** The full address of the present state. */
  link: () => string;
}

export class FigureElement extends HTMLElement {
  readonly #searches: Searches;
  readonly #views: ChartView[];

  constructor(context: FigureContext) {
    super();
    const { store } = context;
    const searches = new Searches(store);
    const views = store.spec.charts.map((chart) => {
      const rerun: Rerun = {
        at: (times) => {
          const solution = solve(store.spec, store.shown, { times, findings: store.findings });
          return describeChart(chart, { store, searches, solution });
        },
        end: () => store.solution.main.end.time,
      };
      return new ChartView(store, chart.kind === "time" || chart.kind === "phase" ? rerun : undefined);
    });
    [this.#searches, this.#views] = [searches, views];
    store.subscribe(() => {
      searches.update();
      if (!store.isMoving) this.ariaBusy = searches.isInquiring ? "true" : null;
      const drawings = describeCharts(store, searches);
      for (const [i, drawing] of drawings.entries()) views[i]?.show(drawing);
      for (const view of views) view.placeOverlays();
    });
    const charts = h(
      "div",
      { class: "charts", "data-count": views.length, "data-stacked": store.spec.stacked },
      ...views.map((view) => view.element),
    );
    const challenge = store.spec.challenge && challengePanel(store, searches, store.spec.challenge);
    const [tools, panel] = toolbar(context, views);
    this.append(
      h(
        "div",
        { class: "stage" },
        headline(store),
        panels(store),
        views.length > 0 && charts,
        controls(store),
        challenge,
        messages(store, searches),
        tools,
      ),
      panel,
    );
  }

  connectedCallback(): void {
    this.#searches.update();
    for (const view of this.#views) view.connect();
  }

  disconnectedCallback(): void {
    for (const view of this.#views) view.disconnect();
    this.#searches.stop();
  }
}

customElements.define("epi-figure", FigureElement);
