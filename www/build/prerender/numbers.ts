/** Has the core compute the numbers in a step's prose. They are of the lesson's own model, at the settings that each names. */

import { runIfQuick } from "../../src/engine/workers.ts";
import type { Prose } from "../../src/formats/content.ts";
import type { FigureSpec } from "../../src/formats/figure-schema.ts";
import { formatCount, formatNumber } from "../../src/platform/numbers.ts";
import { Figure, inputFor, type ShownFigure } from "../../src/state/figure/figure.ts";
import { figureJob, measure } from "../../src/state/figure/solve.ts";

/** As `prose.ts` writes it. */
const NUMBER_PLACE = /<data data-formula="([^"]*)" data-at="([^"]*)" data-digits="(\w+)"><\/data>/g;

const unescaped = (attribute: string): string =>
  attribute.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&quot;", '"').replaceAll("&amp;", "&");

export class ProseNumbers {
  /** By settings. */
  readonly #shown = new Map<string, ShownFigure | undefined>();

  constructor(readonly spec: FigureSpec) {}

  /** A model without `people` counts heads already. */
  get #people(): number {
    return this.spec.people ?? 1;
  }

  /** In the present language. */
  fill(prose: Prose): Prose {
    const fillHtml = (html: string): string =>
      html.replace(NUMBER_PLACE, (place, formula: string, settings: string, digits: string) => {
        const value = this.valueAt(unescaped(formula), unescaped(settings));
        const count = { people: value * this.#people, whole: value }[digits];
        const text = count === undefined ? formatNumber(value, Number(digits)) : formatCount(count);
        return place.replace("></data>", ` value="${value}">${text}</data>`);
      });
    return JSON.parse(JSON.stringify(prose), (_, value) => (typeof value === "string" ? fillHtml(value) : value));
  }

  valueAt(formula: string, settings: string): number {
    if (!this.#shown.has(settings)) {
      // Without its charts it makes no sweeps.
      const figure = new Figure({ ...this.spec, charts: [] });
      figure.follow(settings);
      this.#shown.set(settings, figure.problem.value ? undefined : figure.model.shown.value);
      figure.dispose();
    }
    const shown = this.#shown.get(settings);
    const outcome = shown && runIfQuick(figureJob, inputFor(shown, { times: [], measures: [formula] }));
    const value = measure(outcome?.output?.solved?.solution.main, formula);
    if (!Number.isFinite(value)) throw new Error(`{{${formula} @ ${settings}}} has no value.`);
    return value;
  }
}
