/** The first and last rows, as they were understood. */

import type { TableColumn } from "epilab";
import { h } from "../dom.ts";
import { t } from "../i18n.ts";
import { formatSetting, NO_VALUE } from "../numbers.ts";
import type { Import, Part } from "./state.ts";
import { nameInWords, timeInWords } from "./words.ts";

const [FIRST_ROWS, SHOWN_COLUMNS] = [4, 8];

function cell(column: TableColumn, row: number): HTMLElement {
  if (!Number.isNaN(column.values[row])) return h("td", {}, timeInWords(column, row));
  return h("td", {}, h("span", { role: "img", "aria-label": t("table-missing") }, NO_VALUE));
}

export function previewPart(source: Import): Part {
  const element = h("div", { class: "table-preview", tabindex: 0, role: "region", "aria-label": t("table-preview") });
  const show = (): void => {
    const { selected } = source;
    element.hidden = !selected?.rows.length;
    if (selected === undefined) return;
    const { time, data, rows } = selected;
    const columns = [...(time ? [time] : []), ...selected.columns.slice(0, SHOWN_COLUMNS)];
    // The model's time gets a column of its own only where it is not the table's.
    const isOwn = time?.firstDate === undefined && time?.values[rows[0] ?? 0] === data?.t[0];
    const times = isOwn ? undefined : data?.t;
    const names = [...(times ? ["t"] : []), ...columns.map(nameInWords)];
    const line = (row: number, i: number): HTMLElement =>
      h("tr", {}, times && h("td", {}, formatSetting(times[i] ?? 0)), ...columns.map((column) => cell(column, row)));
    const isCut = rows.length > FIRST_ROWS + 2;
    const lines = (isCut ? rows.slice(0, FIRST_ROWS) : rows).map(line);
    if (isCut) {
      const dots = h("tr", { class: "table-cut", "aria-hidden": "true" }, ...names.map(() => h("td", {}, "⋮")));
      lines.push(dots, line(rows.at(-1) ?? 0, rows.length - 1));
    }
    const all = selected.columns.length;
    element.replaceChildren(
      h(
        "table",
        {},
        all > SHOWN_COLUMNS && h("caption", { class: "hint" }, t("table-preview-part", { shown: SHOWN_COLUMNS, all })),
        h("thead", {}, h("tr", {}, ...names.map((name) => h("th", { scope: "col" }, name)))),
        h("tbody", {}, ...lines),
      ),
    );
  };
  return { element, show };
}
