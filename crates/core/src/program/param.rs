//! A parameter, and the ends of its slider.

/// A `param` statement.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Param {
    /// The name by which options refer to it.
    pub name: String,
    /// The value in the text, which a run uses unless its options give another.
    pub value: f64,
    /// The slider's range. A run may set the parameter outside it.
    pub range: Option<(f64, f64)>,
}

impl Param {
    /// The ends of its slider: its range, or else from 0 to a round number a few times its value. A negative value
    /// gets both signs. Unlike a range, these ends do not bound a fit or a search.
    pub fn slider(&self) -> (f64, f64) {
        self.range.unwrap_or_else(|| {
            let least = if self.value == 0.0 { 1.0 } else { (2.5 * self.value.abs()).clamp(1e-300, 1e300) };
            let exponent = least.log10().floor();
            let mut round = [1, 2, 5, 10].iter().filter_map(|digit| format!("{digit}e{exponent}").parse().ok());
            let high = round.find(|&high: &f64| high >= least).unwrap_or(least).max(self.value.abs());
            (if self.value < 0.0 { -high } else { 0.0 }, high)
        })
    }
}
