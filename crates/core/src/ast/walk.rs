//! A walk through chains inside one another that needs no recursion.
//!
//! One pair of brackets may hold six of them, as in `a or b and c < d + e * f^2`. With a frame for each, the deepest
//! nesting would overflow a browser's stack.

use super::expression::{Expr, ExprKind, Operator};
use crate::Span;

/// What the walk meets next.
pub enum Step<'a> {
    /// The start of a chain, with its first operand and the rest.
    Chain(&'a Expr, &'a [(Operator, Expr)]),
    /// An operand that is no chain.
    Operand(&'a Expr),
    /// The end of any operand.
    Passed(Link),
}

/// An operand's place in its chain.
pub struct Link {
    /// The operators on each side of it. The first operand has none before it, and the last none after.
    pub before: Option<Operator>,
    pub after: Option<Operator>,
    pub operand: Span,
    pub first: Span,
    pub chain: Span,
}

pub struct ChainWalk<'a> {
    next: Option<&'a Expr>,
    /// Each open chain, and how many of its operands have been passed.
    open: Vec<(&'a Expr, usize)>,
}

impl<'a> ChainWalk<'a> {
    pub fn new(expr: &'a Expr) -> Self {
        Self { next: Some(expr), open: Vec::new() }
    }
}

impl<'a> Iterator for ChainWalk<'a> {
    type Item = Step<'a>;

    #[inline(never)]
    fn next(&mut self) -> Option<Step<'a>> {
        if let Some(expr) = self.next.take() {
            let ExprKind::Chain(first, rest) = &expr.kind else { return Some(Step::Operand(expr)) };
            self.open.push((expr, 0));
            self.next = Some(first);
            return Some(Step::Chain(first, rest));
        }
        let (chain, passed) = self.open.pop()?;
        let ExprKind::Chain(first, rest) = &chain.kind else { return None };
        let (before, after) = (rest.get(passed.wrapping_sub(1)), rest.get(passed));
        if let Some((_, operand)) = after {
            self.open.push((chain, passed + 1));
            self.next = Some(operand);
        }
        Some(Step::Passed(Link {
            before: before.map(|link| link.0),
            after: after.map(|link| link.0),
            operand: before.map_or(first.span, |link| link.1.span),
            first: first.span,
            chain: chain.span,
        }))
    }
}

impl Clone for Expr {
    fn clone(&self) -> Self {
        match self.kind {
            ExprKind::Chain(..) => copy_of_chain(self),
            _ => Self { kind: self.kind.clone(), span: self.span },
        }
    }
}

#[inline(never)]
fn copy_of_chain(chain: &Expr) -> Expr {
    let mut operands = Vec::new();
    let mut open: Vec<Vec<(Operator, Expr)>> = Vec::new();
    for step in ChainWalk::new(chain) {
        match step {
            Step::Chain(_, rest) => open.push(Vec::with_capacity(rest.len())),
            Step::Operand(operand) => operands.push(operand.clone()),
            Step::Passed(link) => join_copies(&link, &mut operands, &mut open),
        }
    }
    operands.swap_remove(0)
}

/// `operands` has the first operand of each open chain, and then the one just passed. `open` has their others.
#[inline(never)]
fn join_copies(link: &Link, operands: &mut Vec<Expr>, open: &mut Vec<Vec<(Operator, Expr)>>) {
    if let (Some(operator), Some(rest)) = (link.before, open.last_mut()) {
        rest.extend(operands.pop().map(|operand| (operator, operand)));
    }
    if let Some(rest) = open.pop_if(|_| link.after.is_none())
        && let Some(first) = operands.pop()
    {
        operands.push(Expr { kind: ExprKind::Chain(Box::new(first), rest), span: link.chain });
    }
}
