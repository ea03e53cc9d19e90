/** The whole series on a chart, with the period that is dragged on it or typed under it. */

import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { type Calendar, DAY_MS, formatDate, isoDate, momentAt, timeAt } from "../../platform/dates.ts";
import { language, t } from "../../platform/language.ts";
import type { Selected, SeriesColumn } from "../../state/table-import/series.ts";
import type { TableSource } from "../../state/table-import/table-source.ts";
import { columnName, formatCell } from "../../state/table-import/wording.ts";
import { Drawing } from "../../ui/chart/drawing.ts";
import { nearestRow, PeriodChart, type Stretch } from "../../ui/chart/period.tsx";
import { stylesOf } from "../../ui/chart/styles.ts";
import { NumberField } from "../../ui/controls/number-field.tsx";

/** Up to so many rows are drawn as dots as well. */
const MAX_DOTS = 120;
/** When the chart is zoomed in, it shows this share of the period's length on either side. */
const ZOOM_MARGIN = 0.5;

type Shown = Selected["shown"];

const calendarOf = ({ firstDate }: Shown): Calendar | undefined =>
  firstDate === undefined ? undefined : { origin: Date.parse(firstDate), unitDays: 1 };

export function PeriodChoice({ source, selected }: { source: TableSource; selected: Selected }): VNode {
  const { shown, from, to } = selected;
  const { times } = shown;
  const [zoom, setZoom] = useState<[number, number]>();
  const isTotal = selected.tableCounts.map((counts, i) => counts !== selected.counts[i]);
  const total = source.series.value?.columns.find((_, i) => isTotal[i]);
  const timeName = source.offer.value?.time;
  const drawing = useMemo(
    () => drawSeries(shown, zoom, timeName ?? t("table-time-steps"), isTotal),
    [shown, zoom, timeName, isTotal.join(), language.value],
  );
  const stretch: Stretch = [nearestRow(times, from), nearestRow(times, to)];
  const isWhole = stretch[0] === 0 && stretch[1] === times.length - 1;
  const choose = (period: { from?: number; to?: number }): void => source.choose({ ...period, start: undefined });
  const calendar = calendarOf(shown);
  const [first = 0, last = 0] = [times[0], times.at(-1)];
  const margin = ZOOM_MARGIN * (to - from);
  // A time that is being typed need not be a row's.
  const [typedFrom = from, typedTo = to] = [source.selection.value.from, source.selection.value.to].map(
    (time) => time && Number(time.toFixed(4)),
  );
  return (
    <>
      <p class="hint">
        {total && `${describeTotal(total)} `}
        {t("path-drag")}
      </p>
      <PeriodChart
        drawing={drawing}
        times={times}
        stretch={stretch}
        onChange={([firstRow, lastRow]) => choose({ from: times[firstRow], to: times[lastRow] })}
      />
      <div class="table-controls">
        <End
          label={t("path-from")}
          calendar={calendar}
          range={[first, last]}
          value={typedFrom}
          onChange={(time) => choose({ from: time })}
        />
        <End
          label={t("path-to")}
          calendar={calendar}
          range={[first, last]}
          value={typedTo}
          onChange={(time) => choose({ to: time })}
        />
        {!isWhole && (
          <button
            type="button"
            class="reveal"
            onClick={() => setZoom([Math.max(first, from - margin), Math.min(last, to + margin)])}
          >
            {t("path-zoom")}
          </button>
        )}
        {zoom && (
          <button type="button" class="reveal" onClick={() => setZoom(undefined)}>
            {t("path-zoom-out")}
          </button>
        )}
      </div>
    </>
  );
}

/** The file's own first and last numbers, so that its rises on the chart do not look like a misreading. */
function describeTotal({ name, values }: SeriesColumn): string {
  const given = values.filter((value) => !Number.isNaN(value));
  const [first = "", last = ""] = [given[0], given.at(-1)].map((value = Number.NaN) =>
    formatCell({ kind: "cell", value }),
  );
  return t("path-total-drawn", { name: columnName(name), first, last });
}

function drawSeries(shown: Shown, zoom: [number, number] | undefined, timeName: string, isTotal: boolean[]): Drawing {
  const { times, columns } = shown;
  const [min, max] = zoom ?? [times[0] ?? 0, times.at(-1) ?? 1];
  const calendar = calendarOf(shown);
  const names = columns.map(({ name }, i) =>
    isTotal[i] ? t("path-differences", { name: columnName(name) }) : columnName(name),
  );
  const label = names.length === 1 ? (names[0] ?? "") : "";
  const drawing = new Drawing(
    { label: calendar ? t("table-date") : timeName, min, max, calendar },
    { label, include: [0] },
  );
  // Only the rows in sight set the height, so that a small wave can be seen beside a great one.
  const inSight = (values: Float64Array): Float64Array =>
    values.filter((_, row) => (times[row] ?? 0) >= min && (times[row] ?? 0) <= max);
  const x = inSight(times);
  const styles = stylesOf(names);
  for (const [i, { values }] of columns.entries()) {
    const name = names[i] ?? "";
    const style = { color: "y" as const, ...(names.length > 1 && styles.get(name)), weight: 0.7 };
    const y = inSight(values);
    drawing.addSeries(x.length > MAX_DOTS ? "line" : "dots", [x, y], style, name);
    if (x.length <= MAX_DOTS)
      drawing.plot("line", [x, y], { color: style.color, weight: 0.5, opacity: 0.5, isAid: true });
  }
  return drawing;
}

interface EndProps {
  label: string;
  calendar: Calendar | undefined;
  range: [number, number];
  value: number;
  onChange: (time: number) => void;
}

function End({ label, calendar, range: [low, high], value, onChange }: EndProps): VNode {
  /** A date that is outside the table, as each is while its year is being typed. */
  const [outside, setOutside] = useState<{ text: string; value: number }>();
  if (calendar === undefined)
    return <NumberField label={label} low={low} high={high} value={value} onChange={onChange} />;

  const dayOf = (time: number): number => DAY_MS * Math.floor(momentAt(calendar, time) / DAY_MS);
  const take = (text: string): void => {
    const day = Date.parse(text);
    const isInside = day >= dayOf(low) && day <= dayOf(high);
    setOutside(isInside ? undefined : { text, value });
    // The rows may all have a time of day, which the date must keep to include its own row.
    if (isInside) onChange(timeAt(calendar, day + momentAt(calendar, value) - dayOf(value)));
  };
  const typed = outside?.value === value ? outside.text : undefined;
  return (
    <div class="inline">
      <label class="choice">
        {label}
        <input
          type="date"
          min={isoDate(dayOf(low))}
          max={isoDate(dayOf(high))}
          aria-invalid={typed !== undefined}
          value={typed ?? isoDate(dayOf(value))}
          onInput={(event) => take(event.currentTarget.value)}
        />
      </label>
      <p class="hint" role="status">
        {typed !== undefined && t("field-outside", { low: formatDate(dayOf(low)), high: formatDate(dayOf(high)) })}
      </p>
    </div>
  );
}
