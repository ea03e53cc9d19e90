//! Kermack and McKendrick's renewal equation, for a profile `A` of infectivity over the age of an infection.
//!
//! Integrated once, it is `S(t) = S0 exp(−∫ A(τ) (1 − S(t − τ)) dτ)` over `0 < τ < t`. The first cases, `1 − S0`, are
//! all infected at t = 0.

use libm::{exp, expm1};

use crate::ast::{Expr, Name, Statement};
use crate::solve::root;
use crate::{Error, Model, Options, work};

/// Cells of the finer of two grids. Richardson's extrapolation between them removes the error of second order.
const GRID_CELLS: usize = 1200;
/// The state that integrates the profile. No text can hold this name.
const TOTAL_STATE: &str = "#total";

/// A profile's integrals over the cells of a grid. The solver makes them, so a jump in the profile does no harm.
#[derive(Debug)]
pub struct Profile {
    fine: Vec<f64>,
    coarse: Vec<f64>,
    until: f64,
}

impl Profile {
    /// `name` is a `let` or a state of the model, whose time serves as the age of the infection.
    pub fn new(model: &Model, name: &str, params: Vec<(String, f64)>, until: f64) -> Result<Self, Error> {
        let integrating = model.derived(|statements| {
            statements.push(Statement::state(Name::generated(TOTAL_STATE), Expr::number(0.0)));
            statements.push(Statement::Equation { name: Name::generated(TOTAL_STATE), rate: Expr::name(name) });
        })?;
        let times = (0..=GRID_CELLS).map(|i| until * (i as f64 / GRID_CELLS as f64)).collect();
        let options = Options { params, is_relaxed: true, ..Options::default() };
        let run =
            integrating.simulate(&options.times(times).stop(false)).map_err(|error| Error { run: None, ..error })?;
        let totals = &run.series[model.states().count()].values;
        let fine: Vec<f64> = totals.windows(2).map(|ends| ends[1] - ends[0]).collect();
        Ok(Self { coarse: fine.chunks(2).map(|pair| pair.iter().sum()).collect(), fine, until })
    }

    /// The root of the Euler–Lotka equation, `∫ A(τ) e^(−rτ) dτ = 1`.
    pub fn growth_rate(&self) -> f64 {
        let on_grid = |weights: &[f64]| {
            let h = self.until / weights.len() as f64;
            let deficit = |r: f64| {
                work::charge(3 * weights.len());
                let discount = exp(-r * h);
                1.0 - weights.iter().rev().fold(0.0, |sum, weight| weight + discount * sum) * exp(-r * h / 2.0)
            };
            let [low, high] = [-20.0 / self.until, 2.0 / h].map(|r| (r, deficit(r)));
            if low.1 < 0.0 && high.1 > 0.0 {
                root::within(root::bracket(low, high, 1e-12 / h, |at| at > 0.0, deficit))
            } else {
                f64::NAN
            }
        };
        (4.0 * on_grid(&self.fine) - on_grid(&self.coarse)) / 3.0
    }

    /// The susceptible at even times from 0 to the profile's end.
    pub fn susceptible(&self, first_cases: f64) -> Vec<f64> {
        let [fine, coarse] = [&self.fine, &self.coarse].map(|weights| ever_ill(weights, first_cases));
        fine.iter().step_by(2).zip(coarse).map(|(fine, coarse)| 1.0 - (4.0 * fine - coarse) / 3.0).collect()
    }
}

/// `1 − S` at each node, by the trapezoidal rule. The newest cell involves the node itself, hence the iteration.
fn ever_ill(weights: &[f64], first_cases: f64) -> Vec<f64> {
    work::charge(weights.len() * (300 + weights.len()));
    let mut ill = vec![first_cases];
    let mut means = Vec::new();
    for n in 0..weights.len() {
        let earlier: f64 = weights[1..=n].iter().zip(means.iter().rev()).map(|(weight, mean)| weight * mean).sum();
        let improve =
            |now: f64, _| first_cases - (1.0 - first_cases) * expm1(-earlier - weights[0] * (ill[n] + now) / 2.0);
        let now = (0..12).fold(ill[n], improve);
        means.push((ill[n] + now) / 2.0);
        ill.push(now);
    }
    ill
}
