/** Makes an assignment's files and papers, one at a time, and says how far it has come. */

import { computed, signal } from "@preact/signals";
import type { Problem } from "../../engine/problem.ts";
import { type ScormContent, scormPackage } from "../../formats/scorm-package.ts";
import { language } from "../../platform/language.ts";
import { PartError } from "../../platform/parts.ts";
import { timeSlicer } from "../../platform/scheduling.ts";
import type { Item } from "../homework/assignment.ts";
import type { QuestionFault } from "./question-faults.ts";
import { type CountingJob, countingJob, type Progress, Task } from "./task.ts";
import { type Variant, variantsJob } from "./variants.ts";

export const MAX_VARIANTS = 100;
const DEFAULT_VARIANTS = 20;

export const scormJob = countingJob("scorm-package", (content: ScormContent) => scormPackage(content));

/** What became of a Moodle bank. The lists hold the keys of exercises. */
export interface MoodleNote {
  fileCount: number;
  /** Where the figures open, if they do. */
  site: string | undefined;
  /** Left out, as Moodle has no such kind of question. */
  unmarkable: string[];
  /** Left out, as they speak of a figure that cannot be linked to. */
  needingFigure: string[];
  /** Included, and have a figure in Epilab. */
  withFigure: string[];
}

export type Note =
  | { isCopied: true }
  | { moodle: MoodleNote }
  | { scorm: { hasScore: boolean } }
  | { problem: Problem }
  | { fault: QuestionFault }
  | { failure: string }
  | { hasLanguageChanged: true }
  | { wasLeft: true };

/** Ends a piece of work that was cancelled, or whose job was refused. */
class Stopped extends Error {
  constructor(readonly note?: Note) {
    super();
  }
}

export class HandingOut {
  readonly variantCount = signal(DEFAULT_VARIANTS);
  /** What came of the last thing that the teacher asked for. */
  readonly note = signal<Note | undefined>(undefined);
  readonly #task = new Task();
  /** The progress of what is done on the page's thread. */
  readonly #ownProgress = signal<Progress | undefined>(undefined);
  #isCancelled = false;

  /** Undefined while nothing is being made. */
  readonly progress = computed((): Progress | undefined => this.#task.progress.value ?? this.#ownProgress.value);
  readonly isBusy = computed((): boolean => this.progress.value !== undefined);

  /** Stops, since a print dialog must not open over another page, and leaves a note for the teacher's return. */
  leave(): void {
    this.note.value = this.isBusy.peek() && !this.#isCancelled ? { wasLeft: true } : undefined;
    this.cancel();
  }

  cancel(): void {
    this.#isCancelled = true;
    this.#task.cancel();
  }

  /** Does nothing while something else is being made. The methods below are for use within `work`. */
  async make(work: () => Promise<void>): Promise<void> {
    if (this.isBusy.peek()) return;
    this.#isCancelled = false;
    this.#ownProgress.value = { done: 0 };
    this.note.value = undefined;
    // A file must not come out in two languages.
    const startedIn = language.peek();
    const stopWatching = language.subscribe((code) => code !== startedIn && this.cancel());
    try {
      await work();
    } catch (thrown) {
      if (!(thrown instanceof Stopped)) {
        if (!(thrown instanceof PartError)) console.error(thrown);
        this.note.value = { failure: String(thrown) };
      } else if (thrown.note) {
        this.note.value = thrown.note;
      } else if (language.peek() !== startedIn) {
        this.note.value = { hasLanguageChanged: true };
      }
    } finally {
      stopWatching();
      this.#ownProgress.value = undefined;
    }
  }

  stopIfCancelled(): void {
    if (this.#isCancelled) throw new Stopped();
  }

  /** For each item, as many variants as the teacher has asked for. */
  async variantsOf(assignment: string, items: Item[]): Promise<Variant[][]> {
    const count = this.variantCount.peek();
    const sources = items.map(({ exercise }) => exercise.source);
    const made = await this.#run(variantsJob, { assignment, sources, count }, count * items.length);
    if (Array.isArray(made)) return made;
    const { index, ...fault } = made;
    throw new Stopped({ fault: { key: items[index]?.exercise.key ?? "", ...fault } });
  }

  packForScorm(content: ScormContent): Promise<Uint8Array<ArrayBuffer>> {
    return this.#run(scormJob, content);
  }

  /** Runs steps that need the page, and so cannot go to a worker, without freezing it. */
  async inSlices<Result>(steps: (() => Result)[]): Promise<Result[]> {
    const pause = timeSlicer();
    const results: Result[] = [];
    for (const step of steps) {
      results.push(step());
      this.#ownProgress.value = { done: results.length, total: steps.length };
      await pause();
      this.stopIfCancelled();
    }
    return results;
  }

  async #run<Input, Result>(job: CountingJob<Input, Result>, input: Input, total?: number): Promise<Result> {
    this.stopIfCancelled();
    const outcome = await this.#task.run(job, input, total);
    if (outcome === undefined || outcome.problem) throw new Stopped(outcome && { problem: outcome.problem });
    return outcome.output;
  }
}

/** They outlast the view, so that the number of variants and the note are there when the teacher comes back. */
const byAssignment = new Map<string, HandingOut>();

export function handingOutFor(assignment: string): HandingOut {
  const work = byAssignment.get(assignment) ?? new HandingOut();
  byAssignment.set(assignment, work);
  return work;
}
