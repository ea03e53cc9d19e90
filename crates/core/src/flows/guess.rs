//! A guess at the states that carry the infection.

use super::matching::{recognise, statements};
use crate::graph::STATES;
use crate::program::{Flow, Program};
use crate::{Model, compile};

/// The guess takes a pass over the whole model for each state and each flow.
const MAX_STATES_AND_FLOWS: usize = 200;

impl Model {
    /// The states that look as if they carry an infection, in the order of the text. Empty if none do.
    #[doc(hidden)]
    pub fn guess_infected(&self) -> Vec<&str> {
        let names: Vec<&str> =
            infected(&self.program).into_iter().map(|state| self.program.state_name(state)).collect();
        self.groups().shortened(&names)
    }
}

/// The fewest states that must be empty for nobody to be infected, now or later.
pub fn infected(original: &Program) -> Vec<usize> {
    let Some(program) = (original.parts.rates.len() <= MAX_STATES_AND_FLOWS)
        .then(|| recognise(original, &[], &[]))
        .flatten()
        .filter(|flows| flows.len() + original.parts.flows.len() + original.parts.rates.len() <= MAX_STATES_AND_FLOWS)
        .and_then(|flows| compile::from_statements(statements(original, &flows), &[]).ok())
    else {
        return Vec::new();
    };
    let mut infections = infections(&program);
    let is_entered = |infections: &[&Flow], state: usize| infections.iter().any(|flow| flow.ends.to == Some(state));
    let may_carry =
        |&state: &usize| is_entered(&infections, state) || !infections.iter().any(|flow| flow.ends.from == Some(state));
    let mut states = program.staying_empty((0..program.parts.rates.len()).filter(may_carry).collect());
    infections.retain(|flow| flow.ends.to.is_some_and(|to| states.contains(&to)));
    if infections.is_empty() {
        return Vec::new();
    }

    // A state that an infection enters is let go last, and only if it is a dead end, such as the vaccinated.
    for entered in [false, true] {
        for state in states.clone().into_iter().rev().filter(|&state| is_entered(&infections, state) == entered) {
            let others: Vec<usize> = states.iter().copied().filter(|&other| other != state).collect();
            let vanishes = program.vanishing_with(&others);
            let stays_off = |flow: &&Flow| vanishes[flow.rate.id] && !(flow.infects && flow.ends.to == Some(state));
            if infections.iter().all(stays_off) && others.iter().all(|&other| vanishes[program.parts.rates[other]]) {
                states = others;
            }
        }
    }
    states
}

/// The `infect` flows. Failing those, the flows that stop when their source is left alone. Failing those too, the
/// inflows that take a meeting, as in a model that writes the susceptible as `1 - I`.
fn infections(program: &Program) -> Vec<&Flow> {
    let (flows, inputs) = (&program.parts.flows, &program.inputs);
    let stops = |flow: &Flow| {
        let others: Vec<usize> = (0..inputs.states.len()).filter(|&state| Some(state) != flow.ends.from).collect();
        flow.ends.to.is_some() && program.vanishing_with(&others)[flow.rate.id]
    };
    let is_nonlinear = |flow: &Flow| {
        let mut graph = program.graph.clone();
        let slope = graph.derivatives(&[flow.rate.id], inputs.states.clone().zip(inputs.directions.clone()))[0];
        graph.needs(slope) & STATES != 0
    };
    let tests: [&dyn Fn(&Flow) -> bool; 3] =
        [&|flow| flow.infects, &|flow| flow.ends.from.is_some() && stops(flow), &|flow| {
            stops(flow) && is_nonlinear(flow)
        }];
    let mut found = tests.iter().map(|test| flows.iter().filter(|flow| test(flow)).collect::<Vec<_>>());
    found.find(|flows| !flows.is_empty()).unwrap_or_default()
}
