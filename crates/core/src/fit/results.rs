//! What a fit gives.

/// A value with its standard error and 95 % interval. These are infinite where the data say nothing about it.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Fitted {
    pub value: f64,
    pub error: f64,
    pub low: f64,
    pub high: f64,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Band {
    /// The model at the data's times, and the data less that.
    pub fitted: Vec<f64>,
    pub residuals: Vec<f64>,
    /// At `times`, with the 95 % interval of the curve itself, not of further data.
    pub curve: Vec<f64>,
    pub low: Vec<f64>,
    pub high: Vec<f64>,
}

/// `Fit::misfit` over a grid, row by row, with the other names at their fitted values.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct MisfitMap {
    pub x: Vec<f64>,
    pub y: Vec<f64>,
    pub values: Vec<f64>,
}

/// A reason not to take the result at face value.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Doubt {
    /// `not-converged`, `no-effect`, `confounded`, `uncertain`, `at-limit`, `overdispersed`, `running-total` or `poor-fit`.
    pub code: &'static str,
    pub names: Vec<String>,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Fit {
    /// In the order of `free`, like the rows and columns of `correlations`.
    pub params: Vec<(String, Fitted)>,
    pub correlations: Vec<Vec<f64>>,
    pub sum_of_squares: f64,
    /// The root mean square of the residuals; for `Loss::Poisson`, of the deviance residuals.
    pub misfit: f64,
    pub converged: bool,
    /// Absent if the model has none.
    pub r0: Option<Fitted>,
    /// In the order of `observed`.
    pub series: Vec<Band>,
    pub map: Option<MisfitMap>,
    pub doubts: Vec<Doubt>,
}
