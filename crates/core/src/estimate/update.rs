//! What one test does to the estimate and its covariance.

use super::riccati::Layout;
use crate::work;

/// `slopes` is the row H, and `innovation` the reading less what the estimate predicts.
///
/// This is Potter's form: it changes a square root L of the covariance, and L Lᵀ stays positive whatever the rounding.
pub fn update(layout: Layout, y: &mut [f64], slopes: &[f64], innovation: f64, variance: f64) {
    let states = 0..layout.states;
    work::charge(500 + 10 * layout.states.pow(3));
    let mut columns = square_root(layout, y);
    let seen: Vec<f64> = columns.iter().map(|column| column.iter().zip(slopes).map(|(l, h)| l * h).sum()).collect();
    let total = seen.iter().map(|part| part * part).sum::<f64>() + variance;
    for i in states.clone() {
        let gain = columns.iter().zip(&seen).map(|(column, part)| column[i] * part).sum::<f64>() / total;
        y[i] += gain * innovation;
        columns
            .iter_mut()
            .zip(&seen)
            .for_each(|(column, part)| column[i] -= gain * part / (1.0 + (variance / total).sqrt()));
    }
    for (i, j) in states.flat_map(|j| (0..=j).map(move |i| (i, j))) {
        y[layout.covariance(i, j)] = columns.iter().map(|column| column[i] * column[j]).sum();
    }
}

/// The columns of L, by Cholesky's method. A conserved total leaves the covariance singular, so the pivot is always the
/// state that is least explained so far, and what is left when all are explained is dropped.
fn square_root(layout: Layout, y: &[f64]) -> Vec<Vec<f64>> {
    let states = 0..layout.states;
    let mut columns = Vec::<Vec<f64>>::new();
    for _ in states.clone() {
        let left = |i, j| y[layout.covariance(i, j)] - columns.iter().map(|column| column[i] * column[j]).sum::<f64>();
        let shares = states
            .clone()
            .filter(|&i| y[layout.covariance(i, i)] > 0.0)
            .map(|i| (left(i, i) / y[layout.covariance(i, i)], i));
        let Some((_, pivot)) = shares.filter(|share| share.0 > 1e-12).max_by(|a, b| a.0.total_cmp(&b.0)) else { break };
        columns.push(states.clone().map(|i| left(i, pivot) / left(pivot, pivot).sqrt()).collect());
    }
    columns
}

/// Brings a negative estimate of people to zero. The other states follow by their covariance with it, so a total is kept.
/// Says whether there was any.
pub fn lift(layout: Layout, y: &mut [f64], in_flow: &[bool]) -> bool {
    let mut has_lifted = false;
    for i in (0..layout.states).filter(|&i| in_flow[i]) {
        let shift = -y[i] / y[layout.covariance(i, i)];
        if y[i] < 0.0 && shift.is_finite() {
            (0..layout.states).for_each(|j| y[j] += shift * y[layout.covariance(i, j)]);
            has_lifted = true;
        }
    }
    (0..layout.states).filter(|&i| in_flow[i]).for_each(|i| y[i] = y[i].max(0.0));
    has_lifted
}
