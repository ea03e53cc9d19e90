/**
 * Version 2 of a class as it is kept, in the browser and in the teacher's file: a set of small entries. Of two with one
 * key the later holds, so tabs and files can be merged in any order. A key is `GROUP/NAME`.
 * Version 1 lacks only the `outOf` of the teacher's marks.
 */

import type { _MarkStatus } from "epilab";
import type { Problem } from "../engine/problem.ts";
import { type ClassList, isClassList } from "./class-list.ts";
import { type OwnMark, readOwnMark } from "./gradebook.ts";
import type { HandIn } from "./hand-in.ts";
import type { Refusal, Source } from "./hand-in-files.ts";
import { isListOf, isRecord, isText, isTextOrAbsent, ownValue } from "./json.ts";

const VERSION = 2;

export interface Received {
  source: Source;
  handIn: HandIn;
}

export interface SetAside {
  source: Source;
  reason: Refusal | { foreign: Pick<HandIn, "assignment" | "name"> };
}

export interface ComputedMark {
  status: _MarkStatus;
  /** The part of the answer that is right, from 0 to 1. */
  share: number;
  /** Why the exercise failed for this student. */
  fault?: Problem;
}

/** Points that the teacher gave. */
export interface GivenPoints {
  /** Null takes a mark back. */
  points: number | null;
  /** What the question was worth then. Without it, that is what the question is worth now. */
  outOf?: number;
}

/** The values of each group's entries. A hand-in's id is a hash of it and of the participant who sent it. */
export interface ClassGroups {
  /** By the hand-in's id. */
  "hand-in": Received;
  /** By a hash. */
  aside: SetAside;
  /** One entry, with an empty name. */
  list: ClassList;
  /** `points.ID` has the teacher's marks for the hand-in with that id, by `id@version`. */
  [group: `points.${string}`]: GivenPoints;
  /** Likewise the comments. That on the whole hand-in has an empty name. */
  [group: `comment.${string}`]: string;
  /** Marks that were given before hand-ins were kept, by the end of their key in local storage. */
  "old-mark": OwnMark & GivenPoints;
  /** By a sender's key, the key of the row that the teacher gave their hand-ins to. */
  owner: string;
  /** The ids of the hand-ins that the teacher split off as another student's. */
  apart: true;
  /** The ids of the hand-ins that the teacher passed over for an earlier one. */
  skipped: true;
  /** The keys of the doubts that the teacher has seen, and left as they are. */
  settled: true;
  /** By the hand-in's id. `stamp` stands for the questions and the build that marked them. Never in a file. */
  computed: { stamp: string; marks: ComputedMark[] };
  /** One entry, with an empty name, while there are changes that are in no file. Never in a file. */
  unsaved: true;
}

export type Group = keyof ClassGroups;

export interface Entry {
  key: string;
  /** In milliseconds since 1970. */
  time: number;
  /** Null once it has been removed, so that an older copy does not bring it back. */
  value: unknown;
}

export function splitKey(key: string): [group: string, name: string] {
  const slash = key.indexOf("/");
  return [key.slice(0, slash), key.slice(slash + 1)];
}

/** Marks that were computed are not trusted from a file, and are computed afresh. */
export const belongsInFile = ({ key }: Pick<Entry, "key">): boolean => !/^(computed|unsaved)\//.test(key);

const isTrue = (value: unknown): boolean => value === true;
const isTextPair = (value: unknown): boolean => Array.isArray(value) && value.length === 2 && value.every(isText);
const hasTexts = (value: unknown, ...names: string[]): value is Record<string, unknown> =>
  isRecord(value) && names.every((name) => isText(value[name]));

const isSource = (value: unknown): boolean =>
  isRecord(value) &&
  isTextOrAbsent(value.file) &&
  (value.participant === undefined || hasTexts(value.participant, "id", "name"));

const isHandIn = (value: unknown): boolean =>
  hasTexts(value, "assignment", "name", "language", "time") && isListOf(value.answers, Infinity, isTextPair);

const isReason = (value: unknown): boolean =>
  isRecord(value) &&
  (isText(value.message) || hasTexts(value.problem, "code") || hasTexts(value.foreign, "assignment", "name"));

const isPoints = (value: unknown): boolean => Number.isFinite(value) && Number(value) >= 0;
const hasSoundMaximum = (value: unknown): value is Record<string, unknown> =>
  isRecord(value) && (value.outOf === undefined || isPoints(value.outOf));

const TESTS: Record<string, (value: unknown) => boolean> = {
  "hand-in": (value) => isRecord(value) && isSource(value.source) && isHandIn(value.handIn),
  aside: (value) => isRecord(value) && isSource(value.source) && isReason(value.reason),
  list: isClassList,
  points: (value) => hasSoundMaximum(value) && (value.points === null || isPoints(value.points)),
  comment: isText,
  "old-mark": (value) => hasSoundMaximum(value) && readOwnMark(value) !== undefined,
  owner: isText,
  apart: isTrue,
  skipped: isTrue,
  settled: isTrue,
};

function isEntry(json: unknown): boolean {
  if (!hasTexts(json, "key") || !Number.isFinite(json.time)) return false;
  const kind = /^([\w-]+)(\.\w+)?\//.exec(String(json.key))?.[1];
  const test = ownValue(TESTS, kind ?? "");
  return test !== undefined && (json.value === null || test(json.value));
}

export interface SavedClass {
  version: typeof VERSION;
  entries: Entry[];
}

export const writeSavedClass = (entries: Entry[]): SavedClass => ({
  version: VERSION,
  entries: entries.filter(belongsInFile),
});

/** The entries, if this JSON has the form of a saved class. */
export function readSavedClass(json: unknown): Entry[] | undefined {
  const isKnown = isRecord(json) && (json.version === 1 || json.version === VERSION);
  if (!isKnown || !isListOf(json.entries, Infinity, isEntry)) return undefined;
  return (json.entries as Entry[]).map(({ key, time, value }) => ({ key, time, value }));
}

/**
 * Gives a mark that has no maximum its question's, from `pointsByKey`. It becomes just later than it was, so that it
 * replaces its own earlier form, and no mark that was given since.
 */
export function withMaximum(entry: Entry, pointsByKey: ReadonlyMap<string, number>): Entry {
  const { key, time, value } = entry;
  if (!/^(points\.|old-mark\/)/.test(key) || !isRecord(value) || value.outOf !== undefined) return entry;
  const outOf = pointsByKey.get(key.slice(key.lastIndexOf("/") + 1));
  return outOf === undefined ? entry : { key, time: time + 1, value: { ...value, outOf } };
}

/** 64 bits of two multiplicative hashes. It tells things apart, and is no defence against forgery. */
export function hashOf(data: unknown): string {
  const text = JSON.stringify(data);
  let first = 0x811c9dc5;
  let second = 0x9e3779b9;
  for (let i = 0; i < text.length; i++) {
    first = Math.imul(first ^ text.charCodeAt(i), 0x01000193);
    second = Math.imul(second ^ text.charCodeAt(i), 0x85ebca6b);
    second ^= second >>> 15;
  }
  return [first, second].map((half) => (half >>> 0).toString(36).padStart(7, "0")).join("");
}
