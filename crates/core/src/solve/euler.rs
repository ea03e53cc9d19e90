//! Euler's method, for showing why the adaptive solver is needed.

use super::system::{Dense, Point};
use super::{Solver, faults};
use crate::{Error, Reason};

/// The tangent at a point.
pub struct Line(pub Point);

impl Dense for Line {
    fn fill(&mut self, t: f64, point: &mut Point) {
        let Line(from) = self;
        point.t = t;
        point.dy.copy_from_slice(&from.dy);
        for (i, value) in point.y.iter_mut().enumerate() {
            *value = from.y[i] + (t - from.t) * from.dy[i];
        }
    }
}

impl Solver<'_> {
    pub(super) fn solve_by_euler(&mut self, step: f64) -> Result<Reason, Error> {
        self.recorder.show_negatives();
        self.settle(0.0)?;
        while self.now.t < self.until {
            self.count_step(0)?;
            let mut line = Line(self.now.clone());
            line.fill((self.control.stats.steps as f64 * step).min(self.until), &mut self.now);
            faults::check_size(self.system, &self.now.y)?;
            self.recorder.advance_straight(&self.now, &mut line);
            if self.settle(self.now.t)?.stopped && self.obeys_stop {
                return Ok(Reason::Stop);
            }
        }
        Ok(Reason::Until)
    }
}
