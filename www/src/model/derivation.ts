/** How R0 follows from the model: F, V, V⁻¹ and G, in symbols and in numbers. */

import { _typeset, type R0 } from "epilab";
import { h, setText } from "../dom.ts";
import { t } from "../i18n.ts";
import { formatNumber } from "../numbers.ts";
import { inWords, type Problem } from "../problems.ts";
import { math, type Styles } from "./math.ts";

export type Found = { r0: R0 } | { problem: Problem };

/** Larger matrices are not shown. */
const MOST_ROWS = 12;
const INVERSE = "<msup><mi>V</mi><mrow><mo>−</mo><mn>1</mn></mrow></msup>";
const SYMBOL = { F: "<mi>F</mi>", V: "<mi>V</mi>", inverseV: INVERSE, G: `<mi>G</mi><mo>=</mo><mi>F</mi>${INVERSE}` };
const R_ZERO = "<msub><mi>R</mi><mn>0</mn></msub>";

const matrix = (rows: string[][]): string =>
  `<mrow><mo>(</mo><mtable>${rows.map((row) => `<mtr><mtd>${row.join("</mtd><mtd>")}</mtd></mtr>`).join("")}</mtable><mo>)</mo></mrow>`;
const number = (value: number, digits = 3): string => `<mn>${formatNumber(value, digits)}</mn>`;

/** A caption, and a chain of equal things that may break at each sign. Each link is set anew only if it has changed. */
class Row {
  readonly caption = h("p", { class: "hint" });
  readonly element: HTMLElement;
  readonly #chain = h("div", { class: "chain" });
  #links: string[] = [];

  constructor(name: string) {
    this.element = h("div", { "data-row": name }, this.caption, this.#chain);
  }

  show(caption: string, links: (string | undefined)[], styles: Styles): void {
    const shown = links
      .filter((link) => link !== undefined)
      .map((link, i) => (i === 0 ? link : `<mo form="infix">=</mo>${link}`));
    setText(this.caption, caption);
    this.element.hidden = shown.length < 2;
    for (const extra of [...this.#chain.children].slice(shown.length)) extra.remove();
    for (const [i, link] of shown.entries()) {
      if (link === this.#links[i]) continue;
      const [old, fresh] = [this.#chain.children[i], math(link, styles)];
      if (old) old.replaceWith(fresh);
      else this.#chain.append(fresh);
    }
    this.#links = shown;
  }
}

export class Derivation {
  readonly element: HTMLElement;
  readonly #rows = { F: new Row("F"), V: new Row("V"), inverseV: new Row("inverseV"), G: new Row("G") };
  readonly #result = new Row("R0");
  readonly #grid = h(
    "div",
    { class: "rows" },
    ...Object.values(this.#rows).map((row) => row.element),
    this.#result.element,
  );
  readonly #note = h("p", { class: "why" });

  constructor() {
    this.element = h("div", { class: "derivation" }, this.#grid, this.#note);
  }

  show(found: Found, styles: Styles): void {
    this.#grid.hidden = "problem" in found;
    if ("problem" in found) {
      setText(this.#note, inWords(found.problem));
      return;
    }
    const { r0 } = found;
    const isSmall = r0.infected.length <= MOST_ROWS;
    for (const name of ["F", "V", "inverseV", "G"] as const) {
      const symbols = isSmall ? r0.symbols?.[name].map((row) => row.map(_typeset)) : undefined;
      const numbers =
        isSmall && name !== "inverseV" ? r0[name].map((row) => row.map((value) => number(value))) : undefined;
      const caption = t(`derivation-${name}`, { states: r0.infected.join(", ") });
      this.#rows[name].show(caption, [SYMBOL[name], symbols && matrix(symbols), numbers && matrix(numbers)], styles);
    }
    this.#result.show(t("derivation-R0"), [R_ZERO, r0.formula && _typeset(r0.formula), number(r0.value, 4)], styles);

    const rest = Object.entries(r0.rest)
      .slice(0, 8)
      .map(([name, value]) => `${name} = ${formatNumber(value)}`);
    const differs = Math.abs(r0.atStart - r0.value) > 1e-5 * r0.value;
    const notes = [
      !isSmall && t("derivation-too-large", { count: r0.infected.length }),
      isSmall && rest.length > 0 && t("derivation-rest", { values: rest.join("; ") }),
      differs && t("derivation-at-start", { value: formatNumber(r0.atStart, 4) }),
    ];
    setText(this.#note, notes.filter((note) => note !== false).join(" "));
  }
}
