//! Gillespie's direct method. Where rates change between events, the next event comes when the integral of the total
//! rate reaches an exponential number, so the method stays exact to within the tolerance of that integral.

use rand::RngExt;
use rand_distr::Exp1;

use super::plan::Plan;
use super::random_run::RandomRun;
use crate::program::Flow;
use crate::solve::explicit::Explicit;
use crate::solve::system::{Dense, Field, Point, System, copy};
use crate::solve::{MAX_RAPID_EVENTS, RAPID_EVENT_GAP, SAME_INSTANT_RTOL, faults, root};
use crate::{Code, Error, Peak};

const INTEGRAL_RTOL: f64 = 1e-8;
/// What a step of the integral costs, and a change of a comparison, in events.
const STEP_WORK: usize = 8;
const CROSSING_WORK: usize = 100;

/// The states, and after them the integral of the total rate since the last event.
struct Drift {
    stepper: Explicit,
    ends: [Point; 2],
    atol: Vec<f64>,
}

/// The states that follow equations, and after all states, the integral of the total rate of events.
struct WithIntegral<'a> {
    system: &'a System<'a>,
    plan: &'a Plan,
}

impl Field for WithIntegral<'_> {
    fn nanos(&self) -> usize {
        self.plan.rates.nanos()
    }

    fn apply<L>(&self, t: f64, lanes: &mut [L], state: impl Fn(&L) -> f64, keep: impl Fn(&mut L, f64)) {
        let values = self.system.run_from(&self.plan.rates, t, lanes.iter().map(state));
        let parts = &self.system.program.parts;
        let of_states =
            parts.rates.iter().zip(&parts.has_equation).map(|(&id, &has)| if has { values[id] } else { 0.0 });
        let total = self.plan.people * parts.flows.iter().map(|flow| values[flow.rate.id].abs()).sum::<f64>();
        lanes.iter_mut().zip(of_states.chain([total])).for_each(|(lane, rate)| keep(lane, rate));
    }
}

impl RandomRun<'_> {
    /// Makes up to this many events, and says whether more may follow.
    pub fn by_events(&mut self, max_events: usize) -> Result<bool, Error> {
        let mut drift = self.plan.drifts.then(|| self.new_drift());
        for _ in 0..max_events {
            if self.is_over() {
                return Ok(false);
            }
            let wait: f64 = self.random.sample(Exp1);
            if let Some(drift) = &mut drift
                && !self.drift(drift, wait)?
            {
                return Ok(false);
            }
            let total = self.total_rate(self.now.t, &self.now.y);
            if !total.is_finite() {
                faults::check_defined(self.system, &self.system.values())?;
            } else if drift.is_none() {
                if total == 0.0 {
                    return Ok(false);
                }
                let t = self.now.t + wait / (total * self.plan.people);
                self.record_constant_until(t);
                self.now.t = t.min(self.plan.until);
                if t > self.plan.until {
                    return Ok(false);
                }
            }
            self.fire(total)?;
            self.charge(1)?;
            if !self.plan.is_plain {
                self.settle()?;
            }
        }
        Ok(true)
    }

    /// In the model's units. It leaves each rate in the array of values. A flow with a negative rate runs backwards.
    #[inline]
    pub fn total_rate(&self, t: f64, y: &[f64]) -> f64 {
        let values = self.system.run(&self.plan.rates, t, y);
        self.program.parts.flows.iter().map(|flow| values[flow.rate.id].abs()).sum()
    }

    #[inline]
    fn fire(&mut self, total: f64) -> Result<(), Error> {
        let mut left = total * self.random.random::<f64>();
        let mut chosen = None;
        let values = self.system.values();
        for (index, flow) in self.program.parts.flows.iter().enumerate() {
            let rate = values[flow.rate.id];
            chosen = if rate != 0.0 && left >= 0.0 { Some((index, rate > 0.0)) } else { chosen };
            left -= rate.abs();
        }
        let Some((index, is_forward)) = chosen else { return Ok(()) };
        let flow = &self.program.parts.flows[index];
        if let Some(events) = self.events.get_mut(index) {
            *events += if is_forward { 1.0 } else { -1.0 };
        }
        let (from, to) = if is_forward { (flow.ends.from, flow.ends.to) } else { (flow.ends.to, flow.ends.from) };
        if let Some(from) = from {
            if self.now.y[from] <= 0.0 {
                return Err(self.negative_state_error(flow, from));
            }
            self.now.y[from] = self.with_people(self.now.y[from], -1.0);
        }
        if let Some(to) = to {
            let value = self.with_people(self.now.y[to], 1.0);
            self.now.y[to] = value;
            if value > self.peaks[to].value {
                self.peaks[to] = Peak { time: self.now.t, value };
            }
        }
        Ok(())
    }

    fn negative_state_error(&self, flow: &Flow, state: usize) -> Error {
        Error::at(Code::NegativeState, flow.rate.span).text("name", self.program.state_name(state)).text("what", "flow")
    }

    /// A state's value after so many people join it, free of any rounding that has gathered.
    #[inline]
    pub fn with_people(&self, value: f64, more: f64) -> f64 {
        let people = self.plan.people;
        if people == 1.0 { value + more } else { ((value * people).round_ties_even() + more) / people }
    }

    fn new_drift(&self) -> Drift {
        let y = [&self.now.y[..], &[0.0]].concat();
        let atol =
            y.iter().map(|value| INTEGRAL_RTOL * if *value == 0.0 { 1.0 } else { value.abs().min(1.0) }).collect();
        let point = Point { t: self.now.t, dy: y.clone(), y };
        Drift { stepper: Explicit::new(&point, None), ends: [point.clone(), point], atol }
    }

    /// Goes on until the integral reaches `wait`, and says whether it did before the run was over.
    fn drift(&mut self, Drift { stepper, ends: [a, b], atol }: &mut Drift, wait: f64) -> Result<bool, Error> {
        let system = self.system;
        let plan = self.plan;
        let last = self.now.y.len();
        let rates = WithIntegral { system, plan };
        let mut integral = 0.0;
        let mut is_new = true;
        let mut rapid_crossings = 0;
        while !self.is_over() {
            if is_new {
                copy(&self.now.y, &mut stepper.end.y);
                (stepper.end.t, stepper.end.y[last]) = (self.now.t, integral);
                stepper.restart(&rates);
                self.scanner.renew();
            }
            a.set(&stepper.end);
            if !stepper.advance(&rates, plan.until, INTEGRAL_RTOL, atol) {
                return Err(faults::check_defined(system, &system.values())
                    .err()
                    .unwrap_or(Error::new(Code::SolverStuck)));
            }
            b.set(&stepper.end);
            let is_due = b.y[last] >= wait;
            if is_due {
                let before = (a.t, a.y[last] - wait);
                let after = (b.t, b.y[last] - wait);
                let excess = |t| {
                    stepper.fill(t, b);
                    b.y[last] - wait
                };
                let time =
                    root::within(root::bracket(before, after, 1e-10 * (after.0 - a.t), |over| over >= 0.0, excess));
                stepper.fill(time, b);
            }
            let crossing = self.scanner.first_crossing(a, b, stepper);
            if let Some(crossing) = &crossing {
                rapid_crossings = if crossing.time - a.t <= RAPID_EVENT_GAP * b.t { rapid_crossings + 1 } else { 0 };
                if rapid_crossings > 2 * MAX_RAPID_EVENTS {
                    let is_by_rates = self.program.graph.used_by(&self.program.parts.rates)[crossing.guard.truth];
                    let code = if is_by_rates { Code::HeldInRandomRun } else { Code::ConditionFlips };
                    return Err(Error::at(code, crossing.guard.span));
                }
                stepper.fill((crossing.past * (1.0 + SAME_INSTANT_RTOL)).min(b.t), b);
                self.stop_at_rest(b.t, &mut b.y[..last]);
            }
            self.record_interpolated_until(crossing.as_ref().map_or(b.t, |crossing| crossing.time), stepper);
            copy(&b.y, &mut self.now.y);
            self.now.t = b.t;
            integral = b.y[last].min(wait);
            is_new = crossing.is_some();
            self.charge(if is_new { CROSSING_WORK } else { STEP_WORK })?;
            if is_new || !system.program.parts.equations.is_empty() {
                self.settle()?;
            }
            if is_due && !is_new {
                return Ok(!self.is_stopped);
            }
        }
        Ok(false)
    }
}
