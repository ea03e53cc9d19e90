//! The equations with white noise, by the Euler–Maruyama scheme.
//!
//! Nothing in white noise keeps a state above zero. As with a `move`, a step takes no more from a state than it has, and
//! the runs in which that was needed are counted.

use rand::RngExt;
use rand_distr::StandardNormal;

use super::random_run::RandomRun;
use super::sources::routes;
use crate::program::Ends;
use crate::{Code, Error};

const STEP_WORK: usize = 4;

impl RandomRun<'_> {
    pub fn with_noise(&mut self) -> Result<(), Error> {
        let (plan, parts) = (self.plan, &self.program.parts);
        let mut y = self.now.y.clone();
        while !self.is_over() {
            self.charge(STEP_WORK)?;
            let end = self.end_of_step(plan.step);
            let length = end - self.now.t;
            let values = self.system.run(&plan.rates, self.now.t, &self.now.y);
            if let Some(noise) = parts.noises.iter().find(|noise| !values[noise.rate.id].is_finite()) {
                return Err(Error::at(Code::NotANumber, noise.rate.span));
            }
            y.copy_from_slice(&self.now.y);
            for (ends, rate) in routes(parts) {
                self.transfer(&mut y, ends, values[rate] * length);
            }
            for source in &plan.sources {
                let wiener_increment = length.sqrt() * self.random.sample::<f64, _>(StandardNormal);
                self.transfer(&mut y, source.ends, source.factor * values[source.strength] * wiener_increment);
            }
            drop(values);
            self.stop_at_rest(end, &mut y);
            self.step_to(end, &y)?;
        }
        Ok(())
    }

    fn transfer(&mut self, y: &mut [f64], ends: Ends, amount: f64) {
        let (from, to) = if amount < 0.0 { (ends.to, ends.from) } else { (ends.from, ends.to) };
        let mut amount = amount.abs();
        if let Some(from) = from {
            if self.program.parts.in_flow[from] && amount > y[from] {
                (amount, self.has_emptied) = (y[from], true);
            }
            y[from] -= amount;
        }
        to.into_iter().for_each(|to| y[to] += amount);
    }
}
