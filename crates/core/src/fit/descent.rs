//! Finds the bottom of a valley by Levenberg and Marquardt's method, within bounds. For a likelihood the same steps are
//! Fisher scoring.

use super::problem::{Accuracy, FOR_RESULT, Problem, Trial};
use crate::matrix::Matrix;
use crate::{Code, Error};

const MAX_ITERATIONS: usize = 60;
/// Points whose values differ by less than this share are taken to lie in one valley.
const SAME_MINIMUM_RTOL: f64 = 0.01;

/// A function of the free values. None where it has no value.
pub type Quantity<'a> = dyn Fn(&[f64]) -> Option<f64> + 'a;

pub struct Minimum {
    pub point: Vec<f64>,
    pub cost: f64,
    pub fitted: Vec<f64>,
    pub converged: bool,
    /// The weighted derivatives and residuals at that point.
    pub slopes: Matrix,
    pub residuals: Matrix,
}

/// The cost that the solver's own error may cause.
pub fn noise_floor(problem: &Problem, fitted: &[f64], accuracy: Accuracy) -> f64 {
    problem
        .weights(fitted)
        .iter()
        .zip(fitted)
        .map(|(weight, value)| (10.0 * accuracy.rtol * weight * value).powi(2))
        .sum()
}

/// Whether the point is near the bottom of a `known` valley, and no lower.
pub fn is_known_minimum(point: &[f64], cost: f64, known: Option<&Minimum>) -> bool {
    let is_near = |other: &[f64]| point.iter().zip(other).all(|(a, b)| (a - b).abs() <= SAME_MINIMUM_RTOL * b.abs());
    known.is_some_and(|known| cost >= known.cost && is_near(&known.point))
}

/// Ends early if it comes near the bottom of a `known` valley.
pub fn descend(problem: &Problem, point: Vec<f64>, accuracy: Accuracy, known: Option<&Minimum>) -> Option<Minimum> {
    descend_pulled(problem, point, accuracy, known, None)
}

/// With a `spring`: one more residual, whose square is added to the cost.
pub fn descend_pulled(
    problem: &Problem,
    mut point: Vec<f64>,
    accuracy: Accuracy,
    known: Option<&Minimum>,
    spring: Option<&Quantity>,
) -> Option<Minimum> {
    let try_at = |point: &[f64]| {
        let trial = problem.try_at(point, accuracy)?;
        let stretch = spring.map_or(Some(0.0), |spring| spring(point))?;
        Some(Trial { cost: trial.cost + stretch * stretch, ..trial })
    };
    let mut trial = try_at(&point)?;
    let mut damping = if accuracy == FOR_RESULT { 1e-7 } else { 1e-2 };
    for iteration in 0.. {
        let cost = trial.cost;
        let fitted = &trial.fitted;
        let weights = problem.weights(&trial.fitted);
        let mut slopes = problem.slopes_of(&trial, &point, accuracy);
        slopes.row_iter_mut().zip(&weights).for_each(|(mut row, &weight)| row *= weight);
        let residual = |i: usize, _| problem.measure.residual(problem.data[i], fitted[i]);
        let residuals = Matrix::from_fn(fitted.len(), 1, residual);

        let transposed = slopes.transpose();
        let (mut curvature, mut descent) = (&transposed * &slopes, &transposed * &residuals);
        if let Some(spring) = spring {
            let stretch = spring(&point)?;
            let function = |point: &[f64]| Ok(vec![spring(point).ok_or(Error::new(Code::NoFittingRun))?]);
            let row = problem.slopes(&point, &[stretch], accuracy, &function);
            curvature += row.transpose() * &row;
            descent -= row.transpose() * stretch;
        }
        let local = Quadratic::new(problem, &point, &curvature, &descent);
        let floor = noise_floor(problem, fitted, accuracy);
        let is_there = local.step(1e-6).1 <= cost * if accuracy == FOR_RESULT { 1e-11 } else { 1e-5 } + floor
            || is_known_minimum(&point, cost, known);
        let mut better = None;
        while better.is_none() && !is_there && iteration < MAX_ITERATIONS && damping < 1e6 {
            let next = bounded(problem, &point, &local.step(damping).0);
            better = try_at(&next).filter(|trial| trial.cost < cost).map(|trial| (next, trial));
            damping = if better.is_some() { (damping / 8.0).max(1e-9) } else { (damping * 10.0).max(1e-4) };
        }
        match better {
            Some(next) => (point, trial) = next,
            None => {
                // No step helps, or there is time for no more. That is no failure if next to nothing is left to gain.
                let converged = is_there || local.step(1e-4).1 <= 1e-5 * cost + floor;
                return Some(Minimum { point, cost, fitted: trial.fitted, converged, slopes, residuals });
            }
        }
    }
    None
}

/// The cost near a point, in units that make each column of derivatives one long.
struct Quadratic {
    curvature: Matrix,
    descent: Matrix,
    units: Vec<f64>,
}

impl Quadratic {
    /// A value that has no effect, or that presses against its bound, is held still.
    fn new(problem: &Problem, point: &[f64], curvature: &Matrix, descent: &Matrix) -> Self {
        let unit = |i: usize| {
            let (low, high) = problem.ranges[i];
            let is_held = if descent[i] > 0.0 { point[i] >= high } else { point[i] <= low };
            Some(1.0 / curvature[(i, i)].sqrt()).filter(|unit| unit.is_finite() && !is_held).unwrap_or(0.0)
        };
        let count = point.len();
        let units = (0..point.len()).map(unit).collect::<Vec<_>>();
        Self {
            curvature: Matrix::from_fn(count, count, |i, j| curvature[(i, j)] * units[i] * units[j]),
            descent: Matrix::from_fn(count, 1, |i, _| descent[i] * units[i]),
            units,
        }
    }

    /// The step, and about how much it should gain.
    fn step(&self, damping: f64) -> (Vec<f64>, f64) {
        let count = self.units.len();
        let inverse = (&self.curvature + Matrix::identity(count, count) * damping).try_inverse();
        let step = inverse.map_or(&self.descent * 0.0, |inverse| inverse * &self.descent);
        (step.iter().zip(&self.units).map(|(step, unit)| step * unit).collect(), step.dot(&self.descent))
    }
}

/// A value may grow or shrink five times in a step, and change its sign only once it is small. So a rate seldom turns
/// negative on the way, which would make a run blow up.
fn bounded(problem: &Problem, point: &[f64], step: &[f64]) -> Vec<f64> {
    let moved = |i: usize| {
        let (value, small) = (point[i], 1e-2 * problem.sizes[i]);
        let (low, high) = problem.ranges[i];
        if problem.moves_by_factors && value > 0.0 {
            // No factor reaches zero, so a step that points far beyond zero tries zero itself.
            let change = step[i] / value;
            let factor = if change < -10.0 { 0.0 } else { libm::exp(change.clamp(-3.0, 3.0)) };
            return (value * factor).max(low).min(high);
        }
        let is_shrinking = step[i] * value < 0.0 && value.abs() > small;
        let most = if is_shrinking { 0.8 * value.abs() } else { 4.0 * value.abs().max(small) };
        (value + step[i].min(most).max(-most)).max(low).min(high)
    };
    (0..point.len()).map(moved).collect()
}
