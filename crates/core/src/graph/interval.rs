//! Interval arithmetic, which proves that a comparison cannot change anywhere within a solver step.
//!
//! Rounding is not directed: a crossing shallower than the rounding error is not one that the solver could see.

use std::f64::consts::{FRAC_PI_2, TAU};

use super::Op;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Interval {
    pub low: f64,
    pub high: f64,
}

impl Interval {
    const EVERYTHING: Self = Self { low: f64::NEG_INFINITY, high: f64::INFINITY };

    pub fn point(value: f64) -> Self {
        Self { low: value, high: value }
    }

    /// The smallest interval that holds all the values; the whole line if one is undefined.
    pub fn hull<const N: usize>(values: [f64; N]) -> Self {
        if values.iter().any(|value| value.is_nan()) {
            return Self::EVERYTHING;
        }
        values.iter().fold(Self::point(values[0]), |all, &v| Self { low: all.low.min(v), high: all.high.max(v) })
    }

    pub fn straddles_zero(self) -> bool {
        !(self.low >= 0.0 || self.high <= 0.0)
    }

    fn holds_zero(self) -> bool {
        !(self.low > 0.0 || self.high < 0.0)
    }

    /// The range of a wave that has its crests at `crest + 2 pi n` and takes the values `ends` at this interval's ends.
    fn wave(self, ends: Self, crest: f64) -> Self {
        let reaches = |phase: f64| ((self.low - phase) / TAU).ceil() <= (self.high - phase) / TAU;
        let low = if reaches(crest + TAU / 2.0) { -1.0 } else { ends.low };
        Self { low, high: if reaches(crest) { 1.0 } else { ends.high } }
    }
}

impl Op {
    pub fn enclose(self, a: Interval, b: Interval, c: Interval) -> Interval {
        let at = |a, b| self.evaluate(a, b, 0.0);
        // An operation that is monotone in each operand takes its extremes at the corners.
        let ends = || Interval::hull([at(a.low, b.low), at(a.high, b.high)]);
        let corners = || Interval::hull([at(a.low, b.low), at(a.low, b.high), at(a.high, b.low), at(a.high, b.high)]);
        match self {
            Op::Select if a.low != 0.0 => b,
            Op::Select if a.high == 0.0 => c,
            Op::Select => Interval::hull([b.low, b.high, c.low, c.high]),
            Op::Share if a.low == 0.0 && a.high == 0.0 => a,
            Op::Divide | Op::Share if b.holds_zero() => Interval::EVERYTHING,
            Op::Power if a.low < 0.0 && b.low != b.high => Interval::EVERYTHING,
            Op::Power if a.holds_zero() && b.low < 0.0 => Interval::EVERYTHING,
            Op::Power | Op::Abs if a.straddles_zero() => {
                let ends = ends();
                Interval::hull([ends.low, ends.high, at(0.0, b.low)])
            }
            Op::Subtract | Op::Multiply | Op::Chain | Op::Divide | Op::Share | Op::Power => corners(),
            Op::Sin => a.wave(ends(), FRAC_PI_2),
            Op::Cos => a.wave(ends(), 0.0),
            _ => ends(),
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::{Interval, Op};

    proptest! {
        #![proptest_config(ProptestConfig { cases: 2000, rng_seed: RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn an_enclosure_holds_every_value(ends in [-9.0..9.0, -9.0..9.0, -9.0..9.0, -9.0..9.0], share in 0.0..1.0, whole: bool) {
            use Op::*;
            let a = Interval::hull([ends[0], ends[1]]);
            let b = if whole { Interval::point(f64::round(ends[2])) } else { Interval::hull([ends[2], ends[3]]) };
            let inside = |range: Interval| range.low + share * (range.high - range.low);
            for op in [Add, Subtract, Multiply, Divide, Power, Negate, Exp, Ln, Log10, Sqrt, Sin, Cos, Atan, Tanh, Abs, Min, Max, Chain, Sign] {
                let range = op.enclose(a, b, a);
                let value = op.evaluate(inside(a), inside(b), 0.0);
                prop_assert!(value.is_nan() || (range.low <= value && value <= range.high), "{op:?}: {value} in {range:?}");
            }
        }
    }
}
