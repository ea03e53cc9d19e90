//! Where white noise enters a model.

use crate::graph::Id;
use crate::program::{Ends, Parts};

/// One independent Wiener process, which moves `factor * strength * dW` along a route.
pub struct Source {
    pub ends: Ends,
    pub strength: Id,
    pub factor: f64,
}

/// Each flow and each equation, as a route and a rate.
pub fn routes(parts: &Parts) -> impl Iterator<Item = (Ends, Id)> {
    let equations = (0..parts.rates.len()).filter(|&state| parts.has_equation[state]);
    let equations = equations.map(|state| (Ends { from: None, to: Some(state) }, parts.rates[state]));
    parts.flows.iter().map(|flow| (flow.ends, flow.rate.id)).chain(equations)
}

/// The `noise` statements, and noise of `relative` times each rate.
pub fn sources_of_noise(parts: &Parts, relative: f64) -> Vec<Source> {
    let stated = parts.noises.iter().map(|noise| Source { ends: noise.ends, strength: noise.rate.id, factor: 1.0 });
    let added = routes(parts).map(|(ends, strength)| Source { ends, strength, factor: relative });
    stated.chain(added.filter(|_| relative > 0.0)).collect()
}
