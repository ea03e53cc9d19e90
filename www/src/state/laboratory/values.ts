/** Writes values into a model's text, and leaves all else in it as it is. */

import { _withValues, type Fit, type Numbers, type Param } from "epilab";
import { ownValue } from "../../formats/json.ts";
import { movedFrom } from "../sliders.ts";
import { paramNamesOf, type Study, startOf } from "./study.ts";

const FITTED_DIGITS = 6;

/** The fitted values that are the model's own. If a start was fitted, the state that made room for it is among them. */
export function valuesToWrite({ params, starts }: Fit, { shape, run }: Study): Numbers {
  const isFitted = (name: string): boolean => Object.hasOwn(params, name);
  const isMoved = (name: string): boolean => ownValue(starts, name) !== startOf(run, name);
  const states = shape.states.some(isFitted) ? shape.states.filter((name) => isFitted(name) || isMoved(name)) : [];
  return Object.fromEntries([
    ...paramNamesOf(shape)
      .filter(isFitted)
      .map((name) => [name, params[name]]),
    ...states.map((name) => [name, starts[name]]),
  ]);
}

/** Each is rounded, unless that would take it out of its parameter's range. */
export function withFittedValues(text: string, values: Numbers, declared: Param[]): string {
  const written = Object.entries(values).map(([name, value]) => {
    const [low, high] = declared.find((param) => param.name === name)?.range ?? [-Infinity, Infinity];
    const rounded = Number(value.toPrecision(FITTED_DIGITS));
    return [name, String(rounded >= low && rounded <= high ? rounded : value)];
  });
  return _withValues(text, Object.fromEntries(written));
}

/** Only the parameters whose sliders have been moved are rewritten. */
export function withSliderValues(text: string, params: Numbers, declared: Param[]): string {
  const written = Object.entries(movedFrom(declared, params)).map(([name, { value }]) => [name, String(value)]);
  return _withValues(text, Object.fromEntries(written));
}
