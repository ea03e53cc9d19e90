/** A data set from a draft or a link, as a series again. Its file is gone, but its period can still be narrowed. */

import { DAYS_IN, type DataSet } from "../../formats/data-set.ts";
import type { Counting } from "../../formats/lab-tools.ts";
import { DAY_MS } from "../../platform/dates.ts";
import { withoutNoise } from "../../platform/numbers.ts";
import { guessCounting } from "./guess.ts";
import { usualPeriod } from "./rows.ts";
import type { Offer, Selection } from "./series.ts";

/** The choices that give the same data set back. */
export function selectionOfData({ columns }: DataSet, counts: (Counting | undefined)[]): Selection {
  const given = columns.flatMap(({ name }, i) => (counts[i] === undefined ? [] : [[name, counts[i]]]));
  return { counts: Object.fromEntries(given), keepsTotals: true, negatives: "keep" };
}

export function offerOfData(data: DataSet, wanted: string[] | undefined): Offer {
  const { startDate, unit } = data;
  const firstDate = startDate?.slice(0, 10);
  const scale = startDate && unit ? DAYS_IN[unit] : 1;
  const origin = startDate && firstDate ? (Date.parse(startDate) - Date.parse(firstDate)) / DAY_MS : 0;
  const times = Float64Array.from(data.t, (t) => (startDate ? withoutNoise(origin + t * scale) : t));
  const periods = times.map((_, i) =>
    data.periods ? withoutNoise((data.periods[i] ?? 0) * scale) : usualPeriod(times, i) || 1,
  );

  const columns = data.columns
    .filter(({ name }) => wanted?.includes(name) ?? true)
    .map(({ name, values: given }) => {
      const values = Float64Array.from(given, (value) => value ?? Number.NaN);
      return { name, values, guess: guessCounting(name, values, startDate !== undefined) };
    });
  const offer: Offer = {
    time: data.timeLabel,
    timeColumns: [],
    isLineList: false,
    groupings: [],
    columns: data.columns.map(({ name }) => name),
    chosenColumns: columns.map(({ name }) => name),
    notes: [],
  };
  if (columns.length === 0) return { ...offer, refusal: { code: "table-none-kept", arguments: {} } };
  return { ...offer, series: { times, firstDate, unit, columns, origin, periods } };
}
