/** A table of counts, with a row or a column for each group. */

import type { TableColumn } from "epilab";
import { MAX_COLUMNS } from "../../formats/data-set.ts";
import { chooseGroups } from "./groups.ts";
import { guessCounting } from "./guess.ts";
import { namesPopulation, namesTotalGroup, says } from "./headings.ts";
import type { Key } from "./keys.ts";
import { cellValue, placeOf, refuse } from "./messages.ts";
import { COUNT, type Offer, type OfferInput, SUM } from "./series.ts";
import { Sums, sumPopulations } from "./sums.ts";
import { findRepeat, keysOf, type Survey } from "./survey.ts";
import { checkOrder, type Timeline, unitOf } from "./timeline.ts";
import { chooseColumns, findOtherTime, numberColumns, offeredColumns } from "./value-columns.ts";
import { chooseRegions, populationOfRegions } from "./wide-table.ts";

/** Rows that were numbered have no survey. */
export function offerCounts(input: OfferInput, timeline: Timeline, survey: Survey | undefined, start: Offer): Offer {
  const { table, headings, choices } = input;
  const keys = survey ? keysOf(table, survey) : [];
  const numbers = numberColumns(table, timeline.column).filter(({ name }) => !survey?.keys.includes(name));
  const offered = offeredColumns(table, numbers, keys.length > 0);
  const regions = chooseRegions(table, headings, offered, choices.groups ?? {});
  const chosen = regions
    ? Array.from(regions.items).flatMap((i) => offered[i] ?? [])
    : chooseColumns(offered, choices.columns);
  const mainValues = chosen[0]?.values ?? new Float64Array();
  const groups = chooseGroups(keys, timeline.rows, choices.groups ?? {}, {
    byTime: (rows) => sumRows(timeline, [mainValues], rows).values(),
    size: (row) => mainValues[row] || 0,
  });
  const { groupings, notes, indicator } = regions ?? groups;
  const namesOf = (columns: TableColumn[]): string[] => (regions ? [] : columns.map(({ name }) => name));
  const offer = {
    ...start,
    groupings,
    columns: namesOf(offered),
    chosenColumns: namesOf(chosen),
    notes: [...timeline.notes, ...notes],
  };

  if (offered.length === 0) return refuse(offer, "table-no-values");
  const { note, refusal } = survey ? checkRows(input, timeline, survey, keys, groups.items) : {};
  if (refusal) return { ...offer, refusal };
  if (note) offer.notes.push(note);
  if (chosen.length === 0) return refuse(offer, "table-none-kept");
  const isOneSum = regions !== undefined || (choices.addsColumns === true && chosen.length > 1);
  if (!isOneSum && chosen.length > MAX_COLUMNS) return refuse(offer, "table-many-kept", { most: MAX_COLUMNS });

  const [total, otherTotal] = isOneSum && !regions ? chosen.filter(({ name }) => namesTotalGroup(name)) : [];
  const parts = chosen.filter((column) => column !== total || otherTotal !== undefined);
  if (total && !otherTotal) offer.notes.push({ code: "total-column", arguments: { name: total.name } });
  const sumName = regions ? COUNT : SUM;
  const { column: time, times } = timeline;
  const sums = (isOneSum ? [parts] : parts.map((column) => [column])).map((columns) => ({
    name: isOneSum ? sumName : (columns[0]?.name ?? ""),
    sums: sumRows(
      timeline,
      columns.map(({ values }) => values),
      groups.items,
    ),
  }));
  const [main] = sums;
  if (main === undefined || groups.items.length === 0) return refuse(offer, "table-no-rows");
  if (choices.rows !== "parts") offer.notes.push(...main.sums.notePartial(times, time.firstDate));

  const rate = groupings.some(({ chosen }) => chosen === SUM)
    ? parts.find(({ name }) => !regions && says(name, "rate"))
    : undefined;
  if (rate) offer.notes.push({ code: "summed-rates", arguments: { name: rate.name } });

  const hasRow = (_: number, index: number): boolean => main.sums.has(index);
  const columns = sums.map((each) => {
    const values = each.sums.values().filter(hasRow);
    // A region's name says nothing of what is counted.
    const heading = indicator ?? (isOneSum ? "" : each.name);
    return { name: each.name, values, guess: guessCounting(heading, values, time.firstDate !== undefined) };
  });
  const population =
    populationOfRegions(table, headings, parts) ?? populationOfRows(numbers, chosen, timeline, groups.items);
  const unit = unitOf(table, timeline);
  return { ...offer, series: { times: times.filter(hasRow), firstDate: time.firstDate, unit, columns, population } };
}

/** Asks about rows whose times repeat or are out of order, and about tables that stand side by side. */
function checkRows(
  { table, choices }: OfferInput,
  timeline: Timeline,
  { kind }: Survey,
  keys: Key[],
  rows: Uint32Array,
): ReturnType<typeof checkOrder> {
  const { name } = timeline.column;
  if (kind === "single") {
    const given = table.columns.find((column) => column.name === name);
    const other = given && choices.columns === undefined ? findOtherTime(table, given) : undefined;
    if (other) return { refusal: { code: "table-side-by-side", arguments: { name, other: other.name } } };
    return checkOrder(table, timeline, choices.isSorted === true);
  }
  if (kind === "grouped") return {};
  if (choices.rows === "parts") return { note: { code: "added", arguments: {} } };
  const repeat = kind === "unclear" ? findRepeat(timeline, [], timeline.rows) : findRepeat(timeline, keys, rows);
  if (repeat === undefined) return {};
  const [first, second] = repeat;
  const where = {
    time: cellValue(timeline.column, first),
    first: placeOf(table, first),
    second: placeOf(table, second),
  };
  return { refusal: { code: "table-repeated-time", arguments: where } };
}

function sumRows({ times, classes }: Timeline, columns: Float64Array[], rows: Uint32Array): Sums {
  const sums = new Sums(times.length);
  for (const values of columns) for (const row of rows) sums.add(classes.of[row] ?? 0, values[row] ?? Number.NaN);
  return sums;
}

/** As the table gives it for the time that has the most rows, and of those the last. */
function populationOfRows(
  numbers: TableColumn[],
  chosen: TableColumn[],
  timeline: Timeline,
  rows: Uint32Array,
): number | undefined {
  const column = numbers.find((each) => namesPopulation(each.name) && !chosen.includes(each));
  if (column === undefined) return undefined;
  const { of, count } = timeline.classes;
  const given = rows.filter((row) => (column.values[row] ?? 0) > 0);
  const rowCounts = new Uint32Array(count);
  for (const row of given) rowCounts[of[row] ?? 0] = (rowCounts[of[row] ?? 0] ?? 0) + 1;
  const fullest = rowCounts.lastIndexOf(rowCounts.reduce((most, each) => Math.max(most, each), 0));
  return sumPopulations(
    Array.from(
      given.filter((row) => of[row] === fullest),
      (row) => column.values[row] ?? 0,
    ),
  );
}
