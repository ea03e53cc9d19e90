//! Whether the residuals come in long runs.

use crate::fit::problem::Problem;

/// The correlation of each residual of the first series with the next, if it is more than chance would give.
pub fn run_correlation(problem: &Problem, fitted: &[f64]) -> Option<f64> {
    let rows = problem.fitting.observed[0].values.iter().zip(fitted).filter(|pair| !pair.0.is_nan());
    // By the square root of the cost, one stray count does not drown the others.
    let signed = |(&datum, &mean): (&f64, &f64)| problem.measure.cost(datum, mean).sqrt().copysign(datum - mean);
    let residuals: Vec<f64> = rows.map(signed).collect();
    let products: f64 = residuals.windows(2).map(|pair| pair[0] * pair[1]).sum();
    let correlation = products / residuals.iter().map(|residual| residual * residual).sum::<f64>();
    (correlation > 0.4 && correlation * (residuals.len() as f64).sqrt() > 2.5).then_some(correlation)
}
