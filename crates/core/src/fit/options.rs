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

/// How a fit measures the distance between the model and the data.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Loss {
    /// Least squares, for errors of about the same size in every row.
    #[default]
    Squares,
    /// Poisson's likelihood, for counts of people, whose scatter grows with their size.
    Poisson,
}

/// A column of data, and the quantity in the model that it is compared with.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Observed {
    /// An expression of the model, such as `I` or `0.3 * (I1 + I2)`.
    pub formula: String,
    /// One value for each of [`Fitting::t`]. NaN is a missing value.
    pub values: Vec<f64>,
    /// Whether the values are current numbers, new cases or a running total.
    pub counting: Counting,
}

impl Observed {
    /// Data that are compared with `formula`, an expression of the model.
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
    /// The times of the data's rows. They must increase strictly, from 0 or later.
    pub t: Vec<f64>,
    /// The columns of data.
    pub observed: Vec<Observed>,
    /// What the fit minimises.
    pub loss: Loss,
    /// Where to give each series' curve and band.
    pub times: Vec<f64>,
    /// Two free names over which to map the misfit.
    pub map: Option<[String; 2]>,
}
