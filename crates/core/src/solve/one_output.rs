//! One `let` within a step, at a cost that follows its own size and not the model's.

use super::system::{Dense, Point, System};
use crate::graph::{Id, Tape};
use crate::work;

pub struct OneOutput<'a> {
    system: &'a System<'a>,
    /// Its value and its slope.
    roots: [Id; 2],
    tape: Tape,
    /// Those that it is made of.
    states: Vec<usize>,
}

impl<'a> OneOutput<'a> {
    pub fn new(system: &'a System<'a>, output: usize) -> Self {
        let program = system.program;
        let roots = [program.outputs.ids[output], program.outputs.slopes[output]];
        let (tape, mut states) = program.graph.small_frozen_tape(&roots);
        work::charge(200 + 40 * tape.len());
        states.retain(|id| program.inputs.states.contains(id));
        states.iter_mut().for_each(|id| *id -= program.inputs.states.start);
        Self { system, roots, tape, states }
    }

    /// Its value and its rate of change. `probe` is left anywhere.
    pub fn at(&self, t: f64, dense: &mut dyn Dense, probe: &mut Point) -> (f64, f64) {
        dense.fill_some(t, &self.states, probe);
        let (inputs, values) = (&self.system.program.inputs, &mut self.system.values_mut());
        (values[inputs.time], values[inputs.time_direction]) = (t, 1.0);
        for &state in &self.states {
            values[inputs.states.start + state] = probe.y[state];
            values[inputs.directions.start + state] = probe.dy[state];
        }
        self.tape.run(values);
        (values[self.roots[0]], values[self.roots[1]])
    }
}
