//! `I(t - tau)` in a formula about a run. A run keeps no history, so its model is solved again for the earlier times.

use super::RunScope;
use crate::ast::Expr;
use crate::compile::lower::Scope;
use crate::delays::check_lag;
use crate::graph::Id;
use crate::{Code, Error, Options};

impl RunScope<'_> {
    pub(super) fn earlier(&mut self, quantity: &Expr, lag: &Expr) -> Result<Id, Error> {
        let run = self.run;
        let output = self.named(quantity, Code::NotAState, |symbol, _| run.model.program.output_index(symbol))?;
        let (span, lag) = (lag.span, self.number(lag)?);
        let lag = self.graph.value(lag).ok_or_else(|| Error::at(Code::BadDelay, span).text("what", "varies"))?;
        check_lag(lag, span)?;
        let time = self.input(run.series.len());
        let moment = self.graph.value(time);
        let times = moment.as_ref().map_or(&run.t[..], std::slice::from_ref);
        let rows = run.cache.get_or_compute(format!("earlier {lag} {moment:?}"), || {
            let options = Options { params: run.named_params(), ..Options::default() };
            let earlier = times.iter().map(|t| (t - lag).max(0.0)).collect();
            let again = run.model.simulate(&options.times(earlier).stop(false)).ok()?;
            Some(again.series.into_iter().map(|series| series.values).collect::<Vec<_>>())
        });
        let mut start = run.model.program.start(&run.named_params())?;
        run.model.program.everything.run(&mut start);
        let (start, times) = (start[run.model.program.outputs.ids[output]], times.to_vec());
        let at = move |t: &[f64]| {
            let row = times.partition_point(|&time| time < t[0]);
            match &*rows {
                _ if t[0] < lag => start,
                Some(rows) if times.get(row) == Some(&t[0]) => rows[output].get(row).copied().unwrap_or(f64::NAN),
                _ => f64::NAN,
            }
        };
        Ok(self.defer(vec![time], Box::new(at)))
    }
}
