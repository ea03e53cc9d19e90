/** From a series to a data set: the period, what its numbers count, and what t each row has. */

import { MAX_NAME_LENGTH, MAX_NUMBERS, readDataSet } from "../../formats/data-set.ts";
import { ownValue } from "../../formats/json.ts";
import { withoutNoise } from "../../platform/numbers.ts";
import { type Note, refuse } from "./messages.ts";
import { absentBefore, differences, type Row, settleAbsent, sumWeeks, usualPeriod } from "./rows.ts";
import type { DataChoices, Selected, Series } from "./series.ts";
import { modelTimes, momentOf, noteLongestStep, timeCell, usualStep } from "./times.ts";

/** The core counts a name's characters, and a data set counts its UTF-16 units. */
export const shortName = (name: string): string => name.slice(0, MAX_NAME_LENGTH);

export function select(series: Series, choices: DataChoices): Selected {
  const tableCounts = series.columns.map(({ name, guess }) => ownValue(choices.counts, name) ?? guess.counts);
  const counts = tableCounts.map((counting) => (counting === "total" && !choices.keepsTotals ? "new" : counting));
  const shown = withDifferences(
    series,
    counts.map((counting, i) => counting !== tableCounts[i]),
  );
  const { from = -Infinity, to = Infinity } = choices;
  const times = shown.times.filter((time) => time >= from && time <= to);
  const step =
    usualStep(times.length > 2 ? times : shown.times) ?? (series.firstDate && series.unit === "weeks" ? 7 : 1);
  const isDaily = step === 1 && series.unit === "days";
  const bounds = { from: times[0] ?? shown.times[0] ?? 0, to: times.at(-1) ?? shown.times.at(-1) ?? 0 };
  const found: Selected = { ...bounds, shown, tableCounts, counts, isDaily, notes: [] };
  if (times.length === 0) return refuse(found, "table-no-rows");

  const isWeekly = isDaily && choices.isWeekly === true;
  const hasNew = tableCounts.includes("new");
  const rowCount = hasNew && choices.absent === "zero" ? Math.round((found.to - found.from) / step) + 1 : times.length;
  const count = Math.floor(rowCount / (isWeekly ? 7 : 1)) * (counts.length + 1);
  if (count > MAX_NUMBERS) return refuse(found, "table-too-much", { count, most: MAX_NUMBERS });

  const knownPeriods = shown.times === series.times ? series.periods : undefined;
  let rows = rowsOf(shown, shown.times.indexOf(found.from), times.length, knownPeriods);
  const [first] = rows;
  // Only a difference of totals is known to reach back to the row before the period.
  if (first && !knownPeriods && (Number.isNaN(first.period) || hasNew || !counts.includes("new"))) first.period = step;
  const gap = hasNew && !knownPeriods ? rows.find((row) => absentBefore(row, step) > 0) : undefined;
  if (gap) {
    const absent = rows.reduce((sum, row) => sum + absentBefore(row, step), 0);
    const given = { count: absent, time: momentOf(series, gap.time - gap.period + step) };
    if (choices.absent === undefined) return refuse(found, "table-absent-times", given);
    found.notes.push({ code: `absent-${choices.absent}`, arguments: given });
    rows = settleAbsent(rows, step, choices.absent, tableCounts, counts);
  } else {
    found.notes.push(...noteLongestStep(series, times, step));
  }
  if (counts.some((counting, i) => counting !== tableCounts[i]))
    found.notes.push({ code: "differences", arguments: {} });
  if (isWeekly) {
    rows = sumWeeks(rows, counts);
    if (rows.length === 0) return refuse(found, "table-no-whole-week");
    found.notes.push({ code: "weekly", arguments: { count: rows.length } });
  }
  return withData(series, rows, choices, found);
}

/** A running total that is missing at a time is made up for by the next, so such times are left out. */
function withDifferences({ times, firstDate, columns }: Series, isTotal: boolean[]): Selected["shown"] {
  if (!isTotal.includes(true)) return { times, firstDate, columns };
  const hasValue = (_: number, row: number): boolean => columns.some(({ values }) => !Number.isNaN(values[row]));
  return {
    times: times.filter(hasValue),
    firstDate,
    columns: columns.map(({ name, values }, i) => {
      const given = values.filter(hasValue);
      return { name, values: isTotal[i] ? differences(given) : given };
    }),
  };
}

const rowsOf = ({ times, columns }: Selected["shown"], first: number, length: number, periods?: Float64Array): Row[] =>
  Array.from(times.subarray(first, first + length), (time, i) => ({
    time,
    period: periods?.[first + i] ?? time - (times[first + i - 1] ?? Number.NaN),
    values: columns.map(({ values }) => values[first + i] ?? Number.NaN),
  }));

function withData(series: Series, rows: Row[], choices: DataChoices, found: Selected): Selected {
  const isCorrection = (value: number, column: number): boolean => value < 0 && found.counts[column] === "new";
  const corrections = rows.filter(({ values }) => values.some(isCorrection));
  const notes: Note[] = [...found.notes];
  if (corrections[0]) {
    const { time, values } = corrections[0];
    const given = {
      count: corrections.length,
      time: momentOf(series, time),
      value: timeCell({}, values.find(isCorrection) ?? 0),
    };
    if (choices.negatives === undefined) return refuse(found, "table-negative", given);
    notes.push({ code: `negatives-${choices.negatives}`, arguments: given });
  }
  const columns = series.columns.map(({ name }, i) => ({
    name: shortName(name),
    values: rows.map(({ values: { [i]: value = Number.NaN } }) =>
      Number.isNaN(value) || (isCorrection(value, i) && choices.negatives === "skip") ? null : value,
    ),
  }));
  if (columns.every(({ values }) => values.every((value) => value === null))) return refuse(found, "table-no-rows");

  const times = rows.map(({ time }) => time);
  const { scale, notes: timeNotes, ...placed } = modelTimes(series, times, rows[0]?.period ?? 1, choices);
  const needsPeriods =
    found.counts.includes("new") && rows.some(({ period }, i) => Math.abs(period / usualPeriod(times, i) - 1) > 1e-6);
  const periods = needsPeriods ? rows.map(({ period }) => withoutNoise(period / scale)) : undefined;
  const checked = readDataSet({ name: "", timeLabel: "", ...placed, columns, periods });
  if (checked === undefined) return refuse(found, "table-close-times");
  const { name: _name, timeLabel: _timeLabel, ...data } = checked;
  return { ...found, data, notes: [...notes, ...timeNotes] };
}
