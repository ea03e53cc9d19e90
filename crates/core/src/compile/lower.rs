//! Syntax to graph nodes, with the check that numbers and conditions each stand where they belong.
//!
//! What recurses is short and never inlined, so that the deepest nesting fits a browser's stack.

use std::f64::consts::PI;

use super::stairs::{Stairs, bad_table};
use crate::ast::walk::{ChainWalk, Link, Step};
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

    /// The names of those, for a guess at a misspelt one.
    fn special_names(&self) -> Vec<&'static str> {
        Vec::new()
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

    #[inline(never)]
    fn number(&mut self, expr: &Expr) -> Result<Id, Error> {
        as_number(self.lower(expr)?, expr.span)
    }

    #[inline(never)]
    fn condition(&mut self, expr: &Expr) -> Result<Id, Error> {
        as_condition(self.lower(expr)?, expr.span)
    }

    fn lower(&mut self, expr: &Expr) -> Result<Value, Error> {
        match &expr.kind {
            ExprKind::Chain(..) => chain(self, expr),
            ExprKind::If(parts) => choice(self, parts),
            ExprKind::Call(call) => match self.special_call(call) {
                Some(value) => value,
                None => function(self, call, expr.span),
            },
            _ => simple(self, expr),
        }
    }
}

/// Anything but a chain, an `if` or a call.
#[inline(never)]
fn simple(scope: &mut (impl Scope + ?Sized), expr: &Expr) -> Result<Value, Error> {
    match &expr.kind {
        ExprKind::Number(value) => Ok(Value::Number(scope.graph().constant(*value))),
        ExprKind::Name(name) if name == "pi" => Ok(Value::Number(scope.graph().constant(PI))),
        ExprKind::Name(name) => scope.lookup(name, expr.span),
        ExprKind::Negate(inner) => scope.number(inner).map(|id| Value::Number(scope.graph().unary(Op::Negate, id))),
        ExprKind::Not(inner) => scope.condition(inner).map(|id| Value::Condition(scope.graph().select(id, ZERO, ONE))),
        ExprKind::Delayed(parts) => scope.delayed(&parts[0], &parts[1]).map(Value::Number),
        _ => Err(Error::at(Code::NoIndex, expr.span)),
    }
}

#[inline(never)]
fn choice(scope: &mut (impl Scope + ?Sized), parts: &[Expr; 3]) -> Result<Value, Error> {
    let mut ids = [ZERO; 3];
    for (i, part) in parts.iter().enumerate() {
        ids[i] = if i == 0 { scope.condition(part) } else { scope.number(part) }?;
    }
    Ok(Value::Number(scope.graph().select(ids[0], ids[1], ids[2])))
}

#[inline(never)]
fn chain(scope: &mut (impl Scope + ?Sized), expr: &Expr) -> Result<Value, Error> {
    let mut value = Value::Number(ZERO);
    let mut left_sides = Vec::new();
    for step in ChainWalk::new(expr) {
        value = match step {
            Step::Chain(..) => continue,
            Step::Operand(operand) => scope.lower(operand),
            Step::Passed(link) => join(scope, &link, value, &mut left_sides),
        }?;
    }
    Ok(value)
}

/// The value of a chain up to this operand. If the chain goes on, that is also kept as a left side.
#[inline(never)]
fn join(
    scope: &mut (impl Scope + ?Sized),
    link: &Link,
    mut value: Value,
    left_sides: &mut Vec<Id>,
) -> Result<Value, Error> {
    let reader = |operator| if matches!(operator, Operator::And | Operator::Or) { as_condition } else { as_number };
    if let Some(operator) = link.before
        && let Some(left) = left_sides.pop()
    {
        value = combine(scope, operator, left, reader(operator)(value, link.operand)?, link.chain);
    }
    if let Some(operator) = link.after {
        left_sides.push(reader(operator)(value, link.first)?);
    }
    Ok(value)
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

#[inline(never)]
fn function(scope: &mut (impl Scope + ?Sized), call: &Call, span: Span) -> Result<Value, Error> {
    if call.function.text == "since" || call.function.text == Call::SINCE_BY_CLOCK {
        return since(scope, call, span);
    }
    let mut arguments = Vec::new();
    for expr in numbers_in(scope, call)? {
        arguments.push(Formula { id: scope.number(expr)?, span: expr.span });
    }
    applied(scope, call, &arguments, span)
}

fn smooth_op(call: &Call) -> Option<Op> {
    FUNCTIONS.iter().find(|entry| entry.0 == call.function.text).map(|entry| entry.1)
}

#[inline(never)]
fn applied(scope: &mut (impl Scope + ?Sized), call: &Call, arguments: &[Formula], span: Span) -> Result<Value, Error> {
    let Some(op) = smooth_op(call) else { return jumping(scope, call, arguments, span).map(Value::Number) };
    let (a, b) = (arguments[0].id, arguments.get(1).map_or(ZERO, |second| second.id));

    // A pulse in time may be written with corners instead of an `if`. Watching the corners keeps a step from missing it.
    let needs = scope.graph().needs(a) | scope.graph().needs(b);
    if matches!(op, Op::Abs | Op::Min | Op::Max) && needs & (TIME | STATES) == TIME {
        compare(scope, Op::Positive, a, b, span);
    }
    Ok(Value::Number(scope.graph().binary(op, a, b)))
}

fn jumping(scope: &mut (impl Scope + ?Sized), call: &Call, arguments: &[Formula], span: Span) -> Result<Id, Error> {
    let mut stairs = Stairs::new(scope.graph(), span);
    let id = stairs.call(&call.function, arguments)?;
    let Stairs { guards, requirements, .. } = stairs;
    if scope.is_continuous() {
        guards.into_iter().for_each(|guard| scope.watch(guard));
    }
    requirements.into_iter().for_each(|requirement| scope.require(requirement));
    Ok(id)
}

/// The arguments of a known function, with a table's lists taken apart.
#[inline(never)]
fn numbers_in<'a>(scope: &mut (impl Scope + ?Sized), call: &'a Call) -> Result<Vec<&'a Expr>, Error> {
    let name = call.function.text.as_str();
    if name == Call::EVERY {
        return Ok(call.arguments.iter().collect());
    } else if smooth_op(call).is_none() && !names::is_calendar_function(name) {
        return Err(unknown_function(scope, call));
    } else if !matches!(name, "linear" | "steps") {
        check_count(call, 1 + usize::from(matches!(name, "min" | "max" | "mod")))?;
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

#[inline(never)]
fn since(scope: &mut (impl Scope + ?Sized), call: &Call, span: Span) -> Result<Value, Error> {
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
    Ok(Value::Number(scope.graph().select(is_on, elapsed, ZERO)))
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
    let known = function_names().chain(scope.special_names());
    let unknown = || names::with_guesses(Error::at(Code::UnknownFunction, span).text("name", name), name, known);
    scope.lookup(name, span).err().filter(may_be_factor).unwrap_or_else(unknown)
}
