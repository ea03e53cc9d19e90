/** Writes values into a model's text, and leaves all else in it as it is. */

import { _withValues, type Numbers, type Param } from "epilab";
import { movedFrom } from "../sliders.ts";

const FITTED_DIGITS = 6;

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
