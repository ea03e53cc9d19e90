//! An expression in the model language again.

use epilab_core::syntax::{Expr, ExprKind, Operator};

/// A text for the core to read, not for a person: every compound operand is in brackets.
pub fn expression(expr: &Expr) -> String {
    match &expr.kind {
        ExprKind::Number(value) => format!("{value}"),
        ExprKind::Name(name) => name.clone(),
        ExprKind::Negate(inner) => format!("-{}", operand(inner)),
        ExprKind::Not(inner) => format!("not {}", operand(inner)),
        ExprKind::Chain(first, rest) => rest
            .iter()
            .fold(operand(first), |text, (operator, next)| format!("{text} {} {}", sign(*operator), operand(next))),
        ExprKind::Call(call) => format!("{}({})", call.function.text, listed(&call.arguments)),
        ExprKind::Member(name) => format!("{}[{}]", name.text, listed(&name.indices)),
        ExprKind::Delayed(parts) => format!("{}({})", expression(&parts[0]), expression(&parts[1].ago())),
        ExprKind::List(items) => format!("[{}]", listed(items)),
        ExprKind::If(parts) => {
            format!("if {} then {} else {}", operand(&parts[0]), operand(&parts[1]), operand(&parts[2]))
        }
    }
}

fn listed(exprs: &[Expr]) -> String {
    exprs.iter().map(expression).collect::<Vec<_>>().join(", ")
}

fn operand(expr: &Expr) -> String {
    match expr.kind {
        ExprKind::Name(_) | ExprKind::Call(_) => expression(expr),
        ExprKind::Number(value) if value >= 0.0 => expression(expr),
        _ => format!("({})", expression(expr)),
    }
}

fn sign(operator: Operator) -> &'static str {
    match operator {
        Operator::Or => "or",
        Operator::And => "and",
        Operator::Less => "<",
        Operator::LessOrEqual => "<=",
        Operator::Greater => ">",
        Operator::GreaterOrEqual => ">=",
        Operator::Equal => "==",
        Operator::NotEqual => "!=",
        Operator::Add => "+",
        Operator::Subtract => "-",
        Operator::Multiply => "*",
        Operator::Divide => "/",
        Operator::Power => "^",
    }
}
