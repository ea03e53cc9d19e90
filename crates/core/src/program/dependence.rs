//! What a program's rates depend on: the time, the past, and which states are empty.

use super::{Action, Delay, Program, Rule};
use crate::graph::{Id, TIME};

impl Program {
    /// Whether the time enters any rate, equation, switch or move.
    pub fn uses_time(&self) -> bool {
        let is_timed = |id: Id| self.graph.needs(id) & TIME != 0;
        let is_timed_rule = |rule: &Rule| match rule.action {
            Action::Switch { off, .. } => is_timed(rule.when) || is_timed(off),
            Action::Move { amount, .. } => is_timed(rule.when) || is_timed(amount.id),
            Action::Stop => false,
        };
        self.parts.rates.iter().copied().any(is_timed) || self.parts.rules.iter().any(is_timed_rule)
    }

    /// For each node, whether it is sure to be 0 if these states are empty and always were.
    pub fn vanishing_with(&self, states: &[usize]) -> Vec<bool> {
        let mut zeros: Vec<Id> = states.iter().map(|state| self.inputs.states.start + state).collect();
        loop {
            let (vanishes, count) = (self.graph.vanishing_with(zeros.iter().copied()), zeros.len());
            let is_new = |delay: &&Delay| vanishes[self.outputs.ids[delay.output]] && !vanishes[delay.value];
            zeros.extend(self.parts.delays.iter().filter(is_new).map(|delay| delay.value));
            if zeros.len() == count {
                return vanishes;
            }
        }
    }

    pub fn has_delays(&self) -> bool {
        !self.parts.delays.is_empty()
    }

    /// The largest set among these states that stays empty once all of it is.
    pub fn staying_empty(&self, mut states: Vec<usize>) -> Vec<usize> {
        loop {
            let (vanishes, count) = (self.vanishing_with(&states), states.len());
            states.retain(|&state| vanishes[self.parts.rates[state]]);
            if states.len() == count {
                return states;
            }
        }
    }

    pub fn has_stop(&self) -> bool {
        self.parts.rules.iter().any(|rule| matches!(rule.action, Action::Stop))
    }
}
