//! R0 of a model with delays is that of a model without them, which `flows/stays.rs` makes. This checks that it may be.

use std::f64::consts::SQRT_2;
use std::sync::Arc;

use super::carriers::TRACE_OF_INFECTION;
use super::variants::compile_like;
use crate::flows::stays::{Undelayed, refusal, undelayed};
use crate::graph::{Id, PAST, VARYING};
use crate::program::linear::{DelayChecks, Linear};
use crate::program::{Flow, Formula, Program};
use crate::{Error, Model, Options, Span, flows, limits, work};

/// How long the uninfected are given to settle, in delays. Each length is tried in turn.
const SETTLING_LENGTHS: [f64; 4] = [40.0, 400.0, 4e3, 4e4];
/// By this time the model without delays has settled, if it ever does.
const SETTLING_TIME: f64 = 1e7;
/// Two rest points are one if they differ by less than this share of their largest state.
const SETTLED_RTOL: f64 = 1e-4;

/// `marked` is the `original` after its start-up, with its new infections marked.
pub fn remove(original: &Program, marked: &Program) -> Result<(Arc<Program>, DelayChecks), Error> {
    let infected = &marked.parts.infected;
    let mut others = flows::recognise(marked, infected, &[]).ok_or_else(|| refusal("loss", Span::START))?;
    others.iter_mut().for_each(|flow| flow.infects = false);
    let as_flows = compile_like(marked, flows::statements(marked, &others), &[])?;
    check_gains(&as_flows)?;
    let Undelayed { statements, conditions } = undelayed(&as_flows)?;
    let program = compile_like(marked, statements, &[])?;

    let mut checks = DelayChecks::default();
    for name in conditions {
        let id = program.parts.lets[program.symbols.find(&name.text, name.span)?.index].id;
        if program.graph.needs(id) & VARYING != 0 {
            return Err(refusal("loss", name.span));
        }
        checks.conditions.push(Formula { id, span: name.span });
    }
    let vanishes = as_flows.vanishing_with(infected);
    let mut rates = as_flows.parts.flows.iter().map(|flow| flow.rate);
    if let Some(rate) = rates.find(|rate| as_flows.graph.needs(rate.id) & PAST != 0 && !vanishes[rate.id]) {
        checks.healthy = Some((compile_like(original, original.statements.clone(), infected)?, rate.span));
    }
    Ok((program, checks))
}

/// A delayed gain of the infected must be no loss in disguise, as `cases - cases(t - tau)` is. It is tried with a trace
/// of infection now, and then with one in each delayed value.
fn check_gains(program: &Program) -> Result<(), Error> {
    let (parts, first_state) = (&program.parts, program.inputs.states.start);
    // The text's own delay may be 0 while a slider's is not.
    let mut values = program.blank.clone();
    program.inputs.params.clone().zip(&parts.params).for_each(|(id, param)| values[id] = param.value);
    program.follow_params(&mut values);
    let infected: Vec<Id> = parts.infected.iter().map(|state| first_state + state).collect();
    infected.iter().for_each(|&id| values[id] = 0.0);
    program.fill_past(&mut values)?;
    let vanishes = program.vanishing_with(&parts.infected);
    let delayed = parts.delays.iter().filter(|delay| vanishes[delay.value]).map(|delay| vec![delay.value]);
    let is_gain = |flow: &&Flow| {
        program.graph.needs(flow.rate.id) & PAST != 0 && flow.ends.to.is_some_and(|to| parts.infected.contains(&to))
    };
    let gains: Vec<Formula> = parts.flows.iter().filter(is_gain).map(|flow| flow.rate).collect();
    for traces in delayed.chain([infected]) {
        traces.iter().for_each(|&id| values[id] = TRACE_OF_INFECTION);
        program.everything.run(&mut values);
        work::check()?;
        if let Some(gain) = gains.iter().find(|gain| values[gain.id] < -1e-30 * TRACE_OF_INFECTION) {
            return Err(refusal("loss", gain.span));
        }
        traces.iter().for_each(|&id| values[id] = 0.0);
    }
    Ok(())
}

/// Fails unless the delays are above zero, and each stay of fixed length lets everyone out just once.
pub fn check_params(model: &Model, linear: &Linear, params: &[(String, f64)]) -> Result<(), Error> {
    if !model.has_delays() {
        return Ok(());
    }
    model.program.start(params)?;
    let values = linear.program.start(params)?;
    let unmet = linear.delay_checks.conditions.iter().find(|condition| values[condition.id] != 1.0);
    unmet.map_or(Ok(()), |condition| Err(refusal("share", condition.span)))
}

/// A delay among the uninfected may keep them cycling, or bring them to rest elsewhere. Only a run can tell.
pub fn check_rest(linear: &Linear, params: &[(String, f64)]) -> Result<(), Error> {
    let Some((healthy, span)) = linear.delay_checks.healthy.as_ref().filter(|_| !linear.relevant.is_empty()) else {
        return Ok(());
    };
    let values = healthy.start(params)?;
    let longest = healthy.parts.delays.iter().map(|delay| values[delay.lag.id]).fold(1e-9, f64::max);
    let mut start = values[healthy.inputs.states.clone()].to_vec();
    healthy.parts.infected.iter().for_each(|&state| start[state] = 0.0);
    let (params, start) = (params.to_vec(), Some(start));
    let options = Options { params, start, is_relaxed: true, max_steps: limits::STEPS / 2, ..Options::default() };
    let run = |program: &Arc<Program>, times| {
        Model::from_program(program.clone()).simulate(&options.clone().rtol(1e-7).times(times).stop(false)).ok()
    };
    let is_at_rest = || {
        let rest = run(&linear.healthy, vec![SETTLING_TIME])?.series;
        let scale = linear.relevant.iter().map(|&state| rest[state].last.abs()).fold(0.0, f64::max);
        for length in SETTLING_LENGTHS {
            let times = (0..8).map(|i| longest * length * (1.0 + f64::from(i) * SQRT_2 / 10.0)).collect();
            let late = run(healthy, times)?.series;
            let is_near = |&state: &usize| {
                late[state].values.iter().all(|value| (value - rest[state].last).abs() <= SETTLED_RTOL * scale)
            };
            if linear.relevant.iter().all(is_near) {
                return Some(());
            }
        }
        None
    };
    let outcome = is_at_rest();
    work::check()?;
    outcome.ok_or_else(|| refusal("rest", *span))
}
