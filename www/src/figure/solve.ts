/** Has the core make a figure's runs, and evaluate every formula that the figure mentions. */

import type { ModelError, Numbers, Run, SimulateOptions } from "epilab";
import type { FigureSpec, MarkSpec } from "../../build/figure-schema.ts";
import { modelText } from "../content.ts";
import { asModelError, compile, hasStop, paramsOf } from "../core.ts";
import { type Findings, type Inquiry, inquire } from "../data/inquiry.ts";
import { evenly } from "../numbers.ts";
import { constantsOf, inquiryOf } from "./inquiry.ts";
import { type FigureState, isOfCourse, type Setup, textOf } from "./state.ts";

export const MAIN = "main";
/** A figure waits this many of its spans for a run to stop. */
const PATIENCE = 20;

export interface Solution {
  /** The reader's own run is `MAIN`; those that the figure compares it with have their own names. */
  runs: Record<string, Run>;
  main: Run;
  /** Why the main run ended early. */
  fault?: ModelError;
  findings: Findings;
  /** What is left to a worker. Until it answers, `findings` are those of an earlier state. */
  deferred?: Inquiry;
}

export interface Extra {
  times?: ArrayLike<number>;
  measures?: string[];
  /** A worker's latest findings. Without them, everything is worked out on the spot. */
  findings?: Findings;
}

function measuresOf(mark: MarkSpec): string[] {
  if ("atX" in mark) return [mark.atX];
  if ("atY" in mark) return [mark.atY];
  return "band" in mark ? mark.band : "dot" in mark ? mark.dot : "segment" in mark ? mark.segment : [];
}

export const curvesOf = (mark: MarkSpec): string[] =>
  "curve" in mark ? [mark.curve] : "area" in mark ? mark.area : [];

type Graph = { formula: string; over: string; values: Float64Array };

export function graphsOf(spec: FigureSpec, run: string): Graph[] {
  return spec.charts.flatMap((chart) => {
    if (chart.kind !== "function") return [];
    const formulas = chart.marks.filter((mark) => (mark.run ?? MAIN) === run).flatMap(curvesOf);
    const values = formulas.length > 0 ? evenly(...chart.range, chart.points) : new Float64Array();
    return formulas.map((formula) => ({ formula, over: chart.over, values }));
  });
}

function formulasOf(spec: FigureSpec, run: string): { measures: string[]; curves: string[] } {
  const measures: (string | undefined)[] = Object.values(spec.runs[run]?.gives ?? {});
  const curves: string[] = [];
  for (const chart of spec.charts) {
    for (const mark of chart.marks) {
      if (run === MAIN) measures.push(mark.when);
      if ((mark.run ?? MAIN) !== run) continue;
      measures.push(...measuresOf(mark));
      if (chart.kind === "sweep") measures.push(...curvesOf(mark));
      if (chart.kind === "time" || chart.kind === "phase") curves.push(...curvesOf(mark));
      if (chart.kind === "phase") curves.push(chart.over);
    }
  }
  if (run === MAIN) {
    measures.push(...[...spec.numbers, ...spec.notes].flatMap(({ value, when }) => [value, when]));
    measures.push(spec.challenge?.goal, spec.challenge?.cost, spec.challenge?.subjectTo);
  }
  return { measures: [...new Set(measures)].filter((formula) => formula !== undefined), curves: [...new Set(curves)] };
}

/** The model and parameters of one of the figure's runs. Another model follows the reader's sliders where it can. */
export function setupOf(spec: FigureSpec, state: Setup, run: string): Required<Setup> {
  const { model, params } = spec.runs[run] ?? {};
  const text = model === undefined ? textOf(spec, state) : modelText(model);
  const names = new Set(paramsOf(text).map((param) => param.name));
  return {
    text,
    params: Object.fromEntries(Object.entries({ ...state.params, ...params }).filter(([name]) => names.has(name))),
  };
}

/** A run that stops at once, or never, has no end of its own and is shown over the figure's span. `ended` tells which. */
function simulate(spec: FigureSpec, text: string, options: SimulateOptions): Run {
  const attempt = (stop: boolean): Run => {
    const until = stop ? PATIENCE * spec.span : spec.span;
    const times = options.times && Array.from(options.times).filter((time) => time <= until);
    return compile(text).simulate({
      ...options,
      times,
      until,
      stop,
      constants: { ...options.constants, ended: Number(stop) },
    });
  };
  const run = spec.stop && hasStop(text) ? attempt(true) : undefined;
  const hasEnded = run?.end.reason === "stop" && run.end.time > 1e-6;
  const isStillMoving = run?.end.reason === "until" && Object.values(run.peaks).some((peak) => peak.time > spec.span);
  return run && (hasEnded || isStillMoving) ? run : attempt(false);
}

const lastRuns = new WeakMap<object, { key: string; run: Run }>();

/** A run to compare with seldom depends on the slider that is moving. */
function remembered(spec: FigureSpec, name: string, inputs: unknown, make: () => Run): Run {
  const [owner, key] = [spec.runs[name] ?? spec, JSON.stringify(inputs)];
  const last = lastRuns.get(owner);
  if (last?.key === key) return last.run;
  const run = make();
  lastRuns.set(owner, { key, run });
  return run;
}

/** Throws a `ModelError` if there is nothing to draw. */
export function solve(spec: FigureSpec, state: FigureState, extra: Extra = {}): Solution {
  const runs: Record<string, Run> = {};
  const inquiry = inquiryOf(spec, state);
  // A reader's own model may take any time to fit or filter.
  const deferred = extra.findings && inquiry && (inquiry.ensemble || !isOfCourse(inquiry.text)) ? inquiry : undefined;
  const findings = (deferred ? extra.findings : inquiry && inquire(compile(inquiry.text), inquiry)) ?? {};
  const constants: Numbers = { ...state.options, ...constantsOf(spec, findings) };
  let fault: ModelError | undefined;
  const make = (name: string, more: string[] = []): Run => {
    const fitted = spec.runs[name]?.fitted ? findings.fit?.params : undefined;
    const { text, params } = setupOf(spec, { ...state, params: { ...state.params, ...fitted } }, name);
    const { measures, curves } = formulasOf(spec, name);
    const eulerStep = state.options[spec.runs[name]?.eulerStep ?? ""];
    try {
      return simulate(spec, text, {
        params,
        constants,
        eulerStep,
        curves,
        graphs: extra.times ? [] : graphsOf(spec, name),
        measures: [...measures, ...more],
        times: extra.times,
      });
    } catch (thrown) {
      const error = asModelError(thrown);
      if (error.run === undefined || error.run.end.time === 0) throw error;
      if (name === MAIN) fault = error;
      return error.run;
    }
  };
  for (const [name, { gives }] of Object.entries(spec.runs)) {
    const run = remembered(spec, name, [setupOf(spec, state, name), constants, extra.times], () => make(name));
    runs[name] = run;
    for (const [given, formula] of Object.entries(gives)) {
      constants[given] = run.end.reason === "error" ? Number.NaN : measure(run, formula);
    }
  }
  const main = make(MAIN, extra.measures);
  return { runs: { ...runs, [MAIN]: main }, main, fault, findings, deferred };
}

export const measure = (run: Run | undefined, formula: string): number => run?.measures[formula] ?? Number.NaN;

/** Whether a `when` holds. An absent one does. */
export const holds = (solution: Solution, when: string | undefined): boolean =>
  when === undefined || Boolean(measure(solution.main, when));
