//! What a fit gives.

/// A value with its standard error and 95 % interval. These are infinite where the data say nothing about it.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Fitted {
    /// The best estimate.
    pub value: f64,
    /// Its standard error.
    pub error: f64,
    /// The lower end of the 95 % interval, kept within the parameter's range.
    pub low: f64,
    /// The upper end of the 95 % interval, kept within the parameter's range.
    pub high: f64,
}

/// The fitted model beside one observed series, with a 95 % confidence band.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Band {
    /// The model's values at the data's times.
    pub fitted: Vec<f64>,
    /// The data minus `fitted`. NaN where a value is missing.
    pub residuals: Vec<f64>,
    /// The model's values at [`Fitting::times`](crate::Fitting::times).
    pub curve: Vec<f64>,
    /// The band's lower edge at those times. The band is for the curve itself: new data will scatter more widely.
    pub low: Vec<f64>,
    /// The band's upper edge at those times.
    pub high: Vec<f64>,
}

/// [`Fit::misfit`] over a grid of two free values, with the others held at their fitted values.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct MisfitMap {
    /// The grid's values of the first name in [`Fitting::map`](crate::Fitting::map).
    pub x: Vec<f64>,
    /// The grid's values of the second name.
    pub y: Vec<f64>,
    /// The misfit at `x[i]` and `y[j]` is `values[j * x.len() + i]`. NaN where the run fails.
    pub values: Vec<f64>,
}

/// A reason not to take the result at face value.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Doubt {
    /// `not-converged`, `no-effect`, `confounded`, `uncertain`, `at-limit`, `overdispersed`, `running-total` or `poor-fit`.
    pub code: &'static str,
    /// The free names that it concerns. Empty if it concerns the whole fit.
    pub names: Vec<String>,
}

/// The result of [`Model::fit`](crate::Model::fit).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Fit {
    /// Each free name with its estimate, in the order of [`Fitting::free`](crate::Fitting::free).
    pub params: Vec<(String, Fitted)>,
    /// The matrix of correlations between the estimates, in the same order.
    pub correlations: Vec<Vec<f64>>,
    /// The sum of the squared residuals, whichever loss was minimised.
    pub sum_of_squares: f64,
    /// The root mean square of the residuals; for `Loss::Poisson`, of the deviance residuals.
    pub misfit: f64,
    /// Whether the search reached a minimum. If not, `params` are only the best values that it met.
    pub converged: bool,
    /// R0 at the fitted values. Absent if the model has no R0.
    pub r0: Option<Fitted>,
    /// The fitted curve of each observed series, in the order of [`Fitting::observed`](crate::Fitting::observed).
    pub series: Vec<Band>,
    /// Present if [`Fitting::map`](crate::Fitting::map) asked for it.
    pub map: Option<MisfitMap>,
    /// Reasons not to take the result at face value, the most serious first.
    pub doubts: Vec<Doubt>,
}
