//! The places of the time, the parameters, the states and the switches in the array of values.

use std::ops::Range;

use super::symbols::Symbols;
use crate::ast::NameKind;
use crate::graph::{DIRECTION, Graph, Id, PARAMS, STATES, SWITCHES, TIME, TIMERS, Tape};

#[derive(Clone, Debug)]
pub struct Inputs {
    pub time: Id,
    pub params: Range<Id>,
    pub states: Range<Id>,
    pub switches: Range<Id>,
    /// The time at which each switch last turned on.
    pub turned_on: Range<Id>,
    /// The direction of the derivative tapes: its component along time, then along each state.
    pub time_direction: Id,
    pub directions: Range<Id>,
}

impl Inputs {
    pub fn new(graph: &mut Graph, symbols: &Symbols) -> Self {
        let count = |kind| symbols.of(kind).len();
        Self {
            time: graph.inputs(1, TIME).start,
            params: graph.inputs(count(NameKind::Param), PARAMS),
            states: graph.inputs(count(NameKind::State), STATES),
            switches: graph.inputs(count(NameKind::Switch), SWITCHES),
            turned_on: graph.inputs(count(NameKind::Switch), SWITCHES | TIMERS),
            time_direction: graph.inputs(1, DIRECTION).start,
            directions: graph.inputs(count(NameKind::State), DIRECTION),
        }
    }

    /// A frozen tape for the roots, and the states that it reads.
    pub(super) fn small_tape(&self, graph: &Graph, roots: &[Id]) -> (Tape, Vec<usize>) {
        let (tape, mut states) = graph.small_frozen_tape(roots);
        states.retain(|id| self.states.contains(id));
        states.iter_mut().for_each(|id| *id -= self.states.start);
        (tape, states)
    }

    /// Sets the time and these states, with the direction in which a run moves them.
    pub fn load_some(&self, values: &mut [f64], t: f64, states: &[usize], y: &[f64], dy: &[f64]) {
        (values[self.time], values[self.time_direction]) = (t, 1.0);
        if states.len() == self.states.len() && states.len() > 8 {
            values[self.states.clone()].copy_from_slice(&y[..states.len()]);
            return values[self.directions.clone()].copy_from_slice(&dy[..states.len()]);
        }
        for &state in states {
            (values[self.states.start + state], values[self.directions.start + state]) = (y[state], dy[state]);
        }
    }

    /// The switches in a row, which has a run's series and then the time at which each switch last turned on.
    pub fn switches_in<'a>(&self, row: &'a [f64]) -> &'a [f64] {
        &row[row.len() - 2 * self.switches.len()..][..self.switches.len()]
    }

    /// Puts a time and such a row into the array of values.
    pub fn load(&self, values: &mut [f64], t: f64, row: &[f64]) {
        values[self.time] = t;
        values[self.states.clone()].copy_from_slice(&row[..self.states.len()]);
        values[self.switches.clone()].copy_from_slice(self.switches_in(row));
        self.turned_on
            .clone()
            .zip(&row[row.len() - self.switches.len()..])
            .for_each(|(id, time)| values[id] = time.min(t));
    }
}
