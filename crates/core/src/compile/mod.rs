//! Statements to a [`Program`]: names are resolved, the language's rules checked, and expressions put into one graph.

mod delays;
pub mod expand;
pub mod lower;
mod model;
pub mod names;
mod stairs;

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::ast::{Expr, Name, NameKind, Route, Statement};
use crate::graph::{Graph, Id, Op, STATES, SWITCHES, TIME, TIMERS, VARYING, ZERO};
use crate::program::symbols::Symbols;
use crate::program::{Action, Ends, Flow, Formula, Guard, Inputs, Parts, Program, Requirement, Rule};
use crate::{Code, Error, Param, Span, lang, limits};
use lower::{Scope, Value};

/// The program, or every error of the first stage that has any, in the order of the text.
pub fn compile(text: &str) -> Result<Program, Vec<Error>> {
    let lang::Parsed { statements, errors, .. } = lang::parse(text);
    let expanded =
        if errors.is_empty() { expand::expand(statements).map_err(|error| vec![error]) } else { Err(errors) };
    let program =
        expanded.and_then(|(statements, groups)| Ok(from_statements(statements, &[])?.with_groups(Arc::new(groups))));
    program.map_err(|mut errors| {
        errors.sort_by_key(|error| error.span);
        // A line of a group has its fault once for each member.
        errors.dedup_by_key(|error| (error.span, error.code));
        errors.truncate(limits::ERRORS);
        errors
    })
}

/// The `emptied` states count as 0 wherever an expression uses them.
pub fn from_statements(statements: Vec<Statement>, emptied: &[usize]) -> Result<Program, Vec<Error>> {
    amended(statements, emptied, &mut |_, _, _| ())
}

/// `amend` may put in what no text can say, such as derivatives.
pub fn amended(
    statements: Vec<Statement>,
    emptied: &[usize],
    amend: &mut dyn FnMut(&mut Graph, &Inputs, &mut Parts),
) -> Result<Program, Vec<Error>> {
    let Compiler { mut graph, symbols, inputs, mut parts, guards, .. } = Compiler::run(&statements, emptied)?;
    amend(&mut graph, &inputs, &mut parts);
    Ok(Program::new(statements, graph, symbols, inputs, parts, guards.into_values().collect()))
}

struct Compiler {
    graph: Graph,
    symbols: Symbols,
    inputs: Inputs,
    parts: Parts,
    /// Each `let` as it is at t = 0.
    let_starts: Vec<Id>,
    /// Whether names now stand for their values at t = 0.
    at_start: bool,
    /// Whether the amount of a `move` or a `set` is being read.
    in_amount: bool,
    guards: BTreeMap<Id, Guard>,
    emptied: Vec<usize>,
}

impl Scope for Compiler {
    fn graph(&mut self) -> &mut Graph {
        &mut self.graph
    }

    fn lookup(&mut self, name: &str, span: Span) -> Result<Value, Error> {
        if name == "t" {
            return Ok(Value::Number(if self.at_start { ZERO } else { self.inputs.time }));
        }
        let symbol = self.symbols.find(name, span)?;
        let index = symbol.index;
        Ok(match (symbol.kind, self.at_start) {
            (NameKind::Param, _) => Value::Number(self.inputs.params.start + index),
            (NameKind::Switch, _) => Value::Switch(self.inputs.switches.start + index),
            (NameKind::State, false) if self.emptied.contains(&index) => Value::Number(ZERO),
            (NameKind::State, false) => Value::Number(self.inputs.states.start + index),
            (NameKind::State, true) => Value::Number(self.parts.starts[index].id),
            (NameKind::Let, false) => Value::Number(self.parts.lets[index].id),
            (NameKind::Let, true) => Value::Number(self.let_starts[index]),
        })
    }

    fn delayed(&mut self, quantity: &Expr, lag: &Expr) -> Result<Id, Error> {
        if self.at_start { self.number(quantity) } else { self.read_past(quantity, lag) }
    }

    fn watch(&mut self, guard: Guard) {
        if !self.at_start {
            self.guards.entry(guard.truth).or_insert(guard);
        }
    }

    fn is_continuous(&self) -> bool {
        !self.in_amount
    }

    fn require(&mut self, requirement: Requirement) {
        self.parts.requirements.push(requirement);
    }

    fn turned_on(&mut self, switch: &str, span: Span) -> Result<Id, Error> {
        Ok(self.inputs.turned_on.start + self.symbols.find(switch, span)?.index)
    }
}

impl Compiler {
    fn run(statements: &[Statement], emptied: &[usize]) -> Result<Self, Vec<Error>> {
        let symbols = Symbols::declare(statements)?;
        let definitions = names::in_order_of_use(statements).map_err(|error| vec![error])?;
        let mut graph = Graph::new();
        let mut compiler = Self {
            inputs: Inputs::new(&mut graph, &symbols),
            parts: Parts::new(&symbols),
            let_starts: vec![ZERO; symbols.of(NameKind::Let).len()],
            emptied: emptied.to_vec(),
            at_start: false,
            in_amount: false,
            guards: BTreeMap::new(),
            graph,
            symbols,
        };

        // Flows go before equations, so that an equation knows whether its state is in a flow.
        let (equations, others): (Vec<_>, Vec<_>) =
            statements.iter().partition(|statement| matches!(statement, Statement::Equation { .. }));
        let defined = definitions.into_iter().filter_map(|(name, value)| compiler.define(name, value).err());
        let mut errors: Vec<Error> = defined.take(limits::ERRORS).collect();
        let added = others.into_iter().chain(equations).filter_map(|statement| compiler.add(statement).err());
        errors.extend(added.take(limits::ERRORS));
        if errors.is_empty() { Ok(compiler) } else { Err(errors) }
    }

    fn formula(&mut self, expr: &Expr) -> Result<Formula, Error> {
        Ok(Formula { id: self.number(expr)?, span: expr.span })
    }

    fn define(&mut self, name: &Name, value: &Expr) -> Result<(), Error> {
        let symbol = self.symbols.find(&name.text, name.span)?;
        self.at_start = true;
        let start = self.formula(value);
        self.at_start = false;
        let start = start?;
        if symbol.kind == NameKind::Let {
            self.let_starts[symbol.index] = start.id;
            self.parts.lets[symbol.index] = self.formula(value)?;
        } else if self.graph.needs(start.id) & SWITCHES != 0 {
            return Err(Error::at(Code::SwitchInStart, value.span).text("name", &name.text));
        } else {
            self.parts.starts[symbol.index] = start;
        }
        Ok(())
    }

    fn add(&mut self, statement: &Statement) -> Result<(), Error> {
        match statement {
            Statement::State { .. } | Statement::Let { .. } | Statement::Index { .. } | Statement::Function { .. } => {}
            Statement::Param { name, value, range, .. } => {
                let param = self.param(name, value, range.as_ref())?;
                self.parts.params.push(param);
            }
            Statement::Infected(names) => {
                for name in names {
                    let state = self.symbols.state(name)?;
                    if !self.parts.infected.contains(&state) {
                        self.parts.infected.push(state);
                    }
                }
            }
            Statement::Flow { infects, route, rate } => {
                let flow = Flow { infects: *infects, ends: self.ends(route)?, rate: self.formula(rate)? };
                for (state, op) in [(flow.ends.from, Op::Subtract), (flow.ends.to, Op::Add)] {
                    if let Some(state) = state {
                        let total = &mut self.parts.rates[state];
                        *total = self.graph.binary(op, *total, flow.rate.id);
                        self.parts.in_flow[state] = true;
                    }
                }
                self.parts.flows.push(flow);
            }
            Statement::Noise { route, strength } => {
                let noise = Flow { infects: false, ends: self.ends(route)?, rate: self.formula(strength)? };
                self.parts.noises.push(noise);
            }
            Statement::Equation { name, rate } => {
                let state = self.symbols.state(name)?;
                if self.parts.in_flow[state] || self.parts.has_equation[state] {
                    let code =
                        if self.parts.has_equation[state] { Code::DuplicateEquation } else { Code::EquationAndFlow };
                    return Err(Error::at(code, name.span).text("name", &name.text));
                }
                self.parts.has_equation[state] = true;
                let rate = self.formula(rate)?;
                self.parts.rates[state] = rate.id;
                self.parts.equations.push(rate);
            }
            Statement::Switch { name, once, on, off } => {
                let when = self.condition(on)?;
                let needs = self.graph.needs(when);
                let action = Action::Switch {
                    index: self.symbols.find(&name.text, name.span)?.index,
                    once: *once,
                    by_calendar: needs & VARYING == TIME || needs & (TIMERS | STATES) == TIMERS,
                    off: off.as_ref().map_or(Ok(ZERO), |off| self.condition(off))?,
                };
                self.parts.rules.push(Rule { when, repeats: false, has_first: false, action, span: name.span });
            }
            Statement::Move { route, amount, when } => {
                let action = Action::Move { ends: self.ends(route)?, amount: self.amount(amount)?, replaces: false };
                self.rule(when, action)?;
            }
            Statement::Set { name, value, when } => {
                let ends = Ends { from: None, to: Some(self.symbols.state(name)?) };
                let action = Action::Move { ends, amount: self.amount(value)?, replaces: true };
                self.rule(when, action)?;
            }
            Statement::Stop(when) => self.rule(when, Action::Stop)?,
        }
        Ok(())
    }

    fn amount(&mut self, expr: &Expr) -> Result<Formula, Error> {
        self.in_amount = true;
        let amount = self.formula(expr);
        self.in_amount = false;
        amount
    }

    fn rule(&mut self, when: &Expr, action: Action) -> Result<(), Error> {
        let repeats = when.is_every();
        let id = if repeats { self.number(when) } else { self.condition(when) }?;
        let has_first = repeats && when.parts().len() > 2;
        self.parts.rules.push(Rule { when: id, repeats, has_first, action, span: when.span });
        Ok(())
    }

    fn ends(&self, route: &Route) -> Result<Ends, Error> {
        let state = |end: &Option<Name>| end.as_ref().map(|name| self.symbols.state(name)).transpose();
        Ok(Ends { from: state(&route.from)?, to: state(&route.to)? })
    }

    fn param(&mut self, name: &Name, value: &Expr, range: Option<&[Expr; 2]>) -> Result<Param, Error> {
        let mut param = Param { name: name.text.clone(), value: self.constant(value)?, range: None };
        if let Some([low, high]) = range {
            let span = low.span.to(high.span);
            let (low, high) = (self.constant(low)?, self.constant(high)?);
            if low >= high {
                return Err(Error::at(Code::EmptyRange, span));
            }
            if !(low..=high).contains(&param.value) {
                let error = Error::at(Code::OutsideRange, value.span).text("name", &name.text);
                return Err(error.number("low", low).number("high", high));
            }
            param.range = Some((low, high));
        }
        Ok(param)
    }

    fn constant(&mut self, expr: &Expr) -> Result<f64, Error> {
        let id = self.number(expr)?;
        let mut named = None;
        expr.each_name(&mut |name, span| named = named.or((name != "pi").then_some((name, span))));
        if let Some((name, span)) = named {
            return Err(Error::at(Code::NotConstant, span).text("name", name));
        }
        self.graph.value(id).filter(|value| value.is_finite()).ok_or_else(|| Error::at(Code::NotANumber, expr.span))
    }
}
