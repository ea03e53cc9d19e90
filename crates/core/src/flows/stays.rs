//! A model without delays that has the same R0.
//!
//! R0 counts cases, whenever they come, so a delay in a gain is simply dropped (Zhao, 2017). That is wrong for a loss.
//! But a loss that repeats a share p of a state's inflow, τ later, is a stay of fixed length. It becomes a loss at the
//! steady rate k that lets the same share out, after the same mean stay. If other ways out have the rate μ, and all
//! such shares add up to P, then k = μ p / (1 − P). If there are none, k = p / Σ p τ.

use std::collections::BTreeMap;

use super::terms::Reader;
use crate::ast::Operator::{Add, And, Divide, Greater, Less, LessOrEqual, Multiply, Or, Subtract};
use crate::ast::{Expr, ExprKind, Name, Operator, Statement};
use crate::compile::names::in_order_of_use;
use crate::graph::PAST;
use crate::program::Program;
use crate::{Code, Error, Model, Span, compile, work};

/// Products, `let`s and factors that are opened in one rate.
const MAX_PARTS: usize = 160;
/// Factors without a state in one rate. Every subset of them is tried.
const MAX_CONSTANT_FACTORS: usize = 10;

type Factors = Vec<(Operator, Expr)>;

pub struct Undelayed {
    pub statements: Vec<Statement>,
    /// The `let`s that must be 1 for the R0 to be the same, each with the rate that it is about.
    pub conditions: Vec<Name>,
}

/// The delays with which an expression takes its states.
#[derive(Clone)]
struct Lags {
    /// One of them, and all of their range, at arbitrary values of the parameters.
    least: Expr,
    range: [f64; 2],
}

/// A flow that repeats a share of what entered its source.
struct Echo {
    share: Expr,
    stay: Expr,
}

struct Analysis<'a> {
    /// Of the model with its delays dropped.
    reader: Reader<'a>,
    lets: BTreeMap<&'a str, (&'a Expr, Option<Lags>)>,
}

/// The program must have flows in place of its equations.
pub fn undelayed(program: &Program) -> Result<Undelayed, Error> {
    let mut statements = program.statements.clone();
    statements.iter_mut().flat_map(|statement| statement.parts_mut().1).for_each(drop_delays);
    let plain = Model::compiled(compile::from_statements(statements.clone(), &[]))?.program;
    let analysis = Analysis::new(program, &plain).ok_or_else(|| refusal("loss", Span::START))?;
    let lines = program.statements.iter().enumerate().filter_map(|(line, statement)| match statement {
        Statement::Flow { rate, .. } => Some((line, rate)),
        _ => None,
    });
    let flows: Vec<_> = program.parts.flows.iter().zip(lines).collect();
    let is_delayed = |id| program.graph.needs(id) & PAST != 0;
    let mut conditions = Vec::new();
    for state in 0..program.parts.rates.len() {
        work::reserve(flows.len(), 2)?;
        let (name, is_infected) = (program.state_name(state), program.parts.infected.contains(&state));
        let ways_in = || flows.iter().filter(|(flow, _)| flow.ends.to == Some(state));
        let ways_out = || flows.iter().filter(|(flow, _)| flow.ends.from == Some(state));
        for (flow, (_, rate)) in ways_in().filter(|(flow, _)| is_infected && is_delayed(flow.rate.id)) {
            if analysis.reader.is_signed(&present(rate)) {
                return Err(refusal("loss", flow.rate.span));
            }
        }
        if !ways_out().any(|(flow, _)| is_delayed(flow.rate.id)) {
            continue;
        }
        // A delay in a rate for each person, as in `gamma(t - tau) * I`, does not matter while the ill are few.
        work::reserve(program.graph.len(), 20)?;
        let is_for_each = program.graph.vanishing_with([program.inputs.states.start + state]);
        let (delayed, others): (Vec<&(_, _)>, Vec<&(_, _)>) = ways_out().partition(|(flow, (_, rate))| {
            is_delayed(flow.rate.id) && (!is_for_each[flow.rate.id] || analysis.is_cut_off(rate, name))
        });
        let Some(span) = delayed.first().map(|(flow, _)| flow.rate.span) else { continue };
        let inflow = sum(ways_in().map(|(_, (_, rate))| (*rate).clone()));
        let echoes: Option<Vec<Echo>> =
            delayed.iter().map(|(flow, (_, rate))| analysis.echo(rate, &inflow).filter(|_| !flow.infects)).collect();
        // People without the disease are infected by nobody.
        let others = others.iter().filter(|(flow, _)| is_infected || !flow.infects);
        let steady: Option<Vec<Expr>> = others.map(|(_, (_, rate))| analysis.rate_for_each(rate, name)).collect();
        let Some((echoes, steady)) = echoes.zip(steady) else {
            if is_infected {
                return Err(refusal("loss", span));
            }
            continue;
        };
        let (is_sound, rates) = steady_rates(&echoes, &sum(steady.into_iter()));
        for (&(_, (line, written)), rate) in delayed.into_iter().zip(rates) {
            let steady = Expr::binary(rate, Multiply, Expr::name(name));
            statements[line].parts_mut().1[0].kind = Expr::choice(is_sound.clone(), steady, present(written)).kind;
        }
        if is_infected {
            let name = Name::new(format!("#stay in {name}"), span);
            let value = Expr::choice(is_sound, Expr::number(1.0), Expr::number(0.0));
            statements.push(Statement::Let { name: name.clone(), value });
            conditions.push(name);
        }
    }
    Ok(Undelayed { statements, conditions })
}

pub fn refusal(what: &str, span: Span) -> Error {
    Error::at(Code::CannotDelay, span).text("what", what)
}

/// The condition under which the echoes let everyone out just once, and the k of each.
fn steady_rates(echoes: &[Echo], mu: &Expr) -> (Expr, Vec<Expr>) {
    let with = |left: &Expr, operator, right: &Expr| Expr::binary(left.clone(), operator, right.clone());
    let zero = Expr::number(0.0);
    let left = with(&Expr::number(1.0), Subtract, &sum(echoes.iter().map(|echo| echo.share.clone())));
    let mean_stay = sum(echoes.iter().map(|echo| with(&echo.share, Multiply, &echo.stay)));
    let has_others = with(mu, Greater, &zero);
    let all_leave = with(&with(&left, Multiply, &left), Less, &Expr::number(1e-18));
    let is_whole = with(
        &with(&has_others, And, &with(&left, Greater, &zero)),
        Or,
        &with(&with(mu, LessOrEqual, &zero), And, &all_leave),
    );
    let is_sound = Expr::chain(is_whole, echoes.iter().map(|echo| (And, with(&echo.stay, Greater, &zero))).collect());
    let rate = |Echo { share, .. }: &Echo| {
        let among_others = with(&with(mu, Multiply, share), Divide, &left);
        Expr::choice(has_others.clone(), among_others, with(share, Divide, &mean_stay))
    };
    (is_sound, echoes.iter().map(rate).collect())
}

fn sum(terms: impl Iterator<Item = Expr>) -> Expr {
    Expr::chain(Expr::number(0.0), terms.map(|term| (Add, term)).collect())
}

fn product(factors: Factors) -> Expr {
    Expr::chain(Expr::number(1.0), factors)
}

/// Whether an `if` or a `min` in the expression compares the state.
fn compares(expr: &Expr, state: &str) -> bool {
    let compared = match &expr.kind {
        ExprKind::If(parts) => &parts[..1],
        ExprKind::Call(call) if call.function.text == "min" => &call.arguments[..],
        _ => &[],
    };
    let mut is_named = false;
    compared.iter().for_each(|part| part.each_name(&mut |name, _| is_named |= name == state));
    is_named || expr.parts().into_iter().any(|part| compares(part, state))
}

pub fn drop_delays(expr: &mut Expr) {
    if let ExprKind::Delayed(parts) = &expr.kind {
        expr.kind = parts[0].kind.clone();
    }
    expr.parts_mut().into_iter().for_each(drop_delays);
}

pub fn present(expr: &Expr) -> Expr {
    let mut expr = expr.clone();
    drop_delays(&mut expr);
    expr
}

impl<'a> Analysis<'a> {
    fn new(program: &'a Program, plain: &'a Program) -> Option<Self> {
        let mut analysis = Self { reader: Reader::new(plain)?, lets: BTreeMap::new() };
        for (name, value) in in_order_of_use(&program.statements).ok()? {
            if analysis.reader.state(&name.text).is_none() {
                analysis.lets.insert(&name.text, (value, analysis.lags(value)));
            }
        }
        Some(analysis)
    }

    /// `None` if it has no state. A divisor is left out, since a total is as good now as earlier.
    fn lags(&self, expr: &Expr) -> Option<Lags> {
        let parts = match &expr.kind {
            ExprKind::Name(name) if self.reader.state(name).is_some() => {
                return Some(Lags { least: Expr::number(0.0), range: [0.0; 2] });
            }
            ExprKind::Name(name) => return self.lets.get(name.as_str())?.1.clone(),
            ExprKind::Delayed(parts) => {
                let (inner, shift) = (self.lags(&parts[0])?, self.reader.fingerprint(&parts[1])[0]);
                let least = Expr::binary(inner.least, Add, parts[1].clone());
                return Some(Lags { least, range: inner.range.map(|end| end + shift) });
            }
            ExprKind::Chain(first, rest) => {
                [&**first].into_iter().chain(rest.iter().filter(|link| link.0 != Divide).map(|link| &link.1)).collect()
            }
            _ => expr.parts(),
        };
        parts.into_iter().filter_map(|part| self.lags(part)).reduce(|one, other| {
            let range = [one.range[0].min(other.range[0]), one.range[1].max(other.range[1])];
            Lags { least: if one.range[0] == range[0] { one.least } else { other.least }, range }
        })
    }

    /// The factors that have a state, and those that have none, with no delays. Products and `let`s are opened.
    fn factors(&self, rate: &Expr) -> Option<(Factors, Factors)> {
        let (mut waiting, mut found) = (vec![(Multiply, rate)], Factors::new());
        for _ in 0..MAX_PARTS {
            let Some((operator, expr)) = waiting.pop() else {
                return Some(found.into_iter().partition(|factor| self.reader.varies(&factor.1)));
            };
            match &expr.kind {
                ExprKind::Delayed(parts) => waiting.push((operator, &parts[0])),
                ExprKind::Name(name) if self.lets.contains_key(name.as_str()) => {
                    waiting.push((operator, self.lets[name.as_str()].0));
                }
                ExprKind::Chain(first, rest) if matches!(rest.first(), Some((Multiply | Divide, _))) => {
                    waiting.extend(
                        rest.iter().map(|(own, part)| (if *own == operator { Multiply } else { Divide }, part)),
                    );
                    waiting.push((operator, first));
                }
                _ => found.push((operator, present(expr))),
            }
        }
        None
    }

    /// A rate such as `if I > 0 then cases(t - tau) else 0` vanishes with its state, but is not in proportion to it.
    fn is_cut_off(&self, rate: &Expr, state: &str) -> bool {
        self.factors(rate).is_none_or(|(varying, _)| varying.iter().any(|factor| compares(&factor.1, state)))
    }

    /// The μ of a rate μ · `state`.
    fn rate_for_each(&self, rate: &Expr, state: &str) -> Option<Expr> {
        let (varying, constant) = self.factors(rate)?;
        matches!(&varying[..], [(Multiply, only)] if only.as_name() == Some(state)).then(|| product(constant))
    }

    fn echo(&self, rate: &Expr, inflow: &Expr) -> Option<Echo> {
        let (later, earlier) = (self.lags(rate)?, self.lags(inflow)?);
        let [first, last] = [0, 1].map(|end| later.range[end] - earlier.range[end]);
        let (varying, constant) = self.factors(rate).filter(|it| it.1.len() <= MAX_CONSTANT_FACTORS)?;
        if (first - last).abs() > 1e-9 {
            return None;
        }
        let wanted = self.reader.fingerprint(&present(inflow));
        // As many factors as possible belong to the inflow, and the rest are the share.
        (0..1_usize << constant.len()).rev().find_map(|mask| {
            work::charge(2000);
            let chosen =
                |side: usize| (0..).zip(&constant).filter(move |(i, _)| mask >> i & 1 == side).map(|it| it.1.clone());
            let found = self.reader.fingerprint(&product(varying.iter().cloned().chain(chosen(1)).collect()));
            let ratio = found[0] / wanted[0];
            let is_same = ratio.is_normal() && (1..3).all(|i| (found[i] / wanted[i] / ratio - 1.0).abs() < 1e-12);
            let number = format!("{:.13e}", is_same.then_some(ratio)?).parse().ok()?;
            let stay = Expr::binary(later.least.clone(), Subtract, earlier.least.clone());
            Some(Echo { share: Expr::chain(Expr::number(number), chosen(0).collect()), stay })
        })
    }
}
