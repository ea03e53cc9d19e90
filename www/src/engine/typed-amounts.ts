/** Numbers of people and lengths of time, as the reader types them: with thousands set apart, and with words. */

import { decimalMark } from "../platform/language.ts";
import { withoutNoise } from "../platform/numbers.ts";
import { parseNumber } from "./typed-numbers.ts";

/** `mistake` is a message's id. */
export type ParsedAmount = { value: number } | { mistake: string };

type Words = [pattern: string, size: number][];

const MULTIPLES: Words = [
  ["", 1],
  ["k|к|thousands?|тыс\\S*|тис\\S*", 1e3],
  ["m|м|mn|mln|mio|mil|millions?|млн|миллион\\S*|мільйон\\S*", 1e6],
  ["b|bn|billions?|млрд|миллиард\\S*|мільярд\\S*", 1e9],
];
const LENGTHS_IN_DAYS: Words = [
  ["h|hrs?|hours?|ч|час\\S*|годин\\S*", 1 / 24],
  ["d|days?|д|дн\\S*|день|сут\\S*|доб\\S*|діб", 1],
  ["w|wks?|weeks?|нед\\S*|тиж\\S*", 7],
  ["months?|мес\\S*|міс\\S*", 365.25 / 12],
  ["y|years?|года|лет|рік|рок\\S*", 365.25],
];
const PEOPLE = /\s*(people|persons|inhabitants|residents|чел\S*|жител\S*|людей|осіб|особи|мешканц\S*)$/;
/** In threes or as in India, perhaps with the zeros that a spreadsheet adds. */
const GROUPED = /^([1-9]\d{0,2}(?:([ .,'’])(?:\d\d\2)*\d{3})(?:\2\d{3})*)(?:[.,]00?)?$/;

const sizeOf = (words: Words, word: string): number | undefined =>
  words.find(([pattern]) => new RegExp(`^(${pattern})\\.?$`).test(word))?.[1];

const tidy = (typed: string): string => typed.toLowerCase().replace(/\s+/g, " ").trim();

/** The number, and the words after it. */
function split(text: string): [string, string] {
  const [, number = "", words = ""] = /^(.*\d)(\D*)$/.exec(text) ?? [];
  return [number, words.trim()];
}

/** A point or a comma is the decimal mark. NaN if the text is no number. */
function decimalOf(text: string): number {
  const parsed = parseNumber(text.replace(",", "."), "en");
  return "value" in parsed ? parsed.value : Number.NaN;
}

/** People are whole numbers, so `80.000` and `80,000` are both eighty thousand. */
export function parsePeople(typed: string): ParsedAmount {
  const [number, word] = split(tidy(typed).replace(PEOPLE, ""));
  const multiple = sizeOf(MULTIPLES, word) ?? Number.NaN;
  const [, grouped, gap] = GROUPED.exec(number) ?? [];
  const isDecimal = multiple > 1 && (gap === "." || gap === decimalMark.value);
  const count = grouped === undefined || isDecimal ? decimalOf(number) : Number(grouped.replace(/\D/g, ""));
  const value = withoutNoise(count * multiple);
  return Number.isInteger(value) ? { value } : { mistake: "path-population-whole" };
}

/** A mean stay in days: `5`, `5 days` or `2 weeks`, or the rate of leaving, as `1/11` or `0.2 per day`. */
export function parseStay(typed: string): ParsedAmount {
  const [number, words] = split(tidy(typed));
  const word = words.replace(/^(\/|per |a |в |за |на )\s*/, "");
  const unit = word === "" ? 1 : (sizeOf(LENGTHS_IN_DAYS, word) ?? Number.NaN);
  const amount = decimalOf(number.replace(/^1 ?\/ ?/, ""));
  const isOneOver = /^1 ?\//.test(number);
  const value = word !== words && !isOneOver ? unit / amount : unit * amount;
  if (!(value > 0 && Number.isFinite(value))) return { mistake: "held-unreadable" };
  // A bare 0.2 is more likely a rate than five hours.
  return words === "" && value < 1 ? { mistake: "held-days-or-rate" } : { value };
}
