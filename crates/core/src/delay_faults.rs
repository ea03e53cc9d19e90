//! Tells when a delay is behind a state that falls below zero, or behind a run that fails.

use crate::flows::stays::drop_delays;
use crate::graph::PAST;
use crate::{Code, Error, Model, Options, Run, compile, flows};

/// A state is below zero by more than the solver's error once it is so by this share of its peak.
const LEAST_OVERDRAFT: f64 = 1e-6;

/// The first state with a delay in its equation that falls below zero although it seems to count people, and whether
/// the time before the start drains it.
fn overdrawn(run: &Run) -> Option<(usize, bool)> {
    let (program, parts) = (&*run.model.program, &run.model.program.parts);
    let fall = |state: usize| {
        let series = &run.series[state];
        let row = series.values.iter().position(|&value| value < -LEAST_OVERDRAFT * series.peak.value.abs())?;
        (row > 0 && parts.has_equation[state] && program.graph.needs(parts.rates[state]) & PAST != 0)
            .then_some((row, state))
    };
    let (_, state) = (0..parts.rates.len()).filter_map(fall).min()?;
    let rate_at_start = program.drained_from_start(&run.params, state);
    // A stock that loses just what it gained a while ago starts at rest. The x of x' = -x(t - 1) does not.
    let is_people =
        rate_at_start == Some(0.0) || !parts.infected.is_empty() || !flows::guess_infected(program).is_empty();
    is_people.then_some((state, rate_at_start.is_some()))
}

impl Model {
    /// A warning if a delay takes a state of plain equations below zero in this run. A flow would be refused for that.
    #[doc(hidden)]
    pub fn delay_warning(&self, options: &Options) -> Option<Error> {
        let parts = &self.program.parts;
        if parts.delays.is_empty() || parts.equations.is_empty() {
            return None;
        }
        let (state, is_from_start) = overdrawn(&self.simulate(options).ok()?)?;
        let equation = parts.equations.iter().find(|equation| equation.id == parts.rates[state])?;
        let warning = Error::at(Code::BelowZero, equation.span).text("name", self.program.state_name(state));
        Some(warning.text("what", if is_from_start { "start" } else { "delay" }))
    }

    /// The error of a run with these options. It gains the argument `delay` if the run blew up or got stuck, and
    /// the same model with no delays goes on for twice as long.
    #[doc(hidden)]
    pub fn blame_delays(&self, error: Error, options: &Options) -> Error {
        let may_be_due = self.has_delays() && matches!(error.code, Code::BlowUp | Code::SolverStuck | Code::NotANumber);
        let Some(run) = error.run.as_ref().filter(|run| may_be_due && run.end_time > 0.0) else { return error };
        let mut statements = self.program.statements.clone();
        statements.iter_mut().flat_map(|statement| statement.parts_mut().1).for_each(drop_delays);
        let at_once = compile::from_statements(statements, &[]).map(|it| it.with_groups(self.program.groups.clone()));
        let longer = options.clone().until(2.0 * run.end_time).times(Vec::new());
        if Model::compiled(at_once).and_then(|model| model.simulate(&longer)).is_err() {
            return error;
        }
        let is_from_start = overdrawn(run).is_some_and(|(_, is_from_start)| is_from_start);
        error.text("delay", if is_from_start { "start" } else { "overshoot" })
    }
}
