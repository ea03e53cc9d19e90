/** The choice of columns and rows, which a large table needs and any table allows. */

import { h, setChildren, setText } from "../dom.ts";
import { t } from "../i18n.ts";
import { MOST_COLUMNS } from "./data.ts";
import { rowField } from "./fields.ts";
import type { Import, Part } from "./state.ts";

const MOST_LISTED = 60;

export function keepPart(source: Import): Part {
  const search = h("input", { type: "text", placeholder: t("table-find"), "aria-label": t("table-find") });
  const list = h("div", { class: "table-columns", role: "group", "aria-label": t("table-keep") });
  const more = h("p", { class: "hint", role: "status" });
  const from = rowField(t("table-from"), 1, (row) => source.choose({ from: row }));
  const to = rowField(t("table-to"), 1, (row) => source.choose({ to: row }));
  const rows = h("div", { class: "table-controls" }, from.element, to.element);
  const element = h("details", { "data-part": "keep" }, h("summary", {}, t("table-keep")), search, list, more, rows);
  const boxes = new Map<string, { label: HTMLElement; input: HTMLInputElement }>();

  const ticked = (): Set<string> => {
    const { offered = [], needsTicks } = source.selected ?? {};
    return source.selection.kept ?? new Set(needsTicks ? [] : offered.map(({ name }) => name));
  };
  const box = (name: string, isTicked: boolean): HTMLElement => {
    let made = boxes.get(name);
    if (made === undefined) {
      const input = h("input", { type: "checkbox" });
      input.addEventListener("change", () => {
        const kept = new Set(ticked());
        if (input.checked) kept.add(name);
        else kept.delete(name);
        source.choose({ kept });
      });
      made = { input, label: h("label", {}, input, name) };
      boxes.set(name, made);
    }
    made.input.checked = isTicked;
    return made.label;
  };

  const show = (): void => {
    const { selected, selection, problem } = source;
    element.hidden = selected?.length === undefined;
    if (selected?.length === undefined) return;
    if (problem && problem.code !== "table-no-values") element.open = true;
    const [kept, wanted] = [ticked(), search.value.trim().toLowerCase()];
    const names = selected.offered.map(({ name }) => name);
    const fitting = new Set(names.filter((name) => name.toLowerCase().includes(wanted)).slice(0, MOST_LISTED));
    const listed = names.filter((name) => fitting.has(name) || kept.has(name));
    setChildren(
      list,
      listed.map((name) => box(name, kept.has(name))),
    );
    search.hidden = names.length <= MOST_COLUMNS && wanted === "";
    setText(
      more,
      listed.length < names.length ? t("table-find-more", { shown: listed.length, all: names.length }) : "",
    );
    from.show(selection.from ?? 1);
    to.show(selection.to ?? selected.length);
  };
  search.addEventListener("input", show);
  return { element, show };
}
