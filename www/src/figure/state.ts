/** All that a reader can change in a figure. This is also version 1 of what a link carries. */

import type { Numbers } from "epilab";
import type { FigureSpec } from "../../build/figure-schema.ts";
import { content, modelText } from "../content.ts";
import { type SliderSpec, sliderSpec } from "../controls/settings.ts";
import { paramsOf } from "../core.ts";
import { hasMessage, t } from "../i18n.ts";
import { isNumbers, isPair, isRecord, isTextOrAbsent } from "../json.ts";

export const MOST_ATTEMPTS = 40;

export interface Setup {
  /** The model, if it is not the figure's own. */
  text?: string;
  params: Numbers;
}

export interface FigureState extends Setup {
  /** The reader's text, while it has a fault that keeps it from becoming `text`. */
  draft?: string;
  options: Numbers;
  pinned?: Setup;
  /** Cost and result of each try at a challenge. */
  attempts?: [number, number][];
}

export const textOf = (spec: FigureSpec, setup: Setup): string => setup.text ?? modelText(spec.model);

/** Every parameter is spelled out, so that a link keeps its meaning if a lesson's starting values change. */
export function initialState(spec: FigureSpec): FigureState {
  const params = Object.fromEntries(paramsOf(modelText(spec.model)).map(({ name, value }) => [name, value]));
  const options = Object.fromEntries(Object.entries(spec.options).map(([name, { value }]) => [name, value]));
  return { params: { ...params, ...spec.params }, options };
}

/** The state with another model. A slider keeps its place unless the edit changed its parameter's value. */
export function withText(spec: FigureSpec, state: FigureState, text: string): FigureState {
  const before = new Map(paramsOf(textOf(spec, state)).map(({ name, value }) => [name, value]));
  const params = paramsOf(text).map(({ name, value, range: [low, high] = [-Infinity, Infinity] }) => {
    const kept = before.get(name) === value ? state.params[name] : undefined;
    return [name, kept !== undefined && kept >= low && kept <= high ? kept : value];
  });
  return {
    ...state,
    text: text === modelText(spec.model) ? undefined : text,
    draft: undefined,
    params: Object.fromEntries(params),
  };
}

/** Applies settings as lessons write them: `k=5, log=1, model=soft`. */
export function withSettings(spec: FigureSpec, state: FigureState, settings: string): FigureState {
  let next = state;
  for (const [, name = "", value = ""] of settings.matchAll(/([^\s,=]+)\s*=\s*([^\s,]+)/g)) {
    next = name === "model" ? withText(spec, next, modelText(value)) : withValue(spec, next, name, Number(value));
  }
  return next;
}

export function withValue(spec: FigureSpec, state: FigureState, name: string, value: number): FigureState {
  const group = Object.hasOwn(spec.options, name) ? "options" : "params";
  return { ...state, [group]: { ...state[group], [name]: value } };
}

export function settingOf(spec: FigureSpec, state: FigureState, name: string): number | undefined {
  return Object.hasOwn(spec.options, name) ? state.options[name] : state.params[name];
}

/** The figure's own sliders that the model still has, and one for each parameter with a range that the reader added. */
export function slidersOf(spec: FigureSpec, text: string): SliderSpec[] {
  const [steps, labels] = [new Map(Object.entries(spec.sliders)), new Map(Object.entries(spec.labels))];
  const original = new Set(paramsOf(modelText(spec.model)).map((param) => param.name));
  const params = paramsOf(text).filter(({ name }) => steps.has(name) || (!original.has(name) && !isOfCourse(text)));
  const options = Object.entries(spec.options).map(([name, option]) => ({ name, ...option }));
  return [...params.map((param) => ({ ...param, step: steps.get(param.name) })), ...options].flatMap(
    ({ name, range, step }) => {
      const label = labels.get(name) ?? `control-${name}`;
      return range ? [sliderSpec(name, step !== undefined && hasMessage(label) ? t(label) : name, range, step)] : [];
    },
  );
}

export const isOfCourse = (text: string): boolean => Object.values(content.models).includes(text);
const isSetup = (value: unknown): boolean => isRecord(value) && isNumbers(value.params) && isTextOrAbsent(value.text);

/** The state, if a link's JSON has the form of one. */
export function readState(json: unknown): FigureState | undefined {
  if (!isRecord(json)) return undefined;
  const { options, draft, pinned, attempts = [] } = json;
  const areAttempts = Array.isArray(attempts) && attempts.length <= MOST_ATTEMPTS && attempts.every(isPair);
  const isSound =
    isSetup(json) && isNumbers(options) && isTextOrAbsent(draft) && (pinned === undefined || isSetup(pinned));
  return isSound && areAttempts ? (json as unknown as FigureState) : undefined;
}
