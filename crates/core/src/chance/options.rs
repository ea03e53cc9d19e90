//! What random runs to make.

use crate::Options;

/// How a random run is simulated.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// Every event by itself (Gillespie, 1977).
    #[default]
    Exact,
    /// Tau-leaping: an approximation of `Exact`, for large populations.
    Leap,
    /// The equations with white noise, in Itô's sense, by the Euler–Maruyama scheme.
    Noise,
}

/// Options of [`Model::ensemble`](crate::Model::ensemble).
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Chance {
    /// The parameter values, the end time and `stop`. With `times`, the runs' curves are kept at those times.
    pub options: Options,
    /// How many runs to make, from 1 to [`limits::RUNS`](crate::limits::RUNS).
    pub runs: usize,
    /// Seeds the random numbers. A run depends on the seed and on its own number, not on how many others are made.
    pub seed: u64,
    /// How each run is simulated.
    pub method: Method,
    /// The people in one unit of a state, for a model in shares. Results stay in the model's units.
    pub population: Option<f64>,
    /// For `Method::Noise`: noise on every flow and equation, of this many times its rate, besides any `noise` statements.
    pub noise: f64,
    /// For `Method::Noise`: the time step. By default, a two-thousandth of the run.
    pub step: Option<f64>,
    /// The series whose curves are kept. By default, the states.
    pub curves: Option<Vec<String>>,
    /// Formulas to evaluate on each run, such as `final(I)`.
    pub measures: Vec<String>,
    /// Further named numbers that `measures` may use.
    pub constants: Vec<(String, f64)>,
}
