//! What to solve for.

use crate::run::Method;
use crate::{Code, Error, limits};

/// The span of a run that nothing else ends, and of one that waits for its `stop`.
const DEFAULT_UNTIL: f64 = 100.0;
const DEFAULT_UNTIL_WITH_STOP: f64 = 10_000.0;
pub const USUAL_RTOL: f64 = 1e-9;

/// Options of [`Model::simulate`](crate::Model::simulate). The defaults give results right to 1e-6, relative.
#[derive(Clone, Debug)]
#[must_use]
pub struct Options {
    pub(crate) params: Vec<(String, f64)>,
    pub(crate) until: Option<f64>,
    pub(crate) times: Option<Vec<f64>>,
    pub(crate) rtol: f64,
    pub(crate) stop: bool,
    pub(crate) euler_step: Option<f64>,
    /// States to start from, in place of the text's.
    pub(crate) start: Option<Vec<f64>>,
    /// Whether a state's error is judged by its largest size rather than its present one. That is far quicker for a decay.
    pub(crate) is_relaxed: bool,
    /// Fewer than the limit where a run is only a trial.
    pub(crate) max_steps: usize,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            params: Vec::new(),
            until: None,
            times: None,
            rtol: USUAL_RTOL,
            stop: true,
            euler_step: None,
            start: None,
            is_relaxed: false,
            max_steps: limits::STEPS,
        }
    }
}

impl Options {
    /// Gives a parameter this value in place of the text's. If the model has no such parameter, the run fails.
    pub fn param(mut self, name: &str, value: f64) -> Self {
        self.params.push((name.to_owned(), value));
        self
    }

    /// Ends the run here at the latest. Without it: the last of `times`, else 10 000 if the model has a `stop`, else 100.
    pub fn until(self, until: f64) -> Self {
        Self { until: Some(until), ..self }
    }

    /// Gives the series at exactly these times, as far as the run goes. At an event the value is the one after it.
    pub fn times(self, times: Vec<f64>) -> Self {
        Self { times: Some(times), ..self }
    }

    /// The relative error allowed in one step, from 1e-13 to 0.1.
    pub fn rtol(self, rtol: f64) -> Self {
        Self { rtol, ..self }
    }

    /// Whether `stop` statements end the run.
    pub fn stop(self, stop: bool) -> Self {
        Self { stop, ..self }
    }

    /// Uses Euler's method with this step, to show its error. Events and peaks are then seen only at the steps.
    pub fn euler_step(self, step: f64) -> Self {
        Self { euler_step: Some(step), ..self }
    }

    pub(crate) fn method(&self) -> Method {
        let Self { rtol, stop, euler_step, is_relaxed, max_steps, .. } = *self;
        Method { rtol, stop, euler_step, start: self.start.clone(), is_relaxed, max_steps }
    }

    /// For another run by the same method.
    pub(crate) fn of_method(method: Method, params: Vec<(String, f64)>) -> Self {
        let Method { rtol, stop, euler_step, start, is_relaxed, max_steps } = method;
        Self { params, until: None, times: None, rtol, stop, euler_step, start, is_relaxed, max_steps }
    }

    /// Checks the options, and gives the time at which the run ends if nothing stops it.
    pub(crate) fn horizon(&self, has_stop: bool, series: usize) -> Result<f64, Error> {
        let is_time = |t: &f64| (0.0..=limits::MAGNITUDE).contains(t);
        let times = self.times.as_deref().unwrap_or_default();
        Error::require(self.until.iter().all(is_time), "until", "time")?;
        Error::require(
            times.is_sorted() && times.first().into_iter().chain(times.last()).all(is_time),
            "times",
            "times",
        )?;
        Error::require((1e-13..=0.1).contains(&self.rtol), "rtol", "tolerance")?;
        Error::require(self.euler_step.iter().all(|step| step.is_finite() && *step > 0.0), "eulerStep", "positive")?;
        if times.len().saturating_mul(series) > limits::VALUES {
            return Err(Error::new(Code::TooManyValues).number("limit", limits::VALUES as f64));
        }
        let default = if has_stop && self.stop { DEFAULT_UNTIL_WITH_STOP } else { DEFAULT_UNTIL };
        let horizon = self.until.or(times.last().copied()).unwrap_or(default);
        Error::require(times.last().is_none_or(|&last| last <= horizon), "times", "times")?;
        Ok(horizon)
    }
}
