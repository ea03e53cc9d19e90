/** All that a reader can change in the laboratory. This is version 1 of a draft, and of a link to the laboratory. */

import { isListOf, isPair, isRecord, isRecordOf, isText, isTextOrAbsent } from "./json.ts";
import { areToolSettings, type ToolSettings } from "./lab-tools.ts";
import { LAB, linkTo } from "./link.ts";

export const MAX_PINS = 4;
/** The range of any length of time that the reader types. */
export const MIN_DURATION = 1e-6;
export const MAX_DURATION = 1e9;
export const MAX_BEDS = 1e9;

export interface LabSetup {
  text: string;
  /** For each slider that has been moved: the value in the text, and the slider's. */
  moved: Record<string, [declared: number, value: number]>;
}

export interface CrowdSettings {
  isShown?: boolean;
  /** The state whose people need a bed. */
  bedsFor?: string;
  /** In people. */
  beds?: number;
}

/** Everything but the model and its sliders. */
export interface LabSettings extends ToolSettings {
  until: number;
  pins: LabSetup[];
  /** Curves that the reader has turned on or off. */
  curves: Record<string, boolean>;
  log?: boolean;
  /** Whether the members of a group are drawn in place of its total. */
  apart?: boolean;
  phase?: string[];
  /** A formula, then the one or two parameters to sweep it over. */
  sweep?: string[];
  /** The state and the parameter of the bifurcation diagram. */
  bifurcation?: string[];
  /** The parameter whose threshold is shown. */
  threshold?: string;
  period?: number;
  crowd?: CrowdSettings;
}

export interface LabState extends LabSetup, LabSettings {
  /** The last text that could be run, while `text` cannot. */
  sound?: string;
}

export interface Draft {
  id: string;
  /** When it was last saved, in milliseconds since 1970. It also tells one saving from another. */
  saved: number;
  state: LabState;
}

export const labLink = (state: LabState): string => linkTo({ page: LAB, step: "model" }, state);

export const isDuration = (value: unknown): boolean =>
  typeof value === "number" && value >= MIN_DURATION && value <= MAX_DURATION;
const isSetup = (value: unknown): boolean => isRecord(value) && isText(value.text) && isRecordOf(value.moved, isPair);

function areCrowdSettings(value: unknown): boolean {
  if (!isRecord(value)) return false;
  const { isShown = false, bedsFor, beds = 0 } = value;
  return (
    typeof isShown === "boolean" && isTextOrAbsent(bedsFor) && typeof beds === "number" && beds >= 0 && beds <= MAX_BEDS
  );
}

/** The state, if this JSON has the form of one. */
export function readLabState(json: unknown): LabState | undefined {
  if (!isRecord(json)) return undefined;
  const {
    sound,
    until,
    pins,
    curves,
    phase = [],
    sweep = [],
    bifurcation = [],
    threshold,
    period = 1,
    crowd = {},
  } = json;
  const isValid =
    isSetup(json) &&
    areToolSettings(json) &&
    areCrowdSettings(crowd) &&
    [sound, threshold].every(isTextOrAbsent) &&
    [until, period].every(isDuration) &&
    isListOf(pins, MAX_PINS, isSetup) &&
    isRecordOf(curves, (isShown) => typeof isShown === "boolean") &&
    [phase, sweep, bifurcation].every((names) => isListOf(names, 3, isText));
  return isValid ? (json as unknown as LabState) : undefined;
}

export function readDraft(json: unknown): Draft | undefined {
  if (!isRecord(json) || typeof json.id !== "string" || typeof json.saved !== "number") return undefined;
  const state = readLabState(json.state);
  return state && { id: json.id, saved: json.saved, state };
}
