/**
 * A model that follows the reader's text and sliders. A lesson's figure, the laboratory and an exercise's figure each
 * have one, and differ only in the job that solves it.
 */

import { batch, computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import type { Numbers } from "epilab";
import type { ModelShape } from "../engine/core.ts";
import type { Problem } from "../engine/problem.ts";
import { ownValue } from "../formats/json.ts";
import { Analysis } from "./analysis.ts";
import type { ModelInput, ModelJob, ModelOutput, ModelSetup, Solution, Solved } from "./model-job.ts";
import { movedFrom, paramsOf, type SliderSpec, type SliderTarget } from "./sliders.ts";

const NO_PROBLEMS: Problem[] = [];

export interface LiveModelConfig<Request, S extends Solution> {
  job: ModelJob<Request, S>;
  setup: ModelSetup;
  /** What else the job needs. The model is solved again whenever a signal that this reads gives other data. */
  request: (isMoving: ReadonlySignal<boolean>, text: string) => Request;
  slidersOf: (shape: ModelShape) => SliderSpec[];
  /** Called when the reader has finished a change, with the name of the control that made it. */
  onCommit?: (control: string) => void;
}

export interface Shown<Request, S extends Solution> extends Solved<S> {
  /** What it was solved for, which may be behind what the reader has set since. */
  setup: ModelSetup;
  request: Request;
}

export class LiveModel<Request, S extends Solution> implements SliderTarget {
  readonly #config: LiveModelConfig<Request, S>;
  readonly #setup;
  readonly #shown = signal<Shown<Request, S> | undefined>(undefined);
  readonly #isMoving = signal(false);
  readonly #analysis: Analysis<ModelInput<Request>, ModelOutput<S>>;
  readonly #stopShowing: () => void;

  readonly setup: ReadonlySignal<ModelSetup>;
  /** The last good picture. No error takes it away. */
  readonly shown: ReadonlySignal<Shown<Request, S> | undefined> = this.#shown;
  readonly isMoving: ReadonlySignal<boolean> = this.#isMoving;
  /** Whether a worker is solving it. */
  readonly isBusy: ReadonlySignal<boolean>;
  /** The very same object for as long as the text that is shown stays the same. */
  readonly shape = computed(() => this.#shown.value?.shape);
  readonly sliders = computed(() => (this.shape.value ? this.#config.slidersOf(this.shape.value) : []));

  /** The parameters as the reader has set them, which may be ahead of the picture. */
  readonly params = computed((): Numbers => {
    const shown = this.#shown.value;
    if (shown === undefined) return {};
    return shown.setup === this.#setup.value ? shown.params : paramsOf(shown.shape.declared, this.#setup.value.moved);
  });

  /** The faults of the reader's present text, or of its run. */
  readonly problems = computed((): Problem[] => {
    if (this.#analysis.problem.value) return [this.#analysis.problem.value];
    const { input, output } = this.#analysis.lastAnswer.value ?? {};
    return input?.setup.text === this.#setup.value.text && output?.problems.length ? output.problems : NO_PROBLEMS;
  });

  /** The reader's text, if it cannot be run and the picture is of an earlier one. It does not lapse while a worker is busy. */
  readonly brokenText = computed((): string | undefined => {
    const text = this.#analysis.lastAnswer.value?.input.setup.text;
    const shape = this.shape.value;
    return shape === undefined || shape.text === text ? undefined : text;
  });

  constructor(config: LiveModelConfig<Request, S>) {
    this.#config = config;
    this.#setup = signal(config.setup);
    this.setup = this.#setup;
    this.#analysis = new Analysis(config.job, () => ({
      setup: this.#setup.value,
      request: config.request(this.#isMoving, this.#setup.value.text),
    }));
    this.isBusy = this.#analysis.isBusy;
    this.#stopShowing = effect(() => {
      const answer = this.#analysis.lastAnswer.value;
      const solved = answer?.output.solved;
      if (answer === undefined || solved === undefined) return;
      const known = this.#shown.peek()?.shape;
      this.#shown.value = {
        ...solved,
        ...answer.input,
        shape: known?.text === solved.shape.text ? known : solved.shape,
      };
    });
  }

  dispose(): void {
    this.#analysis.dispose();
    this.#stopShowing();
  }

  /** What to store beside the reader's text: the last text that could be run, unless that is the same one. */
  get lastGoodText(): string | undefined {
    const { text, lastGoodText } = this.#setup.value;
    return this.shape.value?.text === text ? undefined : lastGoodText;
  }

  valueOf(name: string): number | undefined {
    return ownValue(this.#setup.value.options, name) ?? ownValue(this.params.value, name);
  }

  move(name: string, value: number): void {
    batch(() => {
      this.#isMoving.value = true;
      this.#setup.value = this.#withValue(name, value);
    });
  }

  commit(control: string): void {
    this.#isMoving.value = false;
    this.#config.onCommit?.(control);
  }

  set(name: string, value: number): void {
    this.change(name, this.#withValue(name, value));
  }

  /** Takes the reader's text. If it cannot be run, the picture stays that of the last one that could. */
  edit(text: string): void {
    const shape = this.shape.peek();
    if (shape === undefined) this.change("text", { text });
    else this.change("text", { text, lastGoodText: shape.text, moved: movedFrom(shape.declared, this.params.peek()) });
  }

  /** A change that the reader made with the control of this name. */
  change(control: string, changes: Partial<ModelSetup>): void {
    this.restore({ ...this.#setup.peek(), ...changes });
    this.commit(control);
  }

  /** Shows a setup from a link or from the browser's history. That is no change of the reader's. */
  restore(setup: ModelSetup): void {
    batch(() => {
      this.#isMoving.value = false;
      this.#setup.value = setup;
    });
  }

  #withValue(name: string, value: number): ModelSetup {
    const setup = this.#setup.peek();
    if (Object.hasOwn(setup.options, name)) return { ...setup, options: { ...setup.options, [name]: value } };
    const declared = this.shape.peek()?.declared.find((param) => param.name === name)?.value;
    return { ...setup, moved: { ...setup.moved, [name]: { declared, value } } };
  }
}
