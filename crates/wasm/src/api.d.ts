export type Numbers = Record<string, number>;
export type Columns = Record<string, Float64Array>;

/** What `Model` throws. `message` is the code with its arguments; a page words the code in the reader's language. */
export interface ModelError extends Error {
  code: string;
  /** Counted from 1. Absent where no one line of the model is at fault. */
  line?: number;
  /** Counted from 1, in Unicode characters, like `length`. */
  column?: number;
  length?: number;
  arguments: Record<string, string | number>;
  /** Text that probably belongs at that place. */
  fix?: string;
  /** The run up to the fault, if it had started. */
  run?: Run;
}

export interface Param {
  name: string;
  value: number;
  range?: [number, number];
}

export interface RunOptions {
  params?: Numbers;
  /** Without it: the last of `times`, else 10 000 if the model has a `stop`, else 100. */
  until?: number;
  /** From 1e-13 to 0.1. The default, 1e-9, gives results right to 1e-6. */
  rtol?: number;
  /** `false` makes the run ignore `stop` statements. */
  stop?: boolean;
}

export interface SimulateOptions extends RunOptions {
  /** Gives the series at exactly these times, as far as the run goes. */
  times?: ArrayLike<number>;
  /** Uses Euler's method with this step, in place of the adaptive solver. */
  eulerStep?: number;
  /** Formulas about the whole run, such as `final(dead)`. */
  measures?: readonly string[];
  /** Formulas to evaluate at each time, such as `k * x`. */
  curves?: readonly string[];
  /** Formulas to evaluate as a variable of your own takes these values, such as `never_infected(R, 0.001)` over `R`. */
  graphs?: readonly { formula: string; over: string; values: ArrayLike<number> }[];
  /** Further names for those formulas to use. */
  constants?: Numbers;
}

export interface Run {
  t: Float64Array;
  /** Each state, `let` and switch. */
  series: Columns;
  end: { time: number; reason: "stop" | "until" | "error"; values: Numbers };
  peaks: Record<string, { time: number; value: number }>;
  /** The times at which each switch turned on, off, on again, and so forth. */
  switches: Record<string, number[]>;
  /** By formula. */
  measures: Numbers;
  curves: Columns;
  /** In the order asked for. */
  graphs: Float64Array[];
  stats: { steps: number; stiff: boolean; relaxed: boolean };
}

export interface TabulateOptions {
  params?: Numbers;
  /** Columns of one length. A state that is left out keeps its starting value. */
  states?: Record<string, ArrayLike<number>>;
}

export interface Tabulated {
  values: Columns;
  rates: Columns;
}

export interface MinimiseOptions extends RunOptions {
  /** The formula to make least. */
  goal: string;
  /** Parameters to vary, each over its range. */
  free: readonly string[];
  /** A condition that a run must meet to count. */
  subjectTo?: string;
}

export interface Optimum {
  params: Numbers;
  value: number;
}

export interface R0 {
  /** At the rest point that the uninfected settle to. */
  value: number;
  /** At the initial state with the infected states emptied. */
  atStart: number;
  /** `1 - 1 / value`, or 0. */
  herdImmunity: number;
  /** The order of the matrices' rows and columns. */
  infected: string[];
  /** By rows, at the rest point. */
  F: number[][];
  V: number[][];
  G: number[][];
  /** The states on which the matrices depend, at the rest point. */
  rest: Numbers;
  /** The matrices in the model language, unless they are too long to read. */
  symbols?: Record<"F" | "V" | "inverseV" | "G", string[][]>;
  /** R0 in the model language. A state's name stands for its value without the disease. */
  formula?: string;
}

export interface ScriptOptions {
  /** An Octave script also suits MATLAB, and must be saved as `epilab_model.m`. */
  language: "python" | "octave";
  until: number;
  params?: Numbers;
  stop?: boolean;
}

export interface ForecastOptions {
  beta: number;
  gamma: number;
  i0: number;
  /** By default, `1 - i0`. */
  s0?: number;
}

export interface Forecast {
  /** `beta * s0 / gamma`. */
  R: number;
  neverInfected: number;
  /** All who are ever ill, the first cases among them. */
  finalSize: number;
  /** For `R` up to 1 this is `i0`, and both times are 0. */
  peak: number;
  peakTime: number;
  /** When the ill are back at `i0`. */
  endTime: number;
  herdImmunity: number;
}

export interface WorstCaseOptions {
  s0: number;
  i0: number;
  /** By default, `gammaOfMinimum`. */
  gamma?: number;
  /** The number of ill that counts as faded out. By default, 1. */
  level?: number;
}

export interface WorstCase {
  gamma: number;
  /** The recovery rate at which the published peak time is least. */
  gammaOfMinimum: number;
  /** NaN unless `gamma` is below 1. */
  publishedPeakTime: number;
  exactPeakTime: number;
  /** The infection rate that the published minimax law pairs with `gamma`. NaN for a `gamma` above 0.5. */
  beta: number;
  /** From `i0` to `level`, once nobody is infected any more. */
  fadeOutTime: number;
}
