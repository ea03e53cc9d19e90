//! What the solver does differently in a model with delays.

use super::Solver;
use super::sampling::pieces;
use super::system::Dense;
use crate::Error;

impl Solver<'_> {
    /// Adds the step up to `end` to the history, if there is one.
    #[inline(always)]
    pub(super) fn remember(&mut self, end: f64, dense: &mut dyn Dense) -> Result<(), Error> {
        let Some(history) = &self.system.history else { return Ok(()) };
        let pieces = pieces(self.system, history, end, dense, self.control.rtol);
        self.control.charge(pieces.len() / 2, end)?;
        history.record(pieces, end)
    }

    /// Handles an echo that falls on the present moment. Returns true if that ends the run.
    pub(super) fn meet_echo(&mut self) -> Result<bool, Error> {
        Ok(self.settle(self.now.t)?.stopped && self.obeys_stop)
    }
}
