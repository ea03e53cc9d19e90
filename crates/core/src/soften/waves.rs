//! The random function g: the mean of three sine waves, each of which runs along one or two states.
//!
//! Its numbers have three digits, so that a reader can take in its text, and that text is the function exactly.

use std::f64::consts::{PI, TAU};

use rand::RngExt;

use crate::Run;
use crate::chance::generator;

const WAVES: usize = 3;
/// A state is at rest if its range is below this share of its size.
const AT_REST: f64 = 1e-3;

/// How far each state moves in the rigid run.
pub struct Ranges {
    widths: Vec<f64>,
    /// The states that move, or all of them if none does.
    moving: Vec<usize>,
}

impl Ranges {
    /// A state at rest may move in a soft model. It takes its own size for a width, or the largest width if it is 0.
    pub fn of(rigid: &Run) -> Self {
        let mut moving = Vec::new();
        let mut widths = Vec::new();
        for (state, series) in rigid.series[..rigid.model.states().count()].iter().enumerate() {
            let low = series.values.iter().fold(series.last, |low, &value| low.min(value));
            let high = series.peak.value;
            let size = high.abs().max(low.abs());
            let moves = high - low > AT_REST * size;
            moving.extend(moves.then_some(state));
            widths.push(if moves { high - low } else { size });
        }
        let largest = widths.iter().fold(0.0, |largest: f64, &width| largest.max(width));
        for width in &mut widths {
            // Rounded, so that the solver's last digits cannot change the functions that a seed gives.
            *width = rounded([*width, largest].into_iter().find(|&width| width > 0.0).unwrap_or(1.0));
        }
        if moving.is_empty() {
            moving.extend(0..widths.len());
        }
        Self { widths, moving }
    }
}

struct Wave {
    /// Each state with its factor.
    slopes: Vec<(usize, f64)>,
    phase: f64,
}

pub struct Waves([Wave; WAVES]);

impl Waves {
    /// Over a state's range, each wave goes through a quarter to three quarters of its period.
    /// Links hold a seed and expect the same functions for ever, so the order of the draws may not change.
    pub fn draw(ranges: &Ranges, seed: u64, run: usize) -> Self {
        let mut random = generator(seed, run);
        let mut draw = || random.random::<f64>();
        let count = ranges.widths.len();
        Self([(); WAVES].map(|()| {
            let first = ranges.moving[(draw() * ranges.moving.len() as f64) as usize];
            let second = (first + 1 + (draw() * (count - 1) as f64) as usize) % count;
            let mut slopes = Vec::new();
            for state in [first.min(second), first.max(second)].into_iter().take(count) {
                let turn = (PI * (0.5 + draw())).copysign(draw() - 0.5);
                slopes.push((state, rounded(turn / ranges.widths[state])));
            }
            Wave { slopes, phase: rounded(TAU * draw()) }
        }))
    }

    pub fn at(&self, states: &[f64]) -> f64 {
        let height = |Wave { slopes, phase }: &Wave| {
            slopes.iter().fold(*phase, |angle, &(state, slope)| angle + slope * states[state]).sin()
        };
        self.0.iter().map(height).sum::<f64>() / WAVES as f64
    }

    /// As an expression, with `gap` after each sign that joins two waves.
    pub fn text(&self, names: &[&str], gap: &str) -> String {
        let mut text = String::new();
        for Wave { slopes, phase } in &self.0 {
            text += &if text.is_empty() { format!("(sin({phase}") } else { format!(" +{gap}sin({phase}") };
            for &(state, slope) in slopes {
                text += &format!(" {} {} * {}", if slope < 0.0 { "-" } else { "+" }, slope.abs(), names[state]);
            }
            text += ")";
        }
        format!("{text}) / {WAVES}")
    }
}

/// To three significant digits.
fn rounded(value: f64) -> f64 {
    let exponent = value.abs().log10().floor() - 2.0;
    format!("{}e{exponent}", (value / 10_f64.powf(exponent)).round()).parse().unwrap_or(value)
}
