/** A figure's setup: as its lesson starts it, as a link holds it, and as a lesson's settings change it. */

import type { Numbers } from "epilab";
import { type ModelShape, shapeOf } from "../../engine/core.ts";
import type { FigureSpec } from "../../formats/figure-schema.ts";
import { type FigureState, readSettings } from "../../formats/figure-state.ts";
import { ownValue } from "../../formats/json.ts";
import { hasMessage, t } from "../../platform/language.ts";
import { isOfCourse, modelText } from "../course-data.ts";
import type { ModelSetup } from "../model-job.ts";
import { fixedValues, movedFrom, paramsOf, type SliderSpec, sliderSpec } from "../sliders.ts";

export const ownShape = (spec: FigureSpec): ModelShape => shapeOf(modelText(spec.model));

const startingOptions = (spec: FigureSpec): Numbers =>
  Object.fromEntries(Object.entries(spec.options).map(([name, { value }]) => [name, value]));

export function startingSetup(spec: FigureSpec): ModelSetup {
  return { text: modelText(spec.model), moved: fixedValues(spec.params), options: startingOptions(spec) };
}

export function setupFromState(spec: FigureSpec, { text, draft, params, options }: FigureState): ModelSetup {
  const runnable = text ?? modelText(spec.model);
  return {
    text: draft ?? runnable,
    lastGoodText: draft === undefined ? undefined : runnable,
    moved: fixedValues(params),
    options: { ...startingOptions(spec), ...options },
  };
}

/**
 * Applies settings as a lesson writes them, such as `k=5, log=1, model=soft`.
 * `shape` is that of the model which the setup now runs.
 */
export function withSettings(spec: FigureSpec, setup: ModelSetup, shape: ModelShape, settings: string): ModelSetup {
  let next = setup;
  let { declared } = shape;
  for (const [name, value] of readSettings(settings)) {
    if (name === "model") {
      const moved = movedFrom(declared, paramsOf(declared, next.moved));
      next = { text: modelText(value), moved, options: next.options };
      declared = shapeOf(next.text).declared;
    } else if (Object.hasOwn(spec.options, name)) {
      next = { ...next, options: { ...next.options, [name]: Number(value) } };
    } else {
      next = { ...next, moved: { ...next.moved, [name]: { value: Number(value) } } };
    }
  }
  return next;
}

/** The figure's own sliders that the model still has, and one for each parameter with a range that the reader added. */
export function slidersOf(spec: FigureSpec, { text, declared }: ModelShape): SliderSpec[] {
  const original = new Set(ownShape(spec).declared.map(({ name }) => name));
  const isAdded = (name: string): boolean => !original.has(name) && !isOfCourse(text);
  const params = declared
    .map((param) => ({ ...param, step: ownValue(spec.sliders, param.name) }))
    .filter(({ name, step }) => step !== undefined || isAdded(name));
  const options = Object.entries(spec.options).map(([name, option]) => ({ name, ...option }));
  return [...params, ...options].flatMap(({ name, range, step }) => {
    const message = ownValue(spec.labels, name) ?? `control-${name}`;
    const label = step !== undefined && hasMessage(message) ? t(message) : name;
    const factor = spec.slidersInPeople.includes(name) ? spec.people : undefined;
    return range ? [{ ...sliderSpec(name, label, range, step), factor }] : [];
  });
}
