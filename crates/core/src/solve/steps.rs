//! What the solver does with each step: it looks for events and faults in it, and records the rest.

use std::ops::ControlFlow;

use super::explicit::Explicit;
use super::projection::{Projected, project};
use super::root::{self, SAME_INSTANT_RTOL};
use super::scan::Scanner;
use super::stepper::{self, Outcome, Stretch, Visitor};
use super::system::{Dense, Point};
use super::{Pause, Solver, faults};
use crate::{Code, Error, limits, work};

/// The stepper bounds the states' mean error, so one state of many may be off by this many times the tolerance.
const MAX_OVERDRAFT: f64 = 100.0;

struct Steps<'s, 'a> {
    solver: &'s mut Solver<'a>,
    scanner: &'s mut Scanner<'a>,
}

impl Visitor<Result<Pause, Error>> for Steps<'_, '_> {
    #[inline(never)]
    fn visit(&mut self, end: &Point, dense: &mut dyn Dense) -> ControlFlow<Result<Pause, Error>> {
        let pause = if self.solver.system.program.holds.is_empty() {
            self.solver.take_step(self.scanner, end, dense)
        } else {
            self.solver.take_held_step(self.scanner, end, dense)
        };
        pause.transpose().map_or(ControlFlow::Continue(()), ControlFlow::Break)
    }

    #[inline(always)]
    fn visit_quickly(&mut self, stepper: &mut Explicit) -> bool {
        let Solver { system, underflow, control, recorder, now, .. } = self.solver;
        let length = stepper.end.t - now.t;
        let is_taken = system.program.guards.is_empty()
            && !underflow.is_watching()
            && control.is_next_step_routine()
            && recorder.advance_by_emitted_code(stepper, now, control);
        if is_taken {
            control.count_routine_step(length);
        }
        is_taken
    }
}

impl<'a> Solver<'a> {
    /// Takes steps until the stretch ends or must pause.
    pub(super) fn take_stretch(
        &mut self,
        stretch: &Stretch,
        scanner: &mut Scanner<'a>,
    ) -> Outcome<Result<Pause, Error>> {
        let (system, start) = (self.system, self.now.clone());
        scanner.follow(system);
        stepper::integrate(system, &start, stretch, &mut Steps { solver: self, scanner })
    }

    #[inline(never)]
    fn take_held_step(
        &mut self,
        scanner: &mut Scanner,
        end: &Point,
        dense: &mut dyn Dense,
    ) -> Result<Option<Pause>, Error> {
        let (system, mut projected) = (self.system, end.clone());
        project(system, &mut projected);
        let pause = self.take_step(scanner, &projected, &mut Projected { system, dense })?;
        Ok(pause.or(self.control.has_drifted(&end.y, &projected.y).then_some(Pause::NewStretch)))
    }

    /// Accepts as much of the step up to `end` as lies before the next event or fault.
    fn take_step(&mut self, scanner: &mut Scanner, end: &Point, dense: &mut dyn Dense) -> Result<Option<Pause>, Error> {
        let is_in_range = end.y.iter().all(|value| (0.0..=limits::MAGNITUDE).contains(value));
        if !is_in_range {
            faults::check_size(self.system, &end.y)?;
        }
        self.control.step = Some(end.t - self.now.t);
        let crossing = scanner.first_crossing(&self.now, end, dense);
        self.count_step(scanner.halvings / 4)?;

        let Some(mut crossing) = crossing else {
            let is_lifted = self.reach(end, dense, is_in_range)?;
            return Ok((self.control.wants_new_stretch(self.system, end) || is_lifted).then_some(Pause::NewStretch));
        };
        let program = self.system.program;
        if program.has_calendar {
            crossing.time = self.recorder.wanted_near(crossing.time, self.now.t, end.t);
        }
        let mut point = end.clone();
        dense.fill(crossing.time, &mut point);
        self.reach(&point, dense, false)?;
        if program.has_calendar {
            self.is_instant_wanted = self.recorder.is_wanted(crossing.time);
        } else if self.recorder.is_wanted(crossing.time) {
            let values = self.system.evaluate(&program.margins, point.t, &point.y);
            self.ties = program.guards.iter().filter(|guard| values[guard.margin] == 0.0).copied().collect();
        }
        dense.fill((crossing.past * (1.0 + SAME_INSTANT_RTOL)).min(end.t), &mut self.now);
        self.control.wants_new_stretch(self.system, &self.now);
        Ok(Some(Pause::Event(crossing)))
    }

    #[inline(always)]
    pub(super) fn count_step(&mut self, extra_work: usize) -> Result<(), Error> {
        self.control.stats.steps += 1;
        self.control.charge(1 + extra_work, self.now.t)?;
        work::check()?;
        if self.recorder.rows * self.recorder.columns.len() > limits::VALUES {
            return Err(Error::new(Code::TooManyValues).number("limit", limits::VALUES as f64));
        }
        Ok(())
    }

    /// Records the way to `end`, unless there is a fault before that. Returns true if it had to lift a state back to 0.
    #[inline(always)]
    fn reach(&mut self, end: &Point, dense: &mut dyn Dense, is_in_range: bool) -> Result<bool, Error> {
        let is_lifted = !is_in_range && end.y.iter().any(|&value| value < 0.0) && self.check_overdraft(end, dense)?;
        if self.underflow.is_watching()
            && !self.control.stats.relaxed
            && let Some((point, error)) = self.underflow.comeback(self.system, end, dense)
        {
            self.recorder.advance(&point, dense);
            return Err(error);
        }
        self.remember(end.t, dense)?;
        self.recorder.advance(end, dense);
        self.now.set(end);
        if is_lifted {
            let states = self.now.y.iter_mut().zip(&self.system.program.parts.in_flow);
            states.filter(|(value, in_flow)| **in_flow && **value < 0.0).for_each(|(value, _)| *value = 0.0);
        }
        if self.recorder.is_undefined() {
            self.system.evaluate_on_copy(end.t, &end.y, |values| faults::check_defined(self.system, values))?;
        }
        Ok(is_lifted)
    }

    /// Fails if a flow empties a state and goes on draining it. Otherwise returns true if the solver's own error has
    /// left a state so far below 0 that it must not be allowed to grow from there.
    #[cold]
    fn check_overdraft(&mut self, end: &Point, dense: &mut dyn Dense) -> Result<bool, Error> {
        let (system, in_flow) = (self.system, &self.system.program.parts.in_flow);
        let is_below = |i: usize, slack: f64| in_flow[i] && end.y[i] < -slack * self.control.negative_tolerance(i);
        let drained = (0..end.y.len()).filter(|&i| is_below(i, 1.0)).filter_map(|i| {
            let mut probe = end.clone();
            if self.now.y[i] < 0.0 {
                probe.set(&self.now);
            } else {
                let value_at = |t| {
                    dense.fill(t, &mut probe);
                    probe.y[i]
                };
                let ends =
                    root::bracket((self.now.t, self.now.y[i]), (end.t, end.y[i]), 1e-12 * end.t, |y| y < 0.0, value_at);
                dense.fill(ends.1.0, &mut probe);
            }
            Some((faults::negative(system, i, &probe).or_else(|| faults::negative(system, i, end))?, probe))
        });
        if let Some((error, point)) = drained.min_by(|a, b| a.1.t.total_cmp(&b.1.t)) {
            self.recorder.advance(&point, dense);
            return Err(error);
        }
        Ok((0..end.y.len()).any(|i| is_below(i, MAX_OVERDRAFT)))
    }
}
