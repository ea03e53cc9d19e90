//! What the core refuses to go past. `docs/language.md` states the same figures for readers.

/// Length of a model or a formula, in bytes of UTF-8.
pub const TEXT_BYTES: usize = 128 * 1024;
/// States in one model. The stiff method factorises a dense matrix of this order.
pub const STATES: usize = 256;
/// Depth of brackets, calls, signs, powers and `if`s inside one another.
pub const NESTING: usize = 200;
/// Errors reported for one text.
pub const ERRORS: usize = 20;
/// Solver steps in one run of a small model. A large model gets fewer, so that a refusal takes about as long.
pub const STEPS: usize = 100_000;
/// Instants in one run at which some comparison changes.
pub const SWITCHINGS: usize = 10_000;
/// Numbers in one result: times × series.
pub const VALUES: usize = 20_000_000;
/// Magnitude past which a state counts as having blown up.
pub const MAGNITUDE: f64 = 1e100;
