/** Which columns tell apart the rows that share a time. Each step takes time in proportion to the number of rows. */

import type { Table, TableColumn } from "epilab";
import { namesCode, namesCounts, namesPopulation, says } from "./headings.ts";

export const MAX_GROUPS = 20_000;
const MAX_CANDIDATES = 24;
const MAX_KEYS = 6;
/** Numbers under any heading are codes if this share of them comes at every time. Counts seldom do. */
const MIN_FILL_OF_CODES = 0.9;
/** A wider grouping, such as the continent, is worth offering if it has at most this share of the groups. */
const MAX_WIDER_SHARE = 0.8;

/** Item `i`, a row or a wide table's column, is in the group `texts[indices[i]]`. */
export type Key = Table["labels"][number];

/** Item `i` is in class `of[i]`. Classes are numbered from 0, without gaps. */
export interface Classes {
  of: Uint32Array;
  count: number;
}

export const oneClass = (items: number): Classes => ({ of: new Uint32Array(items), count: 1 });

/** Splits each class by the key. */
export function refine({ of }: Classes, { texts, indices }: Key): Classes {
  const numbers = new Map<number, number>();
  const refined = of.map((old, item) => numberOf(numbers, old * texts.length + (indices[item] ?? 0)));
  return { of: refined, count: numbers.size };
}

function numberOf(numbers: Map<number, number>, value: number): number {
  const known = numbers.get(value);
  if (known === undefined) numbers.set(value, numbers.size);
  return known ?? numbers.size - 1;
}

/** A column of numbers, as names. Undefined if it has too many different ones. */
export function keyOfNumbers({ name, values }: TableColumn, maxGroups = MAX_GROUPS): Key | undefined {
  const numbers = new Map<number, number>();
  const indices = new Uint32Array(values.length);
  for (let row = 0; row < values.length; row++) {
    indices[row] = numberOf(numbers, values[row] ?? 0);
    if (numbers.size > maxGroups) return undefined;
  }
  return { name, indices, texts: [...numbers.keys()].map((value) => (Number.isNaN(value) ? "" : String(value))) };
}

const meanLength = ({ texts }: Key): number => texts.reduce((sum, text) => sum + text.length, 0) / texts.length;

/** Of two keys that tell the same rows apart, the first is taken. `Germany` is easier to find than `DEU`. */
export const namesFirst = (one: Key, other: Key): number => meanLength(other) - meanLength(one);

/** The columns that may hold groups: those of text first, then those of codes. */
export function candidateKeys(table: Table, numbers: TableColumn[], times: Classes): Key[] {
  const maxGroups = Math.min(MAX_GROUPS, 0.75 * table.places.length);
  const keys = table.labels.filter(({ texts }) => texts.length > 1 && texts.length <= maxGroups).sort(namesFirst);
  const mayBeCodes = ({ name }: TableColumn): boolean =>
    !namesCounts(name) && !namesPopulation(name) && !says(name, "place", "now", "rate");
  for (const column of numbers.filter(mayBeCodes).slice(0, MAX_CANDIDATES)) {
    const isNamed = namesCode(column.name);
    const key = keyOfNumbers(column, isNamed ? maxGroups : Math.min(maxGroups, (2 * times.of.length) / times.count));
    if (key === undefined || key.texts.length < 2) continue;
    if (isNamed || refine(times, key).count >= MIN_FILL_OF_CODES * times.count * key.texts.length) keys.push(key);
  }
  return keys.slice(0, MAX_CANDIDATES);
}

/** Takes the key that tells the most items apart, until all are apart or no key helps. */
export function neededKeys(candidates: Key[], start: Classes, onStep: (share: number) => void): Key[] {
  const needed: Key[] = [];
  let classes = start;
  let useful = candidates;
  while (classes.count < classes.of.length && needed.length < MAX_KEYS) {
    const before = classes;
    let chosen: Key | undefined;
    useful = useful.filter((key, i) => {
      // The number of rounds is not known, so each takes half of what is left.
      onStep(1 - 0.5 ** needed.length * (1 - (0.5 * i) / useful.length));
      if (classes.count === classes.of.length) return false;
      const refined = refine(before, key);
      if (refined.count > classes.count) [classes, chosen] = [refined, key];
      return refined.count > before.count;
    });
    if (chosen === undefined) break;
    needed.push(chosen);
    useful = useful.filter((key) => key !== chosen);
  }
  return needed;
}

/** Whether each group of `narrow` lies within one of `wide`, as a province does in its country. */
function liesWithin(narrow: Key, wide: Key): boolean {
  const homes = new Int32Array(narrow.texts.length).fill(-1);
  return narrow.indices.every((group, item) => {
    if (homes[group] === -1) homes[group] = wide.indices[item] ?? 0;
    return homes[group] === wide.indices[item];
  });
}

/** Adds the keys that gather the needed ones' groups, and puts the widest first. */
export function withWiderKeys(needed: Key[], candidates: Key[]): Key[] {
  const keys = [...needed];
  for (const wide of candidates) {
    const isWider = (narrow: Key): boolean => wide.texts.length <= MAX_WIDER_SHARE * narrow.texts.length;
    const repeats = (key: Key): boolean => !isWider(key) && liesWithin(key, wide);
    const gathers = (narrow: Key): boolean => isWider(narrow) && liesWithin(narrow, wide);
    if (keys.length < MAX_KEYS && needed.some(gathers) && !keys.some(repeats)) keys.push(wide);
  }
  // Provinces are fewer than countries where most countries have none.
  const rank = ({ texts }: Key): number => texts.length + (texts.includes("") ? MAX_GROUPS : 0);
  return keys.sort((one, other) => rank(one) - rank(other));
}

/** For a line list: every key that does not just repeat another under other names, the widest first. */
export function distinctKeys(candidates: Key[]): Key[] {
  const areAlike = (one: Key, other: Key): boolean => one.texts.length === other.texts.length && liesWithin(one, other);
  return candidates
    .filter((key, i) => !candidates.slice(0, i).some((other) => areAlike(key, other)))
    .sort((one, other) => one.texts.length - other.texts.length)
    .slice(0, MAX_KEYS);
}
