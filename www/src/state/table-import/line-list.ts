/** A table with a row for each case. */

import { chooseGroups } from "./groups.ts";
import { cellValue, placeOf, refuse } from "./messages.ts";
import { CASES, type Offer, type OfferInput } from "./series.ts";
import { keysOf, type Survey } from "./survey.ts";
import { type Timeline, unitOf } from "./timeline.ts";

/** A line list gets a count for each day. One that spans more days than this has a mistyped year. */
const MAX_COUNTED_DAYS = 50_000;

/** Counts a line list's rows by day, or by week if that is all that it gives. */
export function offerCases({ table, choices }: OfferInput, timeline: Timeline, survey: Survey, start: Offer): Offer {
  const { column, times } = timeline;
  const { items, groupings } = chooseGroups(keysOf(table, survey), timeline.rows, choices.groups ?? {});
  const dated = table.columns.filter(({ firstDate }) => firstDate !== undefined).map(({ name }) => name);
  const offer: Offer = {
    ...start,
    timeColumns: column.firstDate !== undefined && dated.length > 0 ? dated : start.timeColumns,
    isLineList: true,
    groupings,
    notes: [...timeline.notes, { code: "line-list", arguments: { name: column.name, count: items.length } }],
  };
  const [first, last] = [times[0], times.at(-1)];
  if (first === undefined || last === undefined) return refuse(offer, "table-no-rows");
  if (last - first > MAX_COUNTED_DAYS) {
    const [early = 0, late = 0] = [first, last].map((time) => column.values.indexOf(time));
    const places = { first: placeOf(table, early), second: placeOf(table, late) };
    return refuse(offer, "table-far-times", { from: cellValue(column, early), to: cellValue(column, late), ...places });
  }

  const unit = unitOf(table, timeline);
  const step = unit === "weeks" && column.firstDate !== undefined ? 7 : 1;
  const values = new Float64Array((last - first) / step + 1);
  for (const row of items) {
    const index = ((column.values[row] ?? 0) - first) / step;
    values[index] = (values[index] ?? 0) + 1;
  }
  const guess = { counts: "new", reason: { code: "guess-line-list", arguments: {} } } as const;
  const columns = [{ name: CASES, values, guess }];
  return {
    ...offer,
    series: { times: values.map((_, i) => first + i * step), firstDate: column.firstDate, unit, columns },
  };
}
