//! Functions that read a number off the run: its end, its extremes and its switchings.

use super::RunScope;
use crate::ast::{Call, Expr, NameKind};
use crate::compile::lower::{Scope, Value, check_count};
use crate::run::Turn;
use crate::{Code, Error};

/// Each with its number of arguments.
#[rustfmt::skip]
const SUMMARIES: &[(&str, usize)] = &[
    ("final", 1), ("peak", 1), ("peak_time", 1), ("time_on", 1), ("times_on", 1), ("lowest", 1),
    ("when_on", 2), ("when_off", 2), ("lowest_after", 2), ("value_at", 2),
];

impl<'a> RunScope<'a> {
    pub(super) fn summary_names() -> impl Iterator<Item = &'static str> {
        SUMMARIES.iter().map(|entry| entry.0)
    }

    /// How many arguments the summary of this name takes.
    pub(super) fn summary_arguments(name: &str) -> Option<usize> {
        SUMMARIES.iter().find(|entry| entry.0 == name).map(|entry| entry.1)
    }

    /// Whether a name of the model hides the summary of this name.
    pub(super) fn yields_to_names(name: &str) -> bool {
        matches!(name, "lowest" | "lowest_after" | "value_at")
    }

    pub(super) fn summary(&mut self, call: &Call) -> Option<Result<Value, Error>> {
        let function = match (call.function.text.as_str(), call.arguments.len()) {
            ("max", 1) => "peak",
            ("min", 1) => "lowest",
            (other, _) => other,
        };
        let count = Self::summary_arguments(function)?;
        Some(check_count(call, count).and_then(|()| self.summarise(function, &call.arguments)))
    }

    fn summarise(&mut self, function: &str, arguments: &[Expr]) -> Result<Value, Error> {
        let (run, first) = (self.run, &arguments[0]);
        let value = match function {
            "final" => return self.at(run.series.iter().map(|series| series.last), run.end_time, first),
            "when_on" | "when_off" => match self.turns(first)?.get(usize::from(function == "when_off")) {
                Some(turn) => return self.at(turn.outputs.iter().copied(), turn.time, &arguments[1]),
                None => f64::NAN,
            },
            "value_at" => return self.value_at(first, &arguments[1]),
            "lowest" => self.lowest(None, first)?,
            "lowest_after" => self.lowest(Some(first), &arguments[1])?,
            "times_on" => self.turns(first)?.len().div_ceil(2) as f64,
            "time_on" => {
                let length = |spell: &[Turn]| spell.get(1).map_or(run.end_time, |off| off.time) - spell[0].time;
                self.turns(first)?.chunks(2).map(length).sum()
            }
            _ => {
                let program = &run.model.program;
                let peak =
                    run.series[self.named(first, Code::NotAState, |symbol, _| program.output_index(symbol))?].peak;
                if function == "peak" { peak.value } else { peak.time }
            }
        };
        Ok(Value::Number(self.graph.constant(value)))
    }

    pub(super) fn at(&mut self, outputs: impl Iterator<Item = f64>, time: f64, expr: &Expr) -> Result<Value, Error> {
        let outer = self.moment.replace(outputs.chain([time]).collect());
        let value = self.lower(expr);
        self.moment = outer;
        value
    }

    fn turns(&self, expr: &Expr) -> Result<&'a [Turn], Error> {
        let index =
            self.named(expr, Code::NotASwitch, |symbol, _| (symbol.kind == NameKind::Switch).then_some(symbol.index))?;
        Ok(&self.run.turns[index])
    }
}
