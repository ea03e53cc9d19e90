/** The settings of the laboratory's data tools. They are part of its stored state, and each is absent until it is changed. */

import type { EnsembleOptions, FitOptions, Numbers } from "epilab";
import { type DataSet, MAX_COLUMNS, readDataSet } from "./data-set.ts";
import { isListOf, isNumbers, isRecord, isText } from "./json.ts";

export type Counting = NonNullable<FitOptions["counts"]>[string];
export type Method = NonNullable<EnsembleOptions["method"]>;

export const COUNTINGS: Counting[] = ["now", "new", "total"];
export const METHODS: Method[] = ["exact", "leap", "noise"];

/** What a column of the table stands for. It is used once both are given. */
export interface Role {
  of?: string;
  counts?: Counting;
}

export interface ToolSettings {
  /** The cards that are unfolded. Only those compute. */
  open?: string[];
  data?: DataSet;
  /** One for each column. */
  roles?: Role[];
  fit?: { free?: string[]; poisson?: boolean; until?: number; map?: string[] };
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
  fit: hasFields({ free: isNames, poisson: isFlag, until: isNumber, map: isNames }),
  chance: hasFields({
    method: isOneOf(METHODS),
    runs: isNumber,
    seed: isNumber,
    population: isNumber,
    noise: isNumber,
    of: isText,
    result: isText,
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
