/** The laboratory: one live model, the reader's other settings, and the analyses that follow both. */

import { computed, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import type { Numbers, Run } from "epilab";
import type { Arrows } from "../../engine/grid.ts";
import { wholesOf } from "../../engine/groups.ts";
import type { Problem } from "../../engine/problem.ts";
import { ownValue } from "../../formats/json.ts";
import { type LabSettings, type LabState, MAX_PINS } from "../../formats/lab-state.ts";
import { Analysis } from "../analysis.ts";
import { inEnglish, inOwnLanguage } from "../course-data.ts";
import { LiveModel } from "../live-model.ts";
import { Playback } from "../playback.ts";
import { betweenMoves } from "../sliders.ts";
import { BifurcationTool } from "./bifurcation-tool.ts";
import { type ChancePlan, planChance } from "./chance-plan.ts";
import { DataTool } from "./data-tool.ts";
import { type DelayWarningInput, delayWarningInputOf, delayWarningJob } from "./delay-warning.ts";
import { type FilterPlan, planFilter } from "./filter-plan.ts";
import { FitPath } from "./fit-path.ts";
import { type FitPlan, planFit } from "./fit-plan.ts";
import { slidersInSight } from "./lab-sliders.ts";
import { fromStoredMoved, pinOf, toStoredMoved } from "./new-state.ts";
import { type ObserverPlan, planObserver } from "./observer-plan.ts";
import { mayHaveOffers, type Offers, type OffersInput, offersJob } from "./offers.ts";
import { type FieldInput, fieldInputOf, fieldJob, phaseAxesOf } from "./phase.ts";
import { type PinsInput, pinsJob } from "./pins.ts";
import { planSensitivity, type SensitivityPlan } from "./sensitivity-plan.ts";
import { planSoften, type SoftenPlan } from "./soften-plan.ts";
import { type LabSolution, type Study, studyJob, wholeSeriesOf } from "./study.ts";
import { planSweep, type SweepPlan } from "./sweep-plan.ts";
import { SweepTool } from "./sweep-tool.ts";
import {
  type PeriodicInput,
  type PeriodicR0,
  periodicInputOf,
  periodicJob,
  type ThresholdInput,
  thresholdInputOf,
  thresholdJob,
} from "./thresholds.ts";
import { withFittedValues } from "./values.ts";

/** So many states are drawn until the reader chooses. */
const USUAL_CURVE_COUNT = 8;

type ToolKey = "fit" | "chance" | "soften" | "filter" | "observer";

export class Laboratory {
  readonly #settings: Signal<LabSettings>;
  readonly #onCommit: () => void;
  readonly #stopShowingWhole: () => void;

  readonly settings: ReadonlySignal<LabSettings>;
  readonly model: LiveModel<{ until: number }, LabSolution>;

  /** The last good picture. */
  readonly study = computed((): Study | undefined => {
    const shown = this.model.shown.value;
    return shown && { ...shown.solution, shape: shown.shape, params: shown.params };
  });
  readonly playback = new Playback(computed(() => this.study.value?.run.end.time ?? 0));
  /** The text as the reader sees it. A model of the course is kept in English, and so follows the language. */
  readonly text = computed((): string => inOwnLanguage(this.model.setup.value.text));
  /** The states and `let`s that are drawn. A group counts as one. */
  readonly curves = computed((): string[] => {
    const shape = this.model.shape.value;
    if (shape === undefined) return [];
    const usualCount = Math.min(wholesOf(shape, shape.states).length, USUAL_CURVE_COUNT);
    return wholeSeriesOf(shape).filter((name, i) => ownValue(this.settings.value.curves, name) ?? i < usualCount);
  });
  readonly phaseAxes = computed(
    () => this.model.shape.value && phaseAxesOf(this.model.shape.value, this.settings.value.phase),
  );

  /** It follows the text, and no slider. */
  readonly offers: Analysis<OffersInput, Offers>;

  // These follow each move of a slider.
  readonly pinnedRuns: Analysis<PinsInput, Run[]>;
  readonly field: Analysis<FieldInput, Arrows>;
  readonly threshold: Analysis<ThresholdInput, number>;
  readonly periodicR0: Analysis<PeriodicInput, PeriodicR0>;

  // These wait until the slider is let go, and the model has been solved for its last place.
  readonly delayWarning: Analysis<DelayWarningInput, Problem[]>;
  readonly sweep: SweepTool<SweepPlan>;
  readonly bifurcation: BifurcationTool;
  readonly sensitivity: SweepTool<SensitivityPlan>;
  readonly fit: DataTool<FitPlan>;
  readonly chance: DataTool<ChancePlan>;
  readonly soften: DataTool<SoftenPlan>;
  readonly filter: DataTool<FilterPlan>;
  readonly observer: DataTool<ObserverPlan>;

  /** The steps from a file to the table that `fit` uses. */
  readonly path: FitPath;

  /** `onCommit` is called when the reader has finished a change. */
  constructor({ text, sound, moved, ...initialSettings }: LabState, onCommit: () => void = () => {}) {
    const settings = signal<LabSettings>(initialSettings);
    this.#settings = settings;
    this.settings = settings;
    this.#onCommit = onCommit;
    this.model = new LiveModel({
      job: studyJob,
      setup: { text: inEnglish(text), lastGoodText: sound, moved: fromStoredMoved(moved), options: {} },
      request: () => ({ until: settings.value.until }),
      slidersOf: slidersInSight,
      onCommit,
    });

    const { study, model, phaseAxes } = this;
    this.#stopShowingWhole = this.playback.showWholeOnChange(model.setup);
    const until = computed(() => settings.value.until);
    const textWithOffers = computed(() => {
      const shape = model.shape.value;
      return shape && mayHaveOffers(shape) ? inOwnLanguage(shape.text) : undefined;
    });
    this.offers = new Analysis(offersJob, () =>
      textWithOffers.value === undefined ? undefined : { text: textWithOffers.value, until: until.value },
    );
    this.pinnedRuns = new Analysis(pinsJob, () => {
      const { pins, until } = settings.value;
      return pins.length > 0 ? { pins, until } : undefined;
    });
    this.field = new Analysis(
      fieldJob,
      () => study.value && phaseAxes.value && fieldInputOf(study.value, phaseAxes.value),
    );
    this.threshold = new Analysis(
      thresholdJob,
      () => study.value && thresholdInputOf(study.value, settings.value.threshold),
    );
    this.periodicR0 = new Analysis(
      periodicJob,
      () => study.value && periodicInputOf(study.value, settings.value.period),
    );

    const isChanging = computed(() => model.isMoving.value || model.isBusy.value);
    const settled = betweenMoves(isChanging, () => study.value);
    this.delayWarning = new Analysis(delayWarningJob, () => settled.value && delayWarningInputOf(settled.value));
    this.sweep = new SweepTool(() => settled.value && planSweep(settled.value, settings.value.sweep));
    this.bifurcation = new BifurcationTool(settled, settings);
    this.sensitivity = new SweepTool(
      () => settled.value && planSensitivity(settled.value, this.curves.value, settings.value.period),
    );
    this.fit = new DataTool("data", settled, settings, planFit);
    this.chance = new DataTool("chance", settled, settings, planChance);
    this.soften = new DataTool("soften", settled, settings, planSoften);
    this.filter = new DataTool("filter", settled, settings, (study, chosen) =>
      planFilter(study, chosen, this.fit.analyses.findings.value.fit?.params),
    );
    this.observer = new DataTool("observer", settled, settings, planObserver);
    this.path = new FitPath(this);
  }

  dispose(): void {
    this.#stopShowingWhole();
    const analyses = [this.offers, this.delayWarning, this.pinnedRuns, this.field, this.threshold, this.periodicR0];
    const tools = [this.sweep, this.sensitivity, this.fit, this.chance, this.soften, this.filter, this.observer];
    for (const part of [...analyses, ...tools, this.bifurcation, this.path, this.model]) part.dispose();
  }

  /** All that a draft or a link holds. */
  get state(): LabState {
    const { text, moved } = this.model.setup.value;
    return { ...this.settings.value, text, moved: toStoredMoved(moved), sound: this.model.lastGoodText };
  }

  edit(text: string): void {
    this.model.edit(inEnglish(text));
  }

  resetSliders(): void {
    this.model.change("reset", { moved: {} });
  }

  change(changes: Partial<LabSettings>): void {
    this.#settings.value = { ...this.#settings.peek(), ...changes };
    this.#onCommit();
  }

  changeTool<Key extends ToolKey>(key: Key, changes: LabSettings[Key]): void {
    this.change({ [key]: { ...this.#settings.peek()[key], ...changes } });
  }

  setOpen(tool: string, isOpen: boolean): void {
    const { open = [] } = this.#settings.peek();
    if (open.includes(tool) === isOpen) return;
    this.change({ open: isOpen ? [...open, tool] : open.filter((other) => other !== tool) });
  }

  pin(): void {
    const study = this.study.peek();
    if (study) this.change({ pins: [...this.#settings.peek().pins, pinOf(study)].slice(-MAX_PINS) });
  }

  unpin(index: number): void {
    this.change({ pins: this.#settings.peek().pins.filter((_, i) => i !== index) });
  }

  /** Writes a fit's values into the text. Their sliders then follow the text again. */
  writeValues(values: Numbers): void {
    const shape = this.model.shape.peek();
    const stillMoved = Object.entries(this.model.setup.peek().moved).filter(([name]) => !Object.hasOwn(values, name));
    this.model.change("text", {
      text: withFittedValues(this.text.peek(), values, shape?.declared ?? []),
      lastGoodText: shape?.text,
      moved: Object.fromEntries(stillMoved),
    });
  }
}
