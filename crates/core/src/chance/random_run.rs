//! One random run: what the three methods share. It obeys the model's rules, and keeps the record.

use rand::SeedableRng;
use rand::rngs::Xoshiro256PlusPlus;

use super::options::Method;
use super::plan::Plan;
use crate::program::Program;
use crate::run::Turn;
use crate::solve::rules::Rules;
use crate::solve::scan::Scanner;
use crate::solve::system::{Dense, Line, Point, System, gather};
use crate::solve::{SAME_INSTANT_RTOL, faults};
use crate::{Code, Error, Peak, Reason, Run, Series, limits, work};

/// An event is so quick that metering each by itself would show.
const EVENTS_PER_CHECK: usize = 256;

/// Links hold a seed and expect the same picture for ever, so neither this nor the order of draws may change.
pub fn generator(seed: u64, stream: usize) -> Xoshiro256PlusPlus {
    Xoshiro256PlusPlus::seed_from_u64(seed.wrapping_mul(0xd134_2543_de82_ef95) ^ stream as u64)
}

pub struct RandomRun<'a> {
    pub plan: &'a Plan,
    pub program: &'a Program,
    pub system: &'a System<'a>,
    pub random: Xoshiro256PlusPlus,
    pub now: Point,
    /// In events, or in what takes as long.
    pub work: usize,
    /// How much of `work` has been paid for on the work meter, and at how much it is next paid.
    metered: usize,
    next_check: usize,
    pub is_stopped: bool,
    /// Whether noise has tried to take more from a state than it had.
    pub has_emptied: bool,
    pub outputs: Vec<f64>,
    pub peaks: Vec<Peak>,
    pub scanner: Scanner<'a>,
    /// For each flow, its single events forwards less those backwards. Empty unless `paths` has room to keep them.
    pub events: Vec<f64>,
    rules: Rules<'a>,
    turns: Vec<Vec<Turn>>,
    wanted: &'a [f64],
    /// The time of the event at which `end_of_step` last cut a step short, or else infinity.
    event_time: f64,
    /// One for each of the plan's curves, and then perhaps one for each flow.
    paths: &'a mut [Vec<f64>],
}

impl<'a> RandomRun<'a> {
    pub fn new(plan: &'a Plan, system: &'a System<'a>, number: usize, paths: &'a mut [Vec<f64>]) -> Self {
        let program = system.program;
        let mut rules = Rules::new(system);
        let count = program.outputs.ids.len();
        rules.people = (plan.chance.method != Method::Noise).then_some(plan.people);
        Self {
            plan,
            program,
            system,
            random: generator(plan.chance.seed, number),
            now: Point { t: 0.0, y: plan.start.clone(), dy: vec![0.0; plan.start.len()] },
            work: 0,
            metered: 0,
            next_check: 0,
            is_stopped: false,
            has_emptied: false,
            outputs: vec![0.0; count],
            peaks: vec![Peak { time: 0.0, value: f64::NEG_INFINITY }; count],
            scanner: Scanner::new(system),
            events: vec![0.0; paths.len() - plan.curves.len()],
            rules,
            turns: vec![Vec::new(); program.inputs.switches.len()],
            wanted: &plan.times,
            event_time: f64::INFINITY,
            paths,
        }
    }

    /// A run that has stopped or died out keeps its last values up to the last of the times.
    pub fn simulate(&mut self) -> Result<(), Error> {
        self.settle()?;
        match self.plan.chance.method {
            Method::Exact => self.by_events(usize::MAX).map(|_| ()),
            Method::Leap => self.by_leaps(),
            Method::Noise => self.with_noise(),
        }?;
        self.record_constant_until(f64::INFINITY);
        self.system.refresh(self.now.t, &self.now.y);
        self.observe();
        self.check_limits()
    }

    pub fn is_over(&self) -> bool {
        self.is_stopped || self.now.t >= self.plan.until
    }

    #[inline]
    pub fn charge(&mut self, events: usize) -> Result<(), Error> {
        self.work += events;
        if self.work > self.next_check { self.check_limits() } else { Ok(()) }
    }

    /// Pays the work meter for the events since the last call.
    #[cold]
    fn check_limits(&mut self) -> Result<(), Error> {
        let nanos_each = 20 + 4 * self.program.parts.flows.len() + self.plan.rates.nanos();
        work::reserve(self.work - self.metered, nanos_each)?;
        self.metered = self.work;
        self.next_check = (self.work + EVENTS_PER_CHECK).min(limits::EVENTS);
        if self.work > limits::EVENTS {
            return Err(Error::new(Code::TooManyEvents).number("limit", limits::EVENTS as f64));
        }
        Ok(())
    }

    /// Fires the rules that are due now.
    pub fn settle(&mut self) -> Result<(), Error> {
        faults::check_size(self.system, &self.now.y)?;
        self.system.refresh(self.now.t, &self.now.y);
        self.observe();
        self.rules.instant = self.wanted.first().copied().unwrap_or(f64::INFINITY);
        let settled = self.rules.settle(self.now.t, &mut self.now.y)?;
        faults::check_defined(self.system, &self.system.values())?;
        self.observe();
        for switch in settled.turned {
            self.turns[switch].push(Turn { time: self.now.t, outputs: self.outputs.clone() });
        }
        self.is_stopped = settled.stopped && self.plan.chance.options.stop;
        // A time that falls on an event has waited for the rules, as in a run without chance.
        while let Some(&wanted) = self.wanted.first().filter(|&&wanted| wanted < self.now.t) {
            let system = self.system;
            system.evaluate_on_copy(wanted, &self.now.y.clone(), |values| self.keep(values));
        }
        Ok(())
    }

    fn observe(&mut self) {
        gather(&self.system.values(), &self.program.outputs.ids, &mut self.outputs);
        for (peak, &value) in self.peaks.iter_mut().zip(&self.outputs) {
            if value > peak.value {
                *peak = Peak { time: self.now.t, value };
            }
        }
    }

    /// Records the wanted times before `t`, with the states as they are.
    #[inline]
    pub fn record_constant_until(&mut self, t: f64) {
        while self.wanted.first().is_some_and(|&wanted| wanted < t) {
            let values = self.system.evaluate(&self.program.outputs, self.wanted[0], &self.now.y);
            self.keep(&values);
        }
    }

    /// Records the wanted times before `t` from a step's interpolant.
    pub fn record_interpolated_until(&mut self, t: f64, dense: &mut dyn Dense) {
        while let Some(&wanted) = self.wanted.first().filter(|&&wanted| wanted < t) {
            let mut probe = self.now.clone();
            dense.fill(wanted, &mut probe);
            self.keep(&self.system.evaluate(&self.program.outputs, wanted, &probe.y));
        }
    }

    fn keep(&mut self, values: &[f64]) {
        let ids = &self.program.outputs.ids;
        self.paths.iter_mut().zip(&self.plan.curves).for_each(|(path, &output)| path.push(values[ids[output]]));
        let of_flows = self.paths[self.plan.curves.len()..].iter_mut().zip(&self.events);
        of_flows.for_each(|(path, events)| path.push(events / self.plan.people));
        self.wanted = &self.wanted[1..];
    }

    /// The end of a step of this length, or just past the moment within it at which a comparison with the time changes.
    pub fn end_of_step(&mut self, length: f64) -> f64 {
        let (t, until) = (self.now.t + length, self.plan.until);
        let t = if until - t < 1e-6 * length { until } else { t };
        if !self.plan.drifts || self.program.guards.is_empty() {
            return t;
        }
        self.now.dy.fill(0.0);
        self.scanner.renew();
        let crossing =
            self.scanner.first_crossing(&self.now, &Point { t, ..self.now.clone() }, &mut Line(self.now.clone()));
        self.event_time = crossing.as_ref().map_or(f64::INFINITY, |crossing| crossing.time);
        crossing.map_or(t, |crossing| (crossing.past * (1.0 + SAME_INSTANT_RTOL)).min(t))
    }

    /// Goes in a straight line to these states at this time.
    pub fn step_to(&mut self, t: f64, y: &[f64]) -> Result<(), Error> {
        if self.wanted.first().is_some_and(|&wanted| wanted < t) {
            let dy = y.iter().zip(&self.now.y).map(|(after, before)| (after - before) / (t - self.now.t)).collect();
            self.record_interpolated_until(t.min(self.event_time), &mut Line(Point { dy, ..self.now.clone() }));
        }
        self.now.t = t;
        self.now.y.copy_from_slice(y);
        self.settle()
    }

    /// For formulas to be about. It has no curves.
    pub fn into_run(self) -> Run {
        let series = self.program.output_names().zip(self.outputs).zip(self.peaks);
        Run {
            t: Vec::new(),
            series: series
                .map(|((name, last), peak)| Series { name: name.into(), values: Vec::new(), last, peak })
                .collect(),
            end_time: self.now.t,
            reason: if self.is_stopped { Reason::Stop } else { Reason::Until },
            stats: Default::default(),
            turns: self.turns,
            params: self.plan.values[self.program.inputs.params.clone()].to_vec(),
            model: self.plan.model.clone(),
            method: None,
            cache: Default::default(),
        }
    }
}
