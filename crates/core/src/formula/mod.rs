//! Formulas about a finished run, such as `final(dead)` or `y0 * exp((k - 1) * t)`.
//!
//! They are expressions of the model language, with more functions. Pages and searches state what they want to know in
//! these, and so do no arithmetic of their own.

mod again;
mod analyses;
pub mod comparisons;
mod delays;
mod summaries;

use std::ops::Range;

use crate::ast::{Call, Expr, ExprKind, NameKind};
use crate::compile::expand::Surroundings;
use crate::compile::lower::{Scope, Value};
use crate::graph::{Graph, Id, STATES};
use crate::program::symbols::Symbol;
use crate::{Code, Error, Run, Span, limits, work};

impl Run {
    /// The value of a formula about the whole run; a condition gives 0 or 1. `constants` are further names for it to use.
    pub fn measure(&self, formula: &str, constants: &[(String, f64)]) -> Result<f64, Error> {
        let mut scope = RunScope::new(self, constants, "t");
        let value = scope.constant(&scope.parse(formula)?)?;
        work::check()?;
        Ok(value)
    }

    /// The values of a formula at each of the run's times.
    pub fn curve(&self, formula: &str, constants: &[(String, f64)]) -> Result<Vec<f64>, Error> {
        RunScope::new(self, constants, "t").evaluate(formula, &self.t, |series, row| series.values[row])
    }

    /// The values of a formula as a variable of your choosing takes these values. It cannot use the run's series.
    pub fn graph(
        &self,
        formula: &str,
        constants: &[(String, f64)],
        over: &str,
        values: &[f64],
    ) -> Result<Vec<f64>, Error> {
        if values.len() > limits::VALUES {
            return Err(Error::new(Code::TooManyValues).number("limit", limits::VALUES as f64));
        }
        RunScope::new(self, constants, over).evaluate(formula, values, |_, _| f64::NAN)
    }
}

/// A function that the graph has no operation for. Its value enters the graph as an input.
struct Deferred<'a> {
    result: Id,
    arguments: Vec<Id>,
    function: Function<'a>,
}

type Function<'a> = Box<dyn FnMut(&[f64]) -> f64 + 'a>;

/// Functions that only some formulas have. They are reached through this trait alone, so that a page which does not use
/// them need not load them.
trait MoreFunctions {
    fn has(&self, name: &str) -> bool;

    fn call(&self, scope: &mut RunScope, call: &Call) -> Result<Value, Error>;
}

struct RunScope<'a> {
    run: &'a Run,
    constants: &'a [(String, f64)],
    /// The name of the last input: the time, or what stands in its place.
    variable: &'a str,
    graph: Graph,
    /// Every series, then the variable.
    inputs: Range<Id>,
    /// The inputs' values at one moment, while inside `final(…)` or the like.
    moment: Option<Vec<f64>>,
    deferred: Vec<Deferred<'a>>,
    more: Option<&'a dyn MoreFunctions>,
}

impl Scope for RunScope<'_> {
    fn graph(&mut self) -> &mut Graph {
        &mut self.graph
    }

    fn lookup(&mut self, name: &str, span: Span) -> Result<Value, Error> {
        let program = &self.run.model.program;
        if name == if self.moment.is_some() { "t" } else { self.variable } {
            return Ok(Value::Number(self.input(self.run.series.len())));
        } else if let Some((_, value)) = self.constants.iter().find(|constant| constant.0 == name) {
            return Ok(Value::Number(self.graph.constant(*value)));
        }
        let symbol = program.symbols.find(name, span).map_err(|error| match name {
            "R0" | "R_0" | "R₀" | "r_0" | "r0" => {
                Error::at(Code::UnknownName, span).text("name", name).fix("r0()".to_owned())
            }
            _ => error,
        })?;
        Ok(match program.output_index(symbol) {
            None => Value::Number(self.graph.constant(self.run.params[symbol.index])),
            Some(index) if symbol.kind == NameKind::Switch => Value::Switch(self.input(index)),
            Some(index) => Value::Number(self.input(index)),
        })
    }

    fn turned_on(&mut self, switch: &str, span: Span) -> Result<Id, Error> {
        let (run, now) = (self.run, self.lookup("t", span)?.id());
        let index = run.model.program.symbols.find(switch, span)?.index;
        Ok(self.defer(vec![now], Box::new(move |now| run.turned_on(index, now[0]))))
    }

    fn delayed(&mut self, quantity: &Expr, lag: &Expr) -> Result<Id, Error> {
        self.earlier(quantity, lag)
    }

    fn special_names(&self) -> Vec<&'static str> {
        Self::summary_names().chain(Self::analysis_names()).collect()
    }

    fn special_call(&mut self, call: &Call) -> Option<Result<Value, Error>> {
        if let Some(more) = self.more.filter(|more| more.has(&call.function.text)) {
            return Some(more.call(self, call));
        }
        self.summary(call).or_else(|| self.analysis(call).map(|id| id.map(Value::Number)))
    }
}

impl<'a> RunScope<'a> {
    fn new(run: &'a Run, constants: &'a [(String, f64)], variable: &'a str) -> Self {
        let mut graph = Graph::new();
        let inputs = graph.inputs(run.series.len() + 1, STATES);
        Self { run, constants, variable, graph, inputs, moment: None, deferred: Vec::new(), more: None }
    }

    /// Reads a formula, and pays the work meter for compiling it.
    fn parse(&self, formula: &str) -> Result<Expr, Error> {
        work::reserve(10 + formula.len(), 150)?;
        let program = &self.run.model.program;
        let constant =
            |name: &str| self.constants.iter().find(|constant| constant.0 == name).map(|constant| constant.1);
        // `lowest(1 - x)` is a product if there is a number of that name.
        let is_hidden = |name: &str| {
            Self::yields_to_names(name) && (constant(name).is_some() || program.symbols.get(name).is_some())
        };
        let surroundings = Surroundings {
            is_own: &|name| name == self.variable || constant(name).is_some(),
            value_of: &|name| constant(name).or_else(|| Some(self.run.params[program.param_index(name).ok()?])),
            is_function: &|name| {
                (Self::summary_arguments(name).is_some() && !is_hidden(name))
                    || Self::analysis_names().any(|analysis| analysis == name)
                    || self.more.is_some_and(|more| more.has(name))
            },
        };
        program.read_formula(formula, &surroundings)
    }

    fn input(&mut self, index: usize) -> Id {
        self.moment.as_ref().map_or(self.inputs.start + index, |values| self.graph.constant(values[index]))
    }

    fn constant(&mut self, expr: &Expr) -> Result<f64, Error> {
        let id = self.lower(expr)?.id();
        self.graph.value(id).ok_or_else(|| Error::at(Code::VariesInTime, expr.span))
    }

    fn defer(&mut self, arguments: Vec<Id>, mut function: Function<'a>) -> Id {
        if let Some(values) = arguments.iter().map(|&id| self.graph.value(id)).collect::<Option<Vec<f64>>>() {
            return self.graph.constant(function(&values));
        }
        let result = self.graph.inputs(1, STATES).start;
        self.deferred.push(Deferred { result, arguments, function });
        result
    }

    fn evaluate(
        mut self,
        formula: &str,
        along: &[f64],
        read: fn(&crate::Series, usize) -> f64,
    ) -> Result<Vec<f64>, Error> {
        let id = self.lower(&self.parse(formula)?)?.id();
        let tape = self.graph.live_tape(&[id]);
        let mut values = self.graph.blank_values();
        let tapes: Vec<_> = self.deferred.iter().map(|call| self.graph.live_tape(&call.arguments)).collect();
        let used = self
            .graph
            .used_by(&self.deferred.iter().flat_map(|call| call.arguments.clone()).chain([id]).collect::<Vec<_>>());
        let series: Vec<_> = self.inputs.clone().zip(&self.run.series).filter(|&(input, _)| used[input]).collect();
        work::reserve(along.len(), 10 + 3 * series.len() + 80 * self.deferred.len())?;
        let mut results = Vec::with_capacity(along.len());
        for (row, &variable) in along.iter().enumerate() {
            series.iter().for_each(|&(input, series)| values[input] = read(series, row));
            values[self.inputs.end - 1] = variable;
            for (call, tape) in self.deferred.iter_mut().zip(&tapes) {
                tape.run(&mut values);
                values[call.result] = (call.function)(&call.arguments.iter().map(|&id| values[id]).collect::<Vec<_>>());
            }
            tape.run(&mut values);
            work::check()?;
            results.push(values[id]);
        }
        Ok(results)
    }

    /// What `pick` makes of an argument that must be a bare name.
    fn named<'e, T>(
        &self,
        expr: &'e Expr,
        otherwise: Code,
        pick: impl Fn(Symbol, &'e str) -> Option<T>,
    ) -> Result<T, Error> {
        let ExprKind::Name(name) = &expr.kind else { return Err(Error::at(Code::ExpectedName, expr.span)) };
        let symbol = self.run.model.program.symbols.find(name, expr.span)?;
        pick(symbol, name).ok_or_else(|| Error::at(otherwise, expr.span).text("name", name))
    }
}
