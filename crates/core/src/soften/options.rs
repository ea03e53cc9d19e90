//! What to soften, and what comes of it.

use crate::{Bundle, Options};

/// Options of [`Model::soften`](crate::Model::soften).
///
/// In `measures` and in the `claim`, the parameter's name stands for its rigid value, and there are two more functions.
/// `rigid(EXPR)` is EXPR in the rigid run. `with(PARAM, VALUE, EXPR)` is EXPR in the same model with that parameter value.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Softening {
    /// The parameter values, the end time and `stop`. With `times`, the runs' curves are kept at those times.
    pub options: Options,
    /// The parameter p, which becomes p · (1 + size · g), where g is a function of the states with |g| ≤ 1.
    pub param: String,
    /// From 0 to 1. With 0, every run is the rigid one.
    pub size: f64,
    /// How many soft models to run, from 1 to [`limits::RUNS`](crate::limits::RUNS).
    pub runs: usize,
    /// Seeds the random functions. A function depends on the seed and on its own number, not on how many others are made.
    pub seed: u64,
    /// Formulas to evaluate on each run, such as `final(I)`.
    pub measures: Vec<String>,
    /// A condition to try on each run, such as `final(S) > 0.1`.
    pub claim: Option<String>,
    /// The series whose curves are kept. By default, the states and the parameter.
    pub curves: Option<Vec<String>>,
    /// Further named numbers that the formulas may use.
    pub constants: Vec<(String, f64)>,
}

/// What became of the claim in one soft model.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// The run reached its end, and the claim, if there is one, is true of it.
    Held,
    /// The run reached its end, and the claim is false of it.
    Broken,
    /// The model could not be run to its end, so it says nothing about the claim.
    Failed,
}

/// The runs of many soft models, from [`Model::soften`](crate::Model::soften).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Softened {
    /// One for each run.
    pub verdicts: Vec<Verdict>,
    /// Whether the claim is true of the rigid run. Absent if there is no claim.
    pub holds_when_rigid: Option<bool>,
    /// Each formula, with its value in each run. A run that failed has NaN.
    pub measures: Vec<(String, Vec<f64>)>,
    /// The times of the bands. Empty unless the options gave `times`.
    pub t: Vec<f64>,
    /// Each series that was kept, at the times `t`. A run that has stopped keeps its last value. One that failed has NaN
    /// from then on, and is left out of the mean and the quantiles.
    pub bands: Vec<(String, Bundle)>,
    /// The number of the run that each of a band's `paths` belongs to.
    pub shown: Vec<usize>,
}
