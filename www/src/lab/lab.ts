/** The laboratory's state and what follows from it. Views subscribe to it, and it knows nothing of them. */

import { stylesOf } from "../chart/palette.ts";
import { type Settings, type SliderSpec, sliderSpec } from "../controls/settings.ts";
import type { Outline, Styles } from "../model/math.ts";
import type { Problem } from "../problems.ts";
import { Engine } from "../worker/engine.ts";
import type { Answer, Question, Study } from "../worker/study.ts";
import type { LabState } from "./state.ts";
import type { Tools } from "./tools.ts";

const MOST_SLIDERS = 40;
/** States drawn until the reader chooses. */
const USUAL_CURVES = 8;

/** What follows from a model's text alone. */
export interface Shape {
  text: string;
  outline: Outline;
  styles: Styles;
}

export class Lab implements Settings {
  /** The last good picture. An error never takes it away. */
  shown: { study: Study; shape: Shape } | undefined;
  problems: Problem[] = [];
  sliders: SliderSpec[] = [];
  isMoving = false;
  /** Called when the reader has finished a change. */
  onCommit: () => void = () => {};
  readonly #listeners: (() => void)[] = [];
  readonly #engine = new Engine<Question, Answer>(
    (question) => ({ question }),
    (reply, question) => this.#take("problem" in reply ? { problems: [reply.problem] } : reply, question),
  );

  constructor(public state: LabState) {
    this.#ask();
  }

  get isBusy(): boolean {
    return this.#engine.isBusy;
  }

  /** The states and `let`s that are drawn. */
  get curves(): string[] {
    const { states = [], lets = [] } = this.shown?.shape.outline ?? {};
    const chosen = new Map(Object.entries(this.state.curves));
    return [...states, ...lets].filter((name, i) => chosen.get(name) ?? i < Math.min(states.length, USUAL_CURVES));
  }

  subscribe(listener: () => void): void {
    this.#listeners.push(listener);
    listener();
  }

  notify(): void {
    for (const listener of this.#listeners) listener();
  }

  stop(): void {
    this.#engine.stop();
  }

  change(changes: Partial<LabState>): void {
    this.isMoving = false;
    this.state = { ...this.state, ...changes };
    this.#ask();
    this.onCommit();
    this.notify();
  }

  /** A change of the tools' settings, which leaves the run as it is. */
  adjust(changes: Tools): void {
    this.state = { ...this.state, ...changes };
    this.commit();
  }

  edit(text: string): void {
    this.change({ text, sound: this.shown?.study.text });
  }

  settingOf(name: string): number | undefined {
    const [declared, moved] = [
      this.#declared(name),
      Object.hasOwn(this.state.moved, name) ? this.state.moved[name] : undefined,
    ];
    return this.isBusy && moved && moved[0] === declared ? moved[1] : this.shown?.study.params[name];
  }

  move(name: string, value: number): void {
    this.isMoving = true;
    this.state = { ...this.state, moved: { ...this.state.moved, [name]: [this.#declared(name) ?? value, value] } };
    this.#ask();
  }

  commit(): void {
    this.isMoving = false;
    this.onCommit();
    this.notify();
  }

  set(name: string, value: number): void {
    this.move(name, value);
    this.commit();
  }

  #declared(name: string): number | undefined {
    return this.shown?.study.declared.find((param) => param.name === name)?.value;
  }

  #ask(): void {
    this.#engine.ask({ state: this.state, known: this.isBusy ? undefined : this.shown?.shape.text });
  }

  #take({ problems, study }: Answer, { state }: Question): void {
    if (state.text === this.state.text) this.problems = problems;
    if (study?.outline && study.text !== this.shown?.shape.text) {
      const { text, outline } = study;
      this.shown = { study, shape: { text, outline, styles: stylesOf([...outline.states, ...outline.lets]) } };
      this.sliders = study.declared
        .flatMap(({ name, range }) => (range ? [sliderSpec(name, name, range)] : []))
        .slice(0, MOST_SLIDERS);
    } else if (study && this.shown) {
      this.shown = { ...this.shown, study };
    }
    if (study?.text === this.state.text && this.state.sound !== undefined)
      this.state = { ...this.state, sound: undefined };
    this.notify();
  }
}
