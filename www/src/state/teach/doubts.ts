/** What the teacher should look at before marks go to the names that they are under. */

import { hashOf, type SetAside } from "../../formats/class-entries.ts";
import { isSameData } from "../../formats/json.ts";
import { addTo, isNearName, likeness, NameIndex } from "../names.ts";
import type { ClassData } from "./class-data.ts";
import type { Roster, Row } from "./roster.ts";
import { type KeptHandIn, originOf } from "./senders.ts";

const MAX_SUGGESTIONS = 3;
const MIN_LIKENESS = 0.4;

/**
 * - `unknown`: the name is not on the class list. `ambiguous`: it is, but that does not settle whose the hand-in is.
 * - `several`: one row may be two students. `alike`: two rows may be one student.
 * - `borrowed`: a participant's hand-in has another student's name in it. `copy`: two participants sent the same work.
 * - `unread`: a participant sent nothing that can be marked.
 */
export type Doubt = { key: string } & (
  | { kind: "unknown" | "ambiguous" | "several"; row: Row }
  | { kind: "alike" | "borrowed" | "copy"; row: Row; other: Row }
  | { kind: "unread"; name: string }
);

/** A doubt that was settled comes back if another hand-in joins those that it is about. */
export const doubtKey = (kind: Doubt["kind"], handIns: KeptHandIn[]): string =>
  `${kind}:${hashOf(handIns.map(({ id }) => id).sort())}`;

const about = (kind: "unknown" | "ambiguous" | "several", row: Row): Doubt => ({
  kind,
  row,
  key: doubtKey(kind, row.handIns),
});

function between(kind: "alike" | "borrowed" | "copy", row: Row, other: Row): Doubt {
  return { kind, row, other, key: doubtKey(kind, [...row.handIns, ...other.handIns]) };
}

const isParticipant = ({ senders }: Row): boolean => senders.some(({ evidence }) => evidence === "participant");

/** Whether one hand-in replaces another that may be a namesake's. A class list with one such name says that it is not. */
function mayBeSeveral({ senders, handIns, listed }: Row): boolean {
  if (handIns.length < 2) return false;
  const hasOneName = handIns.every(({ handIn }) => isNearName(handIn.name, handIns[0]?.handIn.name ?? ""));
  const isOnePerson = senders.length === 1 && hasOneName && (senders[0]?.evidence !== "name" || listed !== undefined);
  return !isOnePerson && handIns.some(({ handIn }) => !isSameData(handIn.answers, handIns[0]?.handIn.answers));
}

/** Without a list: rows that may be one student's. Those that the teacher split are not asked about again. */
function alikeRows(rows: Row[], owners: ReadonlyMap<string, string>): Doubt[] {
  const earlier = new NameIndex<Row>();
  const doubts: Doubt[] = [];
  const open = rows.filter(({ key, senders }) => owners.get(key) !== key && senders[0]?.evidence !== "single");
  for (const row of open.filter(isParticipant)) earlier.add(row, row.name);
  for (const row of open.filter((each) => !isParticipant(each))) {
    const [other] = earlier.find(row.name);
    if (other) doubts.push(between("alike", row, other));
    earlier.add(row, row.name);
  }
  return doubts;
}

/** Participants who handed in under another student's name, or handed in the same work as another. */
function borrowedWork(rows: Row[]): Doubt[] {
  const index = new NameIndex<Row>();
  for (const row of rows) index.add(row, row.name, row.listed?.otherNames);
  const doubts: Doubt[] = [];
  const byOrigin = new Map<string, Row[]>();
  for (const row of rows) {
    if (!row.counted?.source.participant) continue;
    const named = index.find(row.counted.handIn.name);
    if (named[0] && !named.includes(row)) doubts.push(between("borrowed", row, named[0]));
    else addTo(byOrigin, originOf(row.counted), row);
  }
  for (const [first, ...others] of byOrigin.values()) {
    if (first) doubts.push(...others.map((row) => between("copy", row, first)));
  }
  return doubts;
}

/** Participants who sent something, but nothing that can be marked. They would pass for absent. */
function unreadWork(rows: Row[], setAside: Iterable<SetAside>): Doubt[] {
  const marked = new Set(rows.flatMap(({ senders }) => senders.map(({ participant }) => participant?.id)));
  for (const { listed, counted } of rows) if (counted) marked.add(listed?.participant);
  const doubts = new Map<string, Doubt>();
  for (const { participant } of Array.from(setAside, ({ source }) => source)) {
    if (participant === undefined || marked.has(participant.id)) continue;
    doubts.set(participant.id, { kind: "unread", name: participant.name, key: `unread:${participant.id}` });
  }
  return [...doubts.values()];
}

export function doubtsOf({ rows, list, listIndex }: Roster, data: Pick<ClassData, "read">): Doubt[] {
  const unlisted = (row: Row): Doubt => about(listIndex.find(row.name).length > 0 ? "ambiguous" : "unknown", row);
  const all = [
    ...(list ? rows.filter(({ listed }) => !listed).map(unlisted) : alikeRows(rows, data.read("owner"))),
    ...rows.filter(mayBeSeveral).map((row) => about("several", row)),
    ...borrowedWork(rows),
    ...unreadWork(rows, data.read("aside").values()),
  ];
  const settled = data.read("settled");
  return all.filter(({ key }) => !settled.has(key));
}

/** The rows that a row's hand-ins may be given to. */
export const candidatesFor = (row: Row, { rows, list }: Roster): Row[] =>
  rows.filter((other) => other.key !== row.key && (list === undefined || other.listed));

/** The likeliest of those, the best first. A student who has handed nothing in is likelier. */
export function suggestionsFor(row: Row, roster: Roster): Row[] {
  const names = [...new Set([row.name, row.counted?.handIn.name ?? row.name])];
  const scored = candidatesFor(row, roster).flatMap((other) => {
    const score = Math.max(...names.map((name) => likeness(name, other.name)));
    return score < MIN_LIKENESS ? [] : { other, score: score + (other.counted ? 0 : 0.1) };
  });
  const best = scored.sort((one, other) => other.score - one.score).slice(0, MAX_SUGGESTIONS);
  const near = best.filter(({ other }) => names.some((name) => isNearName(name, other.name)));
  // A looser likeness is worth offering only where the hand-in must be somebody else's.
  const isUnplaced = roster.list !== undefined && !row.listed;
  return (near.length === 0 && isUnplaced ? best : near).map(({ other }) => other);
}
