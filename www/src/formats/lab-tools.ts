/** The settings of the laboratory's data tools. They are part of its stored state, and each is absent until it is changed. */

import type { EnsembleOptions, FitOptions, Numbers } from "epilab";
import { type DataSet, MAX_COLUMNS, readDataSet } from "./data-set.ts";
import { isListOf, isNumbers, isRecord, isText } from "./json.ts";

export type Counting = NonNullable<FitOptions["counts"]>[string];
export type Method = NonNullable<EnsembleOptions["method"]>;
export type Loss = NonNullable<FitOptions["loss"]>;

export const LOSSES: Loss[] = ["squares", "poisson", "negative-binomial"];
export const COUNTINGS: Counting[] = ["now", "new", "total"];
export const METHODS: Method[] = ["exact", "leap", "noise"];

export const MAX_SOFT_RUNS = 5000;

/** The steps from a file to a fit, in order. */
export const PATH_STEPS = ["table", "period", "counts", "population", "fit"] as const;
export type PathStep = (typeof PATH_STEPS)[number];

/** A table that is stored without these has been through every step. */
export interface PathSettings {
  /** The step that is open. */
  step?: PathStep;
  /** The furthest step that has been open. */
  reached?: PathStep;
  /** The region or other groups of the file that the table was taken from. */
  groups?: string;
  /** Whether the table is one of the course's, and has no file. */
  isSample?: boolean;
}

/** A number that the reader gives, or leaves to the fit. */
export type Given = number | "fitted";

export interface FitSettings {
  /** Whether what is absent has the guided path's defaults. Tables stored before it, and a lesson's, keep the plain ones. */
  guided?: boolean;
  free?: string[];
  /** The values that the reader has given, for this table, to parameters that are not free. They overrule the sliders. */
  held?: Numbers;
  loss?: Loss;
  /** What stood for `loss` while there were only two. */
  poisson?: boolean;
  until?: number;
  map?: string[];
  /** Whether the fitted values, the residuals and the map are unfolded. */
  details?: boolean;
  /** The table's number for one unit of the model's states. */
  population?: Given;
  /** The share of cases that the table holds. */
  reported?: Given;
  /** The cases in a running total from before t = 0. */
  offset?: Given;
  /** The length of the model's unit of time, in days. A table with no unit of its own is taken to be in days. */
  unitDays?: number;
}

/** What a column of the table stands for. It is used once both are given. */
export interface Role {
  /** Empty if the reader has set the column aside. */
  of?: string;
  counts?: Counting;
}

export interface ToolSettings {
  /** The cards that are unfolded. Only those compute. */
  open?: string[];
  data?: DataSet;
  /** One for each column. */
  roles?: Role[];
  path?: PathSettings;
  fit?: FitSettings;
  chance?: {
    method?: Method;
    runs?: number;
    seed?: number;
    /** 0 for a model in head counts. */
    population?: number;
    noise?: number;
    of?: string;
    result?: string;
  };
  soften?: {
    param?: string;
    size?: number;
    runs?: number;
    seed?: number;
    /** A condition about the run. Without it, the first of the ready ones is tried. */
    claim?: string;
    of?: string;
    /** The state that the parameter is drawn against, or `t`. */
    along?: string;
  };
  filter?: {
    usesTable?: boolean;
    measured?: string;
    error?: number;
    every?: number;
    noise?: number;
    /** Of the first estimate, in per cent. */
    doubt?: number;
    seed?: number;
    continuous?: boolean;
    of?: string;
  };
  observer?: { measured?: string; gain?: Numbers; at?: number };
}

type Test = (value: unknown) => boolean;

const isFlag: Test = (value) => typeof value === "boolean";
const isNumber: Test = (value) => Number.isFinite(value) && (value as number) >= 0;
const isNames: Test = (value) => isListOf(value, 300, isText);
const isOneOf =
  (all: unknown[]): Test =>
  (value) =>
    all.includes(value);
const isStep = isOneOf([...PATH_STEPS]);
const isGiven: Test = (value) => value === "fitted" || isNumber(value);
/** Any of the fields may be absent. */
const hasFields =
  (tests: Record<string, Test>): Test =>
  (value) =>
    isRecord(value) && Object.entries(tests).every(([key, test]) => value[key] === undefined || test(value[key]));

const isRole = hasFields({ of: isText, counts: isOneOf(COUNTINGS) });

export const areToolSettings: Test = hasFields({
  open: isNames,
  data: (value) => readDataSet(value) !== undefined,
  roles: (value) => isListOf(value, MAX_COLUMNS, isRole),
  path: hasFields({ step: isStep, reached: isStep, groups: isText, isSample: isFlag }),
  fit: hasFields({
    guided: isFlag,
    details: isFlag,
    free: isNames,
    held: isNumbers,
    loss: isOneOf(LOSSES),
    poisson: isFlag,
    until: isNumber,
    map: isNames,
    population: isGiven,
    reported: isGiven,
    offset: isGiven,
    unitDays: (value) => isNumber(value) && value !== 0,
  }),
  chance: hasFields({
    method: isOneOf(METHODS),
    runs: isNumber,
    seed: isNumber,
    population: isNumber,
    noise: isNumber,
    of: isText,
    result: isText,
  }),
  soften: hasFields({
    param: isText,
    size: isNumber,
    runs: isNumber,
    seed: isNumber,
    claim: isText,
    of: isText,
    along: isText,
  }),
  filter: hasFields({
    usesTable: isFlag,
    measured: isText,
    error: isNumber,
    every: isNumber,
    noise: isNumber,
    doubt: isNumber,
    seed: isNumber,
    continuous: isFlag,
    of: isText,
  }),
  observer: hasFields({ measured: isText, gain: isNumbers, at: isNumber }),
});
