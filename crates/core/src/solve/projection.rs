//! Keeps held states on their levels, from which the error of each step would let them drift.

use super::system::{Dense, Point, System};

/// Moves the point onto each level that the system holds. It goes along the difference between the rates on the two
/// sides, as if a little more time were spent on one of them, so whatever both sides conserve is conserved.
pub fn project(system: &System, point: &mut Point) {
    for hold in &system.program.holds {
        crate::work::charge(10 + hold.tape.nanos() + 5 * point.y.len());
        let values = system.run(&hold.tape, point.t, &point.y);
        let margin = values[hold.guard.margin];
        if hold.normal.iter().all(|&id| (margin * values[id]).is_finite()) {
            point.y.iter_mut().zip(&hold.normal).for_each(|(value, &id)| *value -= margin * values[id]);
        }
    }
}

/// A step's interpolant, projected.
pub struct Projected<'a> {
    pub system: &'a System<'a>,
    pub dense: &'a mut dyn Dense,
}

impl Dense for Projected<'_> {
    fn fill(&mut self, t: f64, point: &mut Point) {
        self.dense.fill(t, point);
        project(self.system, point);
    }
}
