//! Names the line to blame when a run cannot go on.

use super::system::{Point, System, larger};
use crate::ast::NameKind;
use crate::graph::PAST;
use crate::program::Formula;
use crate::{Code, Error, limits};

pub fn about_state(system: &System, code: Code, state: usize) -> Error {
    let name = &system.program.symbols.of(NameKind::State)[state];
    Error::at(code, name.span).text("name", &name.text)
}

pub fn check_start(system: &System, y: &[f64]) -> Result<(), Error> {
    let parts = &system.program.parts;
    // `1 - 0.9 - 0.1` is a rounding error below zero.
    let slack = 1e-15 * y.iter().fold(0.0, |size, value| larger(size, value.abs()));
    let faulty = (0..y.len()).filter(|&i| !y[i].is_finite() || (parts.in_flow[i] && y[i] < -slack));
    let Some(i) = faulty.min_by_key(|&i| parts.starts[i].id) else { return Ok(()) };
    let span = parts.starts[i].span;
    if y[i].is_finite() {
        Err(Error { span: Some(span), ..about_state(system, Code::NegativeStart, i) })
    } else {
        Err(Error::at(Code::NotANumber, span))
    }
}

/// Blames the innermost `let` or rate that is not finite among these values.
pub fn check_defined(system: &System, values: &[f64]) -> Result<(), Error> {
    let parts = &system.program.parts;
    let rates = parts.flows.iter().map(|flow| &flow.rate).chain(&parts.equations);
    let culprits = parts.lets.iter().chain(rates).filter(|formula| !values[formula.id].is_finite());
    culprits.min_by_key(|formula| formula.id).map_or(Ok(()), |formula| Err(Error::at(Code::NotANumber, formula.span)))
}

fn blow_up(system: &System, state: usize, y: &[f64]) -> Error {
    about_state(system, Code::BlowUp, state).text("direction", if y[state] < 0.0 { "down" } else { "up" })
}

pub fn check_size(system: &System, y: &[f64]) -> Result<(), Error> {
    let runaway = y.iter().position(|value| value.is_nan() || value.abs() > limits::MAGNITUDE);
    runaway.map_or(Ok(()), |state| Err(blow_up(system, state, y)))
}

/// The error for a state that is below zero here, which points at the flow that would drain it fastest were it empty.
/// If the flows would leave an empty state alone, there is no error: it is below zero only through the solver's own.
pub fn negative(system: &System, state: usize, at: &Point) -> Option<Error> {
    let parts = &system.program.parts;
    let mut y: Vec<f64> =
        at.y.iter().zip(&parts.in_flow).map(|(&y, &flows)| if flows { y.max(0.0) } else { y }).collect();
    y[state] = 0.0;
    let mut values = system.evaluate(&system.program.rates, at.t, &y).clone();
    if system.program.has_delays() {
        // The past has the solver's error too, so an empty state may seem to have been below zero.
        let slack = 1e-9 * y.iter().fold(0.0, |size, value| larger(size, value.abs()));
        for delay in &parts.delays {
            if (-slack..0.0).contains(&values[delay.value]) {
                values[delay.value] = 0.0;
            }
        }
        system.program.rates.tape.run(&mut values);
    }
    if values[parts.rates[state]] >= 0.0 {
        return None;
    }
    let drains = parts.flows.iter().filter_map(|flow| {
        let sign = f64::from(flow.ends.from == Some(state)) - f64::from(flow.ends.to == Some(state));
        (sign != 0.0).then_some((sign * values[flow.rate.id], flow.rate))
    });
    let worst: Option<(f64, Formula)> = drains.max_by(|a, b| a.0.total_cmp(&b.0));
    let program = system.program;
    let what = match worst.filter(|(_, rate)| program.graph.needs(rate.id) & PAST != 0) {
        None => "flow",
        Some(_) if program.drained_from_start(&values[program.inputs.params.clone()], state).is_some() => "start",
        Some(_) => "delay",
    };
    let error = about_state(system, Code::NegativeState, state).text("what", what);
    Some(Error { span: worst.map(|(_, rate)| rate.span), ..error })
}

/// Why no step from this point would do.
pub fn stuck(system: &System, at: &Point, sizes: &[f64]) -> Error {
    // A state at its largest yet, and doubling in a billionth of the time gone, is on its way to infinity.
    let is_runaway = |&i: &usize| at.y[i].abs() >= sizes[i] && at.dy[i] / at.y[i] * at.t > 1e9;
    if let Some(state) = (0..at.y.len()).find(is_runaway) {
        return blow_up(system, state, &at.y);
    }
    let time_ahead = 1e-7 * at.t.max(1e-7);
    let ahead: Vec<f64> = at.y.iter().zip(&at.dy).map(|(y, dy)| y + time_ahead * dy).collect();
    system
        .evaluate_on_copy(at.t + time_ahead, &ahead, |values| check_defined(system, values))
        .err()
        .unwrap_or_else(|| Error::new(Code::SolverStuck))
}
