//! The filter as a model of its own, so that the solver gives it events, stiffness and accuracy like any other:
//!
//! x' = f(x) + V Hᵀ W⁻¹ (z − h(x)),   V' = A V + V Aᵀ + Q − V Hᵀ W⁻¹ H V,
//!
//! where A and H are the exact derivatives of f and h. Between separate tests W⁻¹ is 0.

use super::measured_name;
use super::options::{Filter, Readings};
use crate::ast::{Expr, Name, Statement};
use crate::chance::sources_of_noise;
use crate::graph::{Graph, Id, ONE, Op, ZERO};
use crate::program::{Action, Ends, Formula, Inputs, Parts, Rule};
use crate::{Error, Model, compile};

/// Where things are. The states are the estimate, the upper triangle of V, then z and W⁻¹ of each measured formula.
/// The last `let`s are, for each measured formula: h, a signal, the variance of h, and a row of H.
#[derive(Clone, Copy)]
pub struct Layout {
    pub states: usize,
    pub measured: usize,
    /// The model's own `let`s.
    lets: usize,
}

impl Layout {
    pub fn covariance(self, i: usize, j: usize) -> usize {
        let (low, high) = (i.min(j), i.max(j));
        self.states + high * (high + 1) / 2 + low
    }

    pub fn reading(self, k: usize) -> usize {
        self.covariance(0, self.states) + 2 * k
    }

    pub fn weight(self, k: usize) -> usize {
        self.reading(k) + 1
    }

    pub fn all_states(self) -> usize {
        self.reading(self.measured)
    }

    pub fn value(self, k: usize) -> usize {
        self.lets + k
    }

    fn signal(self, k: usize) -> usize {
        self.value(self.measured + k)
    }

    pub fn variance(self, k: usize) -> usize {
        self.signal(self.measured + k)
    }

    pub fn slope(self, k: usize, state: usize) -> usize {
        self.variance(self.measured) + k * self.states + state
    }
}

/// `measuring` has a `let` for each measured formula.
pub fn filtering(measuring: &Model, filter: &Filter) -> Result<(Model, Layout), Error> {
    let measured = filter.measured.len();
    let layout = Layout { states: measuring.states().count(), measured, lets: measuring.lets().count() - measured };
    let mut model = measuring.clone();
    for (k, one) in filter.measured.iter().enumerate() {
        let signal = if let Readings::Signal(formula) = &one.readings { formula } else { "0" };
        model = model.with_let(&format!("{} signal", measured_name(k)), signal)?;
    }
    let mut statements = model.statements().to_vec();
    let name = |kind: &str, i: usize| Name::generated(&format!("#{kind} {i}"));
    statements.extend((layout.states..layout.all_states()).map(|i| Statement::state(name("V", i), Expr::number(0.0))));
    statements.extend(
        (0..measured * (1 + layout.states)).map(|i| Statement::Let { name: name("H", i), value: Expr::number(0.0) }),
    );
    let amended =
        compile::amended(statements, &[], &mut |graph, inputs, parts| amend(graph, inputs, parts, layout, filter));
    let model = Model::compiled(amended.map(|program| program.with_groups(model.program.groups.clone())))?;
    // Its size is known only now.
    model.reserve_compiling()?;
    Ok((model, layout))
}

fn dot(graph: &mut Graph, pairs: impl Iterator<Item = (Id, Id)>) -> Id {
    pairs.fold(ZERO, |sum, (a, b)| {
        let product = graph.binary(Op::Chain, a, b);
        graph.binary(Op::Add, sum, product)
    })
}

fn amend(graph: &mut Graph, inputs: &Inputs, parts: &mut Parts, layout: Layout, filter: &Filter) {
    let states = 0..layout.states;
    let state = |i: usize| inputs.states.start + i;
    let covariance = |i, j| state(layout.covariance(i, j));
    let values = (0..layout.measured).map(|k| parts.lets[layout.value(k)].id);
    let roots: Vec<Id> = parts.rates[states.clone()].iter().copied().chain(values).collect();
    // `slopes[j][i]` is the derivative of root i by state j.
    let slopes: Vec<Vec<Id>> = states.clone().map(|j| graph.derivatives(&roots, [(state(j), ONE)])).collect();
    let times_covariance =
        |graph: &mut Graph, root: usize, j| dot(graph, states.clone().map(|l| (slopes[l][root], covariance(l, j))));

    // Each term of V' adds `weight * u uᵀ`.
    let mut terms: Vec<(Id, Vec<Id>)> = Vec::new();
    for source in sources_of_noise(parts, filter.noise) {
        let factor = graph.constant(source.factor);
        let strength = graph.binary(Op::Multiply, factor, source.strength);
        let mut route = vec![ZERO; layout.states];
        source.ends.to.into_iter().for_each(|to| route[to] = strength);
        source.ends.from.into_iter().for_each(|from| route[from] = graph.unary(Op::Negate, strength));
        terms.push((ONE, route));
    }
    for (k, measured) in filter.measured.iter().enumerate() {
        let root = layout.states + k;
        let gain: Vec<Id> = states.clone().map(|j| times_covariance(graph, root, j)).collect();
        parts.lets[layout.variance(k)].id = dot(graph, states.clone().map(|j| (slopes[j][root], gain[j])));
        states.clone().for_each(|j| parts.lets[layout.slope(k, j)].id = slopes[j][root]);
        let is_signal = matches!(measured.readings, Readings::Signal(_));
        if !is_signal && !filter.continuous {
            continue;
        }
        let (reading, weight) = (
            if is_signal { parts.lets[layout.signal(k)].id } else { state(layout.reading(k)) },
            state(layout.weight(k)),
        );
        let innovation = graph.binary(Op::Subtract, reading, roots[root]);
        let weighted_innovation = graph.binary(Op::Chain, weight, innovation);
        states.clone().for_each(|i| {
            parts.rates[i] = dot(graph, [(ONE, parts.rates[i]), (gain[i], weighted_innovation)].into_iter())
        });
        terms.push((graph.unary(Op::Negate, weight), gain));
    }

    for (i, j) in states.clone().flat_map(|j| (0..=j).map(move |i| (i, j))) {
        let mut pairs: Vec<(Id, Id)> =
            terms.iter().map(|(weight, u)| (graph.binary(Op::Chain, *weight, u[i]), u[j])).collect();
        if !filter.simplified {
            pairs.extend([(ONE, times_covariance(graph, i, j)), (ONE, times_covariance(graph, j, i))]);
        }
        parts.rates[layout.covariance(i, j)] = dot(graph, pairs.into_iter());
    }
    carry_over_sets(graph, inputs, parts, layout);
    // An estimate that a continuous correction pulls below zero is a poor estimate, but no fault of the model's.
    parts.in_flow.fill(false);
}

/// A state that is `set` to a value with the gradient g gets the variance gᵀ V g, and the covariances V g.
fn carry_over_sets(graph: &mut Graph, inputs: &Inputs, parts: &mut Parts, layout: Layout) {
    let (states, input) = (0..layout.states, |i: usize| inputs.states.start + i);
    for rule in std::mem::take(&mut parts.rules) {
        if let Action::Move { ends: Ends { to: Some(set), .. }, amount, replaces: true } = rule.action {
            let g: Vec<Id> = states.clone().map(|i| graph.derivatives(&[amount.id], [(input(i), ONE)])[0]).collect();
            let with = |j| dot(graph, states.clone().map(|i| (g[i], input(layout.covariance(i, j)))));
            let mut new: Vec<Id> = states.clone().map(with).collect();
            new[set] = dot(graph, g.iter().copied().zip(new.iter().copied()));
            // The variance goes first, since it is made of the old covariances.
            for j in [set].into_iter().chain(states.clone().filter(|&j| j != set)) {
                let ends = Ends { from: None, to: Some(layout.covariance(set, j)) };
                let action = Action::Move { ends, amount: Formula { id: new[j], ..amount }, replaces: true };
                parts.rules.push(Rule { action, ..rule });
            }
        }
        parts.rules.push(rule);
    }
}
