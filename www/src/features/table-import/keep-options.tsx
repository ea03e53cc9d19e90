/** The choice of columns and rows, which a large table needs and any table allows. */

import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { MAX_COLUMNS } from "../../formats/data-set.ts";
import { t } from "../../platform/language.ts";
import type { Selected } from "../../state/table-import/selection.ts";
import type { TableSource } from "../../state/table-import/table-source.ts";
import { RowField } from "./row-field.tsx";

const MAX_LISTED_COLUMNS = 60;

export function KeepOptions({ source }: { source: TableSource }): VNode | null {
  const selected = source.selected.value;
  const [isOpen, setIsOpen] = useState(false);
  // These refusals ask the reader to choose here.
  useLayoutEffect(() => {
    const { rowCount, refusal } = selected ?? {};
    if (rowCount !== undefined && refusal && refusal.code !== "table-no-values") setIsOpen(true);
  }, [selected]);
  if (selected?.rowCount === undefined) return null;

  const { from = 1, to = selected.rowCount } = source.selection.value;
  return (
    <details data-part="keep" open={isOpen} onToggle={(event) => setIsOpen(event.currentTarget.open)}>
      <summary>{t("table-keep")}</summary>
      <ColumnTicks source={source} selected={selected} />
      <div class="table-controls">
        <RowField label={t("table-from")} low={1} value={from} onChange={(row) => source.choose({ from: row })} />
        <RowField label={t("table-to")} low={1} value={to} onChange={(row) => source.choose({ to: row })} />
      </div>
    </details>
  );
}

function ColumnTicks({ source, selected }: { source: TableSource; selected: Selected }): VNode {
  const [search, setSearch] = useState("");
  const names = selected.offered.map(({ name }) => name);
  const kept = source.selection.value.kept ?? new Set(selected.needsTicks ? [] : names);
  const wanted = search.trim().toLowerCase();
  const found = new Set(names.filter((name) => name.toLowerCase().includes(wanted)).slice(0, MAX_LISTED_COLUMNS));
  const listed = names.filter((name) => found.has(name) || kept.has(name));

  const tick = (name: string, isKept: boolean): void =>
    source.choose({ kept: new Set(isKept ? [...kept, name] : [...kept].filter((other) => other !== name)) });
  return (
    <>
      {(names.length > MAX_COLUMNS || wanted !== "") && (
        <input
          type="text"
          placeholder={t("table-find")}
          aria-label={t("table-find")}
          value={search}
          onInput={(event) => setSearch(event.currentTarget.value)}
        />
      )}
      {/* biome-ignore lint/a11y/useSemanticElements: the summary above is its visible name, so it needs no legend */}
      <div class="table-columns" role="group" aria-label={t("table-keep")}>
        {listed.map((name) => (
          <label key={name}>
            <input
              type="checkbox"
              checked={kept.has(name)}
              onChange={(event) => tick(name, event.currentTarget.checked)}
            />
            {name}
          </label>
        ))}
      </div>
      <p class="hint" role="status">
        {listed.length < names.length && t("table-find-more", { shown: listed.length, all: names.length })}
      </p>
    </>
  );
}
