//! Formulas about a finished run, such as `final(dead)` or `y0 * exp((k - 1) * t)`.
//!
//! They are expressions of the model language, with a few more functions. Pages and searches state what they want
//! to know in these, and so do no arithmetic of their own.

use std::ops::Range;

use crate::compile::lower::{Scope, Value, check_count};
use crate::compile::symbols::{Kind, Symbol};
use crate::graph::{Graph, Id, STATES};
use crate::lang::ast::{Call, Expr, ExprKind};
use crate::run::Turn;
use crate::{Code, Error, Run, Span, lang};

impl Run {
    /// The value of a formula about the whole run; a condition gives 0 or 1. `constants` are further names for it to use.
    pub fn measure(&self, formula: &str, constants: &[(String, f64)]) -> Result<f64, Error> {
        let expr = lang::parse_expression(formula)?;
        let mut scope = RunScope::new(self, constants);
        let id = scope.lower(&expr)?.id();
        scope.graph.value(id).ok_or_else(|| Error::at(Code::VariesInTime, expr.span))
    }

    /// The values of a formula at each of the run's times.
    pub fn curve(&self, formula: &str, constants: &[(String, f64)]) -> Result<Vec<f64>, Error> {
        let mut scope = RunScope::new(self, constants);
        let id = scope.lower(&lang::parse_expression(formula)?)?.id();
        let (tape, mut values) = (scope.graph.live_tape(&[id]), scope.graph.blank_values());
        let at_row = |(row, &t): (usize, &f64)| {
            let inputs = self.series.iter().map(|series| series.values[row]).chain([t]);
            values[scope.inputs.clone()].iter_mut().zip(inputs).for_each(|(slot, value)| *slot = value);
            tape.run(&mut values);
            values[id]
        };
        Ok(self.t.iter().enumerate().map(at_row).collect())
    }
}

struct RunScope<'a> {
    run: &'a Run,
    constants: &'a [(String, f64)],
    graph: Graph,
    /// Every series, then the time.
    inputs: Range<Id>,
    /// The inputs' values at one moment, while inside `final(…)` or the like.
    moment: Option<Vec<f64>>,
}

impl Scope for RunScope<'_> {
    fn graph(&mut self) -> &mut Graph {
        &mut self.graph
    }

    fn lookup(&mut self, name: &str, span: Span) -> Result<Value, Error> {
        let program = &self.run.model.program;
        if let Some((_, value)) = self.constants.iter().find(|constant| constant.0 == name) {
            return Ok(Value::Number(self.graph.constant(*value)));
        } else if name == "t" {
            return Ok(Value::Number(self.input(self.run.series.len())));
        }
        let symbol = program.symbols.find(name, span)?;
        Ok(match program.output_index(symbol) {
            None => Value::Number(self.graph.constant(self.run.params[symbol.index])),
            Some(index) if symbol.kind == Kind::Switch => Value::Switch(self.input(index)),
            Some(index) => Value::Number(self.input(index)),
        })
    }

    fn special_call(&mut self, call: &Call) -> Option<Result<Value, Error>> {
        let count = match call.function.text.as_str() {
            "final" | "peak" | "peak_time" | "time_on" | "times_on" => 1,
            "when_on" | "when_off" => 2,
            _ => return None,
        };
        Some(check_count(call, count).and_then(|()| self.summary(&call.function.text, &call.arguments)))
    }
}

impl<'a> RunScope<'a> {
    fn new(run: &'a Run, constants: &'a [(String, f64)]) -> Self {
        let mut graph = Graph::new();
        Self { inputs: graph.inputs(run.series.len() + 1, STATES), run, constants, graph, moment: None }
    }

    fn input(&mut self, index: usize) -> Id {
        self.moment.as_ref().map_or(self.inputs.start + index, |values| self.graph.constant(values[index]))
    }

    fn summary(&mut self, function: &str, arguments: &[Expr]) -> Result<Value, Error> {
        let (run, first) = (self.run, &arguments[0]);
        let value = match function {
            "final" => return self.at(run.series.iter().map(|series| series.last), run.end_time, first),
            "when_on" | "when_off" => match self.turns(first)?.get(usize::from(function == "when_off")) {
                Some(turn) => return self.at(turn.outputs.iter().copied(), turn.time, &arguments[1]),
                None => f64::NAN,
            },
            "times_on" => self.turns(first)?.len().div_ceil(2) as f64,
            "time_on" => {
                let length = |spell: &[Turn]| spell.get(1).map_or(run.end_time, |off| off.time) - spell[0].time;
                self.turns(first)?.chunks(2).map(length).sum()
            }
            _ => {
                let program = &run.model.program;
                let peak = run.series[self.named(first, Code::NotAState, |symbol| program.output_index(symbol))?].peak;
                if function == "peak" { peak.value } else { peak.time }
            }
        };
        Ok(Value::Number(self.graph.constant(value)))
    }

    fn at(&mut self, outputs: impl Iterator<Item = f64>, time: f64, expr: &Expr) -> Result<Value, Error> {
        let outer = self.moment.replace(outputs.chain([time]).collect());
        let value = self.lower(expr);
        self.moment = outer;
        value
    }

    fn turns(&self, expr: &Expr) -> Result<&'a [Turn], Error> {
        let index =
            self.named(expr, Code::NotASwitch, |symbol| (symbol.kind == Kind::Switch).then_some(symbol.index))?;
        Ok(&self.run.turns[index])
    }

    /// What `pick` makes of an argument that must be a bare name.
    fn named(&self, expr: &Expr, otherwise: Code, pick: impl Fn(Symbol) -> Option<usize>) -> Result<usize, Error> {
        let ExprKind::Name(name) = &expr.kind else { return Err(Error::at(Code::ExpectedName, expr.span)) };
        let symbol = self.run.model.program.symbols.find(name, expr.span)?;
        pick(symbol).ok_or_else(|| Error::at(otherwise, expr.span).text("name", name))
    }
}
