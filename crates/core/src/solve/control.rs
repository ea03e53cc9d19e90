//! Chooses the method and the tolerances of each stretch, and keeps the run within its budget.
//!
//! An epidemic can come back from 1e-15, so an absolute tolerance would put the second wave at the wrong time. Each
//! state therefore has a floor far below its present size, and a new stretch starts, with a new floor, if it gets there.

use std::borrow::Cow;

use super::explicit::step_nanos;
use super::options::USUAL_RTOL;
use super::stepper::Stretch;
use super::system::{Field, Point, System, larger};
use crate::{Code, Error, Stats, limits, work};

/// Steps between two looks at how the solver is doing.
const STEPS_PER_REVIEW: usize = 50;
/// About the fewest steps in which the stiff method finishes a run.
const MIN_STIFF_STEPS: f64 = 500.0;
/// The cost of a step of a small model, in evaluated operations. Larger models use up the budget faster.
const SMALL_MODEL_STEP_COST: usize = 1000;
/// At a loose tolerance, the floor of an empty state is up to this many times as high.
const MAX_FLOOR_LIFT: f64 = 1e3;
/// A state has left its floor behind once it is this many times as large.
pub const WELL_ABOVE_FLOOR: f64 = 1e3;

pub struct Control {
    pub stats: Stats,
    /// The largest magnitude that each state has had.
    pub sizes: Vec<f64>,
    /// The latest step's size.
    pub step: Option<f64>,
    /// States that a level at 0 has just let go. They are a hair from 0, but their next stretch counts them as empty.
    pub just_empty: Vec<usize>,
    until: f64,
    pub rtol: f64,
    /// Below its floor a state's error is judged absolutely.
    pub floors: Vec<f64>,
    /// A state's floor once it has been well above it in this stretch, and 0 until then.
    pub watched_floors: Vec<f64>,
    step_cost: usize,
    budget: usize,
    /// The budget of a run that keeps up a pace at which it will reach `end`.
    steady_budget: usize,
    end: f64,
    spent: usize,
    /// The number of steps and the time, some thousands of steps ago.
    milestone: (usize, f64),
    reviewed_at: f64,
    stiff_reviews: usize,
    /// No step of the stiff method is longer. It is infinite in a model without delays.
    shortest_delay: f64,
}

impl Control {
    pub fn new(system: &System, rtol: f64, max_steps: usize, end: f64) -> Self {
        let program = system.program;
        let count = program.inputs.states.len();
        Self {
            stats: Stats::default(),
            sizes: vec![0.0; count],
            step: None,
            just_empty: Vec::new(),
            until: 0.0,
            budget: max_steps * SMALL_MODEL_STEP_COST,
            steady_budget: if max_steps < limits::STEPS { max_steps } else { limits::STEADY_STEPS }
                * SMALL_MODEL_STEP_COST,
            end,
            milestone: (0, 0.0),
            rtol,
            floors: vec![0.0; count],
            watched_floors: vec![0.0; count],
            step_cost: SMALL_MODEL_STEP_COST.max(program.everything.len() + 4 * count),
            spent: 0,
            reviewed_at: 0.0,
            stiff_reviews: 0,
            shortest_delay: system.history.as_ref().map_or(f64::INFINITY, |history| history.shortest),
        }
    }

    pub fn start_stretch(&mut self, y: &[f64], until: f64) -> Stretch {
        self.until = until;
        let mut y = Cow::Borrowed(y);
        self.just_empty.drain(..).for_each(|state| y.to_mut()[state] = 0.0);
        // Whoever asks for a looser tolerance than the usual one has less need of the first trickle into an empty state.
        let for_empty = floor_of_empty(&y) * (self.rtol / USUAL_RTOL).clamp(1.0, MAX_FLOOR_LIFT);
        let largest = largest_of(&y);
        for (i, value) in y.iter().enumerate() {
            self.sizes[i] = larger(self.sizes[i], value.abs());
            self.floors[i] = match value.abs() {
                _ if self.stats.relaxed => 1e-6 * self.sizes[i].max(1e-6 * largest),
                0.0 => for_empty,
                size => 1e-9 * size,
            };
            self.watched_floors[i] = 0.0;
        }
        // BDF's error builds up faster than the explicit method's.
        let rtol = if self.stats.stiff { (self.rtol / 20.0).max(1e-13) } else { self.rtol };
        let atol = self.floors.iter().map(|floor| rtol * floor).collect();
        Stretch { until: self.until, rtol, atol, stiff: self.stats.stiff, step: self.step }
    }

    /// Pays for work worth this many steps, at the time `t`.
    pub fn charge(&mut self, steps: usize, t: f64) -> Result<(), Error> {
        self.spent += steps * self.step_cost;
        if self.spent > self.budget && self.spent as f64 * self.end >= self.steady_budget as f64 * t {
            if self.stiff_reviews >= 2 && !self.may_be_stiff() {
                return Err(Error::new(Code::TooStiff).number("limit", limits::STIFF_STATES as f64));
            }
            if self.stiff_reviews >= 2 && self.shortest_delay * (self.stats.steps as f64) / 8.0 < t {
                return Err(Error::new(Code::CannotDelay).text("what", "stiff"));
            }
            return Err(Error::new(Code::TooManySteps).number("limit", (self.steady_budget / self.step_cost) as f64));
        }
        Ok(())
    }

    fn step_limit(&self) -> usize {
        self.budget / self.step_cost
    }

    /// How far below zero a state may be through the solver's own error.
    pub fn negative_tolerance(&self, state: usize) -> f64 {
        // A state that loses just what it gained a while ago keeps the errors of all its steps.
        let steps = if self.shortest_delay.is_finite() { 1000.0 } else { 10.0 };
        steps * self.rtol.max(1e-10) * self.sizes[state].max(self.floors[state])
    }

    /// Whether the stepper's own solution has drifted so far from a level that it should start again from there.
    pub fn has_drifted(&self, own: &[f64], projected: &[f64]) -> bool {
        (0..own.len()).any(|i| (own[i] - projected[i]).abs() > 10.0 * self.rtol * larger(own[i].abs(), self.floors[i]))
    }

    /// Takes note of a step, and says whether a new stretch should start after it.
    #[inline(always)]
    pub fn wants_new_stretch(&mut self, system: &System, end: &Point) -> bool {
        let mut has_sunk = false;
        for ((value, size), (floor, watched)) in
            end.y.iter().zip(&mut self.sizes).zip(self.floors.iter().zip(&mut self.watched_floors))
        {
            // Each of these tests nearly always comes out as it did a step ago, which makes it cheap.
            let value = value.abs();
            if value > *size {
                *size = value;
            }
            if value > WELL_ABOVE_FLOOR * floor {
                *watched = *floor;
            } else if value < *watched {
                has_sunk = true;
            }
        }
        (self.stats.steps.is_multiple_of(STEPS_PER_REVIEW) && self.review(system, end))
            || (has_sunk && !self.stats.relaxed)
    }

    /// Whether the next step is within every budget, and due for no review.
    #[inline(always)]
    pub fn is_next_step_routine(&self) -> bool {
        !(self.stats.steps + 1).is_multiple_of(STEPS_PER_REVIEW)
            && self.spent + self.step_cost <= self.budget
            && !work::is_over_limit()
    }

    #[inline(always)]
    pub fn count_routine_step(&mut self, length: f64) {
        self.step = Some(length);
        self.stats.steps += 1;
        self.spent += self.step_cost;
    }

    /// After the stepper has failed: changes something that may help, and says whether there was anything to change.
    pub fn try_fallback(&mut self) -> bool {
        let can = !self.stats.relaxed || (!self.stats.stiff && self.may_be_stiff());
        if std::mem::replace(&mut self.stats.relaxed, true) && can {
            self.switch_to_stiff();
        }
        self.step = None;
        can
    }

    fn may_be_stiff(&self) -> bool {
        self.sizes.len() <= limits::STIFF_STATES
    }

    /// Whether the explicit method's steps are kept short by its stability, and so many that the stiff one would do better.
    fn is_held_back(&self, system: &System, end: &Point, pace: f64) -> bool {
        // A stiff step solves with a dense matrix two or three times, and one in ten factorises it.
        let states = end.y.len() as f64;
        let dense_nanos = states * states * (2.5 + states / 30.0);
        let cost_ratio = 1.0 + (dense_nanos / step_nanos(end.y.len(), system.nanos()) as f64).floor();
        let allowed = (self.steady_budget / self.step_cost) as f64;
        let break_even = larger(MIN_STIFF_STEPS, (MIN_STIFF_STEPS * cost_ratio).min(allowed / 2.0));
        let steps_to_go = (self.until - end.t) / pace;
        // Where accuracy sets the step, it is a tenth or so of the fastest time scale at the usual tolerance, and longer
        // at a looser one. Where stability does, it is up to 3.5 times that scale.
        let is_dire = steps_to_go > 20.0 * break_even;
        let reach = || if is_dire { 0.5 } else { (0.5 * libm::pow(self.rtol / USUAL_RTOL, 0.2)).clamp(0.5, 2.0) };
        steps_to_go > break_even && pace * spectral_radius(system, end) > reach()
    }

    fn switch_to_stiff(&mut self) {
        if !std::mem::replace(&mut self.stats.stiff, true) {
            self.step_cost += self.sizes.len().pow(2) / 4;
        }
    }

    #[inline(never)]
    fn review(&mut self, system: &System, end: &Point) -> bool {
        let pace = (end.t - std::mem::replace(&mut self.reviewed_at, end.t)) / STEPS_PER_REVIEW as f64;
        if !self.stats.stiff {
            self.stiff_reviews = if self.is_held_back(system, end, pace) { self.stiff_reviews + 1 } else { 0 };
            if self.stiff_reviews >= 2 && self.may_be_stiff() && self.shortest_delay > 4.0 * pace {
                self.switch_to_stiff();
                return true;
            }
        }
        // A rate such as `1 - exp(-y)` is all rounding once y is tiny, and no step can follow it relatively.
        // The pace is taken over many steps, since that within one wave of an epidemic says little about a long run.
        let limit = self.step_limit();
        if self.stats.steps - self.milestone.0 < limit / 16 {
            return false;
        }
        let (steps, t) = std::mem::replace(&mut self.milestone, (self.stats.steps, end.t));
        let steps_to_go = (self.until - end.t) / (end.t - t) * (self.stats.steps - steps) as f64;
        let is_hopeless = self.stats.steps >= limit / 4 && steps_to_go > 10.0 * limit as f64;
        is_hopeless && !std::mem::replace(&mut self.stats.relaxed, true)
    }
}

fn largest_of(y: &[f64]) -> f64 {
    Some(y.iter().fold(0.0, |most, value| larger(most, value.abs()))).filter(|&most| most > 0.0).unwrap_or(1.0)
}

/// The floor of a state that is empty beside these.
pub fn floor_of_empty(y: &[f64]) -> f64 {
    let largest = largest_of(y);
    let least = y.iter().map(|value| value.abs()).filter(|&size| size > 0.0).fold(largest, f64::min);
    larger(1e-6 * least, 1e-15 * largest)
}

/// The size of the Jacobian's largest eigenvalue, roughly: the mean growth in the later rounds of a power iteration.
fn spectral_radius(system: &System, at: &Point) -> f64 {
    const POWER_ITERATIONS: usize = 12;
    let mut v: Vec<f64> = (0..at.y.len()).map(|i| libm::sin(1.0 + i as f64)).collect();
    let mut product = v.clone();
    let mut log_growth = 0.0;
    for round in 0..POWER_ITERATIONS {
        system.jacobian_times(at.t, &at.y, &v, &mut product);
        let norm = product.iter().fold(0.0, |norm: f64, entry| norm.max(entry.abs()));
        if norm == 0.0 {
            return 0.0;
        }
        v.iter_mut().zip(&product).for_each(|(entry, next)| *entry = next / norm);
        if round >= POWER_ITERATIONS / 2 {
            log_growth += libm::log(norm);
        }
    }
    libm::exp(log_growth / (POWER_ITERATIONS / 2) as f64)
}
