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
    /// The root mean square of the residuals; under a likelihood, of the deviance residuals.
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
    /// Under the negative binomial, k in the variance `mean + mean² / k`. Infinite if the counts scatter no more than
    /// Poisson's: the fit is then Poisson's.
    pub dispersion: Option<f64>,
    /// Each state's starting value at the best fit, in the model's units.
    pub starts: Vec<(String, f64)>,
    /// Present if [`Fitting::diagnose`](crate::Fitting::diagnose) asked for it.
    pub diagnosis: Option<Diagnosis>,
}

/// Why a fit may mislead, and what to do about it. `docs/data.md` lists the causes and the remedies.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Diagnosis {
    /// How far R0 can be trusted. For a model without R0, how far the fitted values can.
    pub trust: Trust,
    /// The gravest first. Whatever merely follows from one of them is left out.
    pub causes: Vec<Cause>,
    /// Up to two parameters that were not fitted, and that R0 rests on. Empty if `trust` is [`Trust::None`].
    pub held: Vec<Held>,
    /// Each parameter that is the rate of leaving an infected state, with that state. One over it is the mean stay.
    pub exits: Vec<(String, String)>,
}

/// A parameter that a fit took on trust, and how R0 moves with it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Held {
    /// The parameter's name.
    pub name: String,
    /// The value at which it was held.
    pub value: f64,
    /// R0 of the fits with two thirds of that value, and with one and a half times it. NaN for a fit that failed.
    pub r0s: [f64; 2],
}

/// How far a fit can be trusted, from least to most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Trust {
    /// The estimate means nothing.
    None,
    /// The estimate rests on an assumption that the data cannot test.
    Assumed,
    /// The interval is wide, or should be wider than it is.
    Rough,
    /// Nothing was found against it.
    Good,
}

/// One reason why a fit may mislead.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Cause {
    /// What was found, such as `model-in-shares`.
    pub code: &'static str,
    /// The most trust that it leaves.
    pub trust: Trust,
    /// The free names or the series that it concerns.
    pub names: Vec<String>,
    /// The numbers that its wording refers to.
    pub values: Vec<(&'static str, f64)>,
    /// What may help, the likeliest first.
    pub remedies: Vec<Remedy>,
}

/// A change to a fit's options or data.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Remedy {
    /// What to do, such as `free` or `set-period`.
    pub action: &'static str,
    /// The free names or the series to do it to.
    pub names: Vec<String>,
    /// The numbers that it takes.
    pub values: Vec<(&'static str, f64)>,
}
