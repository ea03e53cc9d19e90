//! What is known of a model before its equilibria are sought: its totals, the states that only count, and its scales.

use std::cell::Cell;

use super::totals::{self, Total};
use super::transit::{WithTransit, with_transit};
use crate::graph::{PARAMS, STAIRS, STATES, SWITCHES};
use crate::program::{Action, Program};
use crate::{Code, Error, Model, Options, Run, work};

/// By this time even the slowest return to an equilibrium has run its course.
const SETTLING_TIME: f64 = 1e12;
/// A run that oscillates is given up after so many steps.
const TRIAL_STEPS: usize = 3000;

pub struct Structure<'a> {
    /// The model as it is written.
    pub original: &'a Model,
    /// The same, but with states in transit in place of any delays.
    pub model: Model,
    /// The states on which some rate depends. The others only count.
    pub active: Vec<usize>,
    /// A total with a counting state in it has such a state as its follower.
    pub totals: Vec<Total>,
    /// A positive size for each state.
    pub typical: Vec<f64>,
    /// Set once the delays have proved too long to judge the stability of some point.
    pub is_too_long: Cell<bool>,
}

impl<'a> Structure<'a> {
    /// `varied` is a parameter's place in the array of values, and a range of it over which the totals must hold.
    pub fn new(
        original: &'a Model,
        params: &[(String, f64)],
        varied: Option<(usize, [f64; 2])>,
        max_states: usize,
    ) -> Result<Self, Error> {
        let own_count = original.program.inputs.states.len();
        let WithTransit { model, has_exact_start } = if original.has_delays() {
            original.program.start(params)?;
            with_transit(&original.program)?
        } else {
            WithTransit { model: original.clone(), has_exact_start: true }
        };
        let program = &*model.program;
        check_autonomous(program)?;
        Error::at_most("states", own_count, max_states)?;
        let values = program.start(params)?;
        let start = &values[program.inputs.states.clone()];
        if let Some(state) = start.iter().position(|value| !value.is_finite()) {
            return Err(Error::at(Code::NotANumber, program.parts.starts[state].span));
        }
        let active = active_states(program);
        let typical = typical_sizes(start, trial_run(&model, params, start).as_ref());
        // A follower is a difference, which loses the fewest digits in the largest state.
        let mut order: Vec<usize> = (0..start.len()).collect();
        crate::order::sort_by(&mut order, |state| if active.contains(state) { start[*state].abs() } else { f64::MAX });
        let totals = totals::find(program, &values, varied, &typical, &order);
        work::check()?;
        if !has_exact_start && totals.iter().flat_map(Total::members).any(|state| state >= own_count) {
            original.program.refuse_delays("family")?;
        }
        Ok(Self { original, model, active, totals, typical, is_too_long: Cell::new(false) })
    }

    /// The number of the model's own states. Any later ones are in transit.
    pub fn own_count(&self) -> usize {
        self.original.program.inputs.states.len()
    }

    /// Whether some rate has a delay.
    pub fn has_delays(&self) -> bool {
        self.typical.len() > self.own_count()
    }

    /// Fails if some point's stability could not be judged, whether for the work or for the delays.
    pub fn check_judged(&self) -> Result<(), Error> {
        work::check()?;
        if self.is_too_long.get() { self.original.program.refuse_delays("long") } else { Ok(()) }
    }

    /// Whether a state counts people, and so cannot be negative.
    pub fn is_people(&self, state: usize) -> bool {
        let parts = &self.model.program.parts;
        parts.in_flow[state] || parts.infected.contains(&state)
    }

    /// Whether a state has one value at an equilibrium.
    pub fn is_determined(&self, state: usize) -> bool {
        let fixes = |total: &Total| total.members().all(|other| other == state || self.active.contains(&other));
        self.active.contains(&state) || self.totals.iter().any(|total| total.follower == state && fixes(total))
    }
}

/// Refuses a model whose future depends on more than its present states.
pub fn check_autonomous(program: &Program) -> Result<(), Error> {
    let needs =
        program.parts.rates.iter().fold(0, |all, &id| all | program.graph.needs(id)) & !(PARAMS | STATES | STAIRS);
    let has_jumps = program.parts.rules.iter().any(|rule| !matches!(rule.action, Action::Switch { .. } | Action::Stop));
    let what = match needs {
        _ if has_jumps => "move",
        0 => return Ok(()),
        _ if needs & SWITCHES != 0 => "switch",
        _ => "time",
    };
    Err(Error::new(Code::NotAutonomous).text("what", what))
}

fn active_states(program: &Program) -> Vec<usize> {
    let mut active: Vec<usize> = (0..program.inputs.states.len()).collect();
    loop {
        let rates: Vec<usize> = active.iter().map(|&state| program.parts.rates[state]).collect();
        let used = program.graph.used_by(&rates);
        active.retain(|state| used[program.inputs.states.start + state]);
        if active.len() == rates.len() {
            return active;
        }
    }
}

/// A long run from these states, as far as it gets.
pub fn trial_run(model: &Model, params: &[(String, f64)], start: &[f64]) -> Option<Run> {
    let options = Options {
        params: params.to_vec(),
        start: Some(start.to_vec()),
        is_relaxed: true,
        max_steps: TRIAL_STEPS,
        ..Options::default()
    };
    let outcome = model.simulate(&options.until(SETTLING_TIME).times(Vec::new()).stop(false));
    outcome.map_or_else(|error| error.run.map(|run| *run), Some)
}

/// Each state's greatest size in the run, unless that grew without bound. One that stays at 0 takes the largest start.
pub fn typical_sizes(start: &[f64], run: Option<&Run>) -> Vec<f64> {
    let largest = Some(start.iter().fold(0.0, |largest: f64, x| largest.max(x.abs()))).filter(|&x| x > 0.0);
    let largest = largest.unwrap_or(1.0);
    let reached = |state: usize| {
        let (run, series) = (run?, &run?.series[state]);
        let bound = if run.end_time < SETTLING_TIME { 1e4 } else { 1e10 };
        Some(series.peak.value.abs().max(series.last.abs())).filter(|&size| size < bound * largest)
    };
    let sizes = start.iter().enumerate().map(|(state, x)| reached(state).unwrap_or(0.0).max(x.abs()));
    sizes.map(|size| if size > 0.0 { size } else { largest }).collect()
}
