//! Solves a model: smooth stretches, with the comparisons frozen, joined by events at which they change.

mod control;
mod delayed;
mod echoes;
mod emitted_lists;
mod emitted_record;
mod emitted_rows;
mod emitted_step;
mod euler;
mod events;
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
mod steps;
pub(crate) mod system;
mod tableau;
mod underflow;

use crate::graph::{STAIRS, STATES};
use crate::program::Guard;
use crate::{Code, Error, Model, Reason, Run, Series, limits, work};
use control::Control;
use history::History;
pub use options::Options;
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
            let crossing = match self.take_stretch(&stretch, &mut scanner) {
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
            method: Some(options.method()),
            cache: Default::default(),
        }
    }
}
