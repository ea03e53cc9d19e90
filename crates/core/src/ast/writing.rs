//! An expression as text that reads back as the same expression.

use super::expression::{Expr, ExprKind, Name, Operator};

/// How tightly the operands of a product must bind.
const PRODUCT: u8 = Operator::Multiply.level();
const ATOM: u8 = Operator::Power.level() + 1;

fn sign(operator: Operator) -> &'static str {
    match operator {
        Operator::Or => " or ",
        Operator::And => " and ",
        Operator::Less => " < ",
        Operator::LessOrEqual => " <= ",
        Operator::Greater => " > ",
        Operator::GreaterOrEqual => " >= ",
        Operator::Equal => " == ",
        Operator::NotEqual => " != ",
        Operator::Add => " + ",
        Operator::Subtract => " - ",
        Operator::Multiply => " * ",
        Operator::Divide => " / ",
        Operator::Power => "^",
    }
}

fn listed(exprs: &[Expr]) -> String {
    exprs.iter().map(|expr| write(expr, 0)).collect::<Vec<_>>().join(", ")
}

/// With its indices, if it has any.
pub fn written_name(name: &Name) -> String {
    if name.indices.is_empty() { name.text.clone() } else { format!("{}[{}]", name.text, listed(&name.indices)) }
}

/// In brackets, unless it binds more tightly than `floor`.
pub fn write(expr: &Expr, floor: u8) -> String {
    let (text, level) = match &expr.kind {
        ExprKind::Number(value) if *value == 0.0 || (1e-5..1e9).contains(value) => (format!("{value}"), ATOM),
        ExprKind::Number(value) => (format!("{value:e}"), ATOM),
        ExprKind::Name(name) => (name.clone(), ATOM),
        ExprKind::Negate(inner) => (format!("-{}", write(inner, PRODUCT)), PRODUCT),
        ExprKind::Not(inner) => (format!("not {}", write(inner, 3)), 3),
        ExprKind::Call(call) => (format!("{}({})", call.function.text, listed(&call.arguments)), ATOM),
        ExprKind::Member(name) => (written_name(name), ATOM),
        ExprKind::Delayed(parts) => (format!("{}({})", write(&parts[0], 0), write(&parts[1].ago(), 0)), ATOM),
        ExprKind::List(items) => (format!("[{}]", listed(items)), ATOM),
        ExprKind::If(parts) => {
            (format!("if {} then {} else {}", write(&parts[0], 0), write(&parts[1], 1), write(&parts[2], 0)), 1)
        }
        ExprKind::Chain(first, rest) => {
            let level = rest.first().map_or(ATOM, |link| link.0.level());
            let starts_with_minus = level == PRODUCT && matches!(first.kind, ExprKind::Negate(_));
            let mut text = write(first, level - u8::from(starts_with_minus));
            for (operator, operand) in rest {
                text += sign(*operator);
                text += &write(operand, level);
            }
            (text, level)
        }
    };
    if level > floor { text } else { format!("({text})") }
}
