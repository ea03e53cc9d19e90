//! Ways in which the residuals are not the independent noise that the intervals assume.

use super::Evidence;
use crate::fit::options::{Counting, Loss};
use crate::fit::problem::Problem;
use crate::fit::results::{Cause, Remedy, Trust};

/// A curve that leaves less than this share unexplained differs from the data by little more than rounding.
const EXACT: f64 = 1e-3;

impl Evidence<'_> {
    pub fn faults_of_scatter(&self, dispersion: f64) -> Vec<Cause> {
        let rough = |code| Cause::new(code, Trust::Rough);
        let mut causes = Vec::new();
        // A running total's residuals always come in runs.
        if self.has_doubt("running-total") {
            return vec![rough("running-total").remedy(self.for_series("take-differences"))];
        }
        if self.series.counting == Counting::New && self.shape.has_weekly_rhythm() {
            causes.push(rough("weekly-rhythm").remedy(Remedy::new("sum-weeks")));
        }
        if let Some(correlation) = self.run_correlation() {
            // The variance of the mean of a first-order autoregression is (1 + ρ) / (1 − ρ) times as large.
            let factor = ((1.0 + correlation) / (1.0 - correlation)).sqrt();
            causes.push(rough("long-runs").with("factor", factor).remedy(Remedy::new("choose-period")));
        }
        if self.fitting.loss == Loss::Poisson && self.has_doubt("overdispersed") {
            let cause = rough("overdispersed").with("factor", dispersion.sqrt());
            causes.push(cause.remedy(Remedy::new("negative-binomial")));
        }
        causes
    }

    pub fn run_correlation(&self) -> Option<f64> {
        run_correlation(self.problem, &self.best.fitted).filter(|_| self.unexplained > EXACT)
    }
}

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
