//! Checks a program's delays, and gives its delayed values their start.

use crate::program::{Delay, Program};
use crate::{Code, Error, Span, work};

pub fn check_lag(lag: f64, span: Span) -> Result<(), Error> {
    let what = match lag {
        _ if !lag.is_finite() => return Err(Error::at(Code::NotANumber, span)),
        _ if lag > 0.0 => return Ok(()),
        0.0 => "zero",
        _ => "future",
    };
    Err(Error::at(Code::BadDelay, span).text("what", what))
}

impl Program {
    /// For a tool that knows nothing of the past. `what` names it.
    pub fn refuse_delays(&self, what: &str) -> Result<(), Error> {
        let refusal = |delay: &Delay| Err(Error::at(Code::CannotDelay, delay.lag.span).text("what", what));
        self.parts.delays.first().map_or(Ok(()), refusal)
    }

    /// Checks the delays, and gives each delayed value what its quantity is at the start in this array.
    pub fn start_delays(&self, values: &mut [f64]) -> Result<(), Error> {
        self.parts.delays.iter().try_for_each(|delay| check_lag(values[delay.lag.id], delay.lag.span))?;
        self.fill_past(values)
    }

    /// The same without the check.
    pub fn fill_past(&self, values: &mut [f64]) -> Result<(), Error> {
        let delays = &self.parts.delays;
        // A delayed `let` may itself have delays, so each round settles one more layer.
        for _ in delays {
            self.everything.run(values);
            work::check()?;
            let mut has_changed = false;
            for delay in delays {
                let start = values[self.outputs.ids[delay.output]];
                has_changed |= std::mem::replace(&mut values[delay.value], start).to_bits() != start.to_bits();
            }
            if !has_changed {
                break;
            }
        }
        Ok(())
    }

    /// The state's rate at t = 0, if the time before the start lowers that rate.
    pub fn drained_from_start(&self, params: &[f64], state: usize) -> Option<f64> {
        let mut values = self.blank.clone();
        values[self.inputs.params.clone()].copy_from_slice(params);
        self.follow_params(&mut values);
        self.fill_past(&mut values).ok()?;
        let rate = |values: &mut [f64]| {
            self.everything.run(values);
            values[self.parts.rates[state]]
        };
        let with_past = rate(&mut values);
        self.parts.delays.iter().for_each(|delay| values[delay.value] = 0.0);
        (with_past < rate(&mut values)).then_some(with_past)
    }
}
