/** The teacher's assignments in this browser, and the one that is being worked on. */

import { batch, computed, type Signal, signal } from "@preact/signals";
import { type Assignment, isProtected, MAX_QUESTIONS, MAX_TITLE_LENGTH, titleOf } from "../../formats/assignment.ts";
import { isSameData } from "../../formats/json.ts";
import {
  differOnlyInPoints,
  idFromSecret,
  readTeacherCopy,
  supersedes,
  type TeacherCopy,
  versionOneCopy,
  writeTeacherCopy,
} from "../../formats/teacher-copy.ts";
import { t } from "../../platform/language.ts";
import { keysUnder, load, randomId, store, watchStorage } from "../../platform/storage.ts";
import { eraseClass, hasClassWork, keepShares, noteUnsaved } from "./class-store.ts";

const KEY_PREFIX = "assignment.";
const CHOICE_KEY = "teaching";

/** What came of the last thing that the teacher did. */
export interface Notice {
  /** A message's id. */
  message: string;
  arguments?: Record<string, string | number>;
  isFault?: boolean;
}

/** What became of a file's assignment, as the end of the id of a message `teacher-file-…`. */
export type Restored = "opened" | "older" | "different" | "draft-kept";

type Content = Omit<Assignment, "id">;

const BLANK: Content = { title: "", feedback: false, partialCredit: false, questions: [] };

/** This tab's choice, which comes before the one that another tab may have stored since. */
let chosenHere: string | undefined;

export const storedCopy = (id: string): TeacherCopy | undefined => readTeacherCopy(load(KEY_PREFIX + id));

function draftOf(content: Content): TeacherCopy {
  const secret = randomId() + randomId();
  return { assignment: { ...content, id: idFromSecret(secret) }, secret, isHandedOut: false, changedAt: Date.now() };
}

const duplicateOf = (assignment: Assignment): TeacherCopy =>
  draftOf({ ...assignment, title: t("set-copy-title", { title: titleOf(assignment) }).slice(0, MAX_TITLE_LENGTH) });

export class AssignmentList {
  /** A new one is stored only once it has been changed. */
  readonly #copy: Signal<TeacherCopy>;
  readonly #stored = signal<ReadonlyMap<string, TeacherCopy>>(new Map());
  readonly notice = signal<Notice | undefined>(undefined);
  readonly current = computed((): Assignment => this.#copy.value.assignment);
  /** Only the points of a frozen assignment can change. */
  readonly isFrozen = computed((): boolean => this.#copy.value.isHandedOut);
  readonly all = computed((): Assignment[] => {
    const copies = new Map(this.#stored.value).set(this.current.value.id, this.#copy.value);
    return [...copies.values()].map(({ assignment }) => assignment);
  });

  /** `exported` is the assignment that this copy of Epilab was made for. */
  constructor(readonly exported?: Assignment) {
    this.#reload();
    this.#copy = signal(this.#stored.peek().get(chosenHere ?? String(load(CHOICE_KEY))) ?? this.#first());
    this.#open(this.#copy.peek());
  }

  /** The current assignment as it now stands. Another tab's change may not have been announced yet. */
  get teacherCopy(): TeacherCopy {
    return storedCopy(this.current.peek().id) ?? this.#copy.peek();
  }

  /** Follows what the teacher does in other tabs. Returns a function that stops it. */
  watch(): () => void {
    return watchStorage(KEY_PREFIX, (key) => {
      const { id } = this.current.peek();
      this.#reload();
      if (key === KEY_PREFIX + id) this.choose(id);
    });
  }

  choose(id: string): void {
    this.#open(this.#stored.peek().get(id) ?? draftOf(BLANK));
  }

  startNew(): void {
    this.#open(draftOf(BLANK));
  }

  /** The copy has an id of its own, and so other numbers and another class. */
  editCopy(): void {
    this.#keep(duplicateOf(this.current.peek()));
  }

  /** A frozen assignment refuses any change but one of points. */
  change(changes: Partial<Content>): void {
    const copy = this.teacherCopy;
    const assignment = { ...copy.assignment, ...changes };
    // A clock that is behind another computer's must not make this change seem the older one.
    const changedAt = Math.max(Date.now(), copy.changedAt + 1);
    if (copy.isHandedOut && !differOnlyInPoints(assignment, copy.assignment)) this.#open(copy);
    else this.#keepChanged({ ...copy, assignment, changedAt });
  }

  /** Adds all of them or, if there is no room, none. Returns false in that case. */
  addQuestions(sources: string[]): boolean {
    const { questions } = this.current.peek();
    if (questions.length + sources.length > MAX_QUESTIONS) return false;
    this.change({ questions: [...questions, ...sources.map((source): [string, number] => [source, 1])] });
    return true;
  }

  removeQuestion(source: string): void {
    this.change({ questions: this.current.peek().questions.filter(([each]) => each !== source) });
  }

  /** It keeps its place and its points. */
  replaceQuestion(source: string, replacement: string): void {
    const { questions } = this.current.peek();
    this.change({ questions: questions.map(([each, points]) => [each === source ? replacement : each, points]) });
  }

  setPoints(source: string, points: number): void {
    const { questions } = this.current.peek();
    this.change({ questions: questions.map((question) => (question[0] === source ? [source, points] : question)) });
  }

  freeze(copy = this.teacherCopy): void {
    if (!copy.isHandedOut) this.#keep({ ...copy, isHandedOut: true });
  }

  /** A draft can have hand-ins if it was handed out from another computer. */
  async freezeIfMarked(): Promise<void> {
    const { id } = this.current.peek();
    if (!this.isFrozen.peek() && (await hasClassWork(id)) && id === this.current.peek().id) this.freeze();
  }

  /** Opens what students got. `mayReplace` is asked if this browser has another state of a version 1 assignment. */
  bringIn(assignment: Assignment | undefined, mayReplace: () => boolean): void {
    if (assignment === undefined) {
      this.notice.value = { message: "teach-no-assignment", isFault: true };
      return;
    }
    const known = this.#stored.peek().get(assignment.id);
    if (!isProtected(assignment)) {
      const isKept = known && (isSameData(known.assignment, assignment) || !mayReplace());
      this.#keepChanged(isKept ? known : versionOneCopy(assignment));
    } else if (known) {
      // A link to a draft shows that it has been handed out from another computer.
      if (known.isHandedOut) this.#open(known);
      else this.restore({ ...known, assignment, isHandedOut: true });
    } else {
      this.notice.value = { message: "teacher-file-needed", isFault: true };
    }
  }

  /** Opens the assignment of a teacher's file, and loses nothing that this browser has. */
  restore(fromFile: TeacherCopy): Restored {
    const known = storedCopy(fromFile.assignment.id);
    if (known === undefined || supersedes(fromFile, known)) {
      this.#keep(fromFile);
      if (known === undefined || known.isHandedOut || isSameData(known.assignment, fromFile.assignment))
        return "opened";
      this.#store(duplicateOf(known.assignment));
      return "draft-kept";
    }
    this.#keep(known);
    if (isSameData(known.assignment, fromFile.assignment)) return "opened";
    return fromFile.isHandedOut && !differOnlyInPoints(known.assignment, fromFile.assignment) ? "different" : "older";
  }

  /** Its class goes with it. */
  async deleteCurrent(): Promise<void> {
    const { id } = this.current.peek();
    store(KEY_PREFIX + id, undefined);
    this.#reload();
    this.#open(this.#first());
    await eraseClass(id);
  }

  #first(): TeacherCopy {
    return [...this.#stored.peek().values()][0] ?? draftOf(BLANK);
  }

  #open(copy: TeacherCopy): void {
    chosenHere = copy.assignment.id;
    store(CHOICE_KEY, chosenHere);
    batch(() => {
      this.#copy.value = copy;
      this.notice.value = undefined;
    });
  }

  #keep(copy: TeacherCopy): void {
    batch(() => {
      this.#open(copy);
      this.#store(copy);
    });
  }

  /** For a change that no teacher's file has yet. */
  #keepChanged(copy: TeacherCopy): void {
    if (this.#replacedBy(copy)) void noteUnsaved(copy.assignment.id);
    this.#keep(copy);
  }

  /** The other state of its assignment, if one was handed out and so may have marks. */
  #replacedBy({ assignment }: TeacherCopy): Assignment | undefined {
    const known = storedCopy(assignment.id) ?? this.#stored.peek().get(assignment.id);
    return known?.isHandedOut && !isSameData(known.assignment, assignment) ? known.assignment : undefined;
  }

  #store(copy: TeacherCopy): void {
    const before = this.#replacedBy(copy);
    if (before) void keepShares(before);
    const isStored = store(KEY_PREFIX + copy.assignment.id, writeTeacherCopy(copy));
    if (!isStored) this.notice.value = { message: "teach-not-saved", isFault: true };
    this.#reload();
  }

  #reload(): void {
    // An assignment of version 2 is refused here, since an exported page does not hold its secret.
    const found = [this.exported, ...keysUnder(KEY_PREFIX).map(load)].map(readTeacherCopy);
    this.#stored.value = new Map(found.flatMap((copy) => (copy ? [[copy.assignment.id, copy] as const] : [])));
  }
}
