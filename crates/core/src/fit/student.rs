//! Student's t distribution, for 95 % intervals.

use std::f64::consts::{FRAC_2_PI, FRAC_PI_2};

use crate::solve::root;

pub const NORMAL_95: f64 = 1.959963984540054;

/// The half-width of the interval, in standard errors.
pub fn width_95(freedom: usize) -> f64 {
    // The chance of |t| < √ν tan θ is a finite sum (Abramowitz and Stegun, 26.7.3 and 26.7.4).
    let excess = |angle: f64| {
        let (sine, cosine) = libm::sincos(angle);
        let mut sum = 0.0;
        let mut term = if freedom % 2 == 1 { cosine } else { 1.0 };
        for power in (freedom % 2..freedom - 1).step_by(2) {
            sum += term;
            term *= cosine * cosine * (power + 1) as f64 / (power + 2) as f64;
        }
        (if freedom % 2 == 1 { FRAC_2_PI * (angle + sine * sum) } else { sine * sum }) - 0.95
    };
    let angle = root::within(root::bracket((0.0, -0.95), (FRAC_PI_2, 0.05), 1e-13, |over| over >= 0.0, excess));
    (freedom as f64).sqrt() * libm::tan(angle)
}

#[test]
fn the_widths_are_scipys() {
    for (freedom, width) in [(1, 12.70620474), (2, 4.30265273), (3, 3.182446305), (12, 2.17881283), (1001, 1.962336705)]
    {
        assert!((width_95(freedom) / width - 1.0).abs() < 1e-8, "{freedom}: {}", width_95(freedom));
    }
}
