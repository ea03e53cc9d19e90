/** A figure's part in its step's prediction: what it hides until the answer, and what it shows after it. */

import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { shapeOf } from "../../engine/core.ts";
import type { Prose, Truth } from "../../formats/content.ts";
import type { FigureSpec } from "../../formats/figure-schema.ts";
import { readSettings } from "../../formats/figure-state.ts";
import { isOfCourse, modelText } from "../course-data.ts";
import { hasAnswer, isTruthShown, predictionOf, type StepProgress, settingsOf } from "../lesson/predictions.ts";
import { paramsOf } from "../sliders.ts";
import type { Figure } from "./figure.ts";
import { isOverTime } from "./play.ts";
import { ownShape, startingSetup, withSettings } from "./setup.ts";

/** What a step offers its figure. */
export interface GuessStep {
  prose: Prose;
  /** For a sketch or a marker. */
  truth: Truth | undefined;
  changeProgress(changes: StepProgress): void;
  /** Hands in the sketch or the marker as it stands. */
  answer(): void;
}

export class Guess {
  /** Outside a lesson there is none, and nothing is hidden or asked. */
  readonly step = signal<GuessStep | undefined>(undefined);
  readonly progress = signal<StepProgress>({});
  /** The figure as the lesson starts it, while its curves are shown as ghosts. */
  readonly earlier = signal<Figure | undefined>(undefined);
  /** Whether the guess is being made with the keyboard, which needs other advice than a pointer. */
  readonly isByKeys = signal(false);
  readonly #stopKeepingEarlier: () => void;

  /** While this holds, the figure leaves out whatever is marked as the answer. */
  readonly isAnswerHidden = computed((): boolean => {
    const step = this.step.value;
    const progress = this.progress.value;
    return step !== undefined && hasAnswer(step.prose) && !isTruthShown(progress) && !progress.isFromLink;
  });

  /** Whether the chart is waiting for a sketch or a marker. */
  readonly isOpen = computed((): boolean => this.isAnswerHidden.value && this.step.value?.truth !== undefined);

  /** What the answer sets the figure to. Undefined until the truth is shown. */
  readonly settings = computed((): string | undefined => {
    const { prose, truth } = this.step.value ?? {};
    const prediction = prose && predictionOf(prose);
    const progress = this.progress.value;
    if (prediction === undefined || !isTruthShown(progress)) return undefined;
    return truth?.kind === "marker"
      ? this.settingsAt(progress.marker ?? truth.value)
      : settingsOf(prediction, progress);
  });

  /** Whether the truth is shown, and the figure still shows what the question was about. */
  readonly isOnChart = computed((): boolean => {
    const expected = this.#expected.value;
    if (expected === undefined) return false;
    const { model } = this.figure;
    return (
      model.setup.value.text === expected.text &&
      expected.values.every(([name, value]) => model.valueOf(name) === value)
    );
  });

  readonly #expected = computed(() => {
    const settings = this.settings.value;
    if (settings === undefined) return undefined;
    const { spec } = this.figure;
    const { text, moved, options } = withSettings(spec, startingSetup(spec), ownShape(spec), settings);
    const free = freeNames(spec);
    const values = Object.entries({ ...paramsOf(shapeOf(text).declared, moved), ...options });
    return { text, values: values.filter(([name]) => !free.includes(name)) };
  });

  /** `makeFigure` gives another figure like this one. */
  constructor(
    readonly figure: Figure,
    makeFigure: () => Figure,
  ) {
    const hasGhost = computed(() => Boolean(this.settings.value) && this.isOnChart.value && leavesGhosts(figure.spec));
    this.#stopKeepingEarlier = effect(() => {
      const earlier = hasGhost.value ? untracked(makeFigure) : undefined;
      this.earlier.value = earlier;
      return () => earlier?.dispose();
    });
  }

  dispose(): void {
    this.#stopKeepingEarlier();
  }

  setByKeys(isByKeys: boolean): void {
    this.isByKeys.value = isByKeys;
  }

  /** The settings that go with a marker at this value. */
  settingsAt(value: number): string {
    const { prose } = this.step.value ?? {};
    const { guess } = this.figure.spec;
    const own = guess && "sets" in guess ? `${guess.sets}=${value}` : undefined;
    return [prose && predictionOf(prose)?.settings, own].filter(Boolean).join(",");
  }

  /** Sets the figure to agree with the answer. A choice that names no settings leaves the reader's as they are. */
  setFigure(): void {
    const settings = this.settings.peek();
    const isDrawn = this.step.peek()?.truth !== undefined;
    if (settings === undefined || (settings === "" && !isDrawn)) return;
    const { spec, model } = this.figure;
    // A sketch or a marker is judged by the lesson's model, so the reader's own must make way.
    const needsOwnModel = isDrawn && model.setup.peek().text !== modelText(spec.model);
    const namesModel = readSettings(settings).some(([name]) => name === "model");
    this.figure.follow(needsOwnModel && !namesModel ? `model=${spec.model},${settings}` : settings);
  }

  /** Takes the step's new progress. If that changes the answer, the figure plays the truth, or goes back to the question. */
  follow(progress: StepProgress): void {
    const before = this.settings.peek();
    const wasHidden = this.isAnswerHidden.peek();
    this.progress.value = progress;
    const settings = this.settings.peek();
    if (settings !== undefined && settings !== before) this.showTruth();
    else if (!wasHidden && this.isAnswerHidden.peek()) this.#askAgain();
    else if (wasHidden && isTruthShown(progress)) this.#play();
  }

  showTruth(): void {
    this.setFigure();
    this.#play();
  }

  #play(): void {
    const { spec, playback } = this.figure;
    if (spec.game) return;
    const truth = this.step.peek()?.truth;
    const charts = truth ? spec.charts.filter((_, i) => i === spec.guess?.chart) : spec.charts;
    const played = charts.filter((chart) => isOverTime(chart) || chart.kind === "phase");
    const hasCrowd = spec.crowd !== undefined;
    const hasNews =
      truth !== undefined ||
      Boolean(this.settings.peek()) ||
      playback.time.peek() !== undefined ||
      spec.answers.includes("crowd") ||
      played.some(({ marks }) => marks.some((mark) => mark.answer && "curve" in mark));
    if ((played.length === 0 && !hasCrowd) || !hasNews) playback.showWhole();
    else playback.playUnasked(truth?.kind === "sketch" && played[0]?.kind === "time" ? truth.across.from : 0);
  }

  #askAgain(): void {
    const { spec, model, playback } = this.figure;
    if (spec.game) return;
    batch(() => {
      // A model that the answer brought would give it away. One that the reader wrote stays.
      this.figure.follow(isOfCourse(model.setup.peek().text) ? `model=${spec.model}` : "");
      playback.open(spec.opens === "waiting" ? "waiting" : "whole");
    });
  }
}

/** The parameters and options that can change without changing what was asked. */
function freeNames({ guess, charts }: FigureSpec): (string | undefined)[] {
  const chart = guess && charts[guess.chart];
  const variable = chart?.kind === "sweep" || chart?.kind === "function" ? chart.over : undefined;
  return ["log", variable, guess && "sets" in guess ? guess.sets : undefined];
}

const leavesGhosts = ({ charts }: FigureSpec): boolean =>
  charts.some(({ marks }) =>
    marks.some((mark) => ("curve" in mark ? mark.run === undefined && !mark.answer : "ghost" in mark && mark.ghost)),
  );
