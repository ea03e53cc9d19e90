/** The time column, where t = 0 lies, and which group's rows are kept. */

import { type Choice, choice } from "../controls/choice.ts";
import { h, setChildren } from "../dom.ts";
import { LANGUAGE, t } from "../i18n.ts";
import { labelledField } from "./fields.ts";
import { DAYS_IN, groupings } from "./selection.ts";
import type { Import, Part } from "./state.ts";
import { nameInWords } from "./words.ts";

/** No column's name is empty or has a space at its start. */
const [NONE, COUNTED] = ["", " counted"];
const MOST_LISTED = 200;

/** Shown only for dates that lack their year. */
export function yearPart(source: Import): Part {
  const year = labelledField(t("table-year"), 1000, 2999, (value) => source.correct({ year: Math.round(value) }));
  const element = h("div", { class: "table-controls" }, year.element);
  const show = (): void => {
    element.hidden = source.options.year === undefined && source.problem?.code !== "table-no-year";
    year.show(source.options.year);
  };
  return { element, show };
}

export function timePart(source: Import): Part {
  const column = choice(t("table-time"), (time) => {
    if (time === COUNTED) source.count();
    else source.correct({ time });
  });
  const start = labelledField(t("table-start"), 0, 100_000, (value) => source.choose({ start: value }));
  const unit = choice(t("table-unit"), (value) => {
    source.choose({ unit: value as keyof typeof DAYS_IN, start: undefined });
  });
  const element = h("div", { class: "table-controls" });
  let filters: { list: Choice; place: number; entries: [string, string][] }[] = [];
  let filtered: Import["table"];

  const show = (): void => {
    const { table, selected, selection } = source;
    element.hidden = table === undefined;
    if (table === undefined) return;
    const listed = table.columns.filter((each, i) => i < MOST_LISTED || each === selected?.time);
    const chosen = selection.isCounted ? COUNTED : (source.options.time ?? selected?.time?.name ?? NONE);
    const entries = [
      ...listed.map((each) => [each.name, nameInWords(each)] as const),
      [COUNTED, t("table-time-counted")] as const,
    ];
    column.show(chosen === NONE ? [[NONE, t("table-time-none")], ...entries] : entries, chosen);
    const first = selection.start ?? selected?.data?.t[0];
    start.show(first);
    unit.show(
      Object.keys(DAYS_IN).map((value) => [value, t(`table-unit-${value}`)]),
      selection.unit ?? "days",
    );

    if (filtered !== table) {
      filtered = table;
      const { compare } = new Intl.Collator(LANGUAGE, { numeric: true });
      filters = groupings(table).map(([place, { name, texts }]) => ({
        place,
        entries: texts
          .map((text, i): [string, string] => [String(i), text || t("table-filter-blank")])
          .sort((a, b) => compare(a[1], b[1])),
        list: choice(t("table-filter", { name }), (value) => {
          const chosen = { ...source.selection.filters, [place]: value === NONE ? undefined : Number(value) };
          source.choose({ filters: chosen, from: undefined, to: undefined });
        }),
      }));
    }
    const needsFilters = selection.filters !== undefined || source.problem?.code === "table-repeated-in-groups";
    for (const { list, place, entries } of needsFilters ? filters : [])
      list.show([[NONE, t("table-filter-any")], ...entries], String(selection.filters?.[place] ?? NONE));
    const controls = [
      ...(needsFilters ? filters.map(({ list }) => list) : []),
      column,
      ...(first === undefined ? [] : [start]),
      ...(selected?.time?.firstDate === undefined ? [] : [unit]),
    ];
    setChildren(
      element,
      controls.map((control) => control.element),
    );
  };
  return { element, show };
}
