//! The population of the textbook's R0, in which everyone is susceptible.

use crate::program::linear::Linear;
use crate::program::{Action, Ends, Program};

/// The `start` row with everyone put back into the state from which they would be infected.
///
/// Returns `None` if that is open to choice: someone could belong to two such states, or to none.
pub fn everyone(linear: &Linear, params: &[(String, f64)], time: f64, start: &[f64], rest: &[f64]) -> Option<Vec<f64>> {
    let mut row = start.to_vec();
    if linear.relevant.is_empty() {
        return Some(row);
    }
    let program = &*linear.program;
    let (parts, inputs) = (&program.parts, &program.inputs);
    let routes = routes(program);
    let is_infected = |state: &usize| parts.infected.contains(state);
    let susceptible = susceptible_states(program);
    let groups: Vec<Vec<usize>> = susceptible.iter().map(|&state| group_of(state, &routes)).collect();

    let mut values = program.start(params).ok()?;
    let people = values[inputs.states.clone()].to_vec();
    row[..people.len()].fill(0.0);
    for (state, &count) in people.iter().enumerate() {
        let mut homes = susceptible.iter().zip(&groups).filter(|(_, group)| group.contains(&state));
        match (homes.next(), homes.next()) {
            (Some((&home, _)), None) => row[home] += count,
            // Germs in the water are not people.
            (None, _) if is_infected(&state) => {}
            // A state outside every group may fill by itself, as a memory or a temperature does.
            (None, _) if count == 0.0 && rest[state] != 0.0 && linear.relevant.contains(&state) => return None,
            _ if count == 0.0 && !susceptible.contains(&state) => {}
            _ => return None,
        }
    }

    // Births and deaths that do not balance take a group to a size of their own, such as Λ / μ.
    inputs.load(&mut values, time, &row);
    program.everything.run(&mut values);
    for (&home, group) in susceptible.iter().zip(&groups) {
        let (mut births, mut deaths) = (0.0, 0.0);
        for flow in &parts.flows {
            match flow.ends {
                Ends { from: None, to: Some(to) } if group.contains(&to) => births += values[flow.rate.id],
                Ends { from: Some(from), to: None } if group.contains(&from) => deaths += values[flow.rate.id],
                _ => {}
            }
        }
        if births > 0.0 && (births - deaths).abs() > 1e-9 * births {
            let can_be_left = |state: usize| parts.flows.iter().any(|flow| flow.ends.from == Some(state));
            // Such a state may count the dead, or the vaccinated of a model that forgets their deaths.
            if routes.iter().any(|&(from, to)| from == home && !can_be_left(to)) {
                return None;
            }
            row[home] = group.iter().filter(|&&state| can_be_left(state)).map(|&state| rest[state]).sum();
        }
    }
    Some(row)
}

/// The uninfected states from which people are infected.
pub fn susceptible_states(program: &Program) -> Vec<usize> {
    let parts = &program.parts;
    let is_susceptible = |state: &usize| {
        !parts.infected.contains(state) && parts.flows.iter().any(|flow| flow.infects && flow.ends.from == Some(*state))
    };
    (0..program.inputs.states.len()).filter(is_susceptible).collect()
}

/// The pairs of states between which people pass, by a flow or a move.
pub fn routes(program: &Program) -> Vec<(usize, usize)> {
    let moves = program.parts.rules.iter().filter_map(|rule| match rule.action {
        Action::Move { ends, .. } => Some(ends),
        _ => None,
    });
    program.parts.flows.iter().map(|flow| flow.ends).chain(moves).filter_map(|ends| ends.from.zip(ends.to)).collect()
}

/// The state itself, those that its people can reach, and those from which people can reach it.
pub fn group_of(state: usize, routes: &[(usize, usize)]) -> Vec<usize> {
    let mut group = Vec::new();
    for is_forward in [true, false] {
        let mut reached = vec![state];
        let mut next = 0;
        while let Some(&here) = reached.get(next) {
            crate::work::charge(2 * routes.len());
            for &(from, to) in routes {
                let (near, far) = if is_forward { (from, to) } else { (to, from) };
                if near == here && !reached.contains(&far) {
                    reached.push(far);
                }
            }
            next += 1;
        }
        reached.retain(|state| !group.contains(state));
        group.append(&mut reached);
    }
    group
}
