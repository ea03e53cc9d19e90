//! The lowest value of a series, and the values at a given time. A run keeps neither, so its model is solved again.

use super::RunScope;
use crate::ast::Expr;
use crate::compile::lower::Value;
use crate::{Code, Error, Options, Reason};

/// The name of the series turned upside down, whose peak the solver finds.
const NEGATED: &str = "#negated";

impl RunScope<'_> {
    /// `value_at(time, expr)`. A run that has stopped keeps its last values.
    pub(super) fn value_at(&mut self, time: &Expr, expr: &Expr) -> Result<Value, Error> {
        let options = self.options_of_run(time)?;
        let time = self.constant(time)?;
        if time.is_nan() {
            return Ok(Value::Number(self.graph.constant(time)));
        }
        let again = self.run.model.simulate(&options.times(vec![time.max(0.0)]))?;
        let values = again.series.iter().map(|series| *series.values.first().unwrap_or(&series.last));
        self.at(values, time, expr)
    }

    /// The least value of a series from the time `from` to the run's end.
    pub(super) fn lowest(&mut self, from: Option<&Expr>, series: &Expr) -> Result<f64, Error> {
        let run = self.run;
        let program = &run.model.program;
        let (index, name) =
            self.named(series, Code::NotAState, |symbol, name| Some((program.output_index(symbol)?, name)))?;
        let options = self.options_of_run(series)?.until(run.end_time).times(Vec::new());
        let start = from.map_or(Ok(0.0), |from| self.constant(from))?;
        if start.is_nan() {
            return Ok(start);
        } else if start > run.end_time && run.reason == Reason::Until {
            return Err(Error::at(Code::Unsupported, from.unwrap_or(series).span).text("what", "after-end"));
        }
        let model = run.model.with_let(NEGATED, &format!("if t >= {start} then -{name} else -1e300"))?;
        let peak = model.simulate(&options)?.get(NEGATED).map_or(f64::NAN, |negated| negated.peak.value);
        let lowest = run.series[index].last.min(0.0 - peak);
        // As in the run itself, a rounding error does not take a compartment below zero.
        let is_compartment = options.euler_step.is_none() && program.parts.in_flow.get(index) == Some(&true);
        Ok(if is_compartment { lowest.max(0.0) } else { lowest })
    }

    /// A random run cannot be repeated by the solver, and `blamed` is then where the formula asks for that.
    fn options_of_run(&self, blamed: &Expr) -> Result<Options, Error> {
        let unsupported = || Error::at(Code::Unsupported, blamed.span).text("what", "in-random-run");
        Ok(Options::of_method(self.run.method.clone().ok_or_else(unsupported)?, self.run.named_params()))
    }
}
