//! What the core refuses to go past. `docs/language.md` states the same figures for readers.

/// Length of a model or a formula, in bytes of UTF-8.
pub const TEXT_BYTES: usize = 128 * 1024;
/// States in one model, each member of a group counted. An index may have as many values.
pub const STATES: usize = 5000;
/// States in a model for R0, which factorises dense matrices of this order.
pub const R0_STATES: usize = 1024;
/// Infected states in a model for R0.
pub const INFECTED_STATES: usize = 256;
/// Names, numbers and operations in a model once its groups, sums and functions are written out.
pub const TERMS: usize = 400_000;
/// Depth of brackets, calls, signs, powers and `if`s inside one another.
pub const NESTING: usize = 200;
/// Delayed values in one model. Each pair of a quantity and a delay counts once.
pub const DELAYS: usize = 5000;
/// Errors reported for one text.
pub const ERRORS: usize = 20;
/// States in a model that the stiff method takes, since it factorises a dense matrix of this order.
pub const STIFF_STATES: usize = 400;
/// Solver steps in one run of a small model. A large model gets fewer, so that a refusal takes about as long.
pub const STEPS: usize = 100_000;
/// A run goes on past [`STEPS`] for as long as its mean pace would bring it to its end within this many.
pub const STEADY_STEPS: usize = 1_000_000;
/// Instants in one run at which some comparison changes.
pub const SWITCHINGS: usize = 10_000;
/// Those that come of `every`, a table or a function such as `mod` are counted apart, up to this many.
pub const JUMPS: usize = 500_000;
/// Numbers in one result: times × series.
pub const VALUES: usize = 20_000_000;
/// Magnitude past which a state counts as having blown up.
pub const MAGNITUDE: f64 = 1e100;
/// Free values in one fit.
pub const FITTED: usize = 12;
/// Observed series in one fit, or measured formulas in one filter or observer.
pub const OBSERVED: usize = 8;
/// Times in one fit or filter.
pub const DATA_ROWS: usize = 20_000;
/// Runs in one ensemble.
pub const RUNS: usize = 1_000_000;
/// Events or steps in one random run.
pub const EVENTS: usize = 5_000_000;
/// Events or steps in one ensemble. It is refused as soon as the runs so far show that it would need more.
pub const ENSEMBLE_EVENTS: f64 = 1e9;
/// States in a model that is filtered or observed. The filter follows the covariance of each pair.
pub const FILTERED_STATES: usize = 16;
/// States in a model whose equilibria are sought. Each step of the search solves a dense system of this order.
pub const EQUILIBRIUM_STATES: usize = 100;
/// Levels at which such a model's conditions change its rates. Each takes a search of its own.
pub const EQUILIBRIUM_LEVELS: usize = 12;
/// Delayed terms in the rates of such a model.
pub const EQUILIBRIUM_DELAYS: usize = 30;
/// Rows of the matrix whose eigenvalues stand for the roots of a delayed model's characteristic equation.
pub const CHARACTERISTIC_ORDER: usize = 300;
/// Equilibria in one result. Of more, those nearest to the start are kept.
pub const EQUILIBRIA: usize = 64;
/// States in a model whose equilibria are followed over a parameter.
pub const BRANCH_STATES: usize = 40;
