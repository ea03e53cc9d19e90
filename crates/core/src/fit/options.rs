//! What to fit, and to which data.

/// What a column of data counts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Counting {
    /// Its formula at that moment.
    #[default]
    Now,
    /// Those who entered its formula's states during the row's period: see [`Fitting::periods`].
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
    /// The negative binomial likelihood, for counts that scatter more than Poisson's. Its dispersion is fitted too.
    NegativeBinomial,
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
    /// [`Fitting::POPULATION`], [`Fitting::REPORTED`] and [`Fitting::OFFSET`] may be among them.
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
    /// Multiplies every series, so that a model in shares can fit a table in people.
    pub population: Option<f64>,
    /// The share of cases that the data hold, above 0 and at most 1. It multiplies every series too.
    pub reported: Option<f64>,
    /// Is added to each running total: the cases from before t = 0.
    pub offset: Option<f64>,
    /// For each row, the length of time that its new cases cover, ending at its time. If this is empty, a period starts
    /// at the row before, and the first is as long as the second.
    pub periods: Vec<f64>,
    /// How many of the model's units of time make one of the data's: 7 for a table in weeks and rates per day.
    pub time_scale: Option<f64>,
    /// Whether a free starting value is taken out of the susceptibles, so that the states add up as they do in the text.
    pub keep_total: bool,
    /// Whether to give [`Fit::diagnosis`](crate::Fit::diagnosis). That may take a few more fits.
    pub diagnose: bool,
}

impl Fitting {
    /// The name in `free` that has `population` fitted. A given value is then only a first guess.
    pub const POPULATION: &str = "#population";
    /// The name in `free` that has `reported` fitted.
    pub const REPORTED: &str = "#reported";
    /// The name in `free` that has `offset` fitted.
    pub const OFFSET: &str = "#offset";

    pub(super) fn is_free(&self, name: &str) -> bool {
        self.free.iter().any(|free| free == name)
    }
}
