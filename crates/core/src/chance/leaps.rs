//! Tau-leaping: each flow moves a Poisson number of people at once, at its rate in the middle of the leap (Gillespie,
//! 2001). The leap's length follows Cao, Gillespie and Petzold, 2006, and small numbers go event by event.

use rand::RngExt;
use rand_distr::Poisson;

use super::random_run::RandomRun;
use crate::Error;

/// The share by which a state that matters may change in one leap.
const MAX_RELATIVE_CHANGE: f64 = 0.03;
/// A leap over fewer events than this gains nothing, and `EXACT_EVENTS_PER_FALLBACK` are made in its place.
const MIN_EVENTS_PER_LEAP: f64 = 10.0;
const EXACT_EVENTS_PER_FALLBACK: usize = 50;
/// The fewest leaps in a run whose rates change by themselves.
const MIN_LEAPS: f64 = 2000.0;
const LEAP_WORK: usize = 20;

impl RandomRun<'_> {
    pub fn by_leaps(&mut self) -> Result<(), Error> {
        let people = self.plan.people;
        let mut shortening = 1.0;
        while !self.is_over() {
            self.charge(LEAP_WORK)?;
            let events = people * self.total_rate(self.now.t, &self.now.y);
            let (slopes, longest) = self.trend();
            let length = shortening * longest;
            let leap = if events * length > MIN_EVENTS_PER_LEAP {
                let end = self.end_of_step(length);
                self.leap(end, &slopes).map(|y| (end, y))
            } else if self.by_events(EXACT_EVENTS_PER_FALLBACK)? {
                shortening = 1.0;
                continue;
            } else {
                break;
            };
            shortening = if leap.is_some() { 1.0 } else { shortening / 2.0 };
            leap.map_or(Ok(()), |(end, y)| self.step_to(end, &y))?;
        }
        Ok(())
    }

    /// Each state's mean rate of change, and the longest leap. The rates must be in the array of values.
    fn trend(&self) -> (Vec<f64>, f64) {
        let values = self.system.values();
        let parts = &self.program.parts;
        let people = self.plan.people;
        let slope = |(&id, &has_equation): (&usize, &bool)| if has_equation { values[id] } else { 0.0 };
        let mut slopes: Vec<f64> = parts.rates.iter().zip(&parts.has_equation).map(slope).collect();
        let mut traffic = vec![0.0; slopes.len()];
        for flow in &parts.flows {
            for (end, sign) in [(flow.ends.from, -1.0), (flow.ends.to, 1.0)] {
                if let Some(state) = end {
                    slopes[state] += sign * values[flow.rate.id];
                    traffic[state] += values[flow.rate.id].abs();
                }
            }
        }
        let mut longest = self.plan.until / if self.plan.drifts { MIN_LEAPS } else { 1.0 };
        for state in (0..slopes.len()).filter(|&state| self.plan.matters[state] && parts.in_flow[state]) {
            let room = (MAX_RELATIVE_CHANGE * self.now.y[state]).max(1.0 / people);
            // The last bound keeps a leap shorter than a stay in the state, even where its flows are in balance.
            let bounds =
                [room / slopes[state].abs(), room * room * people / traffic[state], 6.0 * room / traffic[state]];
            longest = bounds.into_iter().fold(longest, f64::min);
        }
        (slopes, longest)
    }

    /// The states at `end`, unless the draw would take more people than there are.
    fn leap(&mut self, end: f64, slopes: &[f64]) -> Option<Vec<f64>> {
        let (parts, length) = (&self.program.parts, end - self.now.t);
        let halfway =
            |(i, y): (usize, &f64)| (y + length / 2.0 * slopes[i]).max(if parts.in_flow[i] { 0.0 } else { f64::MIN });
        let mut y: Vec<f64> = self.now.y.iter().enumerate().map(halfway).collect();
        let values = self.system.run(&self.plan.rates, self.now.t + length / 2.0, &y);
        for (i, value) in y.iter_mut().enumerate() {
            *value = self.now.y[i] + if parts.has_equation[i] { length * values[parts.rates[i]] } else { 0.0 };
        }
        for flow in parts.flows.iter().filter(|flow| values[flow.rate.id] != 0.0) {
            let rate = values[flow.rate.id];
            let count = rate.signum() * self.random.sample(Poisson::new(rate.abs() * self.plan.people * length).ok()?);
            flow.ends.from.into_iter().for_each(|state| y[state] = self.with_people(y[state], -count));
            flow.ends.to.into_iter().for_each(|state| y[state] = self.with_people(y[state], count));
        }
        drop(values);
        self.stop_at_rest(end, &mut y);
        y.iter().zip(&parts.in_flow).all(|(&value, &in_flow)| value >= 0.0 || !in_flow).then_some(y)
    }
}
