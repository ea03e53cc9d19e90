//! Takes out the conditions that only keep a delayed term from reading the time before the start.

use crate::ast::{Expr, ExprKind, Operator, Statement};

/// The statements as they are once every delay has passed: `if t > tau then cases(t - tau) else 0` loses its `if`.
pub fn after_start_up(statements: &[Statement]) -> Vec<Statement> {
    let mut statements = statements.to_vec();
    let mut exprs: Vec<&mut Expr> = statements.iter_mut().flat_map(|statement| statement.parts_mut().1).collect();
    // A number that equals some delay elsewhere may be a date that does so by chance.
    let mut named: Vec<Expr> = Vec::new();
    for lag in exprs.iter().flat_map(|expr| lags_in(expr)) {
        if !matches!(lag.kind, ExprKind::Number(_)) && !named.iter().any(|other| other.is_same(lag)) {
            named.push(lag.clone());
        }
    }
    for expr in &mut exprs {
        let own: Vec<Expr> = lags_in(expr).into_iter().cloned().collect();
        open_gates(expr, &|time| is_zero(time) || own.iter().chain(&named).any(|lag| lag.is_same(time)));
    }
    statements
}

fn lags_in(expr: &Expr) -> Vec<&Expr> {
    let mut lags = Vec::new();
    expr.each_part(&mut |part| {
        if let ExprKind::Delayed(parts) = &part.kind {
            lags.push(&parts[1]);
        }
    });
    lags
}

fn is_zero(expr: &Expr) -> bool {
    matches!(expr.kind, ExprKind::Number(0.0))
}

fn open_gates(expr: &mut Expr, is_lag: &dyn Fn(&Expr) -> bool) {
    expr.parts_mut().into_iter().for_each(|part| open_gates(part, is_lag));
    let ExprKind::If(parts) = &expr.kind else { return };
    let Some((time, holds_later)) = turning_time(&parts[0]) else { return };
    let (early, late) = if holds_later { (&parts[2], &parts[1]) } else { (&parts[1], &parts[2]) };
    let stands_in = lags_in(early).is_empty() && lags_in(late).iter().any(|lag| lag.is_same(time));
    if stands_in || (is_zero(early) && is_lag(time)) {
        expr.kind = late.kind.clone();
    }
}

/// For a condition such as `t > tau` or `t - tau < 0`: the `tau`, and whether it holds after that time.
pub fn turning_time(condition: &Expr) -> Option<(&Expr, bool)> {
    let ExprKind::Chain(left, rest) = &condition.kind else { return None };
    let (larger, smaller) = match &rest[..] {
        [(Operator::Greater | Operator::GreaterOrEqual, right)] => (&**left, right),
        [(Operator::Less | Operator::LessOrEqual, right)] => (right, &**left),
        _ => return None,
    };
    [(larger, smaller, true), (smaller, larger, false)].into_iter().find_map(|(clock, other, holds_later)| match &clock
        .kind
    {
        ExprKind::Name(name) if name == "t" => Some((other, holds_later)),
        ExprKind::Chain(first, rest) if first.as_name() == Some("t") && is_zero(other) => match &rest[..] {
            [(Operator::Subtract, time)] => Some((time, holds_later)),
            _ => None,
        },
        _ => None,
    })
}
