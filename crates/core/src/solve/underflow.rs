//! Watches the states that became 0 for being too small, in case they would have come back.
//!
//! So few cases change nothing else, and they grow or fall at the rate of the leading eigenvalue of their own block of
//! the Jacobian. The integral of that rate says, roughly, how large they would be by now.

use super::faults::about_state;
use super::system::{Dense, Point, System};
use crate::matrix::{Matrix, spectral_radius};
use crate::{Code, Error};

/// A state smaller than this becomes zero.
const UNDERFLOW: f64 = 1e-200;
/// The logarithm of the growth, from `UNDERFLOW`, that counts as coming back: a factor of 1e100.
const COMEBACK: f64 = 230.0;
const MAX_WATCHED: usize = 16;

#[derive(Default)]
pub struct Underflow {
    lost: Vec<usize>,
    /// The logarithm of their growth since they were lost, up to the time `seen`.
    growth: f64,
    seen: f64,
    /// The time between two looks, as a share of the time gone.
    spacing: f64,
}

impl Underflow {
    pub fn flush(&mut self, system: &System, now: &mut Point) {
        for (state, value) in now.y.iter_mut().enumerate() {
            if *value == 0.0 || value.abs() >= UNDERFLOW {
                continue;
            }
            *value = 0.0;
            if self.lost.is_empty() {
                (self.growth, self.seen) = (0.0, now.t);
                self.spacing = if system.program.uses_time() { 0.001 } else { 0.02 };
            }
            self.growth = self.growth.max(0.0);
            if !self.lost.contains(&state) {
                let place = if system.program.parts.infected.contains(&state) { 0 } else { self.lost.len() };
                self.lost.insert(place, state);
                self.lost.truncate(MAX_WATCHED);
            }
        }
    }

    #[inline(always)]
    pub fn is_watching(&self) -> bool {
        !self.lost.is_empty()
    }

    /// The moment, in the step up to `end`, at which a lost state would be back, with the error that says so.
    #[cold]
    pub fn comeback(&mut self, system: &System, end: &Point, dense: &mut dyn Dense) -> Option<(Point, Error)> {
        // A state that something has filled again no longer depends on what was lost.
        self.lost.retain(|&state| is_empty(end.y[state]));
        while !self.lost.is_empty() {
            let t = self.seen + self.spacing * if self.seen > 0.0 { self.seen } else { end.t };
            if t > end.t || t <= self.seen {
                break;
            }
            let mut probe = end.clone();
            dense.fill(t, &mut probe);
            self.growth += (t - std::mem::replace(&mut self.seen, t)) * self.growth_rate(system, &probe);
            if self.growth > COMEBACK {
                return Some((probe, about_state(system, Code::TooSmallToFollow, self.lost[0])));
            }
        }
        None
    }

    fn growth_rate(&self, system: &System, at: &Point) -> f64 {
        // The lost may come back by way of other empty states, as the ill do by way of the exposed.
        let mut states = self.lost.clone();
        let mut columns: Vec<Vec<f64>> = Vec::new();
        let mut direction = vec![0.0; at.y.len()];
        while let Some(&state) = states.get(columns.len()) {
            let mut column = direction.clone();
            direction[state] = 1.0;
            system.jacobian_times(at.t, &at.y, &direction, &mut column);
            direction[state] = 0.0;
            for fed in (0..column.len()).filter(|&i| column[i] != 0.0 && is_empty(at.y[i])) {
                if states.len() < MAX_WATCHED && !states.contains(&fed) {
                    states.push(fed);
                }
            }
            columns.push(column);
        }
        let count = states.len();
        let mut block = Matrix::zeros(count, count);
        for (j, column) in columns.iter().enumerate() {
            states.iter().enumerate().for_each(|(i, &state)| block[(i, j)] = column[state]);
        }
        // A negative entry off the diagonal means a swing through 0, as in a damped spring, and no cases to come back.
        if (0..count).any(|i| (0..count).any(|j| i != j && block[(i, j)] < 0.0)) {
            return 0.0;
        }
        // With no negative entry left, the leading eigenvalue is the largest in size too.
        let shift = block.amax();
        (0..count).for_each(|i| block[(i, i)] += shift);
        spectral_radius(&block) - shift
    }
}

fn is_empty(value: f64) -> bool {
    value.abs() < 1e10 * UNDERFLOW
}
