export interface FitOptions {
  /** For a free parameter, this is the first guess. */
  params?: Numbers;
  /** Parameters, and states whose starting value is to be found. With none, the result describes the guess. */
  free: readonly string[];
  t: ArrayLike<number>;
  /** By expression of the model, such as `I` or `0.3 * I`. NaN and `null` are missing. */
  observed: Record<string, ArrayLike<number | null>>;
  /** What a series counts: its value at that moment (the default), new cases since the row before, or a running total. */
  counts?: Record<string, "now" | "new" | "total">;
  loss?: "squares" | "poisson";
  /** Where to give each series' curve and band. */
  times?: ArrayLike<number>;
  /** Two free names over which to map the misfit. */
  map?: readonly [string, string];
}

export interface Fit {
  params: Numbers;
  /** Standard errors. One that the data do not settle is `Infinity`. */
  errors: Numbers;
  /** Intervals are 95 %. */
  intervals: Record<string, [number, number]>;
  /** In the order of `free`. */
  correlations: number[][];
  sumOfSquares: number;
  /** The root mean square of the residuals; under Poisson's likelihood, of the deviance residuals. */
  misfit: number;
  converged: boolean;
  r0?: { value: number; error: number; low: number; high: number };
  /** `fitted` and `residuals` are at `t`; the curve and its band are at `times`. */
  series: Record<string, Record<"fitted" | "residuals" | "curve" | "low" | "high", Float64Array>>;
  /** `misfit` over a grid, row by row. */
  map?: Record<"x" | "y" | "values", Float64Array>;
  /** Reasons not to take the result at face value, the gravest first. */
  doubts: { code: string; names: string[] }[];
}

export interface EnsembleOptions extends Omit<RunOptions, "rtol"> {
  runs: number;
  /** A whole number. */
  seed: number;
  /** `"leap"` approximates `"exact"` for large populations. `"noise"` solves the equations with white noise. */
  method?: "exact" | "leap" | "noise";
  /** For a model in shares: the number of people. Results stay in shares. */
  population?: number;
  /** For `"noise"`: noise on each flow and equation, of this many times its rate; and the scheme's step. */
  noise?: number;
  step?: number;
  /** Where to keep the `curves`, which by default are the states. */
  times?: ArrayLike<number>;
  curves?: readonly string[];
  /** Formulas to evaluate on each run, and further names for them to use. */
  measures?: readonly string[];
  constants?: Numbers;
}

export interface Ensemble {
  runs: number;
  /** As rounded to whole people. */
  start: Numbers;
  /** One value for each run. */
  end: Columns;
  peaks: Columns;
  endTime: Float64Array;
  /** By formula. `shares` is a histogram over `edges`. */
  measures: Record<string, Record<"values" | "edges" | "shares", Float64Array> & { mean: number; deviation: number }>;
  t: Float64Array;
  /** The quantiles are at 5, 25, 50, 75 and 95 %. */
  curves: Record<string, { paths: Float64Array[]; mean: Float64Array; quantiles: Float64Array[] }>;
  /** The runs in which noise tried to take more from a state than it had. */
  emptied: number;
}

export interface FilterOptions {
  params?: Numbers;
  /** Each measured expression, with the standard deviation of one test. */
  errors: Numbers;
  /** The times of the tests. */
  t?: ArrayLike<number>;
  /** Tests, by expression. One that has neither these nor a signal gets simulated tests of a simulated truth. */
  observed?: Record<string, ArrayLike<number | null>>;
  /** Formulas in `t` that are read continuously. */
  signals?: Record<string, string>;
  until?: number;
  /** Where to give the estimate. By default, densely enough to draw. */
  times?: ArrayLike<number>;
  /** The first estimate of states, in place of the text's; and its standard deviation, in place of 0. */
  start?: Numbers;
  spread?: Numbers;
  /** Noise on each flow and equation, of this many times its rate, besides any `noise` statements. */
  noise?: number;
  seed?: number;
  /** Treats the tests as one continuous reading. */
  continuous?: boolean;
  /** Leaves `A V + V Aᵀ` out of V′, as the published benchmark does. */
  simplified?: boolean;
}

export interface Estimate extends Record<"values" | "deviations" | "low" | "high", Float64Array> {
  /** With simulated tests: the truth at `truthT`, the root mean square error, and the share of time within the band. */
  truth: Float64Array;
  miss: number;
  coverage: number;
}

export interface Filtered {
  t: Float64Array;
  /** Each state and measured expression. The band is 95 %. */
  estimates: Record<string, Estimate>;
  truthT: Float64Array;
  tests: Columns;
  /** Of the states, at the end. */
  covariance: number[][];
  /** The tests after which a negative estimate of people was brought to zero. */
  lifted: number;
}

export interface ObserverOptions {
  params?: Numbers;
  /** Each measured expression, with its gain by state. What is left out is 0. */
  gain: Record<string, Numbers>;
  /** The model is linearised where its run is at this time; by default, 0. */
  at?: number;
  /** The error at the start, by default 1 in each state, and how long to follow it. */
  error?: Numbers;
  until?: number;
}

export interface Observation {
  A: number[][];
  C: number[][];
  /** Of the observability matrix. */
  rank: number;
  /** The states whose value the measurements do not settle. */
  hidden: string[];
  /** Of A − G C, as real and imaginary parts, with the greatest real part first. */
  eigenvalues: [number, number][];
  t: Float64Array;
  error: Columns;
}
