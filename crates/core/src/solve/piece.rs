//! Some quantities over a short time, each as a polynomial in Newton's form.
//!
//! That form gives a constant exactly, and the value at the piece's start too. So a state that rises from 0 is never
//! read as a rounding error below it.

use crate::graph::Interval;

/// Chebyshev's points for degree 7, as shares of a piece. Both steppers' interpolants are of a lower degree.
pub const NODES: [f64; 8] = [
    0.0,
    0.049515566048790455,
    0.18825509907063326,
    0.3887395330218428,
    0.6112604669781572,
    0.8117449009293667,
    0.9504844339512095,
    1.0,
];
/// How many times its own length a piece may be continued, as a first guess at a step that is longer than a delay.
const MAX_REACH: f64 = 4.0;

pub type Terms = [f64; NODES.len()];

pub struct Piece {
    pub start: f64,
    /// 0 if the quantities are constant.
    pub length: f64,
    /// The number of breaks before it.
    pub spell: usize,
    /// How many derivatives are continuous at the latest of those breaks, the value itself counted.
    pub smoothness: usize,
    pub terms: Vec<Terms>,
}

/// Turns values at the nodes into divided differences. Returns the size of the two highest terms in Chebyshev's form,
/// which is about the error between the nodes.
pub fn fit(terms: &mut Terms) -> f64 {
    for order in 1..NODES.len() {
        for i in (order..NODES.len()).rev() {
            terms[i] = (terms[i] - terms[i - 1]) / (NODES[i] - NODES[i - order]);
        }
    }
    (terms[6] + 0.5 * terms[7]).abs() / 2048.0 + terms[7].abs() / 8192.0
}

pub fn constant(value: f64) -> Terms {
    let mut terms = Terms::default();
    terms[0] = value;
    terms
}

impl Piece {
    /// A quantity's value and its rate of change.
    pub fn at(&self, quantity: usize, t: f64) -> (f64, f64) {
        let terms = &self.terms[quantity];
        if self.length == 0.0 {
            return (terms[0], 0.0);
        }
        let share = ((t - self.start) / self.length).clamp(0.0, MAX_REACH);
        let (mut value, mut slope) = (0.0, 0.0);
        for (term, node) in terms.iter().zip(NODES).rev() {
            slope = value + (share - node) * slope;
            value = term + (share - node) * value;
        }
        (value, slope / self.length)
    }

    /// The ranges of a quantity and of its rate of change, by the Bézier points of the cubic through both ends.
    pub fn enclose(&self, quantity: usize, from: f64, to: f64) -> [Interval; 2] {
        let ((a, da), (b, db), h) = (self.at(quantity, from), self.at(quantity, to), to - from);
        let middle_slope = 2.0 * self.at(quantity, from + h / 2.0).1 - (da + db) / 2.0;
        [Interval::hull([a, a + h * da / 3.0, b - h * db / 3.0, b]), Interval::hull([da, middle_slope, db])]
    }
}
