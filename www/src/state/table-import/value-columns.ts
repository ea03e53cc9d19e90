/** Which of a table's columns hold numbers that could be fitted. */

import type { Table, TableColumn } from "epilab";
import { best, likelihoodOfCases, namesAttribute, namesCode, namesIndex, namesPopulation } from "./headings.ts";
import { stepsOf } from "./times.ts";

/** The core tells columns with one heading apart as `day (A)` and `day (D)`. */
const headingOf = ({ name }: TableColumn): string => name.replace(/ \(([A-Z]+|\d+)\)$/, "");

/** The columns of numbers beside the time. The core names a time of several parts as `year + week`. */
export function numberColumns({ columns }: Table, time: TableColumn): TableColumn[] {
  const timeHeadings = [headingOf(time), ...time.name.split(" + ")];
  return columns.filter((column) => column.firstDate === undefined && !timeHeadings.includes(headingOf(column)));
}

/** Leaves out the rows' numbers, codes, coordinates and the like. A wide table's columns are named for regions. */
export function withoutAttributes(
  { columns, layout }: Table,
  numbers: TableColumn[],
  hasRepeats: boolean,
): TableColumn[] {
  if (layout.direction === "across") return numbers;
  const isIndex = (column: TableColumn): boolean => {
    const { name, values } = column;
    if (column !== columns[0] || layout.header === 0) return false;
    if (namesIndex(name)) return new Set(values).size === values.length;
    // A line list may number its rows under "case" or "patient".
    return hasRepeats && values.length > 2 && [1, -1].some((unit) => stepsOf(values).every((step) => step === unit));
  };
  return numbers.filter((column) => !namesAttribute(column.name) && !isIndex(column));
}

/** Where no rows need telling apart, "North region" heads counts, and a population may be what is modelled. */
export function offeredColumns(table: Table, numbers: TableColumn[], hasGroups: boolean): TableColumn[] {
  const counts = new Set(withoutAttributes(table, numbers, hasGroups));
  if (counts.size === 0) return numbers.filter(({ name }) => table.layout.header === 0 || !namesIndex(name));
  const mayBeCounts = ({ name, values }: TableColumn): boolean =>
    !hasGroups &&
    !namesIndex(name) &&
    (namesCode(name) || namesPopulation(name)) &&
    values.some((value) => value !== values[0]);
  return numbers.filter((column) => counts.has(column) || mayBeCounts(column));
}

/** Those that are wanted, or else the likeliest. */
export function chooseColumns(offered: TableColumn[], wanted: string[] | undefined): TableColumn[] {
  const names = new Set(wanted);
  const named = offered.filter(({ name }) => names.has(name));
  if (named.length > 0 || wanted?.length === 0) return named;
  const likeliest = best(offered, ({ name }) => likelihoodOfCases(name));
  return likeliest ? [likeliest] : [];
}

/** A column of other times, with values between the two: those values may belong to either. */
export function findOtherTime({ columns }: Table, time: TableColumn): TableColumn | undefined {
  const isTime = (column: TableColumn): boolean =>
    headingOf(column) === headingOf(time) || (column.firstDate !== undefined && time.firstDate !== undefined);
  const differs = ({ values, firstDate }: TableColumn): boolean =>
    firstDate !== time.firstDate || values.some((value, row) => !Number.isNaN(value) && value !== time.values[row]);
  const fromFirstValues = (side: TableColumn[]): TableColumn[] => {
    const first = side.findIndex((column) => !isTime(column));
    return first < 0 ? [] : side.slice(first);
  };
  const index = columns.indexOf(time);
  const sides = [columns.slice(index + 1), columns.slice(0, index).reverse()];
  return sides.flatMap(fromFirstValues).find((column) => isTime(column) && differs(column));
}
