/** A table of how strongly each result answers to each parameter. */

import type { VNode } from "preact";
import { describeProblem } from "../../engine/problem.ts";
import { t } from "../../platform/language.ts";
import { formatNumber } from "../../platform/numbers.ts";
import { MAX_SENSITIVITY_PARAMS } from "../../state/laboratory/sensitivity-plan.ts";
import { BusyNote } from "../../ui/messages.tsx";
import { labelOf } from "./appearance.ts";
import { Card, type LabProps, TableBox } from "./card.tsx";

/** Anything smaller is the solver's own error. */
const MIN_ELASTICITY = 5e-4;
/** A cell's tint grows up to this elasticity, where it has this opacity. */
const FULL_TINT = { elasticity: 2, opacity: 0.3 };

export function SensitivityCard({ lab: { sensitivity } }: LabProps): VNode | null {
  const plan = sensitivity.plan.value;
  if (plan === undefined) return null;
  const problem = sensitivity.analysis.problem.value;
  const columns = sensitivity.rows.value.map(({ params, measures }) => ({
    name: Object.keys(params).join(),
    measures,
  }));
  return (
    <Card name="sensitivity">
      <p class="hint">{t("lab-sensitivity-help", { most: MAX_SENSITIVITY_PARAMS })}</p>
      <TableBox label={t("lab-sensitivity")}>
        {columns.length > 0 && (
          <table>
            <thead>
              <tr>
                <td />
                {columns.map(({ name }) => (
                  <th key={name} scope="col">
                    {name}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {plan.results.map((result) => (
                <tr key={result.formula}>
                  <th scope="row">{labelOf(result)}</th>
                  {columns.map(({ name, measures }) => (
                    <Elasticity key={name} value={measures[result.formula] ?? Number.NaN} />
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        )}
      </TableBox>
      {problem && <p class="hint">{describeProblem(problem)}</p>}
      <BusyNote isBusy={sensitivity.analysis.isBusy.value} />
    </Card>
  );
}

function Elasticity({ value }: { value: number }): VNode {
  const shown = Math.abs(value) < MIN_ELASTICITY ? 0 : value;
  const strength = FULL_TINT.opacity * Math.min(1, Math.abs(shown) / FULL_TINT.elasticity) || 0;
  return (
    <td class="tint" style={`--tint: var(--${shown > 0 ? "y" : "x"}); --strength: ${strength.toFixed(2)}`}>
      <data value={String(value)}>{(shown > 0 ? "+" : "") + formatNumber(shown, 2)}</data>
    </td>
  );
}
