/** A file with a row for each region and time across. The core has turned it, so each region is a column. */

import type { Table, TableColumn } from "epilab";
import { type ChosenGroups, chooseGroups } from "./groups.ts";
import { namesCode, namesPopulation, says } from "./headings.ts";
import { type Key, namesFirst, neededKeys, oneClass, withWiderKeys } from "./keys.ts";
import { sumColumns, sumPopulations } from "./sums.ts";

/** So few rows may be different things to fit together, such as the ill and the dead. */
const MAX_SEPARATE_ROWS = 8;

/** The file's columns before the times, with an index for each of `regions`. */
function headingsOf({ columns }: Table, headings: Key[], regions: TableColumn[]): Key[] {
  const places = new Map(columns.map((column, i) => [column, i]));
  return headings.map(({ name, texts, indices }) => {
    const given = regions.map((region) => texts[indices[places.get(region) ?? 0] ?? 0] ?? "");
    const numbers = new Map([...new Set(given)].map((text, i) => [text, i]));
    return { name, texts: [...numbers.keys()], indices: Uint32Array.from(given, (text) => numbers.get(text) ?? 0) };
  });
}

const hasWords = ({ texts }: Key): boolean => texts.some((text) => /\p{L}/u.test(text));

/** Its items are indices of `regions`. Undefined if the regions are better chosen as columns. */
export function chooseRegions(
  table: Table,
  headings: Key[],
  regions: TableColumn[],
  wanted: Record<string, string>,
): ChosenGroups | undefined {
  const all = headingsOf(table, headings, regions).filter(
    ({ name, texts }) => texts.length > 1 && !says(name, "place"),
  );
  const candidates = [
    ...all.filter(hasWords).sort(namesFirst),
    ...all.filter((key) => !hasWords(key) && namesCode(key.name)),
  ];
  const keys = withWiderKeys(
    neededKeys(candidates, oneClass(regions.length), () => {}),
    candidates,
  );
  const areParts =
    regions.length > MAX_SEPARATE_ROWS || keys.length > 1 || keys.some(({ name }) => says(name, "code", "area"));
  if (!areParts || keys.length === 0) return undefined;

  const valuesOf = (item: number): Float64Array => regions[item]?.values ?? new Float64Array();
  return chooseGroups(keys, Uint32Array.from(regions.keys()), wanted, {
    byTime: (items) => sumColumns(Array.from(items, valuesOf), table.places.length).values(),
    size: (item) => valuesOf(item).reduce((sum, value) => sum + (value || 0), 0),
  });
}

export function populationOfRegions(table: Table, headings: Key[], regions: TableColumn[]): number | undefined {
  const [key] = headingsOf(
    table,
    headings.filter(({ name }) => namesPopulation(name)),
    regions,
  );
  const wholeNumber = (text = ""): number => Number(text.replace(/[ ,.'](?=\d{3}(\D|$))/g, ""));
  return key && sumPopulations(Array.from(key.indices, (index) => wholeNumber(key.texts[index])));
}
