//! Ways in which the residuals are not the independent noise that the intervals assume.

use super::Evidence;
use super::residuals::run_correlation;
use crate::fit::options::{Counting, Loss};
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
