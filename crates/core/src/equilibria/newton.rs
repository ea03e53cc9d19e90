//! Newton's method, for states of very different sizes and for equations that may not fix them all.

use super::echelon::{Echelon, dot, largest};
use super::system::{Equation, System};
use crate::work;

/// Enough for a double root, where each step only halves the error.
pub const MAX_STEPS: usize = 60;
/// A state below this share of its typical size is tried as exactly 0.
const NEGLIGIBLE: f64 = 1e-9;

/// A root near `guess`. With a `normal`, it lies on the plane through `guess` that is at right angles to that.
pub fn solve(system: &System, guess: &[f64], normal: Option<&[f64]>, max_steps: usize) -> Option<Vec<f64>> {
    let (typical, mut point, mut previous) = (system.typical(), guess.to_vec(), f64::INFINITY);
    for _ in 0..max_steps {
        work::check().ok()?;
        let mut residuals = system.residuals(&point);
        let aside = normal.map(|normal| dot(normal, &point) - dot(normal, guess));
        residuals.extend(aside);
        if residuals.iter().all(|&residual| residual == 0.0) {
            return without_traces(system, point);
        }
        let mut rows = system.jacobian(&point);
        rows.extend(normal.map(<[f64]>::to_vec));
        let scales = system.scales(&point, &typical);
        let step = Echelon::new(rows, &residuals, &scales, point.len()).solution();
        let size = largest(step.iter().zip(&scales).map(|(step, scale)| step / scale));
        if !step.iter().chain(&residuals).all(|value| value.is_finite()) {
            return None;
        }
        point.iter_mut().zip(&step).for_each(|(x, step)| *x -= step / (size / 10.0).max(1.0));
        // Steps that no longer shrink are rounding error.
        if size < 1e-12 || (size < 1e-6 && size > 0.75 * previous) {
            let is_on_plane = aside.is_none_or(|aside| aside.abs() < 1e-6);
            if let Some(root) = without_traces(system, point.clone()) {
                return is_on_plane.then_some(root);
            } else if size == 0.0 {
                return None;
            }
        }
        previous = size;
    }
    None
}

/// The point if it is a root, with as many of its states exactly 0 as leave it one.
fn without_traces(system: &System, point: Vec<f64>) -> Option<Vec<f64>> {
    let typical = system.typical();
    let rounded = |share: f64| {
        let mut rounded = point.clone();
        rounded.iter_mut().zip(&typical).filter(|(x, size)| x.abs() < share * **size).for_each(|(x, _)| *x = 0.0);
        rounded
    };
    [NEGLIGIBLE, NEGLIGIBLE * 1e-6, 0.0].into_iter().map(rounded).find(|point| system.is_root(point))
}

/// A better guess at a root at which no further state is 0. This is Newton's method for the rates per head, in the
/// states' logarithms. It is not drawn to the disease-free state, however few are ill at the endemic one.
pub fn approach_per_head(system: &System, guess: &[f64]) -> Vec<f64> {
    let (typical, mut point) = (system.typical(), guess.to_vec());
    for _ in 0..MAX_STEPS / 2 {
        let (residuals, mut rows) = (system.residuals(&point), system.jacobian(&point));
        for (i, equation) in system.equations.iter().enumerate() {
            if matches!(equation, Equation::Rate(_)) && point[i] != 0.0 {
                rows[i][i] -= residuals[i] / point[i];
            }
        }
        let scales: Vec<f64> =
            point.iter().zip(&typical).map(|(x, &size)| if *x == 0.0 { size } else { x.abs() }).collect();
        let step = Echelon::new(rows, &residuals, &scales, point.len()).solution();
        if !step.iter().all(|value| value.is_finite()) || work::check().is_err() {
            break;
        }
        for ((x, step), scale) in point.iter_mut().zip(&step).zip(&scales) {
            *x = match *x {
                0.0 if step.abs() < NEGLIGIBLE * scale => 0.0,
                0.0 => -step,
                _ => *x * libm::exp((-step / *x).clamp(-2.0, 2.0)),
            };
        }
        if largest(step.iter().zip(&scales).map(|(step, scale)| step / scale)) < 1e-3 {
            break;
        }
    }
    point
}
