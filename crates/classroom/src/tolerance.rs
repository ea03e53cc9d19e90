//! How far off an answer may be, and how a student may therefore round it.

use epilab_core::Error;
use serde::Serialize;

use crate::number::{rounded, write_number};
use crate::{Exercise, Kind, read_number};

/// What is left of 0 after arithmetic with numbers of ordinary size.
pub const ROUNDING_ERROR: f64 = 1e-12;
/// A bound of 1345 that the solver finds as 1344.99999 must not refuse 1345.
const SOLVER_ERROR: f64 = 1e-7;
/// A miss by up to this many tolerances is a near one.
const NEAR_TOLERANCES: f64 = 2.5;

/// The only side of the exact value on which an answer may lie.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(type_prefix = "_Tolerance"))]
#[serde(rename_all = "lowercase")]
pub enum Side {
    Below,
    Above,
}

/// A rounding that keeps any right value right, so that stating it tells nothing about the value. With neither
/// `digits` nor `decimals`, the answer must be exact.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(type_prefix = "_"))]
pub struct Precision {
    /// Significant digits.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    digits: Option<i32>,
    /// Digits after the decimal mark.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    decimals: Option<i32>,
    /// The way to round, if not to the nearest.
    #[cfg_attr(feature = "typescript", tsify(optional, type = "_ToleranceSide"))]
    side: Option<Side>,
}

#[derive(Clone, Copy)]
pub struct Tolerance {
    size: f64,
    pub is_relative: bool,
    side: Option<Side>,
    is_of_formula: bool,
}

impl Exercise {
    pub(crate) fn tolerance(&self) -> Result<Tolerance, Error> {
        let is_of_formula = self.kind == Kind::Formula;
        let Some(entry) = self.one("tolerance") else {
            let size = if is_of_formula { 0.002 } else { 0.02 };
            return Ok(Tolerance { size, is_relative: true, side: None, is_of_formula });
        };
        let (text, side) = match (entry.text.strip_suffix("below"), entry.text.strip_suffix("above")) {
            (Some(text), _) if !is_of_formula => (text.trim_end(), Some(Side::Below)),
            (_, Some(text)) if !is_of_formula => (text.trim_end(), Some(Side::Above)),
            _ => (entry.text.as_str(), None),
        };
        let size = read_number(text, "en").ok().filter(|size| *size >= 0.0).ok_or_else(|| entry.bad_value())?;
        Ok(Tolerance { size, is_relative: text.ends_with('%'), side, is_of_formula })
    }
}

impl Tolerance {
    pub fn width(self, value: f64) -> f64 {
        if self.is_relative { self.size * value.abs() } else { self.size }
    }

    /// For a typical mistake, which is recognised however it was rounded.
    pub fn on_both_sides(self) -> Self {
        Self { side: None, ..self }
    }

    /// The least and the greatest answer that is accepted.
    pub fn bounds(self, value: f64) -> (f64, f64) {
        let reach = |closed| if self.side == Some(closed) { SOLVER_ERROR * value.abs() } else { self.width(value) };
        (value - reach(Side::Above), value + reach(Side::Below))
    }

    pub fn accepts(self, value: f64, given: f64) -> bool {
        let slack = ROUNDING_ERROR * if self.is_of_formula { 1.0 } else { value.abs() };
        let (low, high) = self.bounds(value);
        let is_on_its_side = match self.side {
            Some(Side::Below) => given <= high,
            Some(Side::Above) => given >= low,
            None => true,
        };
        let is_zero = given == 0.0 && value.abs() < ROUNDING_ERROR;
        is_zero || (is_on_its_side && (given - value).abs() <= self.width(value) + slack)
    }

    /// Whether a miss may come from rounding alone. A number that is cut to two digits is off by up to 5 %.
    pub fn is_near(self, value: f64, given: f64) -> bool {
        let by_rounding = if self.is_of_formula { 0.02 } else { 0.05 } * value.abs();
        (given - value).abs() <= by_rounding.max(NEAR_TOLERANCES * self.width(value))
    }

    pub fn precision(self) -> Precision {
        // In units of the last digit kept. A number's first digit is at least 1, which bounds its relative error.
        let error = if self.side.is_some() { 1.0 } else { 0.5 };
        let decimals = (0..30).find(|&decimals| error / 10_f64.powi(decimals) <= self.size);
        Precision {
            digits: decimals.filter(|_| self.is_relative).map(|decimals| decimals + 1),
            decimals: decimals.filter(|_| !self.is_relative),
            side: self.side,
        }
    }

    /// The right value as a student would type it: to five digits, or a few more if those would not be accepted.
    pub fn write(self, value: f64) -> String {
        if value.abs() < ROUNDING_ERROR && value.abs() <= 1e-6 * self.width(value) {
            return "0".to_owned();
        }
        let written = |digits: usize| {
            let last_digit = 10_f64.powi(value.abs().log10().floor() as i32 + 1 - digits as i32);
            let mut tries = [0.0, -last_digit, last_digit].into_iter().map(|step| rounded(value + step, digits));
            tries.find(|given| self.accepts(value, *given)).map(|given| write_number(given, digits))
        };
        (5..=9).find_map(written).unwrap_or_else(|| write_number(value, 5))
    }
}
