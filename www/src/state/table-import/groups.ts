/** Narrows a table to the groups that the reader has chosen. An item is a row, or a wide table's column. */

import { best, likelihoodOfCases, namesTotalGroup, says } from "./headings.ts";
import type { Key } from "./keys.ts";
import type { Note } from "./messages.ts";
import { type Grouping, SUM } from "./series.ts";

/** A total may exceed its parts by this share, since some cases are of no known group. */
const TOTAL_EXCESS = 0.03;
/** It may fall short of them by far less, through rounding. */
const TOTAL_SHORTFALL = 0.003;
/** Women may well number as many as men and the unknown together, so a near match needs more than one large part. */
const MAX_PART_OF_TOTAL = 0.85;

/** The numbers of some items. A line list has none. */
export interface Measure {
  /** Their sum at each time. */
  byTime(items: Uint32Array): Float64Array;
  /** One item's numbers, added up. */
  size(item: number): number;
}

export interface ChosenGroups {
  items: Uint32Array;
  groupings: Grouping[];
  /** The group that says what is counted, if the table has a column of such. */
  indicator?: string;
  notes: Note[];
}

export function chooseGroups(
  keys: Key[],
  all: Uint32Array,
  wanted: Record<string, string>,
  measure?: Measure,
): ChosenGroups {
  const result: ChosenGroups = { items: all, groupings: [], notes: [] };
  for (const key of keys) {
    const { name, texts, indices } = key;
    const { items } = result;
    const present = new Set<number>();
    for (const item of items) present.add(indices[item] ?? 0);
    if (present.size < 2) continue;

    const groups = [...present].sort((one, other) => one - other).map((index) => texts[index] ?? "");
    const isIndicator = measure !== undefined && holdsIndicators(name, groups);
    const { total, isOverlapping } = measure && !isIndicator ? findTotal(key, items, groups, measure) : NO_TOTAL;
    // One winter's weeks are not to be added to another's.
    const latestSeason = measure && says(name, "season") ? groups.at(-1) : undefined;
    const usual = isIndicator ? best(groups, likelihoodOfCases) : (latestSeason ?? total);
    const chosen = [...groups, SUM].find((group) => group === wanted[name]) ?? usual ?? SUM;
    result.groupings.push({ name, groups: inOrder(groups), total, chosen });
    if (isIndicator && chosen !== SUM) result.indicator = chosen;

    const isKept = texts.map((text) => (chosen === SUM ? text !== total : text === chosen));
    result.items = items.filter((item) => isKept[indices[item] ?? 0]);
    if (measure === undefined) continue;
    if (chosen === SUM && total === undefined) result.notes.push({ code: "summed", arguments: { name } });
    if (total !== undefined && (chosen === SUM || chosen === total)) {
      const code = chosen === SUM && isOverlapping ? "overlapping" : "total-group";
      result.notes.push({ code, arguments: { name, group: total } });
    }
  }
  return result;
}

/** Codes and ages go by their numbers, ahead of any such as "unknown". Names keep the file's order. */
function inOrder(groups: string[]): string[] {
  const numbered = groups.filter((group) => /^\d/.test(group));
  if (2 * numbered.length <= groups.length) return groups;
  numbered.sort(new Intl.Collator("en", { numeric: true }).compare);
  return [...numbered, ...groups.filter((group) => !/^\d/.test(group))];
}

/** Cases and deaths are not to be added up. */
function holdsIndicators(heading: string, groups: string[]): boolean {
  if (says(heading, "indicator")) return true;
  const first = groups.slice(0, 50);
  return first.some((group) => says(group, "cases")) && first.some((group) => says(group, "otherCounts"));
}

interface Total {
  total?: string;
  /** Whether the other groups add up to more than it, as countries do together with their continents. */
  isOverlapping?: boolean;
}

const NO_TOTAL: Total = {};

/** A total is known by its name, or else by being the sum of the other groups at every time. */
function findTotal({ texts, indices }: Key, items: Uint32Array, groups: string[], measure: Measure): Total {
  const sizes = new Float64Array(texts.length);
  for (const item of items) {
    const group = indices[item] ?? 0;
    sizes[group] = (sizes[group] ?? 0) + measure.size(item);
  }
  const largest = sizes.reduce((most, size) => Math.max(most, size), 0);
  const sum = sizes.reduce((all, size) => all + size, 0);
  const named = groups.filter(namesTotalGroup).find((group) => (sizes[texts.indexOf(group)] ?? 0) >= largest / 2);
  if (named !== undefined) return { total: named, isOverlapping: sum > (2 + TOTAL_EXCESS) * largest };
  if (groups.length < 3 || largest === 0 || Math.abs(sum - 2 * largest) > TOTAL_EXCESS * largest) return NO_TOTAL;

  const index = sizes.indexOf(largest);
  const whole = measure.byTime(items.filter((item) => indices[item] === index));
  const parts = measure.byTime(items.filter((item) => indices[item] !== index));
  const excesses = whole.map((value, time) => (value || 0) - (parts[time] || 0));
  const share = (sign: number): number => excesses.reduce((all, each) => all + Math.max(sign * each, 0), 0) / largest;
  const hasSeveralParts = sizes.every((size, group) => group === index || size <= MAX_PART_OF_TOTAL * largest);
  const isTotal = hasSeveralParts
    ? share(1) <= TOTAL_EXCESS && share(-1) <= TOTAL_SHORTFALL
    : share(1) + share(-1) === 0;
  return isTotal ? { total: texts[index] } : NO_TOTAL;
}
