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
}
