/** Who is who: one row for each student, from the class list, the hand-ins and the teacher's decisions. */

import type { ClassGroups } from "../../formats/class-entries.ts";
import type { ClassList, ListedStudent } from "../../formats/class-list.ts";
import type { HandIn } from "../../formats/hand-in.ts";
import { addTo, looseKey, NameIndex, nameKey } from "../names.ts";
import type { ClassData } from "./class-data.ts";
import { type KeptHandIn, type Sender, sendersOf } from "./senders.ts";

export interface Row {
  key: string;
  name: string;
  /** The name, and for namesakes something that tells them apart. */
  label: string;
  /** Absent for a student who is not on the class list. */
  listed: ListedStudent | undefined;
  senders: Sender[];
  /** The latest first. */
  handIns: KeptHandIn[];
  /** Absent for a student who has handed nothing in. */
  counted: KeptHandIn | undefined;
}

export interface Roster {
  list: ClassList | undefined;
  /** Those of the class list come first, in its order. */
  rows: Row[];
  listIndex: NameIndex<Row>;
  /** Whether the list and the hand-ins both have participant numbers, but share none. */
  hasOtherNumbers: boolean;
}

/** The groups of a class that its roster is made from. */
export const ROSTER_GROUPS = ["hand-in", "list", "owner", "apart", "skipped"] as const satisfies (keyof ClassGroups)[];

const emptyRow = (key: string, name: string, listed?: ListedStudent): Row => ({
  key,
  name,
  label: name,
  listed,
  senders: [],
  handIns: [],
  counted: undefined,
});

/** A row's key is its name, so that the teacher's decisions outlast a new copy of the list. Namesakes need more. */
function rowsOfList(students: ListedStudent[]): Row[] {
  const byName = new Map<string, ListedStudent[]>();
  for (const student of students) addTo(byName, nameKey(student.name), student);
  const taken = new Set<string>();
  return students.map((student, i) => {
    let key = `list:${nameKey(student.name)}`;
    if (byName.get(nameKey(student.name))?.length !== 1) key += `:${student.otherNames[0] ?? student.participant ?? i}`;
    if (taken.has(key)) key += `:${i}`;
    taken.add(key);
    return emptyRow(key, student.name, student);
  });
}

/** In one word, a platform's name for a student is "Participant" under blind marking, or Canvas's run-together form. */
const nameOf = ({ participant, name }: Sender): string =>
  participant?.name.trim().includes(" ") ? participant.name : name;

const only = <T>(items: T[]): T | undefined => (items.length === 1 ? items[0] : undefined);

/** By each sender's key, the key of the row of the list that is surely theirs. */
function matchToList(senders: Sender[], index: NameIndex<Row>, byNumber: Map<string, Row>): Map<string, string> {
  const matches = new Map<string, string>();
  const claimed = new Set<Row>();
  const participants = senders.filter(({ evidence }) => evidence === "participant");
  /** Two participants are two people, so a row that both would get goes to neither. */
  const claim = (rowOf: (sender: Sender) => Row | undefined): void => {
    const claims = new Map<Row, Sender[]>();
    for (const sender of participants) {
      const row = matches.has(sender.key) ? undefined : rowOf(sender);
      if (row && !claimed.has(row)) addTo(claims, row, sender);
    }
    for (const [row, claimants] of claims) {
      const sender = only(claimants);
      if (sender) matches.set(sender.key, row.key);
      claimed.add(row);
    }
  };

  claim(({ participant }) => byNumber.get(participant?.id ?? ""));
  if (matches.size === 0) {
    claim(({ participant }) => only(index.find(participant?.name ?? "")));
    claim(({ name }) => only(index.find(name)));
  }
  for (const { key, evidence, name } of senders) {
    const row = evidence === "writer" || evidence === "name" ? only(index.find(name)) : undefined;
    if (row) matches.set(key, row.key);
  }
  return matches;
}

/** Without a list, a hand-in that has only a name joins the one other sender of that name. */
function matchToEachOther(senders: Sender[]): Map<string, string> {
  const byName = new Map<string, Sender[]>();
  for (const sender of senders) {
    if (sender.evidence === "participant" || sender.evidence === "writer") addTo(byName, nameKey(sender.name), sender);
  }
  const matches = new Map<string, string>();
  for (const { key, evidence, name } of senders) {
    const other = evidence === "name" ? only(byName.get(nameKey(name)) ?? []) : undefined;
    if (other) matches.set(key, other.key);
  }
  return matches;
}

/** Follows a chain of merges to its end. Two tabs could close one into a ring, which then ends at its first key. */
function endOfChain(start: string, next: (key: string) => string | undefined): string {
  const chain = [start];
  for (let key = next(start); key !== undefined; key = next(key)) {
    if (chain.includes(key)) return chain.slice(chain.indexOf(key)).sort()[0] ?? key;
    chain.push(key);
  }
  return chain.at(-1) ?? start;
}

const descending = (one: string, other: string): number => Number(one < other) - Number(one > other);

/** Of two copies, the one in a participant's folder has the greater id. */
const latestFirst = (one: KeptHandIn, other: KeptHandIn): number =>
  descending(one.handIn.time, other.handIn.time) || descending(one.id, other.id);

/** When it was made, in this computer's time zone, as `2025-03-06 14:30`. Empty if it does not say. */
export function timeOf(handIn: HandIn): string {
  const time = new Date(handIn.time);
  const local = new Date(time.getTime() - time.getTimezoneOffset() * 60_000);
  return Number.isNaN(local.getTime()) ? "" : local.toISOString().slice(0, 16).replace("T", " ");
}

function labelNamesakes(rows: Row[]): void {
  const byName = new Map<string, Row[]>();
  for (const row of rows) addTo(byName, nameKey(row.name), row);
  const detailOf = ({ listed, counted }: Row): string | undefined =>
    listed
      ? (listed.otherNames[0] ?? listed.participant)
      : (counted?.source.participant?.id ?? (counted && timeOf(counted.handIn)));
  for (const namesakes of byName.values()) {
    if (namesakes.length === 1) continue;
    const details = namesakes.map(detailOf);
    const counts = new Map<string | undefined, number>();
    for (const detail of details) counts.set(detail, (counts.get(detail) ?? 0) + 1);
    for (const [i, row] of namesakes.entries()) {
      row.label = `${row.name} (${(counts.get(details[i]) === 1 && details[i]) || i + 1})`;
    }
  }
}

export function rosterOf(data: Pick<ClassData, "read">): Roster {
  const list = data.read("list").get("");
  const listRows = rowsOfList(list?.students ?? []);
  const index = new NameIndex<Row>();
  const byNumber = new Map<string, Row>();
  for (const row of listRows) {
    index.add(row, row.name, row.listed?.otherNames);
    if (row.listed?.participant) byNumber.set(row.listed.participant, row);
  }

  const handIns = Array.from(data.read("hand-in"), ([id, received]) => ({ ...received, id })).sort(latestFirst);
  const senders = sendersOf(handIns, data.read("apart"), {
    hasNamesake: (name) => index.find(name).length > 1,
    isStranger: ({ id, name }) => list !== undefined && !byNumber.has(id) && index.find(name).length === 0,
  });
  const all = [...senders.values()];
  const matches = list ? matchToList(all, index, byNumber) : matchToEachOther(all);

  const rows = new Map(listRows.map((row) => [row.key, row]));
  const listKeys = new Set(rows.keys());
  const owners = data.read("owner");
  const next = (key: string): string | undefined => {
    const owner = owners.get(key);
    return owner !== undefined && (listKeys.has(owner) || senders.has(owner)) ? owner : matches.get(key);
  };
  for (const sender of all) {
    const key = endOfChain(sender.key, next);
    const row = rows.get(key) ?? emptyRow(key, nameOf(senders.get(key) ?? sender));
    row.senders.push(sender);
    rows.set(key, row);
  }

  const skipped = data.read("skipped");
  for (const row of rows.values()) {
    row.handIns = row.senders.flatMap((sender) => sender.handIns).sort(latestFirst);
    row.counted = row.handIns.find(({ id }) => !skipped.has(id)) ?? row.handIns[0];
  }
  labelNamesakes([...rows.values()]);

  const numbers = all.flatMap(({ participant }) => participant?.id ?? []);
  const hasOtherNumbers = byNumber.size > 0 && numbers.length > 0 && !numbers.some((id) => byNumber.has(id));
  return { list, rows: [...rows.values()], listIndex: index, hasOtherNumbers };
}

/** The name typed in the hand-in that counts, where that is more than the row's own name in another form. */
export function otherSignature({ name, counted }: Row): string | undefined {
  return counted && looseKey(counted.handIn.name) !== looseKey(name) ? counted.handIn.name : undefined;
}
