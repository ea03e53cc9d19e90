//! A model without delays that has the rest points and the conserved totals of one with them.
//!
//! A delayed term h(t − τ) becomes P / τ, where the new state P follows P′ = h − P / τ. At rest P = τ h, which is
//! what is *in transit*: the integral of h over the last τ. That integral has the same equation with h(t − τ) for
//! P / τ, so a total such as S + I + P is conserved by one model just if it is by the other. Stability differs, and
//! `characteristic` puts the delays back for it.

use crate::ast::{Expr, ExprKind, Name, NameKind, Operator, Statement};
use crate::flows::start_up::{after_start_up, turning_time};
use crate::flows::stays::{drop_delays, present};
use crate::graph::VARYING;
use crate::program::Program;
use crate::program::symbols::Symbol;
use crate::{Error, Model, Span, compile, limits};

pub struct WithTransit {
    /// Its states are the original's, and then those in transit.
    pub model: Model,
    /// False if some `if t > tau` holds back more than a delayed term, so that a total with such a state may be off.
    pub has_exact_start: bool,
}

/// A delayed term.
struct Transit {
    /// The term as it is now, and as it was before the start.
    inflow: Expr,
    history: Expr,
    lag: Expr,
}

struct Rewriter<'a> {
    program: &'a Program,
    transits: Vec<Transit>,
}

pub fn with_transit(program: &Program) -> Result<WithTransit, Error> {
    let mut rewriter = Rewriter { program, transits: Vec::new() };
    let mut statements = program.statements.clone();
    let mut has_exact_start = true;
    for rate in rewriter.rates_in(&mut statements) {
        rewriter.replace_gates(rate);
        rate.each_name(&mut |name, _| has_exact_start &= name != "t");
    }
    let mut statements = after_start_up(&statements);
    rewriter.rates_in(&mut statements).into_iter().for_each(|rate| rewriter.replace_terms(rate));
    Error::at_most("delays", rewriter.transits.len(), limits::EQUILIBRIUM_DELAYS)?;
    statements.iter_mut().flat_map(|statement| statement.parts_mut().1).for_each(drop_delays);
    for (place, Transit { inflow, history, lag }) in rewriter.transits.into_iter().enumerate() {
        let name = Name::generated(&name_of(place));
        let rate = Expr::binary(inflow, Operator::Subtract, outflow(place, &lag));
        let start = Expr::binary(lag, Operator::Multiply, history);
        statements.push(Statement::State { name: name.clone(), start, written: Span::START });
        statements.push(Statement::Equation { name, rate });
    }
    let compiled = compile::from_statements(statements, &[]).map(|it| it.with_groups(program.groups.clone()));
    Ok(WithTransit { model: Model::compiled(compiled)?, has_exact_start })
}

/// No text can hold a name with `#` in it.
fn name_of(place: usize) -> String {
    format!("#{place}")
}

fn outflow(place: usize, lag: &Expr) -> Expr {
    Expr::binary(Expr::name(&name_of(place)), Operator::Divide, lag.clone())
}

impl Rewriter<'_> {
    /// The formulas that the states' rates are made of.
    fn rates_in<'a>(&self, statements: &'a mut [Statement]) -> Vec<&'a mut Expr> {
        let Program { graph, parts, symbols, outputs, .. } = self.program;
        let mut roots = parts.rates.clone();
        // A delayed `let` may itself have delays.
        let used = loop {
            let (used, count) = (graph.used_by(&roots), roots.len());
            let read = parts.delays.iter().filter(|delay| used[delay.value]).map(|delay| outputs.ids[delay.output]);
            roots.extend(read.filter(|&id| !used[id]));
            if roots.len() == count {
                break used;
            }
        };
        let is_used = |name: &Name| symbols.get(&name.text).is_some_and(|symbol| used[parts.lets[symbol.index].id]);
        let rate = |statement: &'a mut Statement| match statement {
            Statement::Flow { rate, .. } | Statement::Equation { rate, .. } => Some(rate),
            Statement::Let { name, value } if is_used(name) => Some(value),
            _ => None,
        };
        statements.iter_mut().filter_map(rate).collect()
    }

    /// Whether all that changes in the expression is delayed by `lag`. If that is `None`, the first delay fills it in.
    fn is_past<'a>(&self, expr: &'a Expr, lag: &mut Option<&'a Expr>) -> bool {
        let Program { graph, parts, symbols, .. } = self.program;
        match &expr.kind {
            ExprKind::Delayed(parts) => lag.get_or_insert(&parts[1]).is_same(&parts[1]),
            ExprKind::Name(name) => match symbols.get(name) {
                Some(Symbol { kind: NameKind::Let, index }) => graph.needs(parts.lets[index].id) & VARYING == 0,
                Some(Symbol { kind, .. }) => kind == NameKind::Param,
                None => name != "t" && !name.starts_with('#'),
            },
            _ => expr.parts().into_iter().all(|part| self.is_past(part, lag)),
        }
    }

    /// The delay of a term that is all in the past.
    fn lag_of<'a>(&self, term: &'a Expr) -> Option<&'a Expr> {
        let mut lag = None;
        self.is_past(term, &mut lag).then_some(lag)?
    }

    /// `if t > tau then h(t - tau) else c` is h(t − τ) with c for its history.
    fn replace_gates(&mut self, expr: &mut Expr) {
        if let ExprKind::If(parts) = &expr.kind
            && let Some((time, holds_later)) = turning_time(&parts[0])
            && let (early, late) = (&parts[1 + usize::from(holds_later)], &parts[2 - usize::from(holds_later)])
            && self.lag_of(late).is_some_and(|lag| lag.is_same(time))
            && self.is_past(early, &mut None)
            && self.lag_of(early).is_none()
        {
            expr.kind = self.add(Transit { inflow: present(late), history: early.clone(), lag: time.clone() });
        } else {
            expr.parts_mut().into_iter().for_each(|part| self.replace_gates(part));
        }
    }

    /// A product is taken whole, so that it can cancel the same product of the present in a total. With groups that
    /// would make a state of each entry of a contact matrix.
    fn replace_terms(&mut self, expr: &mut Expr) {
        let is_term = match &expr.kind {
            ExprKind::Chain(_, rest) if matches!(rest[..], [(Operator::Multiply | Operator::Divide, _), ..]) => {
                self.program.groups.all.is_empty()
            }
            kind => matches!(kind, ExprKind::Delayed(_)),
        };
        match is_term.then(|| self.lag_of(expr).cloned()).flatten() {
            Some(lag) => expr.kind = self.add(Transit { inflow: present(expr), history: present(expr), lag }),
            None => expr.parts_mut().into_iter().for_each(|part| self.replace_terms(part)),
        }
    }

    /// Returns what stands for the term.
    fn add(&mut self, new: Transit) -> ExprKind {
        let is_same = |old: &Transit| {
            old.inflow.is_same(&new.inflow) && old.history.is_same(&new.history) && old.lag.is_same(&new.lag)
        };
        let place = self.transits.iter().position(is_same).unwrap_or(self.transits.len());
        let stand_in = outflow(place, &new.lag).kind;
        // One past the limit is enough for the refusal.
        if place == self.transits.len() && place <= limits::EQUILIBRIUM_DELAYS {
            self.transits.push(new);
        }
        stand_in
    }
}
