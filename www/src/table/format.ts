/** How the file was read, in one line that opens into the means to correct it. */

import type { TableOptions } from "epilab";
import { choice } from "../controls/choice.ts";
import { button, h, setText } from "../dom.ts";
import { t } from "../i18n.ts";
import { rowField } from "./fields.ts";
import type { Import, Part } from "./state.ts";
import { ENCODINGS } from "./words.ts";

const WORDED = {
  separator: ["comma", "semicolon", "tab", "space", "bar", "none"],
  decimal: ["point", "comma"],
  direction: ["down", "across"],
  dateOrder: ["dmy", "mdy", "ymd"],
};
const LISTED = ["sheet", "encoding", "separator", "decimal", "direction", "dateOrder"] as const;

export function formatPart(source: Import): Part {
  const lists = LISTED.map((option) => ({
    option,
    ...choice(t(`table-${option}`), (value) => source.correct({ [option]: value || undefined } as TableOptions)),
  }));
  const header = rowField(t("table-header"), 0, (row) => source.correct({ header: row }));
  const lastRow = rowField(t("table-lastRow"), 1, (row) => source.correct({ lastRow: row }));
  const summary = h("summary");
  const again = button(t("table-detect"), () => source.restart(), { class: "preset" });
  const controls = [...lists, header, lastRow].map(({ element }) => element);
  const element = h(
    "details",
    { "data-part": "format" },
    summary,
    h("div", { class: "table-controls" }, ...controls, again),
  );

  const show = (): void => {
    const { layout, options } = source;
    const sheets = layout?.sheets ?? [];
    element.hidden = layout?.encoding === undefined && sheets.length === 0;
    const said: string[] = [];
    for (const list of lists) {
      const { option } = list;
      const entries: [string, string][] =
        option === "sheet"
          ? sheets.map((name) => [name, name])
          : option === "encoding"
            ? Object.entries(ENCODINGS)
            : WORDED[option].map((value) => [value, t(`table-${option}-${value}`)]);
      const value = options[option] ?? layout?.[option];
      list.element.hidden = sheets.length > 0 ? option === "encoding" || option === "separator" : option === "sheet";
      if (option === "encoding" && typeof source.content === "string") {
        list.element.hidden = true;
        continue;
      }
      list.show([["", t("table-automatic")], ...entries], value);
      const name = entries.find((entry) => entry[0] === value)?.[1];
      if (name !== undefined) said.push(option === "sheet" ? t("table-sheet-is", { name }) : name);
    }
    const row = options.header ?? layout?.header;
    header.show(row);
    lastRow.show(options.lastRow);
    if (row !== undefined) said.push(t("table-header-is", { row }));
    setText(summary, t("table-how", { summary: said.join(" · ") }));
  };
  return { element, show };
}
