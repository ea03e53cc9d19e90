/** Charts as a table, and in words. */

import type { VNode } from "preact";
import { formatDate, momentAt } from "../../platform/dates.ts";
import { t } from "../../platform/language.ts";
import { formatCount, formatNumber, formatSetting } from "../../platform/numbers.ts";
import { columnsOf, rowsOf, thinned } from "./columns.ts";
import type { Drawing } from "./drawing.ts";
import { isCount } from "./people.ts";

/** A longer table is thinned. The CSV has every row. */
const MAX_ROWS = 250;

export function ChartTable({ drawings, descriptions }: { drawings: Drawing[]; descriptions: string[] }): VNode {
  const columns = thinned(columnsOf(drawings), MAX_ROWS);
  const written = (value: number | undefined, column: number): string => {
    if (value === undefined) return "";
    const { axis, isKey, calendar } = columns[column] ?? {};
    if (calendar) return formatDate(momentAt(calendar, value));
    if (axis && isCount(axis, value)) return formatCount(value);
    return isKey ? formatSetting(value) : formatNumber(value, 5);
  };
  return (
    <>
      {/* biome-ignore lint/a11y: what scrolls must be within the keyboard's reach, and it is no form. */}
      <div class="data" tabIndex={0} role="group" aria-label={t("tool-table")}>
        <table>
          <thead>
            <tr>
              {columns.map(({ label }, i) => (
                <th key={i} scope="col">
                  {label}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rowsOf(columns).map((row, i) => (
              <tr key={i}>
                {row.map((value, column) => (
                  <td key={column}>{written(value, column)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {descriptions.map((description, i) => (
        <p key={i} class="hint described">
          {description}
        </p>
      ))}
    </>
  );
}
