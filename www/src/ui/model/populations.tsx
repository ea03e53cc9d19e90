/** R0 for each population that it can be counted in, in the headline's order. One sentence, if they all agree. */

import { _typeset, type R0 } from "epilab";
import type { VNode } from "preact";
import { t } from "../../platform/language.ts";
import { formatNumber } from "../../platform/numbers.ts";
import type { Styles } from "../chart/styles.ts";
import { Formula } from "./formula.tsx";

/** One first case in a thousand is no reason to show three numbers. */
const UNNOTICED_DIFFERENCE = 0.002;
const DIGITS = 4;

const agree = (a: number, b: number): boolean => Math.abs(a - b) <= UNNOTICED_DIFFERENCE * Math.max(a, b);

export const haveOneNumber = ({ value, atStart, whollySusceptible = value }: R0): boolean =>
  agree(value, atStart) && agree(value, whollySusceptible);

/** The textbook's R0, if there is one and it is not the model's own. */
export const textbookNumberApart = ({
  value,
  whollySusceptible = value,
}: Pick<R0, "value" | "whollySusceptible">): number | undefined =>
  agree(value, whollySusceptible) ? undefined : whollySusceptible;

interface PopulationsProps {
  r0: R0;
  styles: Styles;
  /** R0 for the rates of one day decides nothing about the long run. */
  isOfOneDay: boolean;
}

export function Populations({ r0, styles, isOfOneDay }: PopulationsProps): VNode {
  const { value, atStart, whollySusceptible, _whollySusceptibleFormula: formula } = r0;
  if (haveOneNumber(r0)) {
    const message = whollySusceptible === undefined ? "population-one" : "population-one-textbook";
    return (
      <p class="why">
        {t(isOfOneDay ? "population-one-of-day" : message, { value: formatNumber(whollySusceptible ?? value) })}
      </p>
    );
  }
  const isStartApart = !agree(atStart, value) && !agree(atStart, whollySusceptible ?? value);
  const bold = (number: number): VNode | string =>
    isOfOneDay ? formatNumber(number, DIGITS) : <b>{formatNumber(number, DIGITS)}</b>;
  const rest = (
    <div data-population="rest">
      <dt>{t(isOfOneDay ? "population-rest-of-day" : "population-rest")}</dt>
      <dd>{bold(value)}</dd>
    </div>
  );
  return (
    <dl class="populations">
      {isOfOneDay && rest}
      {whollySusceptible !== undefined && (
        <div data-population="everyone">
          <dt>{t(isOfOneDay ? "population-everyone-of-day" : "population-everyone")}</dt>
          <dd>
            {formula && <Formula markup={`${_typeset(formula)}<mo form="infix">=</mo>`} styles={styles} isCompact />}{" "}
            {bold(whollySusceptible)}
          </dd>
        </div>
      )}
      {isStartApart && (
        <div data-population="start">
          <dt>{t("population-start")}</dt>
          <dd>{formatNumber(atStart, DIGITS)}</dd>
        </div>
      )}
      {!isOfOneDay && rest}
    </dl>
  );
}
