/** From a table that has been read to one series: the time, the groups and the columns that the reader has chosen. */

import { offerCounts } from "./count-table.ts";
import { offerCases } from "./line-list.ts";
import { type Refusal, refuse } from "./messages.ts";
import type { Offer, OfferInput } from "./series.ts";
import { type Survey, surveyRows } from "./survey.ts";
import { countedTimeline, timelineOf, usualTimeColumn } from "./timeline.ts";

const MAX_TIME_COLUMNS = 200;

/** `survey` is that of an earlier offer of this table. */
export function makeOffer(
  input: OfferInput & { survey?: Survey },
  onStep: (share: number) => void,
): { offer: Offer; survey?: Survey } {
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
