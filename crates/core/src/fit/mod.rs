//! Fits a model's parameters to data, and says how far the result can be trusted.

mod counting;
mod descent;
mod problem;
mod student;
mod uncertainty;

use crate::{Error, Model, work};
use problem::{FINE, MAPPED, Problem, Schedule};
pub(crate) use student::NORMAL_95;
use uncertainty::Uncertainty;

const MAP_SIDE: usize = 41;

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

/// Options of [`Model::fit`]. Runs ignore `stop` statements.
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

impl Model {
    pub fn fit(&self, fitting: &Fitting) -> Result<Fit, Error> {
        let problem = Problem::new(self, fitting)?;
        let best = descent::search(&problem);
        let best = work::check().and(best)?;
        let uncertainty = Uncertainty::new(&problem, &best);
        let rows = fitting.t.len();
        let residuals: Vec<f64> = problem.data.iter().zip(&best.fitted).map(|(datum, fitted)| datum - fitted).collect();

        let schedule = Schedule::new(&fitting.times, &fitting.t, |_| true);
        let along = |point: &[f64]| {
            if fitting.times.is_empty() { Ok(Vec::new()) } else { problem.predict(point, &schedule, FINE) }
        };
        let curves = uncertainty.of(&along)?;
        let series = (0..fitting.observed.len()).map(|i| {
            let own = &curves[i * fitting.times.len()..][..fitting.times.len()];
            // What cannot be negative has no band below zero.
            let floor = if own.iter().all(|at| at.value >= 0.0) { 0.0 } else { f64::NEG_INFINITY };
            Band {
                fitted: best.fitted[i * rows..][..rows].to_vec(),
                residuals: residuals[i * rows..][..rows].to_vec(),
                curve: own.iter().map(|at| at.value).collect(),
                low: own.iter().map(|at| at.low.max(floor)).collect(),
                high: own.iter().map(|at| at.high).collect(),
            }
        });

        let params = uncertainty.of(&|point| Ok(point.to_vec()))?;
        let r0 = uncertainty.of(&|point| Ok(vec![problem.model.r0_numbers(&problem.params_at(point))?[0]]));
        let within = |(at, &(low, high)): (&Fitted, &(f64, f64))| Fitted {
            low: at.low.max(low),
            high: at.high.min(high),
            ..*at
        };
        let fit = Fit {
            params: fitting.free.iter().cloned().zip(params.iter().zip(&problem.ranges).map(within)).collect(),
            correlations: uncertainty.correlations(),
            sum_of_squares: residuals.iter().filter(|residual| !residual.is_nan()).map(|r| r * r).sum(),
            misfit: (best.cost / problem.count as f64).sqrt(),
            converged: best.converged,
            r0: r0.ok().map(|r0| within((&r0[0], &(0.0, f64::INFINITY)))),
            series: series.collect(),
            map: fitting.map.as_ref().map(|names| map(&problem, names, &params)).transpose()?,
            doubts: uncertainty.doubts(&params),
        };
        work::check().map(|()| fit)
    }
}

fn map(problem: &Problem, names: &[String; 2], params: &[Fitted]) -> Result<MisfitMap, Error> {
    let place =
        |name| problem.fitting.free.iter().position(|free| free == name).ok_or(Error::bad_option("map", "free"));
    let (across, up) = (place(&names[0])?, place(&names[1])?);
    let [x, y] = [across, up].map(|i| {
        let (Fitted { value, error, .. }, (low, high)) = (params[i], problem.ranges[i]);
        let size = if value == 0.0 { problem.sizes[i] } else { value.abs() };
        let reach = (3.0 * error).max(0.5 * size).min(size);
        let (low, high) = ((value - reach).max(low), (value + reach).min(high));
        (0..MAP_SIDE).map(|i| low + (high - low) * i as f64 / (MAP_SIDE - 1) as f64).collect::<Vec<_>>()
    });
    let mut point: Vec<f64> = params.iter().map(|param| param.value).collect();
    let cell = |i: usize| {
        (point[across], point[up]) = (x[i % MAP_SIDE], y[i / MAP_SIDE]);
        problem.try_at(&point, MAPPED).map_or(f64::NAN, |trial| (trial.cost / problem.count as f64).sqrt())
    };
    Ok(MisfitMap { values: (0..MAP_SIDE * MAP_SIDE).map(cell).collect(), x, y })
}
