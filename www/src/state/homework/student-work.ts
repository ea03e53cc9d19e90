/** An assignment as a student works on it: who they are, and where their answers go. */

import { signal } from "@preact/signals";
import { _studentKey } from "epilab";
import type { Problem } from "../../engine/problem.ts";
import { type Assignment, type ExportedAssignment, readAssignment } from "../../formats/assignment.ts";
import { readHandIns, WRITER_KEY, writeHandIn } from "../../formats/hand-in.ts";
import { isText } from "../../formats/json.ts";
import { readLink } from "../../formats/link.ts";
import { randomId } from "../../platform/storage.ts";
import { flushPendingEdits } from "../../platform/unsaved-work.ts";
import { isNearName } from "../names.ts";
import { type Answers, type HistoryEntry, LocalAnswers, studentsOnDevice } from "./answers.ts";

export type OpenedAssignment = Omit<ExportedAssignment, "version">;

/** The assignment in an address, or else the one that the page carries. A string is a message's id: why there is none. */
export function openAssignment(hash: string, exported: ExportedAssignment | undefined): OpenedAssignment | string {
  const { state, problem } = readLink(hash);
  if (problem) return `work-${problem}`;
  if (state === undefined) return exported ?? "work-no-link";
  const assignment = readAssignment(state);
  return assignment ? { assignment, isScorm: false } : "work-link-damaged";
}

/** A string is a message's id. */
export type SignInFailure = string | Problem;

export class StudentWork {
  readonly assignment: Assignment;
  /** Undefined until the student has said who they are. */
  readonly answers = signal<Answers | undefined>(undefined);
  readonly #entry: HistoryEntry;
  #local: LocalAnswers | undefined;

  /** A learning platform knows the student, and keeps the answers. */
  constructor(assignment: Assignment, entry: HistoryEntry, onPlatform?: Answers) {
    this.assignment = assignment;
    this.#entry = entry;
    const { student } = entry.state;
    if (onPlatform) this.answers.value = onPlatform;
    else if (isText(student)) this.#openAnswersOf(student);
  }

  dispose(): void {
    this.#local?.dispose();
  }

  /** Whether the answers are kept on this device, where another student may take over. */
  get isOnDevice(): boolean {
    return this.#local !== undefined;
  }

  /** The names with answers on this device that this one may be meant for. None if it has answers of its own. */
  namesLike(name: string): string[] {
    const known = studentsOnDevice(this.assignment.id);
    if (_studentKey(name) === "" || known.some((each) => _studentKey(each) === _studentKey(name))) return [];
    return known.filter((each) => isNearName(each, name));
  }

  signIn(name: string): SignInFailure | undefined {
    if (_studentKey(name) === "") return "work-no-name";
    this.#changeStudent(name.trim());
    return undefined;
  }

  /** Continues from the first hand-in in a text. `mayOverwrite` is asked if this device has other answers. */
  resume(text: string, mayOverwrite: () => boolean): SignInFailure | undefined {
    const [found] = readHandIns(text);
    if (found === undefined) return "intake-none";
    if (found.problem) return found.problem;
    const handIn = found.output;
    if (handIn.assignment !== this.assignment.id) return "intake-foreign";

    const answers = this.#changeStudent(handIn.name);
    const kept = answers.all.peek();
    const differs = handIn.answers.some(([key, answer]) => key !== WRITER_KEY && (kept.get(key) ?? answer) !== answer);
    if (!differs || mayOverwrite()) for (const [key, answer] of handIn.answers) answers.set(key, answer);
    return undefined;
  }

  signOut(): void {
    flushPendingEdits();
    this.#entry.replace({ student: undefined });
    this.#local?.dispose();
    this.#local = undefined;
    this.answers.value = undefined;
  }

  /** Removes the student's answers from this device, and signs them out. */
  erase(): void {
    flushPendingEdits();
    this.#local?.erase();
    this.signOut();
  }

  /** It includes what is still being typed. */
  writeHandIn(answers: Answers): string {
    flushPendingEdits();
    if (this.#local && !this.#local.all.peek().has(WRITER_KEY)) this.#local.set(WRITER_KEY, randomId());
    return writeHandIn(this.assignment, answers.student, answers.all.peek());
  }

  #changeStudent(student: string): Answers {
    this.#entry.replace({ student });
    return this.#openAnswersOf(student);
  }

  #openAnswersOf(student: string): Answers {
    this.#local?.dispose();
    this.#local = new LocalAnswers({ assignment: this.assignment.id, student }, this.#entry);
    this.answers.value = this.#local;
    return this.#local;
  }
}
