/** Which of a table's regions and columns are meant. */

import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { language, t } from "../../platform/language.ts";
import { type Offer, SUM } from "../../state/table-import/series.ts";
import type { TableSource } from "../../state/table-import/table-source.ts";
import { findNames, groupLabel } from "../../state/table-import/wording.ts";
import { byName, Choice, type Entry, Toggle } from "../../ui/controls/choices.tsx";

/** A longer list gets a field to search it. */
const MAX_UNSEARCHED = 15;
const MAX_LISTED = 1000;
const MAX_TICKS = 60;
/** In place of a column's name. */
const SEVERAL = " several";

interface Props {
  source: TableSource;
  offer: Offer;
}

export function SeriesChoices({ source, offer }: Props): VNode {
  const { groupings, columns, chosenColumns, timeColumns } = offer;
  const [only = SEVERAL, second] = chosenColumns;
  return (
    <div class="table-controls">
      {groupings.map(({ name, groups, chosen }) => (
        <SearchedChoice
          key={name}
          label={name}
          names={groups}
          first={[SUM, groupLabel(SUM)]}
          value={chosen}
          onChange={(group) => source.choose({ groups: { [name]: group } })}
        />
      ))}
      {columns.length > 1 && (
        <SearchedChoice
          label={t("path-column")}
          names={columns}
          first={second === undefined ? undefined : [SEVERAL, t("path-columns", { count: chosenColumns.length })]}
          value={second === undefined ? only : SEVERAL}
          onChange={(name) => name !== SEVERAL && source.choose({ columns: [name], addsColumns: false })}
        />
      )}
      {offer.isLineList && timeColumns.length > 1 && (
        <Choice
          label={t("path-counted-by")}
          entries={byName(timeColumns)}
          value={offer.time}
          onChange={(time) => source.choose({ time })}
        />
      )}
    </div>
  );
}

interface SearchedProps {
  label: string;
  names: string[];
  /** It heads the list while nothing is searched for. */
  first?: Entry;
  value: string;
  onChange: (value: string) => void;
}

/** What is typed narrows the list, and its best match is chosen at once. */
function SearchedChoice({ label, names, first, value, onChange }: SearchedProps): VNode {
  const [query, setQuery] = useState("");
  const isLong = names.length > MAX_UNSEARCHED;
  const isSearching = query.trim() !== "";
  const found = useMemo(() => {
    if (isSearching) return findNames(names, query);
    return isLong && first?.[0] === SUM
      ? [...names].sort(new Intl.Collator(language.value, { numeric: true }).compare)
      : names;
  }, [names, query, language.value]);
  const listed = found.slice(0, MAX_LISTED);
  if (!listed.includes(value) && value !== first?.[0]) listed.push(value);
  const entries = listed.map((name): Entry => [name, groupLabel(name)]);

  const search = (text: string): void => {
    setQuery(text);
    const [best] = text.trim() === "" ? [] : findNames(names, text);
    if (best !== undefined && best !== value) onChange(best);
  };
  return (
    <div class={isLong ? "table-searched long" : "table-searched"}>
      <Choice label={label} entries={first ? [first, ...entries] : entries} value={value} onChange={onChange} />
      {isLong && <SearchField label={t("path-find-in", { name: label })} count={names.length} onInput={search} />}
      <span class="hint" role="status">
        {found.length === 0 && t("path-not-found")}
      </span>
    </div>
  );
}

function SearchField({
  label,
  count,
  onInput,
}: {
  label: string;
  count: number;
  onInput: (text: string) => void;
}): VNode {
  return (
    <input
      type="text"
      autocomplete="off"
      spellcheck={false}
      aria-label={label}
      placeholder={t("path-find", { count })}
      onInput={(event) => onInput(event.currentTarget.value)}
    />
  );
}

export function ColumnTicks({ source, offer: { columns, chosenColumns } }: Props): VNode {
  const [query, setQuery] = useState("");
  const found = new Set((query.trim() === "" ? columns : findNames(columns, query)).slice(0, MAX_TICKS));
  const chosen = new Set(chosenColumns);
  const listed = chosen.size > MAX_TICKS ? [...found] : columns.filter((name) => found.has(name) || chosen.has(name));
  const tick = (name: string, isOn: boolean): void =>
    source.choose({ columns: columns.filter((each) => (each === name ? isOn : chosen.has(each))) });
  return (
    <>
      <div class="table-controls">
        {columns.length > MAX_TICKS && (
          <SearchField label={t("table-find")} count={columns.length} onInput={setQuery} />
        )}
        <Toggle
          label={t("path-add-columns")}
          isOn={source.selection.value.addsColumns ?? false}
          onChange={(addsColumns) => source.choose({ addsColumns })}
        />
        <button type="button" class="preset" onClick={() => source.choose({ columns, addsColumns: true })}>
          {t("path-add-all")}
        </button>
      </div>
      {/* biome-ignore lint/a11y/useSemanticElements: the summary above is its visible name, so it needs no legend */}
      <div class="table-columns" role="group" aria-label={t("path-several")}>
        {listed.map((name) => (
          <Toggle key={name} label={name} isOn={chosen.has(name)} onChange={(isOn) => tick(name, isOn)} />
        ))}
      </div>
      <p class="hint" role="status">
        {listed.length < columns.length && t("table-find-more", { shown: listed.length, all: columns.length })}
      </p>
    </>
  );
}
