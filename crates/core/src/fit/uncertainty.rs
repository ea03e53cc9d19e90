//! Standard errors by linearising about the best point, and the reasons to doubt them.

use super::descent::Minimum;
use super::measure::Measure;
use super::options::{Counting, Loss};
use super::problem::{FOR_RESULT, Function, Problem};
use super::results::{Doubt, Fitted};
use super::student;
use crate::Error;
use crate::matrix::Matrix;

/// The curvature is inverted with each of these added to its diagonal, in units that make that diagonal 1. A variance that
/// depends on which was added is not set by the data.
const RIDGES: [f64; 2] = [1e-10, 1e-7];
/// From this correlation on, two values cannot be told apart, unless each is well known all the same.
const CONFOUNDED_CORRELATION: f64 = 0.99;

pub struct Uncertainty<'a> {
    problem: &'a Problem<'a>,
    best: &'a Minimum,
    /// Whether each free value changes the prediction at all.
    matters: Vec<bool>,
    inverses: [Matrix; 2],
    covariance: Matrix,
    /// The weighted residuals' mean square, per degree of freedom.
    pub dispersion: f64,
    width: f64,
}

impl<'a> Uncertainty<'a> {
    pub fn new(problem: &'a Problem, best: &'a Minimum) -> Self {
        let (count, rows) = (best.point.len(), problem.fitting.t.len());
        let freedom = problem.count - count;
        let curvature = best.slopes.transpose() * &best.slopes;
        let units: Vec<f64> = (0..count).map(|i| 1.0 / curvature[(i, i)].sqrt()).collect();
        let matters: Vec<bool> = units.iter().map(|unit| unit.powi(2).is_finite()).collect();
        let scaled = |matrix: &Matrix| {
            Matrix::from_fn(count, count, |i, j| {
                if matters[i] && matters[j] { matrix[(i, j)] * units[i] * units[j] } else { 0.0 }
            })
        };
        let inverses = RIDGES.map(|ridge| {
            let inverse = (scaled(&curvature) + Matrix::identity(count, count) * ridge).try_inverse();
            scaled(&inverse.unwrap_or(&curvature * f64::NAN))
        });

        // Under least squares each series has a scatter of its own, so the covariance is a sandwich.
        let is_poisson = problem.measure == Measure::Counts { excess: 0.0 };
        let mut spread = &best.slopes * &inverses[0];
        for start in (0..problem.data.len()).step_by(rows).filter(|_| problem.measure == Measure::Squares) {
            let present = problem.data[start..][..rows].iter().filter(|datum| !datum.is_nan()).count().max(1);
            let squares: f64 = best.residuals.as_slice()[start..][..rows].iter().map(|r| r * r).sum();
            let scatter = (squares / present as f64 * problem.count as f64 / freedom as f64).sqrt();
            spread.row_iter_mut().skip(start).take(rows).for_each(|mut row| row *= scatter);
        }
        spread *= inflation(problem, best);
        Self {
            problem,
            best,
            matters,
            inverses,
            covariance: spread.transpose() * spread,
            dispersion: best.residuals.dot(&best.residuals) / freedom as f64,
            width: if is_poisson { student::NORMAL_95 } else { student::width_95(freedom) },
        }
    }

    /// Each value of a function of the free values, by the delta method.
    pub fn of(&self, function: &Function) -> Result<Vec<Fitted>, Error> {
        let values = function(&self.best.point)?;
        let slopes = self.problem.slopes(&self.best.point, &values, FOR_RESULT, function);
        let [variances, loose, tight] =
            [&self.covariance, &self.inverses[0], &self.inverses[1]].map(|matrix| &slopes * matrix);
        let fitted = |(row, &value): (usize, &f64)| {
            let along =
                |product: &Matrix| (0..self.matters.len()).map(|i| product[(row, i)] * slopes[(row, i)]).sum::<f64>();
            let is_free = (0..self.matters.len()).any(|i| !self.matters[i] && slopes[(row, i)] != 0.0);
            let is_unknown = is_free || along(&loose) > 20.0 * along(&tight);
            let error = if is_unknown { f64::INFINITY } else { along(&variances).max(0.0).sqrt() };
            Fitted { value, error, low: value - self.width * error, high: value + self.width * error }
        };
        Ok(values.iter().enumerate().map(fitted).collect())
    }

    /// The half-width of an interval, in standard errors as the likelihood's own curvature gives them.
    pub fn likelihood_width(&self) -> f64 {
        self.width * inflation(self.problem, self.best)
    }

    fn correlation(&self, i: usize, j: usize) -> f64 {
        let inverse = &self.inverses[0];
        inverse[(i, j)] / (inverse[(i, i)] * inverse[(j, j)]).sqrt()
    }

    pub fn correlations(&self) -> Vec<Vec<f64>> {
        let all = 0..self.matters.len();
        all.clone().map(|i| all.clone().map(|j| self.correlation(i, j)).collect()).collect()
    }

    /// The gravest first.
    pub fn doubts(&self, params: &[Fitted]) -> Vec<Doubt> {
        let (problem, all) = (self.problem, 0..params.len());
        let fitting = problem.fitting;
        let is_loose = |i: usize, share: f64| self.matters[i] && params[i].error > share * params[i].value.abs();
        let is_at_limit = |i: usize| [problem.ranges[i].0, problem.ranges[i].1].contains(&params[i].value);
        let is_confounded = |i: usize| {
            let is_tied = |j| j != i && self.correlation(i, j).abs() > CONFOUNDED_CORRELATION;
            (self.matters[i] && params[i].error.is_infinite()) || (is_loose(i, 0.25) && all.clone().any(is_tied))
        };
        let mut doubts = Vec::new();
        let mut doubt = |code, holds: bool, test: &dyn Fn(usize) -> bool| {
            let names: Vec<String> = all.clone().filter(|&i| test(i)).map(|i| fitting.free[i].clone()).collect();
            doubts.extend((holds || !names.is_empty()).then_some(Doubt { code, names }));
        };
        let is_tangle = all.clone().filter(|&i| is_confounded(i)).count() > 1;
        doubt("not-converged", !self.best.converged, &|_| false);
        // Worse than the data's own mean, and by more than chance would explain.
        doubt("poor-fit", problem.unexplained(&self.best.fitted) > 1.2, &|_| false);
        doubt("no-effect", false, &|i| !self.matters[i]);
        doubt("confounded", false, &|i| is_tangle && is_confounded(i));
        doubt("at-limit", false, &is_at_limit);
        doubt("uncertain", false, &|i| is_loose(i, 0.5) && !(is_tangle && is_confounded(i)) && !is_at_limit(i));
        doubt("overdispersed", fitting.loss == Loss::Poisson && self.dispersion > 2.0, &|_| false);
        doubt("running-total", fitting.observed.iter().any(|series| series.counting == Counting::Total), &|_| false);
        doubts
    }
}

/// The likeliest dispersion understates the scatter, since the curve was bent towards the same counts. This factor on
/// the standard errors makes up for it, as dividing by the degrees of freedom does under least squares.
fn inflation(problem: &Problem, best: &Minimum) -> f64 {
    let is_dispersed = matches!(problem.measure, Measure::Counts { excess } if excess > 0.0);
    if is_dispersed { (problem.count as f64 / (problem.count - best.point.len()) as f64).sqrt() } else { 1.0 }
}
