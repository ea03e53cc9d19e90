/** The first and last rows, as they were understood. */

import type { TableColumn } from "epilab";
import type { VNode } from "preact";
import { t } from "../../platform/language.ts";
import { formatSetting, NO_VALUE } from "../../platform/numbers.ts";
import { cellValue } from "../../state/table-import/messages.ts";
import type { TableSource } from "../../state/table-import/table-source.ts";
import { columnLabel, formatCell } from "../../state/table-import/wording.ts";

const FIRST_ROWS = 4;
const MAX_SHOWN_COLUMNS = 8;

export function Preview({ source }: { source: TableSource }): VNode | null {
  const selected = source.selected.value;
  if (!selected?.rows.length) return null;
  const { time, data, rows } = selected;
  const columns = [...(time ? [time] : []), ...selected.columns.slice(0, MAX_SHOWN_COLUMNS)];
  // The model's time gets a column of its own only where it is not the table's.
  const isTablesTime = time?.firstDate === undefined && time?.values[rows[0] ?? 0] === data?.t[0];
  const times = isTablesTime ? undefined : data?.t;
  const headings = [...(times ? ["t"] : []), ...columns.map(columnLabel)];
  const isCut = rows.length > FIRST_ROWS + 2;

  const line = (row: number, i: number): VNode => (
    <tr key={i}>
      {times && <td>{formatSetting(times[i] ?? 0)}</td>}
      {columns.map((column) => (
        <Cell key={column.name} column={column} row={row} />
      ))}
    </tr>
  );
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, which must be possible by keyboard
    <section class="table-preview" tabIndex={0} aria-label={t("table-preview")}>
      <table>
        {selected.columns.length > MAX_SHOWN_COLUMNS && (
          <caption class="hint">
            {t("table-preview-part", { shown: MAX_SHOWN_COLUMNS, all: selected.columns.length })}
          </caption>
        )}
        <thead>
          <tr>
            {headings.map((heading, i) => (
              <th key={i} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {(isCut ? rows.slice(0, FIRST_ROWS) : rows).map(line)}
          {isCut && (
            // biome-ignore lint/a11y/noAriaHiddenOnFocusable: a plain table's row takes no focus
            <tr class="table-cut" aria-hidden="true">
              {headings.map((_, i) => (
                <td key={i}>⋮</td>
              ))}
            </tr>
          )}
          {isCut && line(rows.at(-1) ?? 0, rows.length - 1)}
        </tbody>
      </table>
    </section>
  );
}

function Cell({ column, row }: { column: TableColumn; row: number }): VNode {
  const cell = cellValue(column, row);
  if (!Number.isNaN(cell.value)) return <td>{formatCell(cell)}</td>;
  return (
    <td>
      <span role="img" aria-label={t("table-missing")}>
        {NO_VALUE}
      </span>
    </td>
  );
}
