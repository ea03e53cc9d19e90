/** A lesson's figure: one live model, with the analyses that follow it, a pinned run, a game, and the tries at a challenge. */

import { batch, computed, effect, signal, untracked } from "@preact/signals";
import type { Numbers } from "epilab";
import type { Problem } from "../../engine/problem.ts";
import type { FigureSpec } from "../../formats/figure-schema.ts";
import { type Attempt, type FigureSetup, type FigureState, readSettings } from "../../formats/figure-state.ts";
import { isSameData } from "../../formats/json.ts";
import { Analysis } from "../analysis.ts";
import { courseData, isOfCourse, modelText } from "../course-data.ts";
import { DataAnalyses, type DataRequest } from "../findings.ts";
import { type KeptAttempt, readAttempts, storeAttempts, withAttempt } from "../game/attempts.ts";
import { isAffordable, isFair, presentAttempt, toAttempt } from "../game/challenge.ts";
import { Game, PLAYED_OPTION } from "../game/game.ts";
import { LiveModel, type Shown } from "../live-model.ts";
import type { ModelInput, ModelOutput, ModelSetup } from "../model-job.ts";
import { Playback } from "../playback.ts";
import { fixedValues, movedFrom } from "../sliders.ts";
import { constantsOf } from "./data-request.ts";
import { Dynamics } from "./dynamics.ts";
import { gameCost } from "./formulas.ts";
import { Guess } from "./guess.ts";
import { endOfPlay } from "./play.ts";
import { SEARCH_OPTION, Searches } from "./searches.ts";
import { ownShape, setupFromState, slidersOf, startingSetup, withSettings } from "./setup.ts";
import { type FigureRequest, type FigureSolution, figureJob, measure } from "./solve.ts";

export type ShownFigure = Shown<FigureRequest, FigureSolution>;

const RESET = "reset";
const GAME = "game";
/** What these controls bring about is not the reader's own doing. */
const UNEARNED = ["best", "lesson", "attempt", "pin", SEARCH_OPTION];
/**
 * While a slider is held, only a picture and three digits are shown, and this tolerance gives them in under half the steps.
 * The run is made again at full accuracy on release. A reader's own model may be too slow to be solved twice.
 */
const MOVING_RTOL = 1e-7;

export class Figure {
  readonly model: LiveModel<FigureRequest, FigureSolution>;
  readonly data: DataAnalyses;
  readonly searches: Searches;
  readonly dynamics: Dynamics;
  readonly guess: Guess;
  readonly game: Game | undefined;
  readonly playback = new Playback(
    computed((): number => endOfPlay(this.spec, this.model.shown.value?.solution, this.data.findings.value)),
  );
  readonly pinned = signal<FigureSetup | undefined>(undefined);
  readonly attempts = signal<KeptAttempt[]>([]);
  /** The latest result of the reader's own that may be a personal best. */
  readonly earned = signal<Attempt | undefined>(undefined);
  /** The state that held the reader's own model, if a lesson's settings have just put another in its place. */
  readonly replaced = signal<FigureState | undefined>(undefined);
  /** Called when the reader has finished a change, with the name of the control that made it. */
  onChange: (state: FigureState, control: string) => void = () => {};
  onGameOver: () => void = () => {};
  readonly #pinnedRun: Analysis<ModelInput<FigureRequest>, ModelOutput<FigureSolution>>;
  /** The control whose change is to count as a try at the challenge, once a worker has solved it. */
  readonly #awaitedAttempt = signal<string | undefined>(undefined);
  readonly #stopEffects: (() => void)[];

  /** Whether the model is what a game became. */
  readonly isPlayed = computed((): boolean => Boolean(this.model.setup.value.options[PLAYED_OPTION]));
  /** Whether there is neither a result nor a challenge to show in place of the game. */
  readonly hasOnlyGame = computed(
    (): boolean =>
      !this.spec.challenge && !this.isPlayed.value && this.model.setup.value.text === modelText(this.spec.model),
  );
  readonly pinnedSolution = computed(() => this.#pinnedRun.answer.value?.output.solved?.solution);
  readonly isBusy = computed(() => this.model.isBusy.value || this.data.isBusy.value || this.#pinnedRun.isBusy.value);
  readonly problem = computed(
    (): Problem | undefined =>
      this.model.problems.value[0] ??
      this.data.problem.value ??
      this.searches.problem.value ??
      this.dynamics.problem.value,
  );

  /** It starts as the lesson has it, so that there is a picture even if the state's model is faulty or slow. */
  constructor(
    readonly spec: FigureSpec,
    state?: FigureState,
  ) {
    // The model's solution says what to ask of the data tools, and the model's formulas use their findings.
    const dataRequest = signal<DataRequest | undefined>(undefined);
    this.data = new DataAnalyses(() => dataRequest.value);
    const fromCourse = requestFromCourse(spec);
    const request = computed((): FigureRequest => {
      const findings = this.data.findings.value;
      return { ...fromCourse, constants: constantsOf(spec, findings), fittedParams: findings.fit?.params };
    });
    this.model = new LiveModel({
      job: figureJob,
      setup: startingSetup(spec),
      request: (isMoving, text) => {
        if (!isOfCourse(text)) return { ...request.value, isEdited: true };
        return isMoving.value ? { ...request.value, rtol: MOVING_RTOL } : request.value;
      },
      // A game's rule goes by the calendar, and the sliders of the rule that it replaced would do nothing.
      slidersOf: (shape) => (this.isPlayed.value ? [] : slidersOf(spec, shape)),
      onCommit: (control) => this.#commit(control),
    });
    if (state) this.restore(state);
    else this.playback.open(spec.opens);
    this.#pinnedRun = new Analysis(figureJob, () => {
      const pinned = this.pinned.value;
      if (pinned === undefined) return undefined;
      const setup = setupFromState(spec, { ...pinned, options: this.model.setup.peek().options });
      return { setup, request: { ...request.peek(), isEdited: !isOfCourse(setup.text) } };
    });
    this.searches = new Searches(spec, this.model);
    this.dynamics = new Dynamics(spec, this.model);
    this.guess = new Guess(this, () => new Figure(spec));
    this.game = spec.game && new Game(spec, spec.game, (text, params) => this.#takeGame(text, params));
    this.#stopEffects = [
      this.playback.showWholeOnChange(this.model.setup),
      // Any change of the model, as by Back, ends a game that is on.
      effect(() => {
        void this.model.setup.value;
        untracked(() => this.leaveGame());
      }),
      effect(() => {
        dataRequest.value = this.model.shown.value?.solution.dataRequest;
      }),
      effect(() => {
        const control = this.#awaitedAttempt.value;
        if (control !== undefined && !this.model.isBusy.value) untracked(() => this.#commit(control));
      }),
    ];
  }

  dispose(): void {
    for (const stop of this.#stopEffects) stop();
    for (const part of [this.model, this.data, this.searches, this.dynamics, this.guess, this.game, this.#pinnedRun])
      part?.dispose();
  }

  /** What a link to the figure holds. */
  get state(): FigureState {
    const { text, moved, options } = this.model.setup.value;
    const runnable = this.model.lastGoodText ?? text;
    const asGiven = (): Numbers => Object.fromEntries(Object.entries(moved).map(([name, { value }]) => [name, value]));
    return {
      params: runnable === this.model.shape.value?.text ? this.model.params.value : asGiven(),
      options,
      text: this.#unlessOwn(runnable),
      draft: runnable === text ? undefined : text,
      pinned: this.pinned.value,
      ...storeAttempts(this.attempts.value),
    };
  }

  /** Shows a state from a link or from the browser's history. Without one, the figure is as the lesson starts it. */
  restore(state: FigureState | undefined): void {
    batch(() => {
      this.#awaitedAttempt.value = undefined;
      this.replaced.value = undefined;
      this.model.restore(state ? setupFromState(this.spec, state) : startingSetup(this.spec));
      if (!isSameData(state?.pinned, this.pinned.peek())) this.pinned.value = state?.pinned;
      this.attempts.value = readAttempts(state ?? {});
    });
  }

  reset(): void {
    this.restore(undefined);
    this.playback.open(this.spec.opens === "waiting" ? "waiting" : "whole");
    this.#commit(RESET);
  }

  bringBackReplaced(): void {
    this.restore(this.replaced.peek());
    this.#commit("bring-back");
  }

  /** Puts the sliders where a lesson's words expect them: as they started, but for these settings. */
  follow(settings: string): void {
    const start = startingSetup(this.spec);
    const shape = ownShape(this.spec);
    const { text, lastGoodText } = this.#presentSetup();
    const keepsReadersText = text !== start.text && !readSettings(settings).some(([name]) => name === "model");
    const setup = keepsReadersText
      ? { ...start, text, lastGoodText, moved: movedFrom(shape.declared, this.spec.params) }
      : start;
    this.#change("lesson", withSettings(this.spec, setup, shape, settings));
  }

  /** Changes only what these settings name. */
  applyPreset(settings: string): void {
    const shape = this.model.shape.peek() ?? ownShape(this.spec);
    this.#change("preset", withSettings(this.spec, this.#presentSetup(), shape, settings));
  }

  hasSettings(settings: string): boolean {
    return readSettings(settings).every(([name, value]) =>
      name === "model" ? this.model.shape.value?.text === modelText(value) : this.model.valueOf(name) === Number(value),
    );
  }

  setParams(control: string, params: Numbers): void {
    const setup = this.#presentSetup();
    this.#change(control, { ...setup, moved: { ...setup.moved, ...fixedValues(params) } });
  }

  setOption(name: string, value: number): void {
    this.model.change(name, { options: { ...this.model.setup.peek().options, [name]: value } });
  }

  togglePin(): void {
    const shown = this.model.shown.peek();
    const isToPin = shown !== undefined && this.pinned.peek() === undefined;
    this.pinned.value = isToPin ? { text: this.#unlessOwn(shown.shape.text), params: shown.params } : undefined;
    this.#commit("pin");
  }

  /** Sets out a new game, with the values that the figure's sliders have now. */
  openGame(): void {
    const set = Object.entries(this.model.params.peek()).filter(([name]) => Object.hasOwn(this.spec.sliders, name));
    this.game?.open({ ...this.spec.params, ...Object.fromEntries(set) });
  }

  /** Gives up a game, for what the figure showed before it. */
  leaveGame(): void {
    if (this.hasOnlyGame.peek()) this.openGame();
    else this.game?.close();
  }

  restoreAttempt({ setup }: KeptAttempt): void {
    if (setup === undefined) return;
    const options = { ...this.model.setup.peek().options, [PLAYED_OPTION]: Number(Boolean(setup.isGame)) };
    this.#change("attempt", {
      text: setup.text ?? modelText(this.spec.model),
      moved: fixedValues(setup.params),
      options,
    });
  }

  #takeGame(text: string, params: Numbers): void {
    const options = { ...this.model.setup.peek().options, [PLAYED_OPTION]: 1 };
    this.#change(GAME, { text, moved: fixedValues(params), options });
    // In a challenge a game is only one attempt of many.
    if (!this.spec.challenge) this.onGameOver();
  }

  /** The setup, with the shown text's values spelled out, so that new ones can be added beside them. */
  #presentSetup(): ModelSetup {
    const { text, moved, options } = this.model.setup.peek();
    const shape = this.model.shape.peek();
    const isShown = shape?.text === text;
    // In a challenge, new values are meant for the rule that has the sliders.
    if (this.spec.challenge && this.isPlayed.peek()) {
      return { text: modelText(this.spec.model), moved, options: { ...options, [PLAYED_OPTION]: 0 } };
    }
    return {
      text,
      options,
      lastGoodText: this.model.lastGoodText,
      moved: isShown ? fixedValues(this.model.params.peek()) : moved,
    };
  }

  #change(control: string, setup: ModelSetup): void {
    const { text } = this.model.setup.peek();
    if (text !== setup.text && !isOfCourse(text) && !this.isPlayed.peek()) this.replaced.value = this.state;
    this.model.change(control, { lastGoodText: undefined, ...setup });
  }

  #unlessOwn(text: string): string | undefined {
    return text === modelText(this.spec.model) ? undefined : text;
  }

  #commit(control: string): void {
    if (control === "text") this.#noteEdit();
    const isAttempt = control === GAME || (this.spec.challenge !== undefined && control !== RESET);
    const isSolved = !this.model.isBusy.peek();
    this.#awaitedAttempt.value = isAttempt && !isSolved ? control : undefined;
    if (isAttempt && isSolved) this.#noteAttempt(control);
    this.onChange(this.state, control);
  }

  /** In a challenge, a game's rule that the reader has edited is their own model. */
  #noteEdit(): void {
    this.replaced.value = undefined;
    const setup = this.model.setup.peek();
    if (this.spec.challenge && this.isPlayed.peek()) {
      this.model.restore({ ...setup, options: { ...setup.options, [PLAYED_OPTION]: 0 } });
    }
  }

  #noteAttempt(control: string): void {
    const { challenge, game } = this.spec;
    const shown = this.model.shown.peek();
    if (shown === undefined) return;
    if (challenge === undefined) {
      const { main } = shown.solution;
      this.earned.value = game && toAttempt(measure(main, gameCost(game)), measure(main, game.score));
      return;
    }
    const point = presentAttempt(this, challenge);
    // The dots keep their order while the reader looks through them.
    if (point === undefined || control === "attempt") return;
    const moved = Object.entries(movedFrom(shown.shape.declared, shown.params));
    const setup = {
      text: this.#unlessOwn(shown.shape.text),
      params: Object.fromEntries(moved.map(([name, { value }]) => [name, value])),
      isGame: this.isPlayed.peek() || undefined,
    };
    this.attempts.value = withAttempt(this.attempts.peek(), { point, setup });
    const isEarned = !UNEARNED.includes(control) && isFair(this) && isAffordable(point, challenge.target.cost);
    if (isEarned) this.earned.value = point;
  }
}

function requestFromCourse(spec: FigureSpec): Pick<FigureRequest, "spec" | "models" | "table"> {
  const names = Object.values(spec.runs).flatMap(({ model }) => model ?? []);
  return {
    spec,
    models: Object.fromEntries(names.map((name) => [name, modelText(name)])),
    table: spec.fit && courseData().tables[spec.fit.table],
  };
}

/** The job's input for what a figure shows, with more asked of it. */
export function inputFor(
  shown: ShownFigure,
  more: Pick<FigureRequest, "times" | "measures">,
): ModelInput<FigureRequest> {
  const setup = { text: shown.shape.text, moved: fixedValues(shown.params), options: shown.options };
  return { setup, request: { ...shown.request, ...more } };
}
