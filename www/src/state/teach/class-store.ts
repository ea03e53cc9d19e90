/** The classes in this browser, one for each assignment, and their way to and from the teacher's file. */

import type { Assignment } from "../../formats/assignment.ts";
import { type Entry, readSavedClass, type SavedClass, withMaximum } from "../../formats/class-entries.ts";
import { type ClassList, isClassList } from "../../formats/class-list.ts";
import { database } from "../../platform/database.ts";
import { flushPendingEdits, registerUnsavedWork } from "../../platform/unsaved-work.ts";
import { itemsOf } from "../homework/assignment.ts";
import { ClassData, classPrefix } from "./class-data.ts";

const classes = new Map<string, ClassData>();

/** Whether some class has changes that neither storage nor a file has. */
const isClassAtRisk = (): boolean =>
  [...classes.values()].some((data) => data.isRefused.value && data.read("unsaved").size > 0);

/** It may still be loading. */
export function classOf(assignment: string): ClassData {
  if (classes.size === 0) {
    registerUnsavedWork(isClassAtRisk);
    globalThis.addEventListener?.("beforeunload", (event) => {
      if (!isClassAtRisk()) return;
      event.preventDefault();
      // Chrome before 119 asks only if this is set.
      event.returnValue = true;
    });
  }
  const data = classes.get(assignment) ?? new ClassData(assignment, database);
  classes.set(assignment, data);
  return data;
}

async function loadClass(assignment: string): Promise<ClassData> {
  const data = classOf(assignment);
  await data.loaded;
  return data;
}

/** The class as JSON for the teacher's file. Its changes so far then count as saved. */
export async function exportClass(assignment: string): Promise<SavedClass> {
  flushPendingEdits();
  return (await loadClass(assignment)).save();
}

function pointsByKey(assignment: Assignment): Map<string, number> {
  const items = itemsOf(assignment);
  return new Map(typeof items === "string" ? [] : items.map(({ exercise, points }) => [exercise.key, points]));
}

/** Call it with an assignment's state before its points change, so that marks of version 1 keep their share too. */
export async function keepShares(before: Assignment): Promise<void> {
  await (await loadClass(before.id)).recordMaxima(pointsByKey(before));
}

/** For a change outside the class that belongs in the teacher's file. */
export async function noteUnsaved(assignment: string): Promise<void> {
  await (await loadClass(assignment)).write([["unsaved", "", true]]);
}

/**
 * Adds the class of a teacher's file to what is here. `assignment` is as that file has it.
 * Resolves to false, and adds nothing, if the class cannot be read.
 */
export async function importClass(assignment: Assignment, json: unknown): Promise<boolean> {
  const entries = json === undefined ? [] : readSavedClass(json);
  const points = pointsByKey(assignment);
  if (entries) await (await loadClass(assignment.id)).merge(entries.map((entry) => withMaximum(entry, points)));
  return entries !== undefined;
}

/** Removes the hand-ins, marks, comments and class list from this browser. */
export async function eraseClass(assignment: string): Promise<void> {
  await (await loadClass(assignment)).erase();
}

/** Whether any hand-in or mark is kept. A class list alone does not count. */
export async function hasClassWork(assignment: string): Promise<boolean> {
  const data = await loadClass(assignment);
  return data.read("hand-in").size + data.read("old-mark").size > 0;
}

/** An assignment's class list, without loading the rest of its class. */
export async function classListOf(assignment: string): Promise<ClassList | undefined> {
  const open = classes.get(assignment);
  if (open?.isLoaded.peek()) return open.read("list").get("");
  let list: unknown;
  await database.read(`${classPrefix(assignment)}list`, ([row]) => {
    list = (row as Entry | undefined)?.value;
  });
  return isClassList(list) ? (list as ClassList) : undefined;
}
