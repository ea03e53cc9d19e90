/** One figure's state and what follows from it. Views subscribe to it, and it knows nothing of them. */

import { Model } from "epilab";
import type { FigureSpec } from "../../build/figure-schema.ts";
import { modelText } from "../content.ts";
import type { Settings, SliderSpec } from "../controls/settings.ts";
import { asModelError } from "../core.ts";
import type { Findings } from "../data/inquiry.ts";
import type { Problem } from "../problems.ts";
import { holds, measure, type Solution, solve } from "./solve.ts";
import {
  type FigureState,
  initialState,
  MOST_ATTEMPTS,
  settingOf,
  slidersOf,
  textOf,
  withSettings,
  withText,
  withValue,
} from "./state.ts";

export class Store implements Settings {
  state: FigureState;
  /** The last good picture. An error never takes it away. */
  solution: Solution;
  /** The state that `solution` is of. */
  shown: FigureState;
  ghost: Solution | undefined;
  problems: Problem[] = [];
  isMoving = false;
  /** The latest from the worker. */
  findings: Findings = {};
  /** Called when the reader has finished a change, with the name of the control that made it. */
  onCommit: (control: string) => void = () => {};
  readonly #listeners: (() => void)[] = [];
  #sliders: { text: string; specs: SliderSpec[] } | undefined;

  constructor(readonly spec: FigureSpec) {
    this.state = initialState(spec);
    this.shown = this.state;
    this.solution = solve(spec, this.state, { findings: this.findings });
  }

  get sliders(): SliderSpec[] {
    const text = textOf(this.spec, this.shown);
    if (text !== this.#sliders?.text) this.#sliders = { text, specs: slidersOf(this.spec, text) };
    return this.#sliders.specs;
  }

  settingOf(name: string): number | undefined {
    return settingOf(this.spec, this.state, name);
  }

  subscribe(listener: () => void): void {
    this.#listeners.push(listener);
    listener();
  }

  notify(): void {
    for (const listener of this.#listeners) listener();
  }

  receive(findings: Findings): void {
    this.findings = findings;
    this.#show(this.shown);
    this.notify();
  }

  /** Shows a state from a link or from the browser's history. */
  restore(state: FigureState): void {
    this.isMoving = false;
    this.#take({ ...state, options: { ...initialState(this.spec).options, ...state.options } });
    this.notify();
  }

  move(name: string, value: number): void {
    this.isMoving = true;
    this.#take(withValue(this.spec, this.state, name, value));
    this.notify();
  }

  commit(control: string, state: FigureState = this.state): void {
    this.isMoving = false;
    if (state !== this.state) this.#take(state);
    if (control !== "reset") this.#noteAttempt();
    this.notify();
    this.onCommit(control);
  }

  set(name: string, value: number): void {
    this.commit(name, withValue(this.spec, this.state, name, value));
  }

  /** Takes the reader's text as the model if it can be run, and as a draft if not. */
  edit(text: string): void {
    this.commit("text", { ...this.state, draft: text });
  }

  /** Puts the sliders where a lesson's words expect them: as they started, but for these settings. */
  follow(settings: string): void {
    const start = { ...this.state, ...initialState(this.spec), text: undefined };
    const own =
      this.state.text === undefined || /\bmodel\s*=/.test(settings) ? start : this.#rewrite(start, this.state.text);
    const next = withSettings(this.spec, own, settings);
    this.commit("lesson", /\bmodel\s*=/.test(settings) ? next : { ...next, draft: this.state.draft });
  }

  reset(): void {
    this.commit("reset", initialState(this.spec));
  }

  #rewrite(state: FigureState, text: string): FigureState {
    // A link may bring a faulty `text`, whose parameters cannot be read.
    const isSound = (candidate = modelText(this.spec.model)): boolean => Model.check(candidate).length === 0;
    if (!isSound(text)) return { ...state, draft: text };
    return withText(this.spec, isSound(state.text) ? state : { ...state, text: undefined }, text);
  }

  #take(state: FigureState): void {
    if (state.pinned !== this.state.pinned)
      this.ghost = state.pinned && this.#try({ options: state.options, ...state.pinned }).solution;
    this.state = state;
    this.problems = state.draft === undefined ? [] : Model.check(state.draft);
    if (state.draft !== undefined && this.problems.length === 0) {
      const edited = this.#rewrite(state, state.draft);
      if (this.#show(edited)) {
        this.state = edited;
        return;
      }
    }
    this.#show(state);
  }

  #show(state: FigureState): boolean {
    const { solution, problem } = this.#try(state);
    if (problem && this.problems.length === 0) this.problems = [problem];
    if (solution) [this.solution, this.shown] = [solution, state];
    return solution !== undefined;
  }

  #try(state: FigureState): { solution?: Solution; problem?: Problem } {
    try {
      const solution = solve(this.spec, state, { findings: this.findings });
      return { solution, problem: solution.fault };
    } catch (thrown) {
      return { problem: asModelError(thrown) };
    }
  }

  #noteAttempt(): void {
    const { challenge } = this.spec;
    if (!challenge || this.problems.length > 0 || !holds(this.solution, challenge.subjectTo)) return;
    const rounded = (formula: string): number => Number(measure(this.solution.main, formula).toPrecision(5));
    const [cost, goal] = [rounded(challenge.cost), rounded(challenge.goal)];
    const others = (this.state.attempts ?? []).filter((attempt) => attempt[0] !== cost || attempt[1] !== goal);
    this.state = { ...this.state, attempts: [...others, [cost, goal] as [number, number]].slice(-MOST_ATTEMPTS) };
  }
}
