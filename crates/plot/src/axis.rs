//! An axis's range, its ticks and their wording.

use plotters::coord::ranged1d::{BoldPoints, Ranged};
use plotters::coord::types::RangedCoordf64;

use crate::chart::Axis;

/// Values are clamped to this, so that differences of them stay finite.
const MAX_MAGNITUDE: f64 = 1e290;

#[derive(Clone, Copy, Debug)]
pub struct Scale {
    pub min: f64,
    pub max: f64,
    pub log: bool,
}

impl Scale {
    /// Bounds may come from a reader's model, so none is refused: one that cannot be drawn follows the data instead.
    pub fn fit(axis: &Axis, data: impl Iterator<Item = f64>) -> Self {
        let is_drawable = |value: &f64| value.abs() < MAX_MAGNITUDE && (!axis.log || *value > 1.0 / MAX_MAGNITUDE);
        let min = axis.min.filter(is_drawable);
        let max = axis.max.filter(is_drawable);
        let values = data.chain(axis.include.iter().copied()).chain(min).chain(max).filter(is_drawable);
        let extent = values.map(|value| (value, value)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)));
        let (low, high) = extent.unwrap_or((1.0, 1.0));
        let (low, high) = if axis.log {
            (power_of_ten((low.log10() - 1e-9).floor()), power_of_ten((high.log10() + 1e-9).ceil()))
        } else {
            // A sliver below zero is not worth a quarter of the chart.
            let low = min.unwrap_or(if low >= -1e-6 * high { 0.0 } else { -round_up(-low) });
            (low, if high > 0.0 || low >= 0.0 { round_up(high) } else { 0.0 })
        };
        let scale = Self { min: min.unwrap_or(low), max: max.unwrap_or(high), log: axis.log };
        let has_room = scale.max - scale.min > (1e-9 * scale.max.abs()).max(1.0 / MAX_MAGNITUDE);
        if has_room { scale } else { scale.widened() }
    }

    /// A range of ordinary width around the minimum.
    fn widened(self) -> Self {
        let (min, max) = match self.min {
            at if self.log => (at / 10.0, at * 10.0),
            at if at.abs() < 1e9 / MAX_MAGNITUDE => (0.0, 1.0),
            at => (at - at.abs() / 10.0, at + at.abs() / 10.0),
        };
        Self { min, max, ..self }
    }

    /// 0 at the minimum and 1 at the maximum; NaN for a value that has no place on this axis.
    pub fn share(&self, value: f64) -> f64 {
        let share = match self.log {
            _ if !value.is_finite() => f64::NAN,
            true if value <= 0.0 => f64::NAN,
            true => (value.ln() - self.min.ln()) / (self.max.ln() - self.min.ln()),
            false => (value - self.min) / (self.max - self.min),
        };
        share.clamp(-1e9, 1e9)
    }

    /// The axis's own ticks if it has any, and otherwise round ones.
    pub fn ticks_of(&self, axis: &Axis, most: usize, decimal_mark: char) -> Vec<(f64, String)> {
        match &axis.ticks {
            Some(given) => given.iter().filter(|(value, _)| (self.min..=self.max).contains(value)).cloned().collect(),
            None => self.ticks(most, decimal_mark),
        }
    }

    /// At most `most` round values, each with its text.
    pub fn ticks(&self, most: usize, decimal_mark: char) -> Vec<(f64, String)> {
        let most = most.clamp(3, 9);
        if self.log {
            let low = (self.min.log10() - 1e-9).ceil() as i32;
            let high = (self.max.log10() + 1e-9).floor() as i32;
            let stride = ((high - low).max(0) as usize + 1).div_ceil(most);
            let text = |exponent| if exponent == 0 { "1".to_owned() } else { format!("10{}", superscript(exponent)) };
            return (low..=high).rev().step_by(stride).map(|e| (power_of_ten(e.into()), text(e))).collect();
        }
        // plotters compares with an absolute epsilon, so it is given a range of ordinary size, a little widened.
        let exponent = (self.max - self.min).log10().floor() as i32 - 2;
        let unit = power_of_ten(exponent.into());
        let range = RangedCoordf64::from(self.min / unit - 1e-6..self.max / unit + 1e-6);
        let tick = |units: f64| (units.round() * unit, tick_label(units.round() as i64, exponent, decimal_mark));
        range.key_points(BoldPoints(most)).into_iter().map(tick).collect()
    }
}

fn power_of_ten(exponent: f64) -> f64 {
    10_f64.powf(exponent)
}

/// The next round number.
fn round_up(value: f64) -> f64 {
    if value < 1e9 / MAX_MAGNITUDE {
        return 1.0;
    }
    let unit = power_of_ten(value.log10().floor());
    let mut rungs = [1.0, 1.2, 1.6, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0].into_iter().map(|rung| rung * unit);
    rungs.find(|&rung| value <= rung * (1.0 + 1e-9)).unwrap_or(10.0 * unit)
}

/// `digits × 10^exponent`, with no rounding error to hide.
fn tick_label(mut digits: i64, mut exponent: i32, decimal_mark: char) -> String {
    if digits == 0 {
        return "0".to_owned();
    }
    while digits % 10 == 0 {
        (digits, exponent) = (digits / 10, exponent + 1);
    }
    let sign = if digits < 0 { "−" } else { "" };
    let text = digits.abs().to_string();
    let whole = text.len() as i32 + exponent;
    let zeros = |count: i32| "0".repeat(count as usize);
    let pointed = |at: usize| format!("{}{decimal_mark}{}", &text[..at], &text[at..]);
    match whole {
        1..=6 if exponent >= 0 => format!("{sign}{text}{}", zeros(exponent)),
        1..=6 => format!("{sign}{}", pointed(whole as usize)),
        -3..=0 => format!("{sign}0{decimal_mark}{}{text}", zeros(-whole)),
        _ => format!("{sign}{}·10{}", if text.len() > 1 { pointed(1) } else { text.clone() }, superscript(whole - 1)),
    }
}

fn superscript(number: i32) -> String {
    let raised = |c: char| c.to_digit(10).and_then(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit as usize)).unwrap_or('⁻');
    number.to_string().chars().map(raised).collect()
}
