/** The teacher's assignments in this browser, and the one that is being worked on. */

import { batch, computed, type Signal, signal } from "@preact/signals";
import { type Assignment, MAX_QUESTIONS, readAssignment } from "../../formats/assignment.ts";
import { ownMarksPrefix } from "../../formats/gradebook.ts";
import { isSameData } from "../../formats/json.ts";
import { keysUnder, load, randomId, store, watchStorage } from "../../platform/storage.ts";

const KEY_PREFIX = "assignment.";
const CHOICE_KEY = "teaching";

/** This tab's choice, which comes before the one that another tab may have stored since. */
let chosenHere: string | undefined;

const blank = (): Assignment => ({ id: randomId(), title: "", feedback: true, questions: [] });

export class AssignmentList {
  /** A new one is stored only once it has been changed. */
  readonly current: Signal<Assignment>;
  readonly alert = signal<"teach-not-saved" | "teach-no-assignment" | undefined>(undefined);
  readonly #stored = signal<ReadonlyMap<string, Assignment>>(new Map());
  readonly all = computed((): Assignment[] => {
    const current = this.current.value;
    return [...new Map(this.#stored.value).set(current.id, current).values()];
  });

  /** `exported` is the assignment that this copy of Epilab was made for. */
  constructor(readonly exported?: Assignment) {
    this.#reload();
    this.current = signal(this.#stored.peek().get(chosenHere ?? String(load(CHOICE_KEY))) ?? this.#first());
    this.#open(this.current.peek());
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
    this.#open(this.#stored.peek().get(id) ?? blank());
  }

  startNew(): void {
    this.#open(blank());
  }

  change(changes: Partial<Assignment>): void {
    this.#keep({ ...this.current.peek(), ...changes });
  }

  /** Returns false if the assignment is full. */
  addQuestion(source: string): boolean {
    const { questions } = this.current.peek();
    if (questions.length >= MAX_QUESTIONS) return false;
    this.change({ questions: [...questions, [source, 1]] });
    return true;
  }

  removeQuestion(source: string): void {
    this.change({ questions: this.current.peek().questions.filter(([each]) => each !== source) });
  }

  setPoints(source: string, points: number): void {
    const { questions } = this.current.peek();
    this.change({ questions: questions.map((question) => (question[0] === source ? [source, points] : question)) });
  }

  /** Opens an assignment from a link or a file. `mayReplace` is asked if this browser has another state of it. */
  bringIn(assignment: Assignment | undefined, mayReplace: () => boolean): void {
    if (assignment === undefined) {
      this.alert.value = "teach-no-assignment";
      return;
    }
    const known = this.#stored.peek().get(assignment.id);
    const chosen = known && !isSameData(known, assignment) && !mayReplace() ? known : assignment;
    batch(() => {
      this.#open(chosen);
      this.#keep(chosen);
    });
  }

  /** The teacher's own marks for it go with it. */
  deleteCurrent(): void {
    const { id } = this.current.peek();
    for (const key of [KEY_PREFIX + id, ...keysUnder(ownMarksPrefix(id))]) store(key, undefined);
    this.#reload();
    this.#open(this.#first());
  }

  #first(): Assignment {
    return [...this.#stored.peek().values()][0] ?? blank();
  }

  #open(assignment: Assignment): void {
    chosenHere = assignment.id;
    store(CHOICE_KEY, assignment.id);
    this.current.value = assignment;
  }

  #keep(assignment: Assignment): void {
    batch(() => {
      this.alert.value = store(KEY_PREFIX + assignment.id, assignment) ? undefined : "teach-not-saved";
      this.current.value = assignment;
      this.#reload();
    });
  }

  #reload(): void {
    const found = [this.exported, ...keysUnder(KEY_PREFIX).map((key) => readAssignment(load(key)))];
    this.#stored.value = new Map(found.flatMap((each) => (each ? [[each.id, each] as const] : [])));
  }
}
