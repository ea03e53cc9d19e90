//! What the solver does at an event.

use super::{Solver, faults, rules};
use crate::graph::STATES;
use crate::{Code, Error};

impl Solver<'_> {
    /// Fires the rules that are due now, takes hold of levels or lets them go, and records the result as of `time`.
    pub(super) fn settle(&mut self, time: f64) -> Result<rules::Settled, Error> {
        self.rules.instant = time;
        let echoed = self.system.history.as_ref().map(|history| history.pass_echoes(self.now.t));
        let settled = if self.may_slide {
            self.settle_with_levels(time)?
        } else {
            self.rules.settle(self.now.t, &mut self.now.y)?
        };
        faults::check_defined(self.system, &self.system.values())?;
        self.system.rates(self.now.t, &self.now.y, &mut self.now.dy);
        if let Some((history, echoed)) = self.system.history.as_ref().zip(echoed) {
            let (program, echoed) = (self.system.program, echoed.filter(|_| !settled.has_fired));
            history.mark_break(program, &self.system.evaluate(&program.outputs, self.now.t, &self.now.y), time, echoed);
        }
        self.recorder.jump(time, &self.now, &settled.turned);
        if std::mem::take(&mut self.is_instant_wanted) {
            self.recorder.keep_fresh_instant(&self.now);
        } else if !self.ties.is_empty() {
            // A rule may have taken the states off their levels, but not the time.
            let graph = &self.sliding.free(self.system).program.graph;
            let is_kept = |id| id < graph.len() && (!settled.has_fired || graph.needs(id) & STATES == 0);
            self.ties.retain(|guard| is_kept(guard.truth));
            self.recorder.keep_instant(&self.now, &std::mem::take(&mut self.ties));
        }
        Ok(settled)
    }

    /// The rules go first, since a switch may change the rates. A level that takes hold may then set off more of them.
    fn settle_with_levels(&mut self, time: f64) -> Result<rules::Settled, Error> {
        let mut all = rules::Settled::default();
        for round in 0..rules::MAX_ROUNDS {
            self.sliding.remember(self.system);
            let settled = self.rules.settle(self.now.t, &mut self.now.y)?;
            all.turned.extend(settled.turned);
            all.stopped |= settled.stopped;
            all.has_fired |= settled.has_fired;
            if round > 0 && !settled.has_fired {
                return Ok(all);
            }
            let Some(system) = self.sliding.review(self.system, time, &mut self.now, &mut self.control)? else {
                return Ok(all);
            };
            (self.system, self.rules.system, self.recorder.system) = (system, system, system);
        }
        let conflict = Error::new(Code::LevelsConflict);
        Err(all.turned.last().map_or(conflict, |&switch| rules::switch_flips_error(self.system, switch)))
    }
}
