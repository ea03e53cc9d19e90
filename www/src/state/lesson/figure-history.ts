/**
 * A lesson's figures in the browser's history. The address holds the figure last changed. Each entry also holds all the
 * page's figures, so that Back undoes one change and a reload loses none.
 * Answers to predictions outlive the tab, so they are kept in local storage.
 */

import { batch, type ReadonlySignal, signal } from "@preact/signals";
import { type FigureState, readFigureState } from "../../formats/figure-state.ts";
import { isRecord } from "../../formats/json.ts";
import { addressOf, linkTo } from "../../formats/link.ts";
import { isAnswered } from "../../formats/step-answer.ts";
import type { Visit } from "../../platform/history.ts";
import { loadAnswers, storeAnswer } from "./answers.ts";
import { isTruthShown, readVisitProgress, type StepProgress, type VisitProgress } from "./predictions.ts";

/** By step. A figure that is absent is as the lesson starts it. */
export type FigureStates = Record<string, FigureState>;

/** Changes by one control within this time make one entry, as when an arrow key is held. */
const SAME_ENTRY_MS = 1200;

/** By page. It outlives the pages, so that the reader's work is still there after a look at another lesson. */
const visited = new Map<string, FigureStates>();
/** By page, then by step. */
const progressByPage = new Map<string, Record<string, VisitProgress>>();

function readSteps<T>(json: unknown, read: (json: unknown) => T | undefined): Record<string, T> | undefined {
  if (!isRecord(json)) return undefined;
  const entries = Object.entries(json).map(([step, state]) => [step, read(state)]);
  return Object.fromEntries(entries.filter(([, state]) => state !== undefined));
}

/** What a step needs of it. A slide stands in for it while the step is presented. */
export type StepHistory = Pick<FigureHistory, "page" | "progress" | "record" | "changeProgress" | "forget"> & {
  states: ReadonlySignal<FigureStates>;
};

export class FigureHistory {
  readonly states = signal<FigureStates>({});
  readonly progress = signal<Record<string, StepProgress>>({});
  #visit: Visit | undefined;
  #lastChange: { key: string; time: number } | undefined;

  constructor(readonly page: string) {}

  /** `linked` is what the address holds. Returns whether the reader has been at this very entry before. */
  arrive(visit: Visit, linked: FigureStates): boolean {
    const stored = readSteps(visit.state.v1, readFigureState);
    this.#visit = visit;
    this.#lastChange = undefined;
    this.#keep(stored ?? { ...visited.get(this.page), ...linked });
    const own = { ...(progressByPage.get(this.page) ?? readSteps(visit.state.progress, readVisitProgress)) };
    // After a reload the address holds the reader's own last change, which is no link.
    if (stored === undefined) for (const step of Object.keys(linked)) own[step] = { ...own[step], isFromLink: true };
    // Back does not take an answer back.
    const progress: Record<string, StepProgress> = loadAnswers(this.page);
    for (const [step, parts] of Object.entries(own)) progress[step] = { ...progress[step], ...parts };
    this.#keepProgress(progress);
    visit.replace(this.#entry());
    return stored !== undefined;
  }

  record(step: string, state: FigureState, control: string): void {
    const states = { ...this.states.peek(), [step]: state };
    this.#keep(states);
    const change = { key: `${step} ${control}`, time: performance.now() };
    const isRepeat = this.#lastChange?.key === change.key && change.time - this.#lastChange.time < SAME_ENTRY_MS;
    this.#lastChange = change;
    const address = linkTo({ page: this.page, step }, state);
    if (isRepeat) this.#visit?.replace(this.#entry(), address);
    else this.#visit?.push(this.#entry(), address);
  }

  changeProgress(step: string, changes: StepProgress): void {
    const before = this.progress.peek();
    const progress = { ...before[step], ...changes };
    // A question that is asked anew has no choice made yet.
    if (!isTruthShown(progress)) progress.choice = undefined;
    storeAnswer({ page: this.page, step }, progress);
    this.#keepProgress({ ...before, [step]: progress });
    this.#visit?.replace(this.#entry());
  }

  /** Asks every question of the lesson anew, and puts their figures back as the lesson starts them. */
  clearAnswers(): void {
    const answered = Object.entries(this.progress.peek()).flatMap(([step, each]) => (isAnswered(each) ? [step] : []));
    const without = <T>(steps: Record<string, T>): Record<string, T> =>
      Object.fromEntries(Object.entries(steps).filter(([step]) => !answered.includes(step)));
    for (const step of answered) storeAnswer({ page: this.page, step }, {});
    batch(() => {
      this.#keep(without(this.states.peek()));
      this.#keepProgress(without(this.progress.peek()));
    });
    this.#visit?.push(this.#entry(), addressOf({ page: this.page }));
  }

  /** Puts a figure back as the lesson starts it, in a new entry, so that Back still leads to the reader's work. */
  forget(step: string): void {
    const { [step]: _forgotten, ...states } = this.states.peek();
    this.#keep(states);
    this.#visit?.push(this.#entry(), addressOf({ page: this.page, step }));
  }

  /** Moves the address on without a new entry, as the presenter goes from step to step. */
  showInAddress(step: string): void {
    this.#lastChange = undefined;
    this.#visit?.replace({}, addressOf({ page: this.page, step }));
  }

  #entry(): { v1: FigureStates; progress: Record<string, VisitProgress> | undefined } {
    return { v1: this.states.peek(), progress: progressByPage.get(this.page) };
  }

  #keepProgress(progress: Record<string, StepProgress>): void {
    progressByPage.set(this.page, readSteps(progress, readVisitProgress) ?? {});
    this.progress.value = progress;
  }

  #keep(states: FigureStates): void {
    this.states.value = states;
    visited.set(this.page, states);
  }
}
