//! What random runs to make.

use crate::Options;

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
    /// Its parameters, end and `stop` are used. With `times`, the runs' curves are kept.
    pub options: Options,
    pub runs: usize,
    /// A run depends on the seed and on its own number, and not on how many others are made.
    pub seed: u64,
    pub method: Method,
    /// The people in one unit of a state, for a model in shares. Results stay in the model's units.
    pub population: Option<f64>,
    /// For `Method::Noise`: noise on every flow and equation, of this many times its rate, besides any `noise` statements.
    pub noise: f64,
    /// For `Method::Noise`. By default, a two-thousandth of the run.
    pub step: Option<f64>,
    /// The series whose curves are kept. By default, the states.
    pub curves: Option<Vec<String>>,
    /// Formulas to evaluate on each run, and further names for them to use.
    pub measures: Vec<String>,
    pub constants: Vec<(String, f64)>,
}
