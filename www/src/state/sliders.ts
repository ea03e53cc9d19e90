/** Sliders as data: their ranges, the values that they give a model, and what happens to those when the text is edited. */

import { computed, type ReadonlySignal } from "@preact/signals";
import type { Numbers, Param } from "epilab";
import { ownValue } from "../formats/json.ts";

export interface SliderSpec {
  name: string;
  label: string;
  low: number;
  high: number;
  step: number;
  /** The reader sees and types its value times this, as when a share is shown as people. */
  factor?: number;
}

/** The default step gives the slider a hundred positions or more. */
export function sliderSpec(name: string, label: string, [low, high]: [number, number], step?: number): SliderSpec {
  return { name, label, low, high, step: step ?? Number(`1e${Math.floor(Math.log10(high - low)) - 2}`) };
}

/** A slider for each of these parameters, named as the parameter is. Past `limit`, those with no range are left out first. */
export function plainSliders(params: Param[], limit = params.length): SliderSpec[] {
  const byNeed = [...params.filter(({ range }) => range), ...params.filter(({ range }) => !range)];
  const kept = new Set(byNeed.slice(0, limit));
  return params.flatMap((param) => {
    const ends = param.range ?? param.slider;
    return ends && kept.has(param) ? [sliderSpec(param.name, param.name, ends)] : [];
  });
}

/** What sliders, and the handles on a chart, need of the model that they set. */
export interface SliderTarget {
  readonly sliders: ReadonlySignal<SliderSpec[]>;
  /** Whether a slider is in the reader's hand, so that axes must hold still. */
  readonly isMoving: ReadonlySignal<boolean>;
  valueOf(name: string): number | undefined;
  /** Follows a slider or a handle that is still held. */
  move(name: string, value: number): void;
  /** The reader has let go. */
  commit(name: string): void;
  /** A move that is over at once, as when a value is typed. */
  set(name: string, value: number): void;
}

export interface MovedValue {
  value: number;
  /** The value that the text gave when the slider was moved. Without it, `value` is used whatever the text says. */
  declared?: number;
}

/** By name, the parameters that have other values than the text gives them. */
export type Moved = Record<string, MovedValue>;

/** A slider keeps its place, unless an edit has changed its parameter's value or its range no longer holds it. */
export function paramsOf(declared: Param[], moved: Moved): Numbers {
  const chosen = ({ name, value, range: [low, high] = [-Infinity, Infinity] }: Param): number => {
    const slider = ownValue(moved, name);
    if (slider === undefined) return value;
    const isStillValid = slider.declared === value && slider.value >= low && slider.value <= high;
    return slider.declared === undefined || isStillValid ? slider.value : value;
  };
  return Object.fromEntries(declared.map((param) => [param.name, chosen(param)]));
}

/** The parameters whose values differ from those in the text, each tied to the value that the text gives it. */
export function movedFrom(declared: Param[], params: Numbers): Record<string, Required<MovedValue>> {
  const entries = declared.map(
    ({ name, value }) => [name, { declared: value, value: ownValue(params, name) ?? value }] as const,
  );
  return Object.fromEntries(entries.filter(([, slider]) => slider.value !== slider.declared));
}

/** Values to be used whatever the text says, as those of a link or of a lesson's settings. */
export const fixedValues = (params: Numbers): Moved =>
  Object.fromEntries(Object.entries(params).map(([name, value]) => [name, { value }]));

/** Follows `read`, but not while a slider is held. For what is too slow, or too restless, to follow each move. */
export function betweenMoves<T>(isMoving: ReadonlySignal<boolean>, read: () => T): ReadonlySignal<T> {
  let last: { value: T } | undefined;
  return computed(() => {
    if (!isMoving.value || last === undefined) last = { value: read() };
    return last.value;
  });
}
