//! Intervals by the profile likelihood: how far a quantity can be pulled before the best remaining fit is clearly worse.
//!
//! Overdispersed counts leave wide and lopsided valleys. An interval of so many standard errors either way then misses
//! the true R0 one time in five.

use super::descent::{Minimum, Quantity, descend_pulled};
use super::problem::{FOR_PROFILE, Problem};
use super::results::Fitted;

/// Below this relative error the valley is as good as a parabola.
const SMALL_ERROR: f64 = 0.01;
const MAX_ROUNDS: usize = 10;
/// The root of the added deviance is matched to within this share.
const RTOL: f64 = 0.02;

/// The estimate with the interval in which the deviance stays within `width²` of its least. The quantity is positive.
pub fn interval(problem: &Problem, best: &Minimum, quantity: &Quantity, estimate: Fitted, width: f64) -> Fitted {
    let relative_error = estimate.error / estimate.value;
    if !(best.converged && relative_error > SMALL_ERROR && relative_error.is_finite()) {
        return estimate;
    }
    let scale = relative_error.min(0.5);
    // Distances are logarithms of the quantity over its estimate.
    let distance_at = |point: &[f64]| Some(libm::log(quantity(point)? / estimate.value));
    let reach = |way: f64| {
        let mut point = best.point.clone();
        // The furthest pull that ended inside the interval, and the nearest outside, each with the root of its deviance.
        let mut inside = (0.0, 0.0);
        let mut outside = None;
        let mut pull = width * scale;
        let mut reached = f64::INFINITY;
        for _ in 0..MAX_ROUNDS {
            let spring = |point: &[f64]| Some(5.0 * (way * pull - distance_at(point)?) / scale);
            let found = descend_pulled(problem, point.clone(), FOR_PROFILE, None, Some(&spring))?;
            let root = (found.cost - spring(&found.point)?.powi(2) - best.cost).max(0.0).sqrt();
            let distance = way * distance_at(&found.point)?;
            if (root - width).abs() < RTOL * width {
                return Some(distance * width / root);
            } else if root < width {
                inside = (pull, root);
                point = found.point;
            } else {
                outside = Some((pull, root));
                reached = distance;
            }
            pull = match outside {
                Some(outside) => {
                    let share = (width - inside.1) / (outside.1 - inside.1);
                    inside.0 + (outside.0 - inside.0) * share.clamp(0.1, 0.9)
                }
                None => pull * (width / root).clamp(1.1, 2.0),
            };
            // The quantity has stopped at the end of a range, or the data do not bound it.
            if outside.is_none() && (inside.0 - distance > 2.0 * scale || distance > 12.0) {
                break;
            }
        }
        Some(reached)
    };
    let [low, high] = [-1.0, 1.0].map(|way| reach(way).map(|distance| estimate.value * libm::exp(way * distance)));
    Fitted { low: low.unwrap_or(estimate.low), high: high.unwrap_or(estimate.high), ..estimate }
}
