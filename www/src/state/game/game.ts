/**
 * A game in which the player turns a switch while time runs. It has a run of its own, so the figure's model, link and
 * history hear of a game only when it is over.
 */

import { batch, computed, signal } from "@preact/signals";
import type { Numbers, Run } from "epilab";
import { valueAt } from "../../engine/series.ts";
import type { FigureSpec, GameSpec } from "../../formats/figure-schema.ts";
import { ownValue } from "../../formats/json.ts";
import { Analysis } from "../analysis.ts";
import { modelText } from "../course-data.ts";
import type { CrowdInput } from "../crowd.ts";
import { measure, runLengthOf } from "../figure/solve.ts";
import { type GameInput, gameJob } from "./job.ts";
import { ruleOf, TICKS_PER_UNIT, withoutRule } from "./rule.ts";

/** This option is 1 while the figure's model is what a game became, so that a link opens on the result. */
export const PLAYED_OPTION = "played";

const SLOW_PACE = 0.35;
/** With the budget spent there is nothing left to decide. */
const SPENT_PACE = 2;
/** A step is the longest of these that would take no more than `STEP_SECONDS` to play. */
const STEP_TICKS = [2, 5, 10, 20, 50, 100];
const STEP_SECONDS = 1;
/** While time runs, a screen reader hears of the town this often. */
const REPORT_MS = 4000;

/** It is `ready` until the player starts it. */
export type GamePhase = "closed" | "ready" | "on";

/** What the player may know of one moment. */
export interface Moment {
  time: number;
  isLocked: boolean;
  /** How much of the budget is used. */
  spent: number;
  /** By state. */
  seen: Numbers;
}

export class Game {
  readonly phase = signal<GamePhase>("closed");
  readonly isPaused = signal(false);
  readonly isSlow = signal(false);
  readonly time = signal(0);
  /** The moment that a screen reader was last told of. */
  readonly reported = signal<Moment | undefined>(undefined);
  /** In ticks. A lockdown that is on has its end here already: the moment when the budget runs out. */
  readonly #turns = signal<number[]>([]);
  readonly #params = signal<Numbers>({});
  readonly #text = computed((): string => this.#textOf(this.#turns.value));
  readonly #analysis: Analysis<GameInput, Run>;
  #unreportedMs = 0;

  /** It reaches into the future. Show no more of it than is past. */
  readonly run = computed(() => this.#analysis.lastAnswer.value?.output);
  readonly crowdInput = computed((): CrowdInput | undefined => {
    const { input, output } = this.#analysis.lastAnswer.value ?? {};
    const { span, people } = this.spec;
    return input && output && { text: input.text, params: input.params, until: output.end.time, span, people };
  });
  readonly problem = computed(() => this.#analysis.problem.value);
  readonly budget = computed((): number => this.#budgetTicks / TICKS_PER_UNIT);
  readonly isLocked = computed((): boolean => this.#pastTurns().length % 2 === 1);
  readonly isSpent = computed((): boolean => this.#spentTicks(this.#ticks) >= this.#budgetTicks);
  /** The id of a message. */
  readonly news = computed(() => this.rules.news.find(({ when }) => this.#valueNow(when) >= 1)?.label);
  readonly now = computed(
    (): Moment => ({
      time: this.time.value,
      isLocked: this.isLocked.value,
      spent: this.#spentTicks(this.#ticks) / TICKS_PER_UNIT,
      seen: Object.fromEntries(this.rules.sees.map((name) => [name, this.#valueNow(name)])),
    }),
  );

  /** `onOver` is given the model that the game became. */
  constructor(
    readonly spec: FigureSpec,
    readonly rules: GameSpec,
    readonly onOver: (text: string, params: Numbers) => void,
  ) {
    const levels = spec.charts[0]?.marks.flatMap((mark) => ("atY" in mark && isInGame(mark) ? [mark.atY] : [])) ?? [];
    const asked = {
      length: runLengthOf(spec),
      measures: [rules.budget, ...levels],
      curves: [rules.pace, ...rules.news.map(({ when }) => when)],
    };
    this.#analysis = new Analysis(gameJob, () =>
      this.phase.value === "closed" ? undefined : { ...asked, text: this.#text.value, params: this.#params.value },
    );
  }

  dispose(): void {
    this.#analysis.dispose();
  }

  /** Sets out a new game, which waits for `start`. */
  open(params: Numbers): void {
    batch(() => {
      this.#params.value = params;
      this.#turns.value = [];
      this.time.value = 0;
      this.reported.value = undefined;
      this.phase.value = "ready";
    });
  }

  close(): void {
    this.phase.value = "closed";
  }

  start(isInSteps: boolean): void {
    batch(() => {
      this.phase.value = "on";
      this.isPaused.value = isInSteps;
      this.#report();
    });
  }

  setPaused(isPaused: boolean): void {
    if (this.phase.value !== "on" || isPaused === this.isPaused.value) return;
    this.isPaused.value = isPaused;
    this.#report();
  }

  /** Lets this much of the player's own time go by. */
  advance(elapsedMs: number): void {
    if (this.phase.value !== "on" || this.isPaused.value || !this.#isSolved) return;
    this.#goTo(this.time.value + (this.#pace * (this.isSlow.value ? SLOW_PACE : 1) * elapsedMs) / 1000);
    this.#unreportedMs += elapsedMs;
    if (this.#unreportedMs >= REPORT_MS) this.#report();
  }

  /** Pauses, and moves on to the next round time. */
  step(): void {
    if (this.phase.value !== "on" || !this.#isSolved) return;
    const most = this.#pace * STEP_SECONDS * TICKS_PER_UNIT;
    const length = STEP_TICKS.findLast((ticks) => ticks <= most) ?? Math.min(...STEP_TICKS);
    const next = (Math.floor(this.#ticks / length) + 1) * length;
    this.isPaused.value = true;
    this.#goTo(next / TICKS_PER_UNIT);
    this.#report();
  }

  /** Locks down or opens. Time skips to the next tick, so that what the player has seen never changes. */
  toggle(): void {
    if (this.phase.value !== "on" || this.isSpent.value) return;
    const tick = Math.ceil(this.#ticks);
    const turns = this.#pastTurns();
    // Two moves at one tick undo each other.
    const next = turns.at(-1) === tick ? turns.slice(0, -1) : [...turns, tick];
    if (next.length % 2 === 1) next.push(tick + this.#budgetTicks - this.#spentTicks(tick));
    batch(() => {
      this.#turns.value = next;
      this.time.value = tick / TICKS_PER_UNIT;
      this.#report();
    });
  }

  /** The present, free of rounding error when it is a whole tick. */
  get #ticks(): number {
    return Number((this.time.value * TICKS_PER_UNIT).toFixed(9));
  }

  get #budgetTicks(): number {
    return Math.floor(Number((measure(this.run.value, this.rules.budget) * TICKS_PER_UNIT).toFixed(9)));
  }

  /** Time waits while a worker solves the latest move. */
  get #isSolved(): boolean {
    return this.#analysis.answer.value?.input.text === this.#text.value;
  }

  get #pace(): number {
    return this.#valueNow(this.rules.pace) * (this.isSpent.value ? SPENT_PACE : 1);
  }

  #goTo(time: number): void {
    const end = this.run.value?.end.time ?? 0;
    this.time.value = Math.min(time, end);
    if (time < end) return;
    this.close();
    this.onOver(this.#textOf(this.#pastTurns()), this.#params.value);
  }

  #report(): void {
    this.#unreportedMs = 0;
    this.reported.value = this.now.value;
  }

  #pastTurns(): number[] {
    const ticks = this.#ticks;
    return this.#turns.value.filter((turn) => turn <= ticks);
  }

  #spentTicks(until: number): number {
    return this.#turns.value.reduce((sum, turn, i) => sum + (i % 2 === 0 ? -1 : 1) * Math.min(turn, until), 0);
  }

  #textOf(turns: number[]): string {
    return ruleOf(this.rules.switch, turns) + withoutRule(modelText(this.spec.model));
  }

  #valueNow(formula: string): number {
    const run = this.run.value;
    const values = ownValue(run?.curves, formula) ?? ownValue(run?.series, formula);
    return run && values ? valueAt(run.t, values, this.time.value) : Number.NaN;
  }
}

/** A level that the player could drag, or that belongs to another run or to a condition, has no place in a game. */
export const isInGame = (mark: { drag?: boolean; run?: string; when?: string }): boolean =>
  !mark.drag && mark.run === undefined && mark.when === undefined;
