//! The SIR epidemic `s' = −β s i, i' = (β s − γ) i` in closed form.
//!
//! Everything is written in `u = ln(s0 / s)`, in which `i = i0 + s0 (1 − e^(−u)) − u / k` and `u' = β i`, for `k = β / γ`.

use libm::{exp, expm1, log, log1p};

use crate::solve::root;
use crate::{Error, work};

/// The course of the SIR epidemic `s' = −β s i, i' = (β s − γ) i`, computed without running a model.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Forecast {
    /// `β s0 / γ`. The ill grow in number at first if this is above 1.
    pub r: f64,
    /// Those who are still susceptible when the epidemic is over.
    pub never_infected: f64,
    /// All who are ever ill, the first cases among them.
    pub final_size: f64,
    /// The most who are ill at once. With no growth it is `i0`, and both times are 0.
    pub peak: f64,
    /// When the number of ill is greatest.
    pub peak_time: f64,
    /// When the ill are back at `i0`.
    pub end_time: f64,
    /// The share of the susceptible to immunise so that there is no growth.
    pub herd_immunity: f64,
}

impl Forecast {
    /// The forecast for the infection rate `beta` and the recovery rate `gamma`, from `s0` susceptible and `i0` ill.
    ///
    /// `s0` and `i0` are shares of the population, or head counts if `beta` is the rate for one pair of people. It is
    /// an error if any argument is negative, or if `gamma` is 0.
    pub fn new(beta: f64, gamma: f64, s0: f64, i0: f64) -> Result<Self, Error> {
        let mut forecast = Self::without_times(beta, gamma, s0, i0)?;
        if forecast.r > 1.0 && i0 > 0.0 {
            [forecast.peak_time, forecast.end_time] = times(forecast.r, beta / gamma * i0).map(|time| time / gamma);
        }
        Ok(forecast)
    }

    /// The times take two quadratures, and all else next to nothing.
    pub(crate) fn without_times(beta: f64, gamma: f64, s0: f64, i0: f64) -> Result<Self, Error> {
        for (name, value, least) in [("beta", beta, 0.0), ("gamma", gamma, 1e-50), ("i0", i0, 0.0), ("s0", s0, 0.0)] {
            if !(least..=1e50).contains(&value) {
                return Err(Error::bad_option(name, "positive"));
            }
        }
        work::charge(200);
        let k = beta / gamma;
        let r = k * s0;
        let u = if i0 > 0.0 { final_u(k * s0, k * i0) } else { 0.0 };
        Ok(Self {
            r,
            never_infected: s0 * exp(-u),
            final_size: i0 - s0 * expm1(-u),
            peak: if r > 1.0 && i0 > 0.0 { i0 + (r - 1.0 - log1p(r - 1.0)) / k } else { i0 },
            peak_time: 0.0,
            end_time: 0.0,
            herd_immunity: (1.0 - 1.0 / r).max(0.0),
        })
    }
}

/// The times of the peak and of the end, in illnesses. `first` is `k i0`.
fn times(r: f64, first: f64) -> [f64; 2] {
    let top = log(r);
    // The ill are back at i0 where (1 − e^(−u)) / u = 1 / R. Lambert's W would lose half its digits near R = 1.
    let shortfall = |u: f64| 1.0 + r * expm1(-u) / u;
    let ends = [top, r + 1.0].map(|u| (u, shortfall(u)));
    let back = root::within(root::bracket(ends[0], ends[1], 1e-15 * top, |at| at > 0.0, shortfall));
    let rise = time(top, first, r - 1.0, |u| -r * expm1(-u) - u);
    let fall = time(back - top, first, -expm1(top - back), |u| u + exp(top - back + u) * expm1(-u));
    [rise, rise + fall]
}

/// The root of `u = first + r (1 − e^(−u))`, which is `r + first + W₀(−r e^(−r − first))`.
fn final_u(r: f64, first: f64) -> f64 {
    let argument = (-r * exp(-r - first)).max(lambert_w::NEG_INV_E);
    let mut u = (r + first + lambert_w::lambert_w0(argument)).max(first);
    // That sum cancels when few fall ill, so Newton's method polishes it. From above the root it converges.
    u += 1e-7 * u.min(1.0) + if r >= 1.0 { 1e-7 } else { 0.0 };
    for _ in 0..40 {
        let step = (u - first + r * expm1(-u)) / (1.0 - r - r * expm1(-u));
        if step.is_nan() || step.abs() <= 1e-15 * u {
            break;
        }
        u -= step;
    }
    u
}

/// `∫ du / (first + rise(u))` from 0 to `length`, where `rise` starts from 0 with this slope.
///
/// The integrand has a spike of width `first / slope` at 0. With `u = width (e^v − 1)` it is smooth enough for Simpson.
fn time(length: f64, first: f64, slope: f64, rise: impl Fn(f64) -> f64) -> f64 {
    let width = (first / slope).min(length);
    let reach = log1p(length / width);
    let pairs = (40.0 * reach).clamp(100.0, 20_000.0) as usize;
    work::charge(100 * pairs);
    let h = reach / (2 * pairs) as f64;
    let at = |i: usize| {
        let u = width * expm1(h * i as f64);
        (width + u) / (first + rise(u))
    };
    (0..pairs).map(|i| at(2 * i) + 4.0 * at(2 * i + 1) + at(2 * i + 2)).sum::<f64>() * h / 3.0
}
