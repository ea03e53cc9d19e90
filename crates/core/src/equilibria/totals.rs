//! Conserved totals: weighted sums of the states whose rates of change cancel everywhere.
//!
//! They are found from the rates at scattered points, so plain equations have them too, as do births that match deaths.

use super::echelon::dot;
use super::tolerance::{self, TOLERANCE};
use crate::program::Program;
use crate::work;

/// What may be left of a sum of rates, as a share of its terms, if they cancel.
const CANCELLATION: f64 = 2e-14;

pub struct Total {
    /// The state that follows from the others. Its weight is 1, and it is in no other total.
    pub follower: usize,
    /// One for each state.
    pub weights: Vec<f64>,
}

impl Total {
    /// Sets the follower so that the total is what it is at `start`.
    pub fn restore(&self, states: &mut [f64], start: &[f64]) {
        states[self.follower] = 0.0;
        let terms = || self.members().map(|state| self.weights[state] * (start[state] - states[state]));
        let (value, size) = (terms().sum::<f64>(), terms().map(f64::abs).sum::<f64>());
        states[self.follower] = if value.abs() < 1e-12 * size { 0.0 } else { value };
    }

    pub fn members(&self) -> impl Iterator<Item = usize> {
        (0..self.weights.len()).filter(|&state| self.weights[state] != 0.0)
    }
}

/// A number from 0 to 1 that looks random, and is always the same for these two.
pub fn scattered(row: usize, column: usize) -> f64 {
    let mut bits = ((row as u64) << 32 | column as u64).wrapping_add(0x9e37_79b9_7f4a_7c15);
    for factor in [0xbf58_476d_1ce4_e5b9, 0x94d0_49bb_1331_11eb] {
        bits = (bits ^ (bits >> 30)).wrapping_mul(factor);
    }
    (bits >> 11) as f64 / (1_u64 << 53) as f64
}

/// The totals, each with its last state in `order` as the follower. `values` is from `Program::start`. With `varied`, a
/// parameter's place among the values and its range, they hold over all of that range.
pub fn find(
    program: &Program,
    values: &[f64],
    varied: Option<(usize, [f64; 2])>,
    typical: &[f64],
    order: &[usize],
) -> Vec<Total> {
    let [rates, sizes] = sampled_rates(program, values.to_vec(), varied, typical);
    work::charge(8 * order.len().pow(3));
    let length_of = |column: &Vec<f64>| dot(column, column).sqrt();
    let (lengths, sizes): (Vec<f64>, Vec<f64>) = rates.iter().map(length_of).zip(sizes.iter().map(length_of)).unzip();
    // Gram and Schmidt's process. Each direction comes with the weights of the states' rates that make it.
    let mut directions: Vec<[Vec<f64>; 2]> = Vec::new();
    let mut totals = Vec::new();
    for &follower in order.iter().filter(|&&state| rates[state].len() > order.len()) {
        let (mut rest, mut weights) = (rates[follower].clone(), vec![0.0; order.len()]);
        weights[follower] = 1.0;
        for [direction, made_of] in directions.iter().chain(&directions) {
            let share = dot(direction, &rest);
            rest.iter_mut().zip(direction).for_each(|(x, along)| *x -= share * along);
            weights.iter_mut().zip(made_of).for_each(|(x, along)| *x -= share * along);
        }
        let terms: f64 = weights.iter().zip(&sizes).map(|(weight, size)| weight.abs() * size).sum();
        let length = length_of(&rest);
        if length > CANCELLATION * terms {
            directions.push([rest, weights].map(|vector| vector.iter().map(|x| x / length).collect()));
            continue;
        }
        for (state, weight) in weights.iter_mut().enumerate().filter(|&(state, _)| state != follower) {
            if (*weight - weight.round()).abs() * lengths[state] <= 1e3 * CANCELLATION * terms {
                *weight = weight.round();
            }
        }
        totals.push(Total { follower, weights });
    }
    totals
}

/// The rates, and the sizes of their terms, with a column for each state. Points at which a rate has no value are left out.
fn sampled_rates(
    program: &Program,
    mut values: Vec<f64>,
    varied: Option<(usize, [f64; 2])>,
    typical: &[f64],
) -> [Vec<Vec<f64>>; 2] {
    let mut columns = [(); 2].map(|()| vec![Vec::new(); typical.len()]);
    for row in 0..3 * typical.len() + 60 {
        if let Some((id, [low, high])) = varied {
            values[id] = low + (high - low) * scattered(row, typical.len());
            program.follow_params(&mut values);
        }
        for (state, id) in program.inputs.states.clone().enumerate() {
            let is_negative = !program.parts.in_flow[state] && row % 4 == 0 && scattered(state, row) < 0.5;
            let size = typical[state] * libm::pow(10.0, 1.0 - 3.0 * scattered(row, state));
            values[id] = if is_negative { -size } else { size };
        }
        program.everything.run(&mut values);
        let (ids, bounds) = (&program.rates.ids, tolerance::bounds(program, &values));
        let terms = |id: usize| values[id].abs() + (bounds[id].high - bounds[id].low) / TOLERANCE;
        let size: f64 = ids.iter().zip(typical).map(|(&id, typical)| terms(id) / typical).sum();
        for (state, &id) in ids.iter().enumerate().filter(|_| size.is_finite()) {
            columns[0][state].push(values[id] / size.max(f64::MIN_POSITIVE));
            columns[1][state].push(terms(id) / size.max(f64::MIN_POSITIVE));
        }
    }
    columns
}
