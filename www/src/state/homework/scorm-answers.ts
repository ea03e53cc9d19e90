/** Answers that a learning platform keeps, with their score. */

import { computed, type Signal, signal } from "@preact/signals";
import { runJob } from "../../engine/job.ts";
import type { Outcome } from "../../engine/problem.ts";
import { runOnce } from "../../engine/workers.ts";
import type { Assignment } from "../../formats/assignment.ts";
import { isSameData, isText } from "../../formats/json.ts";
import { type Attempt, readSuspendData } from "../../formats/suspend-data.ts";
import { language } from "../../platform/language.ts";
import { joinScormPlatform, type ScormSession } from "../../platform/scorm.ts";
import { flushPendingEdits } from "../../platform/unsaved-work.ts";
import type { Answers } from "./answers.ts";
import { type Item, itemsOf } from "./assignment.ts";
import type { Mark } from "./exercise.ts";
import { type MarkInput, markJob } from "./jobs.ts";
import { AttemptCopies, isFinished, mergeAttempts, nextTime } from "./scorm-attempt.ts";
import { AttemptWriter, reportOf } from "./scorm-report.ts";

/** How long after the last key the platform is told. */
const REPORT_PAUSE_MS = 600;

export type ScormStage = "working" | "finished" | "review" | "preview";

export class ScormAnswers implements Answers {
  readonly student: string;
  readonly #session: ScormSession;
  readonly #assignment: Assignment;
  readonly #copies: AttemptCopies;
  readonly #writer: AttemptWriter;
  readonly #attempt: Signal<Attempt>;
  /** A message's id, for what went wrong with the last report. */
  readonly #reportTrouble = signal<string | undefined>(undefined);
  readonly #isOnline = signal(true);
  readonly #isStored = signal(true);
  /** By `id@version`: the answer that was last marked, and its mark. */
  readonly #marks = new Map<string, { answer: string; mark: Mark }>();
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** Whether something has changed since the page was last hidden. Its report may have been lost without a sign. */
  #hasChanged = false;
  /** Whether the platform may hold something other than what this tab last sent. */
  #mustRepeat = false;

  readonly all = computed(
    (): ReadonlyMap<string, string> => new Map(this.#attempt.value.answers.map(({ key, text }) => [key, text])),
  );

  /** Answers can change only while it is `working`. */
  readonly stage = computed((): ScormStage => {
    if (this.#session.mode !== "normal") return this.#session.mode;
    return isFinished(this.#attempt.value) ? "finished" : "working";
  });

  /** Whether the last report was refused, or made with no network. */
  readonly isUnsent = signal(false);

  readonly trouble = computed((): string | undefined => {
    if (!this.#isOnline.value) return this.#isStored.value ? "scorm-offline" : "scorm-offline-not-stored";
    if (this.#attempt.value.answers.some(({ isCut }) => isCut)) return "scorm-cut";
    return this.#reportTrouble.value ?? (this.#isStored.value ? undefined : "scorm-not-stored");
  });

  constructor(session: ScormSession, assignment: Assignment) {
    this.#session = session;
    this.#assignment = assignment;
    this.student = session.student;
    this.#copies = new AttemptCopies({ assignment: assignment.id, student: this.student });
    this.#writer = new AttemptWriter(session);
    const kept = readSuspendData(session.suspendData);
    const isDamaged = kept === undefined && session.suspendData !== "";
    if (isDamaged) this.#reportTrouble.value = "scorm-damaged";
    if (session.mode !== "normal") {
      this.#attempt = signal(this.#asRecorded(kept));
      return;
    }

    const attempt = kept ?? this.#copies.unsentOrNew();
    this.#attempt = signal(attempt);
    this.#merge(attempt, kept !== undefined);
    this.#copies.watch(attempt.id, () => this.#followOtherTab());
    session.onLeave = () => this.#leave();
    session.onNetwork = (isOnline) => {
      this.#isOnline.value = isOnline;
      if (isOnline && this.#hasWorkAtRisk()) this.sendAgain();
    };
    // The last visit's report may have been lost. Data that cannot be read stay until there is an answer to replace them.
    if (!isDamaged || this.all.peek().size > 0) void this.#markAndReport();
  }

  set(key: string, text: string): void {
    this.#change((attempt) => ({ ...attempt, answers: [{ key, text, time: nextTime(attempt) }] }));
  }

  /** Completes the attempt, for good. */
  finish(): void {
    flushPendingEdits();
    this.#change((attempt) => ({ ...attempt, finishTime: nextTime(attempt) }));
    if (this.stage.peek() === "finished") this.sendAgain();
  }

  sendAgain(): void {
    this.#mustRepeat = true;
    void this.#markAndReport();
  }

  /** What the platform has, but with the ends that it had no room for, if this device has them. */
  #asRecorded(kept: Attempt | undefined): Attempt {
    if (kept === undefined) return { id: "", finishTime: 0, answers: [] };
    const copy = this.#copies.load(kept.id)?.answers ?? [];
    const answers = copy.filter(({ key, time }) => kept.answers.some((each) => each.key === key && each.time === time));
    return mergeAttempts(kept, { ...kept, answers });
  }

  #change(changed: (attempt: Attempt) => Attempt): void {
    if (this.#session.mode !== "normal") return;
    // Another tab may have finished.
    this.#merge(undefined);
    if (this.stage.peek() !== "working") return;
    this.#merge(changed(this.#attempt.peek()));
    this.#hasChanged = true;
    this.#reportSoon();
  }

  /** Brings this tab's attempt, the device's copy and `other` together. */
  #merge(other: Attempt | undefined, hasArrived = false): void {
    const copy = this.#copies.load(this.#attempt.peek().id);
    const merged = mergeAttempts(mergeAttempts(this.#attempt.peek(), other), copy);
    if (hasArrived || !isSameData(merged, copy)) this.#isStored.value = this.#copies.store(merged, hasArrived);
    if (!isSameData(merged, this.#attempt.peek())) this.#attempt.value = merged;
  }

  /** The other tab reports its own work, unless it overwrote some of this one's. */
  #followOtherTab(): void {
    const { id } = this.#attempt.peek();
    const theirs = this.#copies.load(id);
    this.#merge(undefined);
    this.#mustRepeat = true;
    if (theirs && !isSameData(theirs, this.#attempt.peek())) this.#reportSoon();
  }

  /** A tab without any stays silent, or it might overwrite later work from another device. */
  #hasWorkAtRisk(): boolean {
    return this.#hasChanged || this.isUnsent.peek();
  }

  #reportSoon(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#markAndReport(), REPORT_PAUSE_MS);
  }

  async #markAndReport(): Promise<void> {
    clearTimeout(this.#timer);
    const tried = new Set<string>();
    for (;;) {
      // Answers may change, here or in another tab, while a worker is marking.
      this.#merge(readSuspendData(this.#session.suspendData));
      const versionOf = (item: Item): string => `${item.exercise.key} ${this.#answerTo(item)}`;
      const item = this.#unmarkedItems().find((each) => !tried.has(versionOf(each)));
      if (item === undefined) break;
      tried.add(versionOf(item));
      const input = this.#markInput(item);
      this.#takeMark(item, input, await runOnce(markJob, input));
    }
    this.#report(true);
  }

  /** A page that is closing cannot wait for a worker. Nobody is looking at it, so it may be kept busy. */
  #leave(): void {
    flushPendingEdits();
    if (!this.#hasWorkAtRisk()) return;
    clearTimeout(this.#timer);
    this.#merge(readSuspendData(this.#session.suspendData));
    for (const item of this.#unmarkedItems()) {
      const input = this.#markInput(item);
      this.#takeMark(item, input, runJob(markJob, input, Infinity));
    }
    this.#hasChanged = false;
    this.#mustRepeat = true;
    this.#report(false);
  }

  #report(isInOrder: boolean): void {
    const attempt = this.#attempt.peek();
    const items = this.#items().map((item) => ({ ...item, answer: this.#answerTo(item), mark: this.#markOf(item) }));
    const report = reportOf(this.#assignment, attempt, items);
    // Version 1 scored answers that it had no room to save. Opening such an attempt must not take those points away.
    const isUntouched = attempt.answers.every(({ time }) => time === 0);
    if (isUntouched && report.score !== undefined) report.score = Math.max(report.score, this.#session.firstScore);

    if (this.#mustRepeat) this.#session.commitNudged(report, isInOrder);
    const saved = this.#writer.write(attempt, items);
    const isTaken = [saved !== "refused", this.#session.setReport(report), this.#session.commit()].every(Boolean);
    this.isUnsent.value = !isTaken || !this.#isOnline.peek();
    this.#mustRepeat = this.isUnsent.peek();
    if (!isTaken) this.#reportTrouble.value = "scorm-refused";
    else this.#reportTrouble.value = saved === "cut" ? "scorm-too-long" : undefined;
    // When the platform next has no data, the student has started another attempt.
    if (report.isFinished && !this.isUnsent.peek()) this.#merge(undefined, true);
  }

  #items(): Item[] {
    const items = itemsOf(this.#assignment);
    return isText(items) ? [] : items;
  }

  #answerTo({ exercise }: Item): string {
    return this.all.peek().get(exercise.key) ?? "";
  }

  #markOf(item: Item): Mark | undefined {
    const marked = this.#marks.get(item.exercise.key);
    return marked?.answer === this.#answerTo(item) ? marked.mark : undefined;
  }

  #unmarkedItems(): Item[] {
    return this.#items().filter((item) => this.#answerTo(item) !== "" && this.#markOf(item) === undefined);
  }

  #markInput(item: Item): MarkInput {
    return {
      source: item.exercise.source,
      variant: { assignment: this.#assignment.id, student: this.student },
      answer: this.#answerTo(item),
      language: language.peek(),
    };
  }

  /** An answer that could not be marked earns nothing now, and is tried again with the next report. */
  #takeMark({ exercise }: Item, { answer }: MarkInput, { output }: Outcome<Mark>): void {
    if (output) this.#marks.set(exercise.key, { answer, mark: output });
  }
}

let joined: ScormAnswers | undefined;

/** The platform is joined only once, however often the student leaves for a lesson and comes back. */
export function joinPlatform(assignment: Assignment): ScormAnswers | undefined {
  const session = joined ? undefined : joinScormPlatform();
  if (session) joined = new ScormAnswers(session, assignment);
  return joined;
}
