//! How far from 0 a rate may be and still count as 0. That depends on the size of the terms that cancel in it.

use crate::graph::Interval;
use crate::program::Program;

/// The error allowed in a state, as a share of its value.
pub const TOLERANCE: f64 = 1e-10;
/// The error in a parameter or a constant that is not whole.
const ROUNDING: f64 = 1e-14;

/// For each node of the rates, the values that it takes when the states and the constants are off by those errors.
pub fn bounds(program: &Program, values: &[f64]) -> Vec<Interval> {
    let bound = |(id, &value): (usize, &f64)| {
        let error = match value.fract() {
            _ if program.inputs.states.contains(&id) => TOLERANCE,
            0.0 => 0.0,
            _ => ROUNDING,
        };
        Interval::hull([value * (1.0 - error), value * (1.0 + error)])
    };
    let mut bounds: Vec<Interval> = values.iter().enumerate().map(bound).collect();
    program.rates.tape.enclose(&mut bounds);
    bounds
}
