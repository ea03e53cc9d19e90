//! Syntax to graph nodes, with the check that numbers and conditions each stand where they belong.

use std::f64::consts::PI;

use super::stairs::{Stairs, bad_table};
use crate::ast::{Call, Expr, ExprKind, Operator};
use crate::graph::{Graph, Id, ONE, Op, STATES, TIME, VARYING, ZERO};
use crate::lang::names::{self, CALENDAR_FUNCTIONS, FUNCTIONS};
use crate::program::{Formula, Guard, Requirement};
use crate::{Code, Error, Span};

pub fn function_names() -> impl Iterator<Item = &'static str> {
    FUNCTIONS.iter().map(|&(name, _)| name).chain(CALENDAR_FUNCTIONS.iter().copied())
}

pub fn function_name(op: Op) -> Option<&'static str> {
    FUNCTIONS.iter().find(|entry| entry.1 == op).map(|entry| entry.0)
}

#[derive(Clone, Copy)]
pub enum Value {
    Number(Id),
    Condition(Id),
    /// Serves as either.
    Switch(Id),
}

impl Value {
    pub fn id(self) -> Id {
        let (Value::Number(id) | Value::Condition(id) | Value::Switch(id)) = self;
        id
    }
}

/// What names mean. A model and a formula about a run differ only in this.
pub trait Scope {
    fn graph(&mut self) -> &mut Graph;

    fn lookup(&mut self, name: &str, span: Span) -> Result<Value, Error>;

    /// A call of something that is no mathematical function, if this scope has such a thing.
    fn special_call(&mut self, _call: &Call) -> Option<Result<Value, Error>> {
        None
    }

    fn watch(&mut self, _guard: Guard) {}

    /// False where a value is needed only at single instants, so that its jumps need not be found.
    fn is_continuous(&self) -> bool {
        true
    }

    fn require(&mut self, _requirement: Requirement) {}

    /// The time at which the switch of this name last turned on.
    fn turned_on(&mut self, _switch: &str, span: Span) -> Result<Id, Error> {
        Err(Error::at(Code::VariesInTime, span))
    }

    /// A quantity as it was `lag` ago.
    fn delayed(&mut self, _quantity: &Expr, lag: &Expr) -> Result<Id, Error> {
        Err(Error::at(Code::NotConstant, lag.span).text("name", "t"))
    }

    fn number(&mut self, expr: &Expr) -> Result<Id, Error> {
        as_number(self.lower(expr)?, expr.span)
    }

    fn condition(&mut self, expr: &Expr) -> Result<Id, Error> {
        as_condition(self.lower(expr)?, expr.span)
    }

    fn lower(&mut self, expr: &Expr) -> Result<Value, Error> {
        Ok(match &expr.kind {
            ExprKind::Number(value) => Value::Number(self.graph().constant(*value)),
            ExprKind::Name(name) if name == "pi" => Value::Number(self.graph().constant(PI)),
            ExprKind::Name(name) => self.lookup(name, expr.span)?,
            ExprKind::Negate(inner) => {
                let inner = self.number(inner)?;
                Value::Number(self.graph().unary(Op::Negate, inner))
            }
            ExprKind::Not(inner) => {
                let inner = self.condition(inner)?;
                Value::Condition(self.graph().select(inner, ZERO, ONE))
            }
            ExprKind::If(parts) => {
                let condition = self.condition(&parts[0])?;
                let then = self.number(&parts[1])?;
                let otherwise = self.number(&parts[2])?;
                Value::Number(self.graph().select(condition, then, otherwise))
            }
            ExprKind::Call(call) => self.special_call(call).unwrap_or_else(|| function(self, call, expr.span))?,
            ExprKind::Delayed(parts) => Value::Number(self.delayed(&parts[0], &parts[1])?),
            ExprKind::Member(_) | ExprKind::List(_) => return Err(Error::at(Code::NoIndex, expr.span)),
            ExprKind::Chain(first, rest) => {
                let mut left = self.lower(first)?;
                for (operator, operand) in rest {
                    let read = if matches!(operator, Operator::And | Operator::Or) { as_condition } else { as_number };
                    let a = read(left, first.span)?;
                    let b = read(self.lower(operand)?, operand.span)?;
                    left = combine(self, *operator, a, b, expr.span);
                }
                left
            }
        })
    }
}

fn as_number(value: Value, span: Span) -> Result<Id, Error> {
    match value {
        Value::Condition(_) => Err(Error::at(Code::ConditionAsNumber, span)),
        _ => Ok(value.id()),
    }
}

fn as_condition(value: Value, span: Span) -> Result<Id, Error> {
    match value {
        Value::Number(_) => Err(Error::at(Code::ExpectedCondition, span)),
        _ => Ok(value.id()),
    }
}

fn combine(scope: &mut (impl Scope + ?Sized), operator: Operator, a: Id, b: Id, span: Span) -> Value {
    let graph = scope.graph();
    match operator {
        Operator::Add => Value::Number(graph.binary(Op::Add, a, b)),
        Operator::Subtract => Value::Number(graph.binary(Op::Subtract, a, b)),
        Operator::Multiply => Value::Number(graph.binary(Op::Multiply, a, b)),
        Operator::Divide => Value::Number(graph.binary(Op::Divide, a, b)),
        Operator::Power => Value::Number(graph.binary(Op::Power, a, b)),
        Operator::And => Value::Condition(graph.select(a, b, ZERO)),
        Operator::Or => Value::Condition(graph.select(a, ONE, b)),
        Operator::Greater => Value::Condition(compare(scope, Op::Positive, a, b, span)),
        Operator::GreaterOrEqual => Value::Condition(compare(scope, Op::NonNegative, a, b, span)),
        Operator::Equal | Operator::NotEqual => {
            let difference = graph.binary(Op::Subtract, a, b);
            let distance = graph.unary(Op::Abs, difference);
            let differs = graph.unary(Op::Positive, distance);
            Value::Condition(if operator == Operator::Equal { graph.select(differs, ZERO, ONE) } else { differs })
        }
        Operator::Less => Value::Condition(compare(scope, Op::Positive, b, a, span)),
        Operator::LessOrEqual => Value::Condition(compare(scope, Op::NonNegative, b, a, span)),
    }
}

fn compare(scope: &mut (impl Scope + ?Sized), op: Op, larger: Id, smaller: Id, span: Span) -> Id {
    let margin = scope.graph().binary(Op::Subtract, larger, smaller);
    let truth = scope.graph().unary(op, margin);
    if scope.graph().needs(margin) & VARYING != 0 {
        scope.watch(Guard { truth, margin, op, span });
    }
    truth
}

fn function(scope: &mut (impl Scope + ?Sized), call: &Call, span: Span) -> Result<Value, Error> {
    match call.function.text.as_str() {
        "since" | Call::SINCE_BY_CLOCK => return since(scope, call, span).map(Value::Number),
        name if name == Call::EVERY || names::is_calendar_function(name) => {
            return jumping(scope, call, span).map(Value::Number);
        }
        _ => {}
    }
    let Some(&(_, op)) = FUNCTIONS.iter().find(|entry| entry.0 == call.function.text) else {
        return Err(unknown_function(scope, call));
    };
    let count = if matches!(op, Op::Min | Op::Max) { 2 } else { 1 };
    check_count(call, count)?;
    let a = scope.number(&call.arguments[0])?;
    let b = call.arguments.get(1).map_or(Ok(ZERO), |second| scope.number(second))?;

    // A pulse in time may be written with corners instead of an `if`. Watching the corners keeps a step from missing it.
    let needs = scope.graph().needs(a) | scope.graph().needs(b);
    if matches!(op, Op::Abs | Op::Min | Op::Max) && needs & (TIME | STATES) == TIME {
        compare(scope, Op::Positive, a, b, span);
    }
    Ok(Value::Number(scope.graph().binary(op, a, b)))
}

fn jumping(scope: &mut (impl Scope + ?Sized), call: &Call, span: Span) -> Result<Id, Error> {
    let mut arguments = Vec::new();
    for expr in numbers_in(call)? {
        arguments.push(Formula { id: scope.number(expr)?, span: expr.span });
    }
    let mut stairs = Stairs::new(scope.graph(), span);
    let id = stairs.call(&call.function, &arguments)?;
    let Stairs { guards, requirements, .. } = stairs;
    if scope.is_continuous() {
        guards.into_iter().for_each(|guard| scope.watch(guard));
    }
    requirements.into_iter().for_each(|requirement| scope.require(requirement));
    Ok(id)
}

/// The arguments of a function that jumps, with a table's lists taken apart.
fn numbers_in(call: &Call) -> Result<Vec<&Expr>, Error> {
    let name = call.function.text.as_str();
    if !matches!(name, "linear" | "steps") {
        check_count(call, 1 + usize::from(matches!(name, "mod" | Call::EVERY)))?;
        return Ok(call.arguments.iter().collect());
    }
    let [x, Expr { kind: ExprKind::List(points), .. }, Expr { kind: ExprKind::List(values), span }] =
        &call.arguments[..]
    else {
        return Err(bad_table(&call.function, "form", call.function.span));
    };
    if points.len() != values.len() {
        let error = bad_table(&call.function, "lengths", *span);
        return Err(error.number("first", points.len() as f64).number("second", values.len() as f64));
    }
    Ok([x].into_iter().chain(points).chain(values).collect())
}

fn since(scope: &mut (impl Scope + ?Sized), call: &Call, span: Span) -> Result<Id, Error> {
    check_count(call, 1 + usize::from(call.function.text == Call::SINCE_BY_CLOCK))?;
    let switch = &call.arguments[0];
    let (Some(name), Value::Switch(is_on)) = (switch.as_name(), scope.lower(switch)?) else {
        return Err(Error::at(Code::OtherNotation, switch.span).text("what", "since"));
    };
    let start = scope.turned_on(name, switch.span)?;
    let elapsed = if let Some(clock) = call.arguments.get(1) {
        let now = scope.number(clock)?;
        let elapsed = scope.graph().binary(Op::Subtract, now, start);
        scope.graph().binary(Op::Max, elapsed, ZERO)
    } else {
        let now = scope.lookup("t", span)?.id();
        scope.graph().binary(Op::Subtract, now, start)
    };
    Ok(scope.graph().select(is_on, elapsed, ZERO))
}

pub fn check_count(call: &Call, count: usize) -> Result<(), Error> {
    match call.tight_comma {
        _ if call.arguments.len() == count => Ok(()),
        Some(comma) if call.arguments.len() > count => Err(Error::at(Code::DecimalComma, comma)),
        _ => Err(Error::at(Code::ArgumentCount, call.function.span)
            .text("name", &call.function.text)
            .number("count", count as f64)),
    }
}

fn unknown_function(scope: &mut (impl Scope + ?Sized), call: &Call) -> Error {
    let (name, span) = (call.function.text.as_str(), call.function.span);
    // The `k` of `k(1 - x)` may be a factor that is misspelt, or was never defined.
    let may_be_factor = |error: &Error| {
        call.arguments.len() == 1 && (error.fix.is_some() || name.chars().count() == 1 || names::is_greek(name))
    };
    let unknown =
        || names::with_guesses(Error::at(Code::UnknownFunction, span).text("name", name), name, function_names());
    scope.lookup(name, span).err().filter(may_be_factor).unwrap_or_else(unknown)
}
