//! Every output and its rate of change at one time.

use super::system::{Point, System, gather};
use crate::program::Program;
use crate::work;

#[derive(Clone)]
pub struct Sample {
    pub t: f64,
    pub values: Vec<f64>,
    pub slopes: Vec<f64>,
}

impl Sample {
    /// What `take` costs on the work meter, besides the tape of the `let`s.
    #[inline(always)]
    pub fn nanos(program: &Program) -> usize {
        20 + 10 * program.outputs.ids.len()
    }

    #[inline(always)]
    pub fn take(&mut self, system: &System, point: &Point) {
        work::charge(Self::nanos(system.program));
        self.t = point.t;
        if self.values.len() == point.y.len() {
            point.copy_into(&mut self.values, &mut self.slopes);
        } else {
            self.evaluate(system, point);
        }
    }

    #[inline(never)]
    fn evaluate(&mut self, system: &System, point: &Point) {
        let (program, count) = (system.program, point.y.len());
        let (outputs, values) = (&program.outputs, &mut system.values_mut()[..]);
        point.copy_into(&mut self.values[..count], &mut self.slopes[..count]);
        system.recall(values, point.t);
        program.inputs.load_some(values, point.t, &program.states_in_outputs, &point.y, &point.dy);
        outputs.slope_tape.run(values);
        gather(values, &outputs.ids[count..], &mut self.values[count..]);
        gather(values, &outputs.slopes[count..], &mut self.slopes[count..]);
    }
}
