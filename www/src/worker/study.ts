/** All that the laboratory shows of one model, worked out in a worker so that no model can hold up the page. */

import { Model, type ModelError, type Numbers, type Param, type Run } from "epilab";
import { type Arrows, directionField } from "../chart/field.ts";
import type { LabState, Setup } from "../lab/state.ts";
import type { Found } from "../model/derivation.ts";
import type { Outline } from "../model/math.ts";
import type { Problem } from "../problems.ts";
import { attempt, plain } from "./attempt.ts";

export const EFFECTIVE = "r_effective()";
/** Each point of the effective number's curve takes a matrix inversion. */
const MOST_INFECTED = 16;
/** Past so many series, a run is given at fixed times, to bound its size. */
const MANY_SERIES = 40;

export interface Question {
  state: LabState;
  /** The text whose outline the page already has. */
  known?: string;
}

export interface Study {
  /** The reader's text, or the last sound one. */
  text: string;
  outline?: Outline;
  declared: Param[];
  params: Numbers;
  run: Run;
  /** Whether the run obeyed `stop`, which it does not if that fires at once. */
  obeysStop: boolean;
  pinned: (Run | undefined)[];
  found: Found;
  periodic?: number | Problem;
  threshold?: { param: string; value: number | Problem };
  phase?: { axes: [string, string]; arrows: Arrows };
}

/** With no study, the last picture stays. */
export interface Answer {
  problems: Problem[];
  study?: Study;
}

let kept: { text: string; model: Model; outline: Outline } | undefined;
let pinnedRuns = new Map<string, Run | undefined>();

export function answer({ state, known }: Question): Answer {
  const problems = state.text === kept?.text ? [] : Model.check(state.text).map(plain);
  for (const text of [problems.length === 0 ? state.text : undefined, state.sound]) {
    const outcome = text === undefined ? undefined : attempt(() => study(text, state, problems, known));
    if (outcome && "run" in outcome) return { problems, study: outcome };
    if (outcome && problems.length === 0) problems.push(outcome);
  }
  return { problems };
}

function study(text: string, state: LabState, problems: Problem[], known?: string): Study {
  if (text !== kept?.text) {
    const model = new Model(text);
    kept?.model.free();
    kept = { text, model, outline: model._outline() };
  }
  const { model, outline } = kept;
  const params = paramsOf(model, state);
  const isLarge = outline.states.length + outline.lets.length > MANY_SERIES;
  const curves = outline.infected.length > 0 && outline.infected.length <= MOST_INFECTED ? [EFFECTIVE] : [];
  const { run, obeysStop, fault } = runOf(model, { params, until: state.until, curves }, isLarge);
  if (fault && problems.length === 0) problems.push(fault);

  const r0 = attempt(() => model.r0({ params }));
  const { period } = state;
  const tunable = model.params.map(({ name }) => name);
  const param = tunable.find((name) => name === state.threshold) ?? (isLarge ? undefined : tunable[0]);
  return {
    text,
    outline: text === known ? undefined : outline,
    declared: model.params,
    params,
    run,
    obeysStop,
    pinned: runPinned(state),
    found: "value" in r0 ? { r0 } : { problem: r0 },
    periodic: "code" in r0 && period !== undefined ? attempt(() => model.periodicR0({ params, period })) : undefined,
    threshold:
      "value" in r0 && param !== undefined
        ? { param, value: attempt(() => model.threshold({ params, param })) }
        : undefined,
    phase: phaseOf(model, outline, state, params, run),
  };
}

/** A slider keeps its place unless an edit has changed its parameter's value, or its range no longer holds it. */
function paramsOf(model: Model, { moved }: Setup): Numbers {
  const chosen = ({ name, value, range: [low, high] = [-Infinity, Infinity] }: Param): number => {
    const [from, to = value] = Object.hasOwn(moved, name) ? (moved[name] ?? []) : [];
    return from === value && to >= low && to <= high ? to : value;
  };
  return Object.fromEntries(model.params.map((param) => [param.name, chosen(param)]));
}

function runOf(
  model: Model,
  options: { params: Numbers; until: number; curves?: string[] },
  isLarge: boolean,
): { run: Run; obeysStop: boolean; fault?: Problem } {
  const times = isLarge ? Array.from({ length: 301 }, (_, i) => options.until * (i / 300)) : undefined;
  try {
    const run = model.simulate({ ...options, times });
    const obeysStop = run.end.reason !== "stop" || run.end.time > 1e-6;
    return { run: obeysStop ? run : model.simulate({ ...options, times, stop: false }), obeysStop };
  } catch (thrown) {
    const { run } = thrown as ModelError;
    if (run === undefined || run.end.time === 0) throw thrown;
    return { run, obeysStop: true, fault: plain(thrown) };
  }
}

function runPinned({ pins, until }: LabState): (Run | undefined)[] {
  const fresh = (pin: Setup): Run | undefined => {
    const outcome = attempt(() => {
      const model = new Model(pin.text);
      return runOf(model, { params: paramsOf(model, pin), until }, model.states.length > MANY_SERIES);
    });
    return "run" in outcome ? outcome.run : undefined;
  };
  const keys = pins.map((pin) => JSON.stringify([pin, until]));
  pinnedRuns = new Map(pins.map((pin, i) => [keys[i] ?? "", pinnedRuns.get(keys[i] ?? "") ?? fresh(pin)]));
  return keys.map((key) => pinnedRuns.get(key));
}

/** The arrows are those of the plane itself only if no other state or the clock moves them, and are left out otherwise. */
function phaseOf(
  model: Model,
  { states, infected }: Outline,
  state: LabState,
  params: Numbers,
  run: Run,
): Study["phase"] {
  const usual = [states[0], infected.findLast((name) => name !== states[0]) ?? states[1]];
  const [x, y] = [0, 1].map((i) => states.find((name) => name === state.phase?.[i]) ?? usual[i]);
  if (x === undefined || y === undefined) return undefined;
  const extents = [x, y].map((name): [number, number] => {
    const low = (run.series[name] ?? new Float64Array()).reduce((least, value) => Math.min(least, value), 0);
    return [low, Math.max(run.peaks[name]?.value ?? 0, 0) * 1.05];
  });
  const field = (others: Numbers): Arrows => directionField(model, params, [x, y], extents, others);
  const [atStart, atEnd] = [
    field({}),
    field(Object.fromEntries(states.map((name) => [name, run.end.values[name] ?? 0]))),
  ];
  const isClosed =
    x !== y &&
    !/^[^#]*\bt\b/m.test(kept?.text ?? "") &&
    [2, 3].every((i) => atStart[i]?.every((rate, j) => Math.abs(rate - (atEnd[i]?.[j] ?? 0)) <= 1e-6 * Math.abs(rate)));
  return { axes: [x, y], arrows: isClosed ? atStart : [] };
}
