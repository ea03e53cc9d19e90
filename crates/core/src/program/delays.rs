//! The values that a program takes from its own past.

use super::{Formula, Program};
use crate::graph::Id;
use crate::{Code, Error, Span, work};

/// One of the outputs, a fixed time ago.
#[derive(Clone, Copy, Debug)]
pub struct Delay {
    pub output: usize,
    pub lag: Formula,
    /// The inputs that hold the delayed value, and its rate of change.
    pub value: Id,
    pub slope: Id,
}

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
    pub fn has_delays(&self) -> bool {
        !self.parts.delays.is_empty()
    }

    /// For a tool that knows nothing of the past. `what` names it.
    pub fn refuse_delays(&self, what: &str) -> Result<(), Error> {
        let refusal = |delay: &Delay| Err(Error::at(Code::CannotDelay, delay.lag.span).text("what", what));
        self.parts.delays.first().map_or(Ok(()), refusal)
    }

    /// Checks the delays, and gives each delayed value what its quantity is at the start in this array.
    pub fn start_delays(&self, values: &mut [f64]) -> Result<(), Error> {
        let delays = &self.parts.delays;
        delays.iter().try_for_each(|delay| check_lag(values[delay.lag.id], delay.lag.span))?;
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

    /// For each node, whether it is sure to be 0 if these states are empty and always were.
    pub fn vanishing_with(&self, states: &[usize]) -> Vec<bool> {
        let mut zeros: Vec<Id> = states.iter().map(|state| self.inputs.states.start + state).collect();
        loop {
            let (vanishes, count) = (self.graph.vanishing_with(zeros.iter().copied()), zeros.len());
            let is_new = |delay: &&Delay| vanishes[self.outputs.ids[delay.output]] && !vanishes[delay.value];
            zeros.extend(self.parts.delays.iter().filter(is_new).map(|delay| delay.value));
            if zeros.len() == count {
                return vanishes;
            }
        }
    }
}
