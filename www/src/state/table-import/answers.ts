/** The ways out of a refusal, each of which the reader can take with one button. */

import type { TableOptions } from "epilab";
import { t } from "../../platform/language.ts";
import type { Refusal } from "./messages.ts";
import type { Selection } from "./series.ts";
import type { TableSource } from "./table-source.ts";

const MAX_OFFERED_COLUMNS = 5;

/** The questions whose answers are choices. Each has the messages `table-question-NAME` and `table-answer-NAME`. */
const QUESTIONS = {
  rows: ["cases", "parts"],
  absent: ["unknown", "zero", "next"],
  negatives: ["skip", "keep"],
} as const;

type Question = keyof typeof QUESTIONS;

export interface Answer {
  label: string;
  apply: () => void;
}

/** Call it while rendering: the labels are in the present language. */
export function answersTo(source: TableSource): Answer[] {
  const refusal = source.refusal.value;
  if (refusal === undefined || source.isReading.value) return [];
  const correction = (label: string, change: TableOptions): Answer => ({ label, apply: () => source.correct(change) });
  const choice = (label: string, change: Selection): Answer => ({ label, apply: () => source.choose(change) });
  const answersOf = (question: Question): Answer[] =>
    QUESTIONS[question].map((value) => choice(t(`table-answer-${question}`, { value }), { [question]: value }));
  const counting: Answer = { label: t("table-time-counted"), apply: () => source.countRows() };
  const direction = source.layout.value?.direction;

  switch (refusal.code) {
    case "table-not-a-number":
    case "table-not-a-date":
    case "table-not-a-week":
    case "table-uncalculated":
      return [correction(t("table-answer-skip"), { skipUnreadable: true })];
    case "table-no-year": {
      const mayBeNumber = /^\d+\.\d+$/.test(String(refusal.arguments.text));
      return mayBeNumber ? [correction(t("table-answer-number"), { decimal: "point" })] : [];
    }
    case "table-second-header": {
      if (direction === "across") return [];
      const row = refusal.line ?? 1;
      return [
        correction(t("table-answer-stop"), { lastRow: row - 1 }),
        correction(t("table-answer-second"), { header: row }),
      ];
    }
    case "table-unordered":
      return [choice(t("table-answer-sort"), { isSorted: true }), counting, ...answersOf("rows").slice(0, 1)];
    case "table-repeated-time":
      return [...answersOf("rows"), counting];
    case "table-no-values":
      return source.selection.value.isCounted ? [] : answersOf("rows").slice(0, 1);
    case "table-absent-times":
      return answersOf("absent");
    case "table-negative":
      return answersOf("negatives");
    case "table-no-whole-week":
      return [choice(t("table-answer-days"), { isWeekly: false })];
    case "table-side-by-side": {
      const names = source.offer.value?.columns.slice(0, MAX_OFFERED_COLUMNS) ?? [];
      return names.map((name) => choice(name, { columns: [name] }));
    }
    case "table-no-time": {
      const { columns = [], places = [] } = source.table.value ?? {};
      const offered = columns.length > 1 ? columns.slice(0, MAX_OFFERED_COLUMNS) : [];
      const answers = [...offered.map(({ name }) => choice(name, { time: name })), counting];
      const isWide = direction === "down" && columns.length > places.length;
      return isWide ? [...answers, { label: t("table-answer-across"), apply: () => source.countAcross() }] : answers;
    }
    default:
      return (refusal.choices ?? []).map((change) => correction(describeChoice(change, refusal), change));
  }
}

/** A question that has been answered, by the reader or by default, and whose answer can be changed. */
export interface Revision {
  label: string;
  entries: [value: string, label: string][];
  value: string;
  choose(value: string): void;
}

/** Call it while rendering: the labels are in the present language. */
export function revisions(source: TableSource): Revision[] {
  const selection = source.selection.value;
  const revision = (name: string, values: readonly string[], value: string, choose: Revision["choose"]): Revision => ({
    label: t(`table-question-${name}`),
    entries: values.map((each) => [each, t(`table-answer-${name}`, { value: each })]),
    value,
    choose,
  });
  const found = (Object.keys(QUESTIONS) as Question[]).flatMap((question) => {
    const value = selection[question];
    const applies = question === "rows" || source.notes.value.some(({ code }) => code === `${question}-${value}`);
    if (value === undefined || !applies) return [];
    return revision(question, QUESTIONS[question], value, (chosen) => source.choose({ [question]: chosen }));
  });
  const weeks = source.layout.value?.weeks ?? source.options.value.weeks;
  if (weeks === undefined) return found;
  const correct = (chosen: string): void => source.correct({ weeks: chosen } as TableOptions);
  return [...found, revision("weeks", ["iso", "cdc", "none"], weeks, correct)];
}

/** A decimal mark is described by what it makes of the mark in the text that was asked about. */
function describeChoice(change: TableOptions, refusal: Refusal): string {
  const [option, value] = Object.entries(change)[0] ?? [];
  if (option !== "decimal") return t(`table-answer-${option}`, { value });
  const markInText = String(refusal.arguments.text).includes(".") ? "point" : "comma";
  return t("table-answer-decimal", { value: value === markInText ? "decimals" : "thousands" });
}
