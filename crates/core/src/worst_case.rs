//! An epidemic under a constant force of infection of 1: `S' = −S, I' = S − γ I`, with `C = S0 / I0`.
//!
//! The published laws are Korchazhkina's (2020, doi:10.25559/SITITO.16.202003.610-622). They rest on an `I(t)` that does
//! not start at `I0`, so the exact peak time stands beside them.

use libm::{exp, log, log1p};

use crate::solve::root;
use crate::{Error, work};

/// An epidemic under a constant force of infection of 1: `S' = −S, I' = S − γ I`, with `C = S0 / I0`.
///
/// The published formulas are Korchazhkina's (2020, doi:10.25559/SITITO.16.202003.610-622).
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct WorstCase {
    /// The recovery rate for which the other values are computed.
    pub gamma: f64,
    /// The recovery rate at which the published peak time is least, for this `C`.
    pub gamma_of_minimum: f64,
    /// The time of the peak by the published formula. NaN unless `gamma < 1`.
    pub published_peak_time: f64,
    /// The time of the peak in the exact solution, or 0 if the number of ill only falls.
    pub exact_peak_time: f64,
    /// The infection rate that the published minimax law pairs with `gamma`. NaN unless `gamma ≤ 0.5`.
    pub beta: f64,
}

impl WorstCase {
    /// The epidemic that starts from `s0` susceptible and `i0` ill. Without a `gamma`, it uses `gamma_of_minimum`.
    pub fn new(s0: f64, i0: f64, gamma: Option<f64>) -> Result<Self, Error> {
        for (name, value) in [("s0", s0), ("i0", i0), ("gamma", gamma.unwrap_or(1.0))] {
            if !(1e-50..=1e50).contains(&value) {
                return Err(Error::bad_option(name, "positive"));
            }
        }
        let (c, gamma_of_minimum) = (s0 / i0, gamma_of_minimum(s0 / i0));
        let gamma = gamma.unwrap_or(gamma_of_minimum);
        Ok(Self {
            gamma,
            gamma_of_minimum,
            published_peak_time: published_peak_time(c, gamma),
            exact_peak_time: exact_peak_time(c, gamma),
            beta: (s0 + i0) / s0 * exp(minimax_time(gamma)),
        })
    }

    /// How long the ill take to fall by this factor, once nobody is infected any more.
    pub fn fade_out_time(&self, factor: f64) -> f64 {
        log(factor) / self.gamma
    }
}

pub fn published_peak_time(c: f64, gamma: f64) -> f64 {
    log(c / (gamma * (1.0 - gamma))) / (1.0 - gamma)
}

/// `ln(C / (γ (C + 1 − γ))) / (1 − γ)`, or 0 if the ill only fall.
pub fn exact_peak_time(c: f64, gamma: f64) -> f64 {
    match 1.0 - gamma {
        _ if gamma >= c => 0.0,
        0.0 => 1.0 - 1.0 / c,
        gap => -(log1p(-gap) + log1p(gap / c)) / gap,
    }
}

/// The curve on which the published law has its minima.
pub fn minimax_time(gamma: f64) -> f64 {
    if gamma <= 0.5 + 1e-12 { ((1.0 - 2.0 * gamma) / (gamma * (1.0 - gamma))).max(0.0) } else { f64::NAN }
}

/// The root of `C = γ (1 − γ) e^((1 − 2γ) / γ)`.
pub fn gamma_of_minimum(c: f64) -> f64 {
    work::charge(1000);
    let excess = |gamma: f64| log(c / (gamma * (1.0 - gamma))) - (1.0 - 2.0 * gamma) / gamma;
    let [low, high] = [1e-3, 1.0 - 1e-15].map(|gamma| (gamma, excess(gamma)));
    if low.1 < 0.0 && high.1 > 0.0 {
        root::within(root::bracket(low, high, 1e-15, |at| at > 0.0, excess))
    } else {
        f64::NAN
    }
}
