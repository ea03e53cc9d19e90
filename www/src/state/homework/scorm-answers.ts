/** Answers that a learning platform keeps, with their score. */

import { signal } from "@preact/signals";
import { runJob } from "../../engine/job.ts";
import type { Outcome } from "../../engine/problem.ts";
import { runOnce } from "../../engine/workers.ts";
import type { Assignment } from "../../formats/assignment.ts";
import { isText } from "../../formats/json.ts";
import { MAX_SUSPEND_DATA_LENGTH, readSuspendData, writeSuspendData } from "../../formats/suspend-data.ts";
import { language } from "../../platform/language.ts";
import { joinScormPlatform, type ScormSession } from "../../platform/scorm.ts";
import { flushPendingEdits } from "../../platform/unsaved-work.ts";
import type { Answers } from "./answers.ts";
import { type Item, itemsOf } from "./assignment.ts";
import type { Mark, Status } from "./exercise.ts";
import { type MarkInput, markJob } from "./jobs.ts";

/** How long after the last key the platform is told. */
const REPORT_PAUSE_MS = 600;

export class ScormAnswers implements Answers {
  readonly student: string;
  readonly all = signal<ReadonlyMap<string, string>>(new Map());
  readonly trouble = signal<string | undefined>(undefined);
  readonly #session: ScormSession;
  readonly #assignment: Assignment;
  /** By `id@version`, for the present answers that have been marked. */
  readonly #statuses = new Map<string, Status>();
  #hasUnreported = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(session: ScormSession, assignment: Assignment) {
    this.#session = session;
    this.#assignment = assignment;
    this.student = session.student;
    this.all.value = readSuspendData(session.suspendData);
    session.onLeave = () => this.#reportAtOnce();
  }

  set(key: string, answer: string): void {
    this.all.value = new Map(this.all.peek()).set(key, answer);
    this.#statuses.delete(key);
    this.#hasUnreported = true;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#markAndReport(), REPORT_PAUSE_MS);
  }

  async #markAndReport(): Promise<void> {
    const answers = this.all.peek();
    for (const item of this.#unmarkedItems()) {
      const outcome = await runOnce(markJob, this.#markInput(item));
      // A later answer has a report of its own coming.
      if (answers !== this.all.peek() || !this.#hasUnreported) return;
      this.#takeMark(item, outcome);
    }
    this.#report();
  }

  /** A page that is closing cannot wait for a worker. Nobody is looking at it, so it may be kept busy. */
  #reportAtOnce(): void {
    flushPendingEdits();
    if (!this.#hasUnreported) return;
    clearTimeout(this.#timer);
    for (const item of this.#unmarkedItems()) this.#takeMark(item, runJob(markJob, this.#markInput(item), Infinity));
    this.#report();
  }

  #report(): void {
    const items = this.#items();
    const statusOf = ({ exercise }: Item): Status | undefined => this.#statuses.get(exercise.key);
    const pointsOf = (some: Item[]): number => some.reduce((total, { points }) => total + points, 0);
    // The score is of the questions that mark themselves.
    const scored = items.filter(({ exercise }) => exercise.kind !== "explanation");
    const earned = pointsOf(scored.filter((item) => statusOf(item) === "right"));
    const packed = writeSuspendData(this.all.peek());
    const fits = packed.length <= MAX_SUSPEND_DATA_LENGTH;
    const isTaken = this.#session.report({
      suspendData: fits ? packed : undefined,
      score: (100 * earned) / (pointsOf(scored) || 1),
      isComplete: items.every((item) => statusOf(item) !== "empty"),
    });
    // What was refused is offered again when the student leaves.
    this.#hasUnreported = !isTaken;
    if (!isTaken) this.trouble.value = "scorm-refused";
    else this.trouble.value = fits ? undefined : "scorm-too-long";
  }

  #items(): Item[] {
    const items = itemsOf(this.#assignment);
    return isText(items) ? [] : items;
  }

  #unmarkedItems(): Item[] {
    return this.#items().filter(({ exercise }) => !this.#statuses.has(exercise.key));
  }

  #markInput({ exercise }: Item): MarkInput {
    return {
      source: exercise.source,
      variant: { assignment: this.#assignment.id, student: this.student },
      answer: this.all.peek().get(exercise.key) ?? "",
      language: language.peek(),
    };
  }

  /** An answer that could not be marked earns nothing now, and is tried again with the next report. */
  #takeMark({ exercise }: Item, { output }: Outcome<Mark>): void {
    if (output) this.#statuses.set(exercise.key, output.status);
  }
}

let joined: ScormAnswers | undefined;

/** The platform is joined only once, however often the student leaves for a lesson and comes back. */
export function joinPlatform(assignment: Assignment): ScormAnswers | undefined {
  const session = joined ? undefined : joinScormPlatform();
  if (session) joined = new ScormAnswers(session, assignment);
  return joined;
}
