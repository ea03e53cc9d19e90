/** The model's time t for each row that is kept. */

import { DAYS_IN, type DataSet } from "../../formats/data-set.ts";
import { DAY_MS, isoDate, momentAt } from "../../platform/dates.ts";
import { withoutNoise } from "../../platform/numbers.ts";
import { type CellValue, type Moment, modelTime, type Note } from "./messages.ts";
import type { DataChoices, Series } from "./series.ts";

/** A step that is this many times the usual one is a gap. */
export const LONG_STEP = 1.5;

type Dated = Pick<Series, "firstDate">;

export const stepsOf = (times: Float64Array): Float64Array => times.slice(1).map((time, i) => time - (times[i] ?? 0));

/** The shortest step, if it is a common one: a day, where weekends or many other days are absent. Otherwise the median. */
export function usualStep(times: Float64Array): number | undefined {
  const steps = stepsOf(times).sort();
  const [shortest, quartile = 0] = [steps[0], steps[steps.length >> 2]];
  const isCommon = shortest !== undefined && quartile <= 1.001 * shortest;
  return isCommon ? quartile : steps[(steps.length - 1) >> 1];
}

export const timeCell = ({ firstDate }: Dated, value: number): CellValue => ({ kind: "cell", value, firstDate });

export const momentOf = ({ firstDate, unit }: Series, value: number): Moment => ({
  kind: "moment",
  value,
  firstDate,
  unit,
});

/** A time of a dated series, as `2020-03-01`. */
export const dateOf = ({ firstDate = "" }: Dated, time: number): string =>
  isoDate(Date.parse(firstDate) + Math.floor(time) * DAY_MS);

/** NaN, if the text is no such date. */
export const timeOf = ({ firstDate = "" }: Dated, date: string): number =>
  (Date.parse(date) - Date.parse(firstDate)) / DAY_MS;

export interface ModelTimes extends Pick<DataSet, "t" | "startDate" | "unit"> {
  /** The length of t's unit, in the terms of the series' times. */
  scale: number;
  notes: Note[];
}

/** By default t = 0 is where the first row's period begins. But numbers that can serve as t stay as they are. */
export function modelTimes(series: Series, times: number[], firstPeriod: number, choices: DataChoices): ModelTimes {
  const [first = 0, last = 0] = [times[0], times.at(-1)];
  const from = (start: number, scale: number): number[] =>
    times.map((time) => withoutNoise((time - first) / scale + start));
  const isCut = (choices.from ?? -Infinity) > (series.times[0] ?? 0);
  const sinceOrigin = isCut || series.origin === undefined ? undefined : first - series.origin;
  if (series.firstDate !== undefined) {
    const unit = choices.unit ?? series.unit ?? "days";
    const scale = DAYS_IN[unit];
    const start = choices.start ?? (sinceOrigin ?? firstPeriod) / scale;
    const origin = first - start * scale;
    const moment = new Date(momentAt({ origin: Date.parse(series.firstDate), unitDays: 1 }, origin));
    const isInCalendar = moment.getUTCFullYear() >= 0 && moment.getUTCFullYear() <= 9999;
    const startDate = isInCalendar ? moment.toISOString().replace(".000", "").replace("T00:00:00Z", "") : undefined;
    const dates = { date: timeCell(series, first), origin: timeCell(series, origin), start: modelTime(start) };
    return { t: from(start, scale), scale, unit, startDate, notes: [{ code: "dated", arguments: dates }] };
  }

  // A year, a week of the year or the day on which a second wave begins is no time since the outbreak's start.
  const isLate = isCut || series.unit === "weeks" || (times.length > 1 && first > 2 * (last - first));
  const start = choices.start ?? sinceOrigin ?? Math.max(0, isLate ? Math.min(first, firstPeriod) : first);
  if (start === first) return { t: times, scale: 1, unit: series.unit, notes: [] };
  const shift = { code: "shifted", arguments: { first: timeCell(series, first), start: modelTime(start) } };
  return { t: from(start, 1), scale: 1, unit: series.unit, notes: [shift] };
}

/** A mistyped year or a row that was lost shows as a long step. */
export function noteLongestStep(series: Series, times: Float64Array, step: number): Note[] {
  const steps = stepsOf(times);
  const longest = steps.reduce((most, each) => Math.max(most, each), 0);
  if (longest <= LONG_STEP * step) return [];
  const [from = 0, to = 0] = times.subarray(steps.indexOf(longest));
  return [{ code: "uneven", arguments: { from: timeCell(series, from), to: timeCell(series, to) } }];
}
