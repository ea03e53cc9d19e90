/** The file's first and last rows, as they were understood. */

import type { TableColumn } from "epilab";
import type { VNode } from "preact";
import { t } from "../../platform/language.ts";
import { NO_VALUE } from "../../platform/numbers.ts";
import { cellValue } from "../../state/table-import/messages.ts";
import type { TableSource } from "../../state/table-import/table-source.ts";
import { columnLabel, formatCell } from "../../state/table-import/wording.ts";

const FIRST_ROWS = 4;
const MAX_SHOWN_COLUMNS = 8;

export function Preview({ source }: { source: TableSource }): VNode | null {
  const table = source.table.value;
  if (!table?.places.length) return null;
  const offer = source.offer.value;
  const rank = ({ name }: TableColumn): number =>
    name === offer?.time ? 0 : offer?.chosenColumns.includes(name) ? 1 : 2;
  const columns = [...table.columns].sort((one, other) => rank(one) - rank(other)).slice(0, MAX_SHOWN_COLUMNS);
  const rowCount = table.places.length;
  const isCut = rowCount > FIRST_ROWS + 2;

  const line = (row: number): VNode => (
    <tr key={row}>
      {columns.map((column) => (
        <Cell key={column.name} column={column} row={row} />
      ))}
    </tr>
  );
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, which must be possible by keyboard
    <section class="table-preview" tabIndex={0} aria-label={t("table-preview")}>
      <table>
        {table.columns.length > MAX_SHOWN_COLUMNS && (
          <caption class="hint">
            {t("table-preview-part", { shown: MAX_SHOWN_COLUMNS, all: table.columns.length })}
          </caption>
        )}
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column.name} scope="col">
                {columnLabel(column)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {Array.from({ length: isCut ? FIRST_ROWS : rowCount }, (_, row) => line(row))}
          {isCut && (
            // biome-ignore lint/a11y/noAriaHiddenOnFocusable: a plain table's row takes no focus
            <tr class="table-cut" aria-hidden="true">
              {columns.map(({ name }) => (
                <td key={name}>⋮</td>
              ))}
            </tr>
          )}
          {isCut && line(rowCount - 1)}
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
