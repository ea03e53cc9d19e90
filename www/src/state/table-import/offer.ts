/** From a table that has been read to one series: the time, the groups and the columns that the reader has chosen. */

import type { Table, TableColumn } from "epilab";
import { MAX_COLUMNS } from "../../formats/data-set.ts";
import { chooseGroups } from "./groups.ts";
import { guessCounting } from "./guess.ts";
import { namesPopulation, namesTotalGroup } from "./headings.ts";
import type { Key } from "./keys.ts";
import { cellValue, placeOf, type Refusal } from "./messages.ts";
import { CASES, type Offer, type SeriesChoices, SUM } from "./series.ts";
import { Sums, sumPopulations } from "./sums.ts";
import { findRepeat, keysOf, type Survey, surveyRows } from "./survey.ts";
import { checkOrder, countedTimeline, type Timeline, timelineOf, unitOf, usualTimeColumn } from "./timeline.ts";
import { chooseColumns, findOtherTime, numberColumns, withoutAttributes } from "./value-columns.ts";
import { chooseRegions, populationOfRegions } from "./wide-table.ts";

/** A line list gets a count for each day. One that spans more days than this has a mistyped year. */
const MAX_COUNTED_DAYS = 50_000;
const MAX_TIME_COLUMNS = 200;

export interface OfferInput {
  table: Table;
  /** If time ran across the file: its columns before the times. */
  headings: Key[];
  choices: SeriesChoices;
  /** From an earlier offer of this table. */
  survey?: Survey;
}

const refuse = (offer: Offer, code: string, given: Refusal["arguments"] = {}): Offer => ({
  ...offer,
  refusal: { code, arguments: given },
});

export function makeOffer(input: OfferInput, onStep: (share: number) => void): { offer: Offer; survey?: Survey } {
  const { table, choices } = input;
  const time = table.columns.find(({ name }) => name === choices.time) ?? usualTimeColumn(table);
  const timeColumns = table.columns
    .filter((column, i) => i < MAX_TIME_COLUMNS || column === time)
    .map(({ name }) => name);
  const empty: Offer = { timeColumns, isLineList: false, groupings: [], columns: [], chosenColumns: [], notes: [] };
  if (choices.isCounted) return { offer: offerCounts(input, countedTimeline(table), undefined, empty) };
  if (time === undefined) return { offer: refuse(empty, "table-no-time") };

  const timed = { ...empty, time: time.name };
  const months = table.notes.find((note) => note.code === "assumed-months" && note.arguments.name === time.name);
  if (months) {
    const answers: Refusal["choices"] = [{ weeks: "iso" }, { weeks: "none" }];
    return {
      offer: { ...timed, refusal: { code: "table-weeks-or-months", arguments: months.arguments, choices: answers } },
    };
  }
  onStep(0);
  const timeline = timelineOf(table, time);
  const isKnown = input.survey?.time === time.name && input.survey.rows === choices.rows;
  const survey =
    (isKnown && input.survey) || surveyRows(table, timeline, choices.rows, (share) => onStep(0.1 + 0.7 * share));
  onStep(0.8);
  if (survey.kind === "cases")
    return { survey, offer: offerCases(input, timelineOf(table, time, true), survey, timed) };
  return { survey, offer: offerCounts(input, timeline, survey, timed) };
}

/** Counts a line list's rows by day, or by week if that is all that it gives. */
function offerCases({ table, choices }: OfferInput, timeline: Timeline, survey: Survey, start: Offer): Offer {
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

/** A table of counts. Its rows have no survey if they were numbered. */
function offerCounts(input: OfferInput, timeline: Timeline, survey: Survey | undefined, start: Offer): Offer {
  const { table, headings, choices } = input;
  const keys = survey ? keysOf(table, survey) : [];
  const numbers = numberColumns(table, timeline.column).filter(({ name }) => !survey?.keys.includes(name));
  const counts = withoutAttributes(table, numbers);
  const offered = counts.length > 0 ? counts : numbers;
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

  const total = isOneSum && !regions ? chosen.find(({ name }) => namesTotalGroup(name)) : undefined;
  const isTotalOfOthers = total !== undefined && chosen.filter(({ name }) => namesTotalGroup(name)).length === 1;
  if (isTotalOfOthers) offer.notes.push({ code: "total-column", arguments: { name: total.name } });
  const parts = chosen.filter((column) => !isTotalOfOthers || column !== total);
  const { column: time, times } = timeline;
  const sums = (isOneSum ? [parts] : parts.map((column) => [column])).map((columns) => ({
    name: columns.length === 1 ? (columns[0]?.name ?? "") : nameOfSum(groupings),
    sums: sumRows(
      timeline,
      columns.map(({ values }) => values),
      groups.items,
    ),
  }));
  const [main] = sums;
  if (main === undefined || groups.items.length === 0) return refuse(offer, "table-no-rows");
  if (choices.rows !== "parts") offer.notes.push(...main.sums.notePartial(times, time.firstDate));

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

/** The sum of a country's provinces is named for the country. */
const nameOfSum = (groupings: Offer["groupings"]): string =>
  groupings
    .map(({ chosen }) => chosen)
    .filter((chosen) => chosen !== SUM && chosen !== "")
    .join(", ") || SUM;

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
