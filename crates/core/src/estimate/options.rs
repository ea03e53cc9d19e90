//! What the filter is given.

/// Where the filter gets the measurements of one formula.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub enum Readings {
    /// Made up from a noisy run of the model.
    #[default]
    Simulated,
    /// One for each of the filter's times. NaN is missing.
    Tests(Vec<f64>),
    /// A formula in `t`, which is followed continuously.
    Signal(String),
}

/// A quantity that is measured, with its measurements.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Measured {
    /// An expression of the model, such as `I` or `0.3 * I`.
    pub formula: String,
    /// The standard deviation of one test; for a signal, of its mean over one unit of time.
    pub error: f64,
    /// The measurements.
    pub readings: Readings,
}

impl Measured {
    /// Measurements of `formula`, each with the standard deviation `error`.
    pub fn new(formula: &str, error: f64, readings: Readings) -> Self {
        Self { formula: formula.to_owned(), error, readings }
    }
}

/// Options of [`Model::filter`](crate::Model::filter). It ignores `stop` statements.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Filter {
    /// Parameter values in place of the text's.
    pub params: Vec<(String, f64)>,
    /// What is measured. At least one quantity is needed.
    pub measured: Vec<Measured>,
    /// The times of the tests.
    pub t: Vec<f64>,
    /// The time at which the filter ends. By default, the last of `t` and `times`.
    pub until: Option<f64>,
    /// Where to give the estimate, after any test at that moment. By default, densely enough to draw.
    pub times: Option<Vec<f64>>,
    /// The first estimate of states, by name. A state that is left out starts as in the text.
    pub start: Vec<(String, f64)>,
    /// The standard deviation of the first estimate, by state. A state that is left out is taken to be known exactly.
    pub spread: Vec<(String, f64)>,
    /// Noise on every flow and equation, of this many times its rate, besides any `noise` statements. It sets the
    /// process covariance Q, and drives the simulated truth.
    pub noise: f64,
    /// Seeds the simulated truth and the simulated tests.
    pub seed: u64,
    /// Whether each test counts as a continuous reading, from halfway after the test before to halfway before the next.
    pub continuous: bool,
    /// Whether to leave `A V + V Aᵀ` out of V', as the published benchmark does.
    pub simplified: bool,
}
