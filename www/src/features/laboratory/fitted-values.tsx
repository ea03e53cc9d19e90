/** The values that a fit has found, with their errors and intervals. */

import type { Fit } from "epilab";
import type { VNode } from "preact";
import { t } from "../../platform/language.ts";
import { formatNumber } from "../../platform/numbers.ts";
import { TableBox } from "./card.tsx";

export function FittedValues({ fit, labelOf }: { fit: Fit; labelOf: (name: string) => string }): VNode {
  const { params, errors, intervals, r0, misfit, dispersion } = fit;
  return (
    <TableBox label={t("fit-values")}>
      <table>
        <thead>
          <tr>
            <td />
            <th scope="col">{t("fit-value")}</th>
            <th scope="col">{t("fit-error")}</th>
            <th scope="col">{t("fit-interval")}</th>
          </tr>
        </thead>
        <tbody>
          {Object.entries(params).map(([name, value]) => (
            <Row key={name} label={labelOf(name)} value={value} error={errors[name]} interval={intervals[name]} />
          ))}
          {r0 && <Row label={t("number-r0")} value={r0.value} error={r0.error} interval={[r0.low, r0.high]} />}
          {Number.isFinite(dispersion) && <Row label={t("fit-dispersion")} value={dispersion ?? 0} />}
          <Row label={t("fit-misfit")} value={misfit} />
        </tbody>
      </table>
    </TableBox>
  );
}

interface Spread {
  error?: number;
  interval?: (number | undefined)[];
}

function Row({ label, value, ...spread }: Spread & { label: string; value: number }): VNode {
  return (
    <tr>
      <th scope="row">{label}</th>
      <td>
        <Value value={value} />
      </td>
      <SpreadCells {...spread} />
    </tr>
  );
}

function SpreadCells({ error, interval: [low, high] = [] }: Spread): VNode {
  if (error === undefined) {
    return (
      <>
        <td />
        <td />
      </>
    );
  }
  if (!Number.isFinite(error)) return <td colSpan={2}>{t("fit-unsettled")}</td>;
  return (
    <>
      <td>
        <Value value={error} digits={2} />
      </td>
      <td>
        <Value value={low} /> … <Value value={high} />
      </td>
    </>
  );
}

function Value({ value = Number.NaN, digits = 4 }: { value: number | undefined; digits?: number }): VNode {
  return <data value={String(value)}>{formatNumber(value, digits)}</data>;
}
