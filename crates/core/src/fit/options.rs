//! What to fit, and to which data.

/// What a column of data counts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Counting {
    /// Its formula at that moment.
    #[default]
    Now,
    /// Those who entered its formula's states since the row before. The first period is as long as the second.
    New,
    /// All who have been in those states, the first cases among them.
    Total,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Loss {
    #[default]
    Squares,
    Poisson,
}

#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Observed {
    /// An expression of the model, such as `I` or `0.3 * (I1 + I2)`.
    pub formula: String,
    /// One for each time. NaN is missing.
    pub values: Vec<f64>,
    pub counting: Counting,
}

impl Observed {
    pub fn new(formula: &str, values: Vec<f64>, counting: Counting) -> Self {
        Self { formula: formula.to_owned(), values, counting }
    }
}

/// Options of [`Model::fit`](crate::Model::fit). Runs ignore `stop` statements.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Fitting {
    /// Values in place of the text's. For a free parameter this is the first guess.
    pub params: Vec<(String, f64)>,
    /// Parameters, and states whose starting values are to be found. With none, the result describes the guess.
    pub free: Vec<String>,
    pub t: Vec<f64>,
    pub observed: Vec<Observed>,
    pub loss: Loss,
    /// Where to give each series' curve and band.
    pub times: Vec<f64>,
    /// Two free names over which to map the misfit.
    pub map: Option<[String; 2]>,
}
