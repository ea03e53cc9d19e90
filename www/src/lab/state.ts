/** All that a reader can change in the laboratory. This is also version 1 of a draft, and of a link to the laboratory. */

import type { Numbers } from "epilab";
import { content } from "../content.ts";
import { compile, hasStop } from "../core.ts";
import { isListOf, isPair, isRecord, isRecordOf, isText, isTextOrAbsent } from "../json.ts";
import { linkTo } from "../link.ts";
import { areTools, type Tools } from "./tools.ts";

export const LAB = "lab";
export const MOST_PINS = 4;
export const [SHORTEST, LONGEST] = [1e-6, 1e9];

export interface Setup {
  text: string;
  /** For each slider that has been moved: the value in the text, and the slider's. */
  moved: Record<string, [number, number]>;
}

export interface LabState extends Setup, Tools {
  /** The last text that could be run, while `text` cannot. */
  sound?: string;
  until: number;
  pins: Setup[];
  /** Curves that the reader has turned on or off. */
  curves: Record<string, boolean>;
  log?: boolean;
  phase?: string[];
  /** A formula, then the one or two parameters to sweep it over. */
  sweep?: string[];
  /** The parameter whose threshold is shown. */
  threshold?: string;
  period?: number;
}

/** A model with a `stop` gets room to reach it. */
export function stateFor(text: string, span: number, params: Numbers = {}): LabState {
  const moved =
    Object.keys(params).length === 0
      ? []
      : compile(text).params.flatMap(({ name, value }) => {
          const now = params[name] ?? value;
          return now === value ? [] : [[name, [value, now]]];
        });
  return {
    text,
    moved: Object.fromEntries(moved),
    until: hasStop(text) ? 10 * span : span,
    pins: [],
    curves: {},
  };
}

/** A model of the course, over the span of the first figure that shows it. */
export function galleryState(name: string): LabState | undefined {
  const text = Object.hasOwn(content.models, name) ? content.models[name] : undefined;
  const figures = content.pages.flatMap((page) => page.steps.flatMap((step) => step.figure ?? []));
  const shows = (figure: object): boolean =>
    new RegExp(`"model":"${name}"|model=${name}[",]`).test(JSON.stringify(figure));
  return text === undefined ? undefined : stateFor(text, figures.find(shows)?.span ?? 100);
}

export const labLink = (state: LabState): string => linkTo({ page: LAB, step: "model" }, state);

const isSetup = (value: unknown): boolean => isRecord(value) && isText(value.text) && isRecordOf(value.moved, isPair);
const isSpan = (value: unknown): boolean => typeof value === "number" && value >= SHORTEST && value <= LONGEST;

/** The state, if this JSON has the form of one. */
export function readLabState(json: unknown): LabState | undefined {
  if (!isRecord(json)) return undefined;
  const { sound, until, pins, curves, phase = [], sweep = [], threshold, period = 1 } = json;
  const isSound =
    isSetup(json) &&
    areTools(json) &&
    [sound, threshold].every(isTextOrAbsent) &&
    [until, period].every(isSpan) &&
    isListOf(pins, MOST_PINS, isSetup) &&
    isRecordOf(curves, (shown) => typeof shown === "boolean") &&
    [phase, sweep].every((names) => isListOf(names, 3, isText));
  return isSound ? (json as unknown as LabState) : undefined;
}
