/** The phase plane: its axes, and the direction field behind the run. */

import type { Numbers } from "epilab";
import { compile, type ModelShape } from "../../engine/core.ts";
import { type Arrows, directionField } from "../../engine/grid.ts";
import { wholeOf, wholesOf } from "../../engine/groups.ts";
import { areShort, type Job } from "../../engine/job.ts";
import { ownValue } from "../../formats/json.ts";
import type { PlaneInput } from "../portrait.ts";
import type { Study } from "./study.ts";

export type PhaseAxes = [across: string, up: string];
type Range = [low: number, high: number];

const RATE_TOLERANCE = 1e-6;
/** Each is an end that a chart's axis keeps as it is, so that arrows and nullclines reach its frame. */
const ROUND_ENDS = [1, 1.2, 1.6, 2, 2.5, 3, 4, 5, 6, 8, 10];

export interface FieldInput {
  text: string;
  params: Numbers;
  axes: PhaseAxes;
  ranges: [Range, Range];
  /** The states at the end of the run. */
  end: Numbers;
}

/** A model of one state has no plane. */
export function phaseAxesOf(shape: ModelShape, chosen: string[] = []): PhaseAxes | undefined {
  const { states, infected } = shape;
  const ill = infected.findLast((name) => name !== states[0]) ?? wholesOf(shape, states)[1] ?? "";
  // The first member of one group goes with the first of another.
  const usual = [states[0], states.slice(1).find((name) => wholeOf(shape, name) === wholeOf(shape, ill)) ?? states[1]];
  const [across, up] = usual.map((fallback, i) => states.find((name) => name === chosen[i]) ?? fallback);
  return across === undefined || up === undefined ? undefined : [across, up];
}

function roundEnd(size: number): number {
  const unit = 10 ** Math.floor(Math.log10(size));
  return size > 0 ? unit * (ROUND_ENDS.find((end) => size <= end * unit * (1 + 1e-9)) ?? 10) : 0;
}

/** The part of the plane that holds the run, and these other states. */
export function rangesOf({ run }: Study, [across, up]: PhaseAxes, others: Numbers[] = []): [Range, Range] {
  const rangeOf = (name: string): Range => {
    const more = others.map((state) => ownValue(state, name) ?? 0);
    const values = ownValue(run.series, name) ?? new Float64Array();
    const low = values.reduce((least, value) => Math.min(least, value), Math.min(0, ...more));
    const high = Math.max(ownValue(run.peaks, name)?.value ?? 0, 0, ...more);
    return [low < -1e-6 * high ? -roundEnd(-low) : 0, roundEnd(high)];
  };
  return [rangeOf(across), rangeOf(up)];
}

/** Nothing, if the clock moves the arrows or both axes are one state. */
export function fieldInputOf(study: Study, axes: PhaseAxes): FieldInput | undefined {
  const { shape, params, run } = study;
  if (shape.usesTime || axes[0] === axes[1]) return undefined;
  const end = Object.fromEntries(shape.states.map((name) => [name, ownValue(run.end.values, name) ?? 0]));
  return { text: shape.text, params, axes, ranges: rangesOf(study, axes), end };
}

/** Nothing, if both axes are one state. */
export function planeInputOf(study: Study, axes: PhaseAxes, others?: Numbers[]): PlaneInput | undefined {
  const { shape, params, until } = study;
  return axes[0] === axes[1]
    ? undefined
    : { text: shape.text, params, axes, ranges: rangesOf(study, axes, others), until };
}

function haveSameRates(one: Arrows, other: Arrows): boolean {
  const isClose = (rate: number, otherRate = 0): boolean =>
    Math.abs(rate - otherRate) <= RATE_TOLERANCE * Math.abs(rate);
  return [2, 3].every((column) => one[column]?.every((rate, i) => isClose(rate, other[column]?.[i])));
}

/** The arrows belong to the plane only if no other state moves them. Otherwise there are none. */
export const fieldJob: Job<FieldInput, Arrows> = {
  name: "lab-field",
  run({ text, params, axes, ranges, end }) {
    const model = compile(text);
    const atStart = directionField(model, params, axes, ranges);
    return haveSameRates(atStart, directionField(model, params, axes, ranges, end)) ? atStart : [];
  },
  mayBeQuick: ({ text }) => areShort(text),
};
