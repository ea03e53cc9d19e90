/** A table's time column, and the different times that it holds. */

import type { Table, TableColumn } from "epilab";
import type { TimeUnit } from "../../formats/data-set.ts";
import { DAY_MS, isoDate } from "../../platform/dates.ts";
import { namesIndex, says } from "./headings.ts";
import type { Classes } from "./keys.ts";
import { cellValue, type Note, placeOf, type Refusal } from "./messages.ts";
import { stepsOf } from "./times.ts";

/** Daily reports may come out at hours that differ by this part of a day. */
const REPORTING_HOURS = 0.25;

/** The first that a heading names is its unit: "day of the year" counts days, and "bi-week" fortnights. */
const NAMED_UNITS = ["days", "fortnights", "weeks", "months", "years"] as const;

export interface Timeline {
  column: TableColumn;
  /** The different times, rising. */
  times: Float64Array;
  /** For each row, the index of its time. Rows with no time have the index past the last. */
  classes: Classes;
  /** The rows that have a time. */
  rows: Uint32Array;
  notes: Note[];
}

const distinct = (values: Float64Array): Float64Array =>
  Float64Array.from(new Set(values))
    .filter((value) => !Number.isNaN(value))
    .sort();

/** Undefined if the reader must be asked. */
export function usualTimeColumn({ columns, layout }: Table): TableColumn | undefined {
  const found = columns.find(({ name }) => name === layout.time);
  if (found?.firstDate === undefined) return found && namesIndex(found.name) && columns.length > 2 ? undefined : found;
  const dated = columns.filter(({ name, firstDate }) => firstDate !== undefined && !says(name, "birth"));
  return dated.find(({ name }) => says(name, "onset")) ?? (dated.includes(found) ? found : (dated[0] ?? found));
}

/** `hasWholeDays` drops the time of day, as the counting of cases needs. */
export function timelineOf(table: Table, given: TableColumn, hasWholeDays = false): Timeline {
  const notes: Note[] = [];
  let column = given;
  let times = distinct(given.values);
  const converted = holdsDecimalYears(given, times) ? datesOfYears(given, times) : undefined;
  if (converted) notes.push({ code: "decimal-years", arguments: { name: given.name } });
  if (converted || hasWholeDays || (given.firstDate !== undefined && areDailyReports(times))) {
    column = converted ?? given;
    if (!converted || hasWholeDays) column = { ...column, values: column.values.map(Math.floor) };
    times = distinct(column.values);
  }

  const indices = new Map(Array.from(times, (time, i) => [time, i]));
  const of = new Uint32Array(column.values.length).map(
    (_, row) => indices.get(column.values[row] ?? 0) ?? times.length,
  );
  const rows = of.map((_, row) => row).filter((row) => of[row] !== times.length);
  const untimed = of.length - rows.length;
  if (untimed > 0) {
    notes.push({ code: "no-time", arguments: { count: untimed, place: placeOf(table, of.indexOf(times.length)) } });
  }
  return { column, times, classes: { of, count: times.length + Math.sign(untimed) }, rows, notes };
}

/** Whether there is one time a day, at about the same hour. The hour then says nothing about the counts. */
function areDailyReports(times: Float64Array): boolean {
  const hours = times.map((time) => time - Math.floor(time)).sort();
  const [earliest = 0, latest = 0] = [hours[0], hours.at(-1)];
  return latest > 0 && latest - earliest <= REPORTING_HOURS && !stepsOf(times.map(Math.floor)).includes(0);
}

const holdsDecimalYears = ({ name, firstDate }: TableColumn, times: Float64Array): boolean =>
  firstDate === undefined &&
  !says(name, "days", "weeks") &&
  times.every((time) => time >= 1500 && time < 2200) &&
  !times.every(Number.isInteger);

function datesOfYears(column: TableColumn, years: Float64Array): TableColumn {
  const days = years.map((time) => {
    const [start = 0, end = 0] = [0, 1].map((later) => Date.UTC(Math.floor(time) + later, 0) / DAY_MS);
    return start + (time % 1) * (end - start);
  });
  const [first = 0, last = 0] = [days[0], days.at(-1)];
  const step = (last - first) / (days.length - 1);
  // The years are rounded, and R gives each 52 weeks, so days and weeks come out a little uneven.
  const isEven = days.every((day, i) => Math.abs(day - first - i * step) < 0.45 * step);
  const wholeStep = [1, 7, 14].find((whole) => isEven && Math.abs(step / whole - 1) < 0.06);
  const firstDay = Math.round(first);
  const canBeRounded = stepsOf(days).every((each) => each > 1);
  const placed = days.map((day, i) => {
    if (wholeStep !== undefined) return i * wholeStep;
    return canBeRounded ? Math.round(day) - firstDay : day - first;
  });
  const byYear = new Map(Array.from(years, (year, i) => [year, placed[i]]));
  const values = column.values.map((year) => byYear.get(year) ?? Number.NaN);
  return { name: column.name, values, firstDate: isoDate(firstDay * DAY_MS) };
}

/** A table that is written in weeks is fitted in weeks. */
export function unitOf({ layout, notes }: Table, { column, times }: Timeline): TimeUnit | undefined {
  if (column.firstDate === undefined) return NAMED_UNITS.find((unit) => says(column.name, unit));
  const mayBeWeeks = layout.weeks !== undefined || notes.some(({ code }) => code === "ranges");
  return mayBeWeeks && stepsOf(times).every((step) => step % 7 === 0) ? "weeks" : "days";
}

/** For rows that each have a time of their own. Times that fall throughout are no slip, but any other disorder may be. */
export function checkOrder(
  table: Table,
  { column, rows }: Timeline,
  maySort: boolean,
): { note?: Note; refusal?: Refusal } {
  const steps = stepsOf(Float64Array.from(rows, (row) => column.values[row] ?? 0));
  const before = steps.findIndex((step) => step < 0);
  if (before < 0) return {};
  if (steps.every((step) => step < 0)) return { note: { code: "reversed", arguments: {} } };
  if (maySort) return { note: { code: "sorted", arguments: {} } };
  const slip = rows[before + 1] ?? 0;
  return {
    refusal: { code: "table-unordered", arguments: { time: cellValue(column, slip), place: placeOf(table, slip) } },
  };
}

/** Numbers the rows. In a table of one column an empty line takes its turn too. */
export function countedTimeline(table: Table): Timeline {
  const { columns, labels, places } = table;
  const lines = Float64Array.from(places, (place) => Math.abs(place - (places[0] ?? 0)));
  const step = stepsOf(lines).reduce((least, each) => Math.min(least, each), Infinity);
  const isAlone = columns.length + labels.length === 1;
  const timeline = timelineOf(table, { name: "", values: lines.map((line, row) => 1 + (isAlone ? line / step : row)) });
  const hasGaps = timeline.times.at(-1) !== places.length;
  return { ...timeline, notes: hasGaps ? [{ code: "gaps", arguments: {} }] : [] };
}
