/** How R0 follows from the model: F, V, V⁻¹ and G, in symbols and in numbers. */

import { _typeset, type R0 } from "epilab";
import type { VNode } from "preact";
import { describeProblem } from "../../engine/problem.ts";
import { t } from "../../platform/language.ts";
import { formatNumber } from "../../platform/numbers.ts";
import { type R0Outcome, shownR0 } from "../../state/r0.ts";
import type { Styles } from "../chart/styles.ts";
import { Formula } from "./formula.tsx";
import { haveOneNumber, Populations } from "./populations.tsx";

/** Larger matrices are not shown. */
const MAX_ROWS = 12;
/** A large matrix's formulas are left out if they are more characters across than this. */
const MAX_WIDTH = 100;
const MAX_SMALL_ROWS = 4;
const MAX_REST_VALUES = 8;
const INVERSE = "<msup><mi>V</mi><mrow><mo>−</mo><mn>1</mn></mrow></msup>";
const SYMBOLS = { F: "<mi>F</mi>", V: "<mi>V</mi>", inverseV: INVERSE, G: `<mi>G</mi><mo>=</mo><mi>F</mi>${INVERSE}` };
const R_ZERO = "<msub><mi>R</mi><mn>0</mn></msub>";

function matrix(rows: string[][]): string {
  const cells = rows.map((row) => `<mtr><mtd>${row.join("</mtd><mtd>")}</mtd></mtr>`);
  return `<mrow><mo>(</mo><mtable>${cells.join("")}</mtable><mo>)</mo></mrow>`;
}

const number = (value: number, digits = 3): string => `<mn>${formatNumber(value, digits)}</mn>`;

export function Derivation({ r0: outcome, styles }: { r0: R0Outcome; styles: Styles }): VNode {
  const r0 = shownR0(outcome);
  if (r0 === undefined) {
    return (
      <div class="derivation">
        <p class="why">{outcome.problem && describeProblem(outcome.problem)}</p>
      </div>
    );
  }
  const isOfOneDay = outcome.dayZero !== undefined;
  return (
    <div class="derivation">
      {isOfOneDay && <p class="why">{t("derivation-day-zero")}</p>}
      <Populations r0={r0} styles={styles} isOfOneDay={isOfOneDay} />
      <Recognised r0={r0} styles={styles} />
      <Rows r0={r0} styles={styles} />
      <p class="why">{notesOn(r0, isOfOneDay)}</p>
    </div>
  );
}

/** The terms of plain equations that the core took for new infections. */
function Recognised({ r0, styles }: { r0: R0; styles: Styles }): VNode | null {
  if (r0._recognised.length === 0 || r0.infected.length > MAX_ROWS) return null;
  return (
    <div data-row="recognised">
      <p class="hint">{t("derivation-recognised")}</p>
      <div class="chain terms">
        {r0._recognised.map(({ from, to, rate }, i) => (
          <Formula
            key={i}
            markup={`${from ? _typeset(from) : ""}<mo>→</mo>${_typeset(to)}<mo lspace="0.3em" rspace="0.5em">:</mo>${_typeset(rate)}`}
            styles={styles}
          />
        ))}
      </div>
    </div>
  );
}

const MATRICES = ["F", "V", "inverseV", "G"] as const;

/** Each column is as wide as its longest entry. */
const widthOf = (rows: string[][]): number =>
  rows.reduce((sum, _, column) => sum + Math.max(...rows.map((row) => row[column]?.length ?? 0)), 0);

function readableSymbols({ symbols, infected }: R0, name: (typeof MATRICES)[number]): string[][] | undefined {
  const rows = symbols?.[name];
  return rows && infected.length > MAX_SMALL_ROWS && widthOf(rows) > MAX_WIDTH ? undefined : rows;
}

function Rows({ r0, styles }: { r0: R0; styles: Styles }): VNode {
  const inSymbols = (rows: string[][] | undefined): string | undefined =>
    rows && matrix(rows.map((row) => row.map((entry) => _typeset(entry))));
  const matrices = r0.infected.length <= MAX_ROWS ? MATRICES : [];
  return (
    <div class="rows">
      {matrices.map((name) => (
        <Row
          key={name}
          name={name}
          caption={t(`derivation-${name}`, { states: r0.infected.join(", ") })}
          sides={[
            SYMBOLS[name],
            inSymbols(readableSymbols(r0, name)),
            name === "inverseV" ? undefined : matrix(r0[name].map((row) => row.map((value) => number(value)))),
          ]}
          styles={styles}
        />
      ))}
      <Row
        name="R0"
        caption={t(haveOneNumber(r0) ? "derivation-R0" : "derivation-R0-at-rest")}
        sides={[R_ZERO, r0.formula && _typeset(r0.formula), number(r0.value, 4)]}
        styles={styles}
      />
    </div>
  );
}

interface RowProps {
  name: string;
  caption: string;
  /** Things that are equal, as MathML. The line may break at each sign. */
  sides: (string | undefined)[];
  styles: Styles;
}

function Row({ name, caption, sides, styles }: RowProps): VNode | null {
  const known = sides.filter((side) => side !== undefined);
  if (known.length < 2) return null;
  return (
    <div data-row={name}>
      <p class="hint">{caption}</p>
      <div class="chain">
        {known.map((side, i) => (
          <Formula key={i} markup={i === 0 ? side : `<mo form="infix">=</mo>${side}`} styles={styles} />
        ))}
      </div>
    </div>
  );
}

function notesOn(r0: R0, isOfOneDay: boolean): string {
  const isSmall = r0.infected.length <= MAX_ROWS;
  const rest = Object.entries(r0.rest)
    .slice(0, MAX_REST_VALUES)
    .map(([name, value]) => `${name} = ${formatNumber(value)}`);
  const settledMessage = isOfOneDay ? "derivation-rest-of-day" : "derivation-rest";
  const restMessage = r0._sizeKeepsChanging ? "derivation-proportions" : settledMessage;
  const notes = [
    !isSmall && t("derivation-too-large", { count: r0.infected.length }),
    isSmall && MATRICES.some((name) => !readableSymbols(r0, name)) && t("groups-numbers-only"),
    isSmall && rest.length > 0 && t(restMessage, { values: rest.join("; ") }),
  ];
  return notes.filter((note) => note !== false).join(" ");
}
