//! Finds states that pass the infection on, but are left out of `infected`: water, silent carriers, mosquitoes.
//!
//! F and V decide whether an infection grows only if, with the infected states empty, no other state can fill them
//! (condition A4 of van den Driessche and Watmough, 2002).

use crate::program::linear::Linear;
use crate::program::{Action, Program, Rule};
use crate::{Code, Error, work};

/// So few infected that they change nothing, but decide which side of `I > 0` or `max(I, 0)` counts.
pub const TRACE_OF_INFECTION: f64 = 1e-60;
/// A smaller slope comes from the product of two traces.
const LEAST_SLOPE: f64 = 1e-40;
/// An error's argument holds 80 characters, and a name must not be cut.
const MAX_LISTED_BYTES: usize = 80;

/// Looks among the states that only the infection fills, with all of those empty. Carriers that are there at the start
/// would otherwise pass for infection from outside.
pub fn check_at_start(linear: &Linear, params: &[(String, f64)]) -> Result<(), Error> {
    if !linear.may_be_fed {
        return Ok(());
    }
    let program = &*linear.program;
    let parts = &program.parts;
    work::reserve(parts.rates.len(), 10 * program.graph.len())?;
    let may_carry = |&state: &usize| {
        let is_susceptible = parts.flows.iter().any(|flow| flow.infects && flow.ends.from == Some(state));
        parts.infected.contains(&state) || !(is_susceptible || program.vanishing_with(&[state])[parts.rates[state]])
    };
    let mut suspects: Vec<usize> = (0..parts.rates.len()).filter(may_carry).collect();
    loop {
        let (vanishes, count) = (program.vanishing_with(&suspects), suspects.len());
        suspects.retain(|state| parts.infected.contains(state) || vanishes[parts.rates[*state]]);
        if suspects.len() == count {
            break;
        }
    }
    let mut values = program.start(params)?;
    suspects.iter().for_each(|state| values[program.inputs.states.start + state] = 0.0);

    // A state that fills a carrier is one too, as the exposed mosquitoes are.
    let mut carrying = parts.infected.clone();
    let mut checked = 0;
    while checked < carrying.len() {
        let newest = carrying[checked..].to_vec();
        checked = carrying.len();
        for &state in &suspects {
            if !carrying.contains(&state) && slope(program, &mut values, state, &newest)? > LEAST_SLOPE {
                carrying.push(state);
            }
        }
    }
    refuse(program, &carrying[parts.infected.len()..])
}

/// Looks among all states, at a time and a row in which the infected are 0.
pub fn check_at(linear: &Linear, params: &[(String, f64)], t: f64, row: &[f64]) -> Result<(), Error> {
    if !linear.may_be_fed {
        return Ok(());
    }
    let program = &*linear.program;
    let (inputs, infected) = (&program.inputs, &program.parts.infected);
    let mut values = program.start(params)?;
    inputs.load(&mut values, t, row);
    let mut steepest = (LEAST_SLOPE, None);
    for state in (0..inputs.states.len()).filter(|state| !infected.contains(state)) {
        let slope = slope(program, &mut values, state, infected)?;
        if slope > steepest.0 && !is_always_empty(program, state, values[program.parts.starts[state].id]) {
            steepest = (slope, Some(state));
        }
    }
    refuse(program, steepest.1.as_slice())
}

fn is_always_empty(program: &Program, state: usize, start: f64) -> bool {
    let fills = |rule: &Rule| matches!(rule.action, Action::Move { ends, .. } if ends.to == Some(state));
    start == 0.0
        && program.vanishing_with(&[state])[program.parts.rates[state]]
        && !program.parts.rules.iter().any(fills)
}

/// The most by which a little more of `state` changes the rate of any of `targets`.
fn slope(program: &Program, values: &mut [f64], state: usize, targets: &[usize]) -> Result<f64, Error> {
    work::check()?;
    let (id, direction) = (program.inputs.states.start + state, program.inputs.directions.start + state);
    let before = values[id];
    (values[id], values[direction]) = (before + TRACE_OF_INFECTION, 1.0);
    program.everything.run(values);
    program.rates.slope_tape.run(values);
    (values[id], values[direction]) = (before, 0.0);
    Ok(targets.iter().map(|&target| values[program.rates.slopes[target]].abs()).fold(0.0, f64::max))
}

fn refuse(program: &Program, carriers: &[usize]) -> Result<(), Error> {
    let names = carriers.iter().map(|&state| program.state_name(state).to_owned());
    let listed =
        names.reduce(
            |list, name| {
                if list.len() + name.len() + 2 <= MAX_LISTED_BYTES { format!("{list}, {name}") } else { list }
            },
        );
    listed.map_or(Ok(()), |names| Err(Error::new(Code::UnlistedCarrier).text("name", &names)))
}
