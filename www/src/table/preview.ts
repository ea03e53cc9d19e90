/** The first rows, as they were understood. */

import type { TableColumn } from "epilab";
import { h } from "../dom.ts";
import { t } from "../i18n.ts";
import { formatSetting, NO_VALUE } from "../numbers.ts";
import type { Import, Part } from "./state.ts";
import { nameInWords, timeInWords } from "./words.ts";

const [SHOWN_ROWS, SHOWN_COLUMNS] = [4, 8];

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
    const { time, data } = selected;
    const rows = selected.rows.slice(0, SHOWN_ROWS);
    const columns = [...(time ? [time] : []), ...selected.columns.slice(0, SHOWN_COLUMNS)];
    // The model's time gets a column of its own only where it is not the table's.
    const isOwn = time?.firstDate === undefined && rows.every((row, i) => time?.values[row] === data?.t[i]);
    const times = isOwn ? undefined : data?.t;
    const names = [...(times ? ["t"] : []), ...columns.map(nameInWords)];
    const line = (row: number, i: number): HTMLElement =>
      h("tr", {}, times && h("td", {}, formatSetting(times[i] ?? 0)), ...columns.map((column) => cell(column, row)));
    const all = selected.columns.length;
    element.replaceChildren(
      h(
        "table",
        {},
        all > SHOWN_COLUMNS && h("caption", { class: "hint" }, t("table-preview-part", { shown: SHOWN_COLUMNS, all })),
        h("thead", {}, h("tr", {}, ...names.map((name) => h("th", { scope: "col" }, name)))),
        h("tbody", {}, ...rows.map(line)),
      ),
    );
  };
  return { element, show };
}
