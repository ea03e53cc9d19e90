/** Saves and opens the teacher's file. */

import { type Assignment, titleOf } from "../../formats/assignment.ts";
import { type TeacherCopy, versionOneCopy } from "../../formats/teacher-copy.ts";
import {
  HEADING_BYTES,
  MAX_TEACHER_FILE_MEGABYTES,
  readTeacherFile,
  startsAsTeacherFile,
  type TeacherFile,
  writeTeacherFile,
} from "../../formats/teacher-file.ts";
import { readBytes, safeFileName, saveFile } from "../../platform/files.ts";
import { t } from "../../platform/language.ts";
import { type AssignmentList, type Notice, storedCopy } from "./assignment-list.ts";
import { exportClass, importClass } from "./class-store.ts";
import { restoreOwnExercises } from "./own-exercises.ts";

const MAX_BYTES = MAX_TEACHER_FILE_MEGABYTES * 1_000_000;

const fault = (kind: string, name: string): Notice => ({
  message: `teacher-file-${kind}`,
  arguments: { name, limit: MAX_TEACHER_FILE_MEGABYTES },
  isFault: true,
});

async function save(copy: TeacherCopy): Promise<Notice> {
  const { assignment } = copy;
  const name = `${safeFileName(titleOf(assignment))}-${t("teacher-file-name")}.json`;
  const text = writeTeacherFile({ copy, class: await exportClass(assignment.id) });
  const content = new Blob([text], { type: "application/json" });
  if (content.size > MAX_BYTES) return fault("class-too-large", name);
  saveFile(name, content);
  return { message: "teacher-file-saved", arguments: { name } };
}

/** Resolves to what the teacher is to be told. Only an exported page's assignment is not in storage. */
export const saveTeacherFile = (assignment: Assignment): Promise<Notice> =>
  save(storedCopy(assignment.id) ?? versionOneCopy(assignment));

/** Saves the teacher's file, and then freezes the assignment, which brings up the ways to hand it out. */
export async function handOut(list: AssignmentList): Promise<void> {
  const copy = list.teacherCopy;
  const notice = await save({ ...copy, isHandedOut: true });
  if (!notice.isFault) list.freeze(copy);
  if (!list.notice.peek()?.isFault) list.notice.value = notice;
}

/** Reads only the file's first bytes. */
export async function isTeacherFile(file: File): Promise<boolean> {
  const heading = await readBytes(file.slice(0, HEADING_BYTES));
  return heading !== undefined && startsAsTeacherFile(heading);
}

/** The list's notice says what came of it. For `mayReplace`, see `AssignmentList.bringIn`. */
export async function openTeacherFile(
  list: AssignmentList,
  file: File,
  mayReplace = (): boolean => false,
): Promise<void> {
  if (file.size > MAX_BYTES) {
    list.notice.value = fault("too-large", file.name);
    return;
  }
  const bytes = await readBytes(file);
  const opened = bytes && readTeacherFile(bytes);
  if (opened === undefined)
    list.notice.value = { message: "file-unreadable", arguments: { name: file.name }, isFault: true };
  else if ("fault" in opened) list.notice.value = fault(opened.fault, file.name);
  else if ("studentsPage" in opened) list.bringIn(opened.studentsPage, mayReplace);
  else await restore(list, opened, file.name);
}

async function restore(list: AssignmentList, file: TeacherFile, name: string): Promise<void> {
  const { assignment } = file.copy;
  const isClassRead = file.class === undefined || (await importClass(assignment, file.class));
  const outcome = list.restore(file.copy);
  restoreOwnExercises(assignment);
  const storageFault = list.notice.peek();
  await list.freezeIfMarked();
  const done = { message: `teacher-file-${outcome}`, arguments: { name } };
  list.notice.value = isClassRead ? (storageFault ?? done) : fault("class-damaged", name);
}
