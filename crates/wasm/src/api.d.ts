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
