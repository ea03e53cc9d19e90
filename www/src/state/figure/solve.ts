/** The job behind a lesson's figure: it makes the figure's runs, and evaluates every formula that the figure mentions. */

import type { Numbers, Run } from "epilab";
import { shapeOf } from "../../engine/core.ts";
import type { Problem } from "../../engine/problem.ts";
import type { DataSet } from "../../formats/data-set.ts";
import type { FigureSpec } from "../../formats/figure-schema.ts";
import type { DataRequest } from "../findings.ts";
import { modelJob, type ReadyModel } from "../model-job.ts";
import { findR0, type R0Outcome } from "../r0.ts";
import { RecentResults } from "../recent-results.ts";
import { type RunLength, runToShow, type ShownRun } from "../run-length.ts";
import { type Backdrop, backdropOf, type RunSetup } from "./backdrops.ts";
import { dataRequestOf } from "./data-request.ts";
import { formulasOf, MAIN, type RunFormulas } from "./formulas.ts";
import { runWithoutLacking } from "./lacking.ts";

/** A figure waits this many of its spans for a run to stop. */
const SPANS_TO_STOP = 20;
/** More than any one figure has. */
const MAX_KEPT_COMPARISONS = 12;

/** A worker has none of the course, so this holds all that the figure takes from it. */
export interface FigureRequest {
  spec: FigureSpec;
  /** By name, the models of the runs that the reader's is compared with. */
  models: Record<string, string>;
  table?: DataSet;
  /** The findings of the data tools, as names for formulas. */
  constants: Numbers;
  fittedParams?: Numbers;
  /** The tolerance of the main run, if it is not the usual one. */
  rtol?: number;
  /** For a table: the curves at these times only. */
  times?: Float64Array | number[];
  /** Further formulas about the main run. */
  measures?: string[];
  /** Whether the text is the reader's. A formula that it cannot give is then left out, and is no fault. */
  isEdited?: boolean;
}

export interface FigureSolution {
  runs: Record<string, Run>;
  main: Run;
  /** Why the main run ended early. */
  fault?: Problem;
  setups: Record<string, RunSetup>;
  /** One for each chart. */
  backdrops: Backdrop[];
  r0?: R0Outcome;
  /** What the figure now needs of the data tools. */
  dataRequest?: DataRequest;
}

export const measure = (run: Run | undefined, formula: string): number => run?.measures[formula] ?? Number.NaN;

/** Whether a formula uses a name that the reader has taken out of the model. */
export const isLeftOut = ({ runs, fault }: FigureSolution, formula: string, run = MAIN): boolean =>
  !fault && runs[run]?.measures[formula] === undefined;

/** Whether a `when` holds. An absent one does. */
export const holds = (solution: FigureSolution, when: string | undefined): boolean =>
  when === undefined || Boolean(measure(solution.main, when));

export const runLengthOf = ({ span, stop }: FigureSpec): RunLength => ({
  span,
  limit: SPANS_TO_STOP * span,
  ignoresStop: !stop,
});

/** Another model follows the reader's sliders where it can. */
function setupOf(name: string, reader: ReadyModel, { spec, models, fittedParams }: FigureRequest): RunSetup {
  const { model, params, fitted } = spec.runs[name] ?? {};
  const { text, declared, hasStop } = model === undefined ? reader.shape : shapeOf(models[model] ?? "");
  const values = Object.entries({ ...reader.params, ...(fitted && fittedParams), ...params });
  const names = new Set(declared.map((param) => param.name));
  return { text, hasStop, params: Object.fromEntries(values.filter(([param]) => names.has(param))) };
}

/** A run to compare with seldom depends on the slider that is moving. */
const comparisons = new RecentResults<ShownRun>(MAX_KEPT_COMPARISONS);

function solveFigure(reader: ReadyModel, request: FigureRequest): FigureSolution {
  const { spec, times } = request;
  const length = runLengthOf(spec);
  const constants: Numbers = { ...reader.options, ...request.constants };
  const setups: Record<string, RunSetup> = {};
  const runs: Record<string, Run> = {};

  const makeRun = (name: string): ShownRun => {
    const setup = setupOf(name, reader, request);
    setups[name] = setup;
    const simulate = ({ measures, curves, graphs }: RunFormulas): ShownRun => {
      const options = {
        params: setup.params,
        constants: { ...constants },
        eulerStep: reader.options[spec.runs[name]?.eulerStep ?? ""],
        graphs: times ? [] : graphs,
        measures,
        // A run has its states' curves without being asked.
        curves: name === MAIN ? curves.filter((formula) => !reader.shape.states.includes(formula)) : curves,
        times,
        rtol: name === MAIN ? request.rtol : undefined,
      };
      const run = (): ShownRun => runToShow(setup.text, options, length);
      return name === MAIN ? run() : comparisons.get([setup.text, options, length], run);
    };
    const own = formulasOf(spec, name);
    const formulas = name === MAIN ? { ...own, measures: [...own.measures, ...(request.measures ?? [])] } : own;
    const mayLack = request.isEdited && setup.text === reader.shape.text;
    return mayLack ? runWithoutLacking(setup.text, formulas, simulate, name === MAIN) : simulate(formulas);
  };

  const dataRequest = dataRequestOf(spec, reader, SPANS_TO_STOP * spec.span, request.table);
  for (const [name, { gives }] of Object.entries(spec.runs)) {
    const { run, fault } = makeRun(name);
    runs[name] = run;
    for (const [given, formula] of Object.entries(gives)) constants[given] = fault ? Number.NaN : measure(run, formula);
  }
  const { run: main, fault } = makeRun(MAIN);
  return {
    runs: { ...runs, [MAIN]: main },
    main,
    fault,
    setups,
    dataRequest,
    backdrops: times ? [] : spec.charts.map((chart) => backdropOf(chart, setups)),
    r0: !times && spec.panels.includes("derivation") ? findR0(reader.shape.text, reader.params) : undefined,
  };
}

export const figureJob = modelJob("figure", solveFigure);
