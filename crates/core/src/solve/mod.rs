//! Solves a model: smooth stretches, with the comparisons frozen, joined by events at which they change.

mod control;
mod delayed;
mod echoes;
mod emitted_lists;
mod emitted_record;
mod emitted_rows;
mod emitted_step;
mod euler;
pub(crate) mod explicit;
pub(crate) mod faults;
mod history;
mod metered_lu;
mod options;
mod piece;
pub(crate) mod plain;
mod projection;
mod record;
pub(crate) mod root;
pub(crate) mod rules;
mod sample;
mod sampling;
pub(crate) mod scan;
mod sliding;
mod stepper;
pub(crate) mod system;
mod tableau;
mod underflow;

use std::ops::ControlFlow;

use crate::graph::{STAIRS, STATES};
use crate::program::Guard;
use crate::{Code, Error, Model, Reason, Run, Series, limits, work};
use control::Control;
use history::History;
pub use options::Options;
use projection::{Projected, project};
use record::Recorder;
pub(crate) use root::SAME_INSTANT_RTOL;
use rules::Rules;
use scan::{Crossing, Scanner};
use sliding::{Arena, Sliding};
use stepper::Outcome;
use system::{Dense, Line, Point, System};
use underflow::Underflow;

/// So many events in a row, each within `RAPID_EVENT_GAP` of the one before, are taken to go on for ever.
pub(crate) const MAX_RAPID_EVENTS: usize = 100;
/// As a share of the time gone.
pub(crate) const RAPID_EVENT_GAP: f64 = 1e-7;
/// After so many jumps, a run is refused as soon as their pace shows that it would pass [`limits::JUMPS`].
const UNCHECKED_JUMPS: usize = 20_000;
/// The stepper bounds the states' mean error, so one state of many may be off by this many times the tolerance.
const MAX_OVERDRAFT: f64 = 100.0;

impl Model {
    /// Solves the model from t = 0. A fault on the way is an error that carries the run up to that moment.
    pub fn simulate(&self, options: &Options) -> Result<Run, Error> {
        simulate_with_pauses(self, options, &[], &mut |_, _, _| ())
    }
}

/// Is given a pause's index and the system at that moment, and may change the states.
pub type OnPause<'a> = dyn FnMut(usize, &System, &mut [f64]) + 'a;

/// `pauses` are rising times within the run. What `on_pause` does there is recorded as an event.
pub fn simulate_with_pauses(
    model: &Model,
    options: &Options,
    pauses: &[f64],
    on_pause: &mut OnPause,
) -> Result<Run, Error> {
    let program = &*model.program;
    let until = options.horizon(program.has_stop(), program.outputs.ids.len())?;
    work::reserve(1 + program.outputs.ids.len(), 400)?;
    // One step may cover any number of the times asked for.
    work::reserve(options.times.as_ref().map_or(0, Vec::len), 5 * program.outputs.ids.len())?;
    let mut system = System::new(program, program.start(&options.params)?);
    let y = options.start.clone().unwrap_or_else(|| system.values()[program.inputs.states.clone()].to_vec());
    faults::check_start(&system, &y)?;
    system.refresh(0.0, &y);
    let history = History::before_start(program, &mut system.values_mut())?;
    system.history = history;

    let now = Point { t: 0.0, dy: vec![0.0; y.len()], y };
    let span = (options.until.is_some() || !program.has_stop()).then_some(until);
    let (programs, systems) = (Arena::new(), Arena::new());
    let mut solver = Solver {
        recorder: Recorder::new(&system, options, span, &now),
        control: Control::new(&system, options.rtol, options.max_steps, until),
        sliding: Sliding::new(&system, &programs, &systems),
        may_slide: options.euler_step.is_none() && !program.thresholds.is_empty(),
        underflow: Underflow::default(),
        ties: Vec::new(),
        is_instant_wanted: false,
        rules: Rules::new(&system),
        system: &system,
        obeys_stop: options.stop,
        now,
        until,
    };
    solver.control.stats.relaxed = options.is_relaxed;
    let outcome = match options.euler_step {
        Some(step) => solver.solve_by_euler(step),
        None => solver.solve_with_pauses(pauses, on_pause),
    };
    // Past the limit the stiff method fails, and the model must not be blamed for that.
    work::check()?;
    let run = solver.into_run(model, options, *outcome.as_ref().unwrap_or(&Reason::Error));
    match outcome {
        Ok(_) => Ok(run),
        Err(error) => {
            let error = error.number("time", run.end_time);
            Err(Error { run: Some(Box::new(run)), ..error })
        }
    }
}

/// Why a stretch ended early.
enum Pause {
    Event(Crossing),
    NewStretch,
}

struct Solver<'a> {
    /// The model as it is written, or as it is while some levels hold it.
    system: &'a System<'a>,
    sliding: Sliding<'a>,
    may_slide: bool,
    underflow: Underflow,
    /// The comparisons that are exactly at their levels at the coming event, if the caller asked for its very time.
    ties: Vec<Guard>,
    /// Serves for `ties` in a model with a calendar, whose comparisons have other levels after an event than before.
    is_instant_wanted: bool,
    recorder: Recorder<'a>,
    control: Control,
    rules: Rules<'a>,
    obeys_stop: bool,
    now: Point,
    until: f64,
}

impl Solver<'_> {
    fn solve_with_pauses(&mut self, pauses: &[f64], on_pause: &mut OnPause) -> Result<Reason, Error> {
        let end = self.until;
        self.settle(0.0)?;
        for (index, &pause) in pauses.iter().enumerate() {
            self.until = pause;
            if self.solve()? == Reason::Stop {
                return Ok(Reason::Stop);
            }
            let free = self.sliding.free(self.system);
            free.refresh(pause, &self.now.y);
            on_pause(index, free, &mut self.now.y);
            self.settle(pause)?;
        }
        self.until = end;
        self.solve()
    }

    fn solve(&mut self) -> Result<Reason, Error> {
        let mut scanner = Scanner::new(self.system);
        let mut switchings = 0;
        let mut jumps = 0;
        let mut rapid_events = 0;
        let mut last_event = 0.0;
        while self.until - self.now.t > SAME_INSTANT_RTOL * self.until {
            work::reserve(self.now.y.len() + 10, 50)?;
            let system = self.system;
            self.underflow.flush(system, &mut self.now);
            let mut stretch = self.control.start_stretch(&self.now.y, self.until);
            let echo = system.history.as_ref().map_or(f64::INFINITY, |history| history.next_echo());
            if echo <= self.now.t * (1.0 + SAME_INSTANT_RTOL) {
                if self.meet_echo()? {
                    return Ok(Reason::Stop);
                }
                continue;
            }
            stretch.until = echo.min(self.until);
            scanner.follow(system);
            let outcome = stepper::integrate(system, &self.now.clone(), &stretch, &mut |end, dense| {
                let pause = if system.program.holds.is_empty() {
                    self.take_step(&mut scanner, end, dense)
                } else {
                    self.take_held_step(&mut scanner, end, dense)
                };
                match pause {
                    Ok(None) => ControlFlow::Continue(()),
                    Ok(Some(pause)) => ControlFlow::Break(Ok(pause)),
                    Err(error) => ControlFlow::Break(Err(error)),
                }
            });
            let crossing = match outcome {
                Outcome::Finished if echo > self.until => break,
                Outcome::Finished if self.meet_echo()? => return Ok(Reason::Stop),
                Outcome::Finished => continue,
                Outcome::Stuck if self.control.try_fallback() => continue,
                Outcome::Stuck => return Err(faults::stuck(system, &self.now, &self.control.sizes)),
                Outcome::Interrupted(pause) => match pause? {
                    Pause::Event(crossing) => crossing,
                    Pause::NewStretch => continue,
                },
            };

            let settled = self.settle(crossing.time)?;
            if settled.stopped && self.obeys_stop {
                return Ok(Reason::Stop);
            }
            let scale = crossing.time.max(self.control.step.unwrap_or(0.0).min(1.0));
            rapid_events = if crossing.time - last_event < RAPID_EVENT_GAP * scale { rapid_events + 1 } else { 0 };
            last_event = crossing.time;
            let needs = system.program.graph.needs(crossing.guard.margin);
            *(if needs & STAIRS != 0 { &mut jumps } else { &mut switchings }) += 1;
            let is_hopeless = (jumps > UNCHECKED_JUMPS
                && jumps as f64 * self.until > limits::JUMPS as f64 * crossing.time)
                || (rapid_events >= MAX_RAPID_EVENTS && needs & (STAIRS | STATES) == STAIRS);
            match settled.turned.first() {
                _ if is_hopeless => {
                    return Err(
                        Error::at(Code::TooManyJumps, crossing.guard.span).number("limit", limits::JUMPS as f64)
                    );
                }
                Some(&switch) if rapid_events >= MAX_RAPID_EVENTS => {
                    return Err(rules::switch_flips_error(system, switch));
                }
                // A switch may be to blame although this very event did not turn it, so wait a little for one that does.
                None if rapid_events >= 2 * MAX_RAPID_EVENTS => {
                    return Err(Error::at(Code::ConditionFlips, crossing.guard.span));
                }
                _ if switchings > limits::SWITCHINGS => {
                    let error = Error::at(Code::TooManySwitchings, crossing.guard.span);
                    return Err(error.number("limit", limits::SWITCHINGS as f64));
                }
                _ => {}
            }
        }
        self.extrapolate_to_end();
        Ok(Reason::Until)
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
        if !self.system.program.guards.is_empty() {
            self.check_range(end)?;
        }
        self.control.step = Some(end.t - self.now.t);
        let crossing = scanner.first_crossing(&self.now, end, dense);
        self.count_step(scanner.halvings / 4)?;

        let Some(mut crossing) = crossing else {
            if !self.underflow.is_watching()
                && self.recorder.advance_by_emitted_code(end, dense, &mut self.now, &mut self.control)
            {
                return Ok(self.control.changes_course(self.system, end).then_some(Pause::NewStretch));
            }
            let is_lifted = self.reach(end, dense)?;
            return Ok((self.control.wants_new_stretch(self.system, end) || is_lifted).then_some(Pause::NewStretch));
        };
        let program = self.system.program;
        if program.has_calendar {
            crossing.time = self.recorder.wanted_near(crossing.time, self.now.t, end.t);
        }
        let mut point = end.clone();
        dense.fill(crossing.time, &mut point);
        self.reach(&point, dense)?;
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
    fn count_step(&mut self, extra_work: usize) -> Result<(), Error> {
        self.control.stats.steps += 1;
        self.control.charge(1 + extra_work, self.now.t)?;
        work::check()?;
        if self.recorder.rows * self.recorder.columns.len() > limits::VALUES {
            return Err(Error::new(Code::TooManyValues).number("limit", limits::VALUES as f64));
        }
        Ok(())
    }

    /// Fails if a state is huge or undefined. Otherwise returns true if one is below 0.
    #[inline(always)]
    fn check_range(&self, end: &Point) -> Result<bool, Error> {
        if end.y.iter().all(|value| (0.0..=limits::MAGNITUDE).contains(value)) {
            return Ok(false);
        }
        faults::check_size(self.system, &end.y).map(|()| true)
    }

    /// Records the way to `end`, unless there is a fault before that. Returns true if it had to lift a state back to 0.
    #[inline(always)]
    fn reach(&mut self, end: &Point, dense: &mut dyn Dense) -> Result<bool, Error> {
        let is_lifted = self.check_range(end)? && self.check_overdraft(end, dense)?;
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

    /// Fires the rules that are due now, takes hold of levels or lets them go, and records the result as of `time`.
    fn settle(&mut self, time: f64) -> Result<rules::Settled, Error> {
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

    /// Covers what is left after an event within an instant of the end: too little for the stepper.
    fn extrapolate_to_end(&mut self) {
        if self.now.t == self.until {
            return;
        }
        let mut line = Line(self.now.clone());
        line.fill(self.until, &mut self.now);
        self.recorder.advance(&self.now, &mut line);
    }

    fn into_run(mut self, model: &Model, options: &Options, reason: Reason) -> Run {
        let program = &model.program;
        let end_time = self.recorder.finish();
        let lasts = self.recorder.last_values();
        let Recorder { t, columns, peaks, turns, .. } = self.recorder;
        let series = (program.output_names().zip(columns).zip(lasts).zip(peaks))
            .map(|(((name, values), last), peak)| Series { name: name.to_owned(), values, last, peak })
            .collect();
        let params = self.system.values()[program.inputs.params.clone()].to_vec();
        Run {
            t,
            series,
            end_time,
            reason,
            stats: self.control.stats,
            turns,
            params,
            model: model.clone(),
            method: Some(Options {
                params: Vec::new(),
                until: None,
                times: None,
                start: options.start.clone(),
                ..*options
            }),
            cache: Default::default(),
        }
    }
}
