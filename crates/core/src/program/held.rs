//! A program in which a condition holds the states at its level (Filippov, Differential Equations with Discontinuous
//! Righthand Sides, 1988).
//!
//! Let the condition's margin change at the speed s₀ ≥ 0 below the level, and s₁ ≤ 0 above it. On the level, every
//! quantity is the mean of its two sides with the weights s₁ / (s₁ − s₀) and s₀ / (s₀ − s₁), so that the margin stays
//! at 0. That mean is put into the graph, and the solver runs the result like any other program. For a second level,
//! the same is done to that result.

use super::{Action, Guard, Hold, Program};
use crate::graph::{Graph, Id, ONE, Op, VARYING, ZERO};

/// A level, with all the ways in which the text compares with it, such as `y > 0.05` and `20 * y <= 1`.
#[derive(Clone, Debug)]
pub struct Level {
    /// The comparison that says what "above" means: the side on which it is true.
    pub guard: Guard,
    /// Each comparison's node, and whether it is true above the level.
    pub truths: Vec<(Id, bool)>,
    /// The side that the states crossed to on arrival. Switches, moves and stops go on seeing that side.
    pub is_above: bool,
}

impl Level {
    pub fn is_same(&self, other: &Level) -> bool {
        self.guard.truth == other.guard.truth && self.truths == other.truths && self.is_above == other.is_above
    }

    pub fn has(&self, guard: &Guard) -> bool {
        self.truths.iter().any(|&(truth, _)| truth == guard.truth)
    }

    fn truths_on(&self, is_above: bool) -> impl Iterator<Item = (Id, Id)> {
        self.truths.iter().map(move |&(truth, if_above)| (truth, if if_above == is_above { ONE } else { ZERO }))
    }
}

impl Program {
    /// This program, held at one more level. Every node keeps its place in the array of values.
    pub fn held_at(&self, level: &Level) -> Program {
        let (mut graph, mut parts, mut holds) = (self.graph.clone(), self.parts.clone(), self.holds.clone());
        let own_guards = &self.guards[..self.guards.len() - 2 * holds.len()];
        let formulas = parts.lets.iter_mut().chain(&mut parts.equations);
        let formulas = formulas.chain(parts.flows.iter_mut().chain(&mut parts.noises).map(|flow| &mut flow.rate));
        let mut numbers: Vec<&mut Id> = formulas.map(|formula| &mut formula.id).chain(&mut parts.rates).collect();
        numbers.extend(holds.iter_mut().flat_map(|hold| hold.speeds.iter_mut().chain(&mut hold.normal)));
        let mut conditions = Vec::new();
        for rule in &mut parts.rules {
            conditions.push(&mut rule.when);
            match &mut rule.action {
                Action::Switch { off, .. } => conditions.push(off),
                Action::Move { amount, .. } => numbers.push(&mut amount.id),
                Action::Stop => {}
            }
        }

        let roots: Vec<Id> = numbers.iter().map(|id| **id).chain(own_guards.iter().map(|guard| guard.truth)).collect();
        let sides = [false, true].map(|is_above| graph.copies(&roots, level.truths_on(is_above)));
        let hold = self.hold(&mut graph, level.guard, &sides);
        let weights = weights(&mut graph, hold.speeds);
        let means = graph.means(&roots, &sides, weights);
        numbers.into_iter().for_each(|id| *id = means[*id]);

        let others = own_guards.iter().filter(|guard| !level.has(guard));
        let seen = others.clone().map(|guard| (guard.truth, means[guard.truth])).chain(level.truths_on(level.is_above));
        let seen = graph.copies(&conditions.iter().map(|id| **id).collect::<Vec<_>>(), seen);
        conditions.into_iter().for_each(|id| *id = seen[*id]);

        // A comparison of something that itself depends on the level has a result on each side, and one for the mean.
        let mut guards: Vec<Guard> = Vec::new();
        for guard in others {
            let first = guards.len();
            for copies in [&means, &sides[0], &sides[1]] {
                let copy = Guard { truth: copies[guard.truth], margin: copies[guard.margin], ..*guard };
                if graph.needs(copy.margin) & VARYING != 0 && guards[first..].iter().all(|g| g.truth != copy.truth) {
                    guards.push(copy);
                }
            }
        }
        holds.push(hold);
        parts.held_margins.push(level.guard.margin);
        for hold in &holds {
            for margin in [graph.unary(Op::Negate, hold.speeds[0]), hold.speeds[1]] {
                let truth = graph.unary(Op::Positive, margin);
                guards.push(Guard { truth, margin, op: Op::Positive, span: hold.guard.span });
            }
        }
        if let Some(state) = self.only_state_in(level.guard.margin) {
            // The mean is 0 but for rounding, which the solver would try to follow in a state that is held at 0.
            parts.rates[state] = ZERO;
        }

        for hold in &mut holds {
            hold.tape = graph.frozen_tape(&[&[hold.guard.margin], &hold.normal[..]].concat());
        }
        Program { holds, ..Program::new(Vec::new(), graph, self.symbols.clone(), self.inputs.clone(), parts, guards) }
    }

    fn hold(&self, graph: &mut Graph, guard: Guard, sides: &[Vec<Id>; 2]) -> Hold {
        let rates = &self.parts.rates;
        let speeds = [0, 1].map(|side| {
            let seeds = self.inputs.states.clone().zip(rates.iter().map(|&rate| sides[side][rate]));
            let past = self.parts.delays.iter().map(|delay| (delay.value, delay.slope));
            graph.derivatives(&[guard.margin], seeds.chain(past).chain([(self.inputs.time, ONE)]))[0]
        });
        let gap = graph.binary(Op::Subtract, speeds[1], speeds[0]);
        let component = |&rate: &Id| {
            if sides[0][rate] == sides[1][rate] {
                return ZERO;
            }
            let jump = graph.binary(Op::Subtract, sides[1][rate], sides[0][rate]);
            graph.binary(Op::Divide, jump, gap)
        };
        let normal = rates.iter().map(component).collect();
        Hold { guard, speeds, normal, tape: graph.frozen_tape(&[]) }
    }

    /// The state, if between events this node changes with one state and with nothing else.
    pub fn only_state_in(&self, id: Id) -> Option<usize> {
        let operations = self.graph.operations(&[id], |_, op| op.is_comparison());
        let uses = |input: Id| input == id || operations.iter().any(|(_, _, operands)| operands.contains(&input));
        let mut states = self.inputs.states.clone().filter(|&state| uses(state));
        let follows_time = uses(self.inputs.time) || self.parts.delays.iter().any(|delay| uses(delay.value));
        let first = states.next().filter(|_| states.next().is_none() && !follows_time)?;
        Some(first - self.inputs.states.start)
    }
}

/// Where neither side moves, all the weight is below.
fn weights(graph: &mut Graph, [below, above]: [Id; 2]) -> [Id; 2] {
    let gap = graph.binary(Op::Subtract, below, above);
    let fall = graph.unary(Op::Negate, above);
    [(fall, ONE), (below, ZERO)].map(|(other_side, at_rest)| {
        let weight = graph.binary(Op::Divide, other_side, gap);
        graph.select(below, weight, at_rest)
    })
}
