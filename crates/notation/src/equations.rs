//! Each state's rate of change as a list of terms: the model as a system of differential equations.

use epilab_core::syntax::{Expr, ExprKind, Operator, Statement};
use epilab_core::{Model, Span};

/// For each state, the sum of its flows, or its own equation.
pub fn rates(model: &Model) -> Vec<(&str, Expr)> {
    let states = model.statements().iter().filter_map(|statement| match statement {
        Statement::State { name, .. } => Some(name),
        _ => None,
    });
    let rate = |name: &str, span| {
        let mut terms = Vec::new();
        for statement in model.statements() {
            match statement {
                Statement::Equation { name: own, rate } if own.text == name => {
                    terms.push((Operator::Add, rate.clone()))
                }
                Statement::Flow { route, rate, .. } => {
                    let ends = [(Operator::Add, &route.to), (Operator::Subtract, &route.from)].into_iter();
                    let ours = ends.filter(|end| end.1.as_ref().is_some_and(|end| end.text == name));
                    terms.extend(ours.map(|end| (end.0, rate.clone())));
                }
                _ => {}
            }
        }
        added(terms, span)
    };
    states.map(|name| (name.text.as_str(), rate(&name.text, name.span))).collect()
}

/// The gains, less the losses.
pub fn added(mut terms: Vec<(Operator, Expr)>, span: Span) -> Expr {
    terms.sort_by_key(|term| term.0 == Operator::Subtract);
    let expr = |kind| Expr { kind, span };
    let first = match (!terms.is_empty()).then(|| terms.remove(0)) {
        None => expr(ExprKind::Number(0.0)),
        Some((Operator::Subtract, first)) => expr(ExprKind::Negate(Box::new(first))),
        Some((_, first)) => first,
    };
    if terms.is_empty() { first } else { expr(ExprKind::Chain(Box::new(first), terms)) }
}
