/** The data tools as analyses of a model: a fit, random runs, soft models, a filter and an observer. */

import { computed } from "@preact/signals";
import {
  _Sampler,
  type Ensemble,
  type EnsembleOptions,
  type Filtered,
  type FilterOptions,
  type Fit,
  type FitOptions,
  type Model,
  type Observation,
  type ObserverOptions,
  type SoftenOptions,
} from "epilab";
import { compile } from "../engine/core.ts";
import { areShort, type Job, type Report } from "../engine/job.ts";
import type { Problem } from "../engine/problem.ts";
import { Analysis, HOLD, type InputOf } from "./analysis.ts";
import { type SoftRuns, softenJob } from "./soften.ts";

/** The runs of an ensemble that are drawn one by one. */
const SHOWN_PATHS = 40;
/** One past the core's limit, so that it is the core that refuses. */
const MAX_TESTS = 20_001;

export interface DataRequest {
  text: string;
  /** A fit with nothing free: how far the sliders' own curve is from the data. */
  guess?: FitOptions;
  fit?: FitOptions;
  ensemble?: EnsembleOptions;
  soften?: SoftenOptions;
  filter?: FilterOptions;
  observer?: ObserverOptions;
}

export interface Findings {
  /** The options that each finding was made with. They may be behind what has been asked since. */
  request: Omit<DataRequest, "text">;
  guess?: Fit;
  fit?: Fit;
  ensemble?: Ensemble;
  soften?: SoftRuns;
  filter?: Filtered;
  observer?: Observation;
}

type ToolInput<Options> = { text: string; options: Options };

function toolJob<Options, Found>(
  name: string,
  use: (model: Model, options: Options) => Found,
): Job<ToolInput<Options>, Found> {
  return {
    name,
    lateModule: "tools",
    run: ({ text, options }) => use(compile(text), options),
    mayBeQuick: ({ text }) => areShort(text),
  };
}

function sample({ text, options }: ToolInput<EnsembleOptions>, report: Report<Ensemble>): Ensemble {
  const sampler = new _Sampler(compile(text), options);
  try {
    while (sampler.add(1) < options.runs) report(() => sampler.summary(SHOWN_PATHS));
    return sampler.summary(SHOWN_PATHS);
  } finally {
    sampler.free();
  }
}

const fitJob = toolJob("fit", (model, options: FitOptions) => model.fit(options));
const filterJob = toolJob("filter", (model, options: FilterOptions) => model.filter(options));
const observerJob = toolJob("observer", (model, options: ObserverOptions) => model.observer(options));
const ensembleJob: Job<ToolInput<EnsembleOptions>, Ensemble> = { name: "ensemble", lateModule: "tools", run: sample };

export const DATA_JOBS = [fitJob, filterJob, observerJob, ensembleJob, softenJob];

/** Each tool is an analysis of its own, so that a slider reruns only those whose options it changes. */
export class DataAnalyses {
  readonly #tools;

  readonly findings = computed((): Findings => {
    const fit = this.#tools.fit.answer.value;
    const guess = this.#tools.guess.answer.value;
    const ensemble = this.#tools.ensemble.answer.value;
    const soften = this.#tools.soften.answer.value;
    const filter = this.#tools.filter.answer.value;
    const observer = this.#tools.observer.answer.value;
    return {
      request: {
        fit: fit?.input.options,
        guess: guess?.input.options,
        ensemble: ensemble?.input.options,
        soften: soften?.input.options,
        filter: filter?.input.options,
        observer: observer?.input.options,
      },
      fit: fit?.output,
      guess: guess?.output,
      ensemble: ensemble?.output,
      soften: soften?.output,
      filter: filter?.output,
      observer: observer?.output,
    };
  });

  /** Why one of the findings is missing. */
  readonly problem = computed((): Problem | undefined =>
    Object.values(this.#tools)
      .map((tool) => tool.problem.value)
      .find(Boolean),
  );
  readonly isBusy = computed((): boolean => Object.values(this.#tools).some((tool) => tool.isBusy.value));

  constructor(requestOf: InputOf<DataRequest>) {
    const request = computed(requestOf);
    const inputOf =
      <Options>(pick: (request: DataRequest) => Options | undefined): InputOf<ToolInput<Options>> =>
      () => {
        const asked = request.value;
        if (asked === undefined || asked === HOLD) return asked;
        const options = pick(asked);
        return options === undefined ? undefined : { text: asked.text, options };
      };
    this.#tools = {
      fit: new Analysis(
        fitJob,
        inputOf(({ fit }) => fit),
      ),
      guess: new Analysis(
        fitJob,
        inputOf(({ guess }) => guess),
      ),
      ensemble: new Analysis(
        ensembleJob,
        inputOf(({ ensemble }) => ensemble),
      ),
      soften: new Analysis(
        softenJob,
        inputOf(({ soften }) => soften),
      ),
      filter: new Analysis(
        filterJob,
        inputOf(({ filter }) => filter),
      ),
      observer: new Analysis(
        observerJob,
        inputOf(({ observer }) => observer),
      ),
    };
  }

  dispose(): void {
    for (const tool of Object.values(this.#tools)) tool.dispose();
  }
}

/** The times of regular tests. */
export function testTimes(every: number, until: number): number[] {
  const count = Math.min(Math.floor(until / every + 1e-9), MAX_TESTS);
  return Array.from({ length: count }, (_, i) => Math.min((i + 1) * every, until));
}
