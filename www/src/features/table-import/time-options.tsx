/** The time column, where t = 0 lies, and which group's rows are kept. */

import type { Table } from "epilab";
import type { VNode } from "preact";
import { DAYS_IN, type TimeUnit } from "../../formats/data-set.ts";
import { t } from "../../platform/language.ts";
import type { TableSource } from "../../state/table-import/table-source.ts";
import { columnLabel } from "../../state/table-import/wording.ts";
import { Choice, type Entry } from "../../ui/controls/choices.tsx";
import { NumberField } from "../../ui/controls/number-field.tsx";

// No column's name is empty or starts with a space.
const NONE = "";
const COUNTED = " counted";

const MAX_LISTED_COLUMNS = 200;
const MAX_START = 100_000;

/** Shown only for dates that lack their year. */
export function YearOption({ source }: { source: TableSource }): VNode | null {
  const { year } = source.options.value;
  if (year === undefined && source.refusal.value?.code !== "table-no-year") return null;
  const setYear = (value: number): void => source.correct({ year: Math.round(value) });
  return (
    <div class="table-controls">
      <NumberField label={t("table-year")} low={1000} high={2999} value={year} onChange={setYear} />
    </div>
  );
}

export function TimeOptions({ source }: { source: TableSource }): VNode | null {
  const table = source.table.value;
  if (table === undefined) return null;
  const selection = source.selection.value;
  const selected = source.selected.value;
  const start = selection.start ?? selected?.data?.t[0];
  return (
    <div class="table-controls">
      <TimeColumn source={source} table={table} />
      {start !== undefined && (
        <NumberField
          label={t("table-start")}
          low={0}
          high={MAX_START}
          value={start}
          onChange={(value) => source.choose({ start: value })}
        />
      )}
      {source.series.value?.firstDate !== undefined && (
        <Choice
          label={t("table-unit")}
          entries={Object.keys(DAYS_IN).map((unit) => [unit, t(`table-unit-${unit}`)])}
          value={selection.unit ?? "days"}
          onChange={(unit) => source.choose({ unit: unit as TimeUnit, start: undefined })}
        />
      )}
    </div>
  );
}

function TimeColumn({ source, table }: { source: TableSource; table: Table }): VNode {
  const time = table.columns.find(({ name }) => name === source.offer.value?.time);
  const chosen = source.selection.value.isCounted ? COUNTED : (source.options.value.time ?? time?.name ?? NONE);
  const entries = table.columns
    .filter((column, i) => i < MAX_LISTED_COLUMNS || column === time)
    .map((column): Entry => [column.name, columnLabel(column)]);
  if (chosen === NONE) entries.unshift([NONE, t("table-time-none")]);
  entries.push([COUNTED, t("table-time-counted")]);
  const choose = (name: string): void => (name === COUNTED ? source.countRows() : source.correct({ time: name }));
  return <Choice label={t("table-time")} entries={entries} value={chosen} onChange={choose} />;
}
