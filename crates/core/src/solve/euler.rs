//! Euler's method, for showing why the adaptive solver is needed.

use super::system::{Dense, Line};
use super::{Solver, faults};
use crate::{Error, Reason};

impl Solver<'_> {
    pub(super) fn solve_by_euler(&mut self, step: f64) -> Result<Reason, Error> {
        self.recorder.show_negatives();
        self.settle(0.0)?;
        while self.now.t < self.until {
            self.count_step(0)?;
            let mut line = Line(self.now.clone());
            line.fill((self.control.stats.steps as f64 * step).min(self.until), &mut self.now);
            faults::check_size(self.system, &self.now.y)?;
            self.remember(self.now.t, &mut line)?;
            self.recorder.advance_straight(&self.now, &mut line);
            if self.settle(self.now.t)?.stopped && self.obeys_stop {
                return Ok(Reason::Stop);
            }
        }
        Ok(Reason::Until)
    }
}
