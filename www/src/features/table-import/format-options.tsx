/** How the file was read, in one line that opens into the means to correct it. */

import type { TableOptions } from "epilab";
import type { VNode } from "preact";
import { t } from "../../platform/language.ts";
import type { TableSource } from "../../state/table-import/table-source.ts";
import { ENCODING_NAMES } from "../../state/table-import/wording.ts";
import { byName, Choice, type Entry } from "../../ui/controls/choices.tsx";
import { RowField } from "./row-field.tsx";

/** Each value has a message `table-OPTION-VALUE`. */
const VALUES = {
  separator: ["comma", "semicolon", "tab", "space", "bar", "none"],
  decimal: ["point", "comma"],
  direction: ["down", "across"],
  dateOrder: ["dmy", "mdy", "ymd"],
};

type ListedOption = "sheet" | "encoding" | keyof typeof VALUES;

export function FormatOptions({ source }: { source: TableSource }): VNode | null {
  const options = source.options.value;
  const layout = source.layout.value;
  const sheets = layout?.sheets ?? [];
  if (layout?.encoding === undefined && sheets.length === 0) return null;

  const lists = listedOptions(source, sheets).map((option) => ({
    option,
    entries: entriesOf(option, sheets),
    value: options[option] ?? layout?.[option],
  }));
  const header = options.header ?? layout?.header;
  const summary = lists.flatMap(({ option, entries, value }) => {
    const name = entries.find(([each]) => each === value)?.[1];
    if (name === undefined) return [];
    return option === "sheet" ? t("table-sheet-is", { name }) : name;
  });
  if (header !== undefined) summary.push(t("table-header-is", { row: header }));

  return (
    <details data-part="format">
      <summary>{t("table-how", { summary: summary.join(" · ") })}</summary>
      <div class="table-controls">
        {lists.map(({ option, entries, value }) => (
          <Choice
            key={option}
            label={t(`table-${option}`)}
            entries={[["", t("table-automatic")], ...entries]}
            value={value}
            onChange={(chosen) => source.correct({ [option]: chosen || undefined } as TableOptions)}
          />
        ))}
        <RowField
          label={t("table-header")}
          low={0}
          value={header}
          onChange={(row) => source.correct({ header: row })}
        />
        <RowField
          label={t("table-lastRow")}
          low={1}
          value={options.lastRow}
          onChange={(row) => source.correct({ lastRow: row })}
        />
        <button type="button" class="preset" onClick={() => source.restart()}>
          {t("table-detect")}
        </button>
      </div>
    </details>
  );
}

function listedOptions({ content }: TableSource, sheets: string[]): ListedOption[] {
  const forAll = ["decimal", "direction", "dateOrder"] as const;
  if (sheets.length > 0) return ["sheet", ...forAll];
  return typeof content === "string" ? ["separator", ...forAll] : ["encoding", "separator", ...forAll];
}

function entriesOf(option: ListedOption, sheets: string[]): Entry[] {
  if (option === "sheet") return byName(sheets);
  if (option === "encoding") return Object.entries(ENCODING_NAMES);
  return VALUES[option].map((value) => [value, t(`table-${option}-${value}`)]);
}
