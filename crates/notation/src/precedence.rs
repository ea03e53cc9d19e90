//! Where an expression needs brackets. The tree keeps none of its own.

use epilab_core::syntax::{Call, Expr, ExprKind, Operator};

/// From the loosest binding to the tightest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Level {
    Choice,
    Or,
    And,
    Not,
    Comparison,
    Sum,
    Product,
    Power,
    Atom,
}

pub fn of_operator(operator: Operator) -> Level {
    match operator {
        Operator::Or => Level::Or,
        Operator::And => Level::And,
        Operator::Add | Operator::Subtract => Level::Sum,
        Operator::Multiply | Operator::Divide => Level::Product,
        Operator::Power => Level::Power,
        _ => Level::Comparison,
    }
}

/// Whether a call is like `sum(j, I[j])`.
pub fn is_sum(call: &Call) -> bool {
    call.function.text == "sum" && matches!(&call.arguments[..], [index, _, ..] if index.as_name().is_some())
}

pub fn of(expr: &Expr) -> Level {
    match &expr.kind {
        ExprKind::Call(call) if is_sum(call) => Level::Product,
        ExprKind::Number(_) | ExprKind::Name(_) | ExprKind::Call(_) | ExprKind::Member(_) | ExprKind::List(_) => {
            Level::Atom
        }
        ExprKind::Delayed(_) => Level::Atom,
        ExprKind::Negate(_) => Level::Sum,
        ExprKind::Not(_) => Level::Not,
        ExprKind::If(_) => Level::Choice,
        ExprKind::Chain(_, rest) => rest.first().map_or(Level::Atom, |link| of_operator(link.0)),
    }
}

/// Whether an operand needs brackets in a chain of this level.
pub fn needs_brackets(operand: &Expr, level: Level, is_first: bool) -> bool {
    match operand.kind {
        ExprKind::Negate(_) if is_first && level == Level::Product => false,
        _ if is_first && level != Level::Power => of(operand) < level,
        _ => of(operand) <= level,
    }
}
