//! What the filter is given.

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

#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Measured {
    pub formula: String,
    /// The standard deviation of one test; for a signal, of its mean over one unit of time.
    pub error: f64,
    pub readings: Readings,
}

impl Measured {
    pub fn new(formula: &str, error: f64, readings: Readings) -> Self {
        Self { formula: formula.to_owned(), error, readings }
    }
}

/// Options of [`Model::filter`](crate::Model::filter). It ignores `stop` statements.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Filter {
    pub params: Vec<(String, f64)>,
    pub measured: Vec<Measured>,
    /// The times of the tests.
    pub t: Vec<f64>,
    /// By default, the last of `t` and `times`.
    pub until: Option<f64>,
    /// Where to give the estimate, after any test at that moment. By default, densely enough to draw.
    pub times: Option<Vec<f64>>,
    /// The first estimate of states, in place of the text's; and its standard deviation, in place of 0.
    pub start: Vec<(String, f64)>,
    pub spread: Vec<(String, f64)>,
    /// As for [`Chance`](crate::Chance): with the `noise` statements, it makes both Q and a simulated truth.
    pub noise: f64,
    pub seed: u64,
    /// Whether each test counts as a continuous reading, from halfway after the test before to halfway before the next.
    pub continuous: bool,
    /// Whether to leave `A V + V Aᵀ` out of V', as the published benchmark does.
    pub simplified: bool,
}
