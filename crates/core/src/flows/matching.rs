//! Pairs each equation's losses with the gains of the others, and tells which gains are new infections.

use super::terms::{Fingerprint, Reader, Term};
use crate::Span;
use crate::ast::{Expr, Name, Operator, Route, Statement};
use crate::program::{Ends, Program};

const MAX_TERMS: usize = 2000;
/// The gains among which one loss may be shared out. Every subset of them is tried.
const MAX_SHARES: usize = 8;

pub struct Recognised {
    pub ends: Ends,
    pub term: Term,
    pub infects: bool,
    /// The right side of an equation that has the term.
    span: Span,
}

struct Entry {
    state: usize,
    term: Term,
    size: Fingerprint,
    span: Span,
}

impl Entry {
    fn flow(&self, from: Option<usize>, to: Option<usize>) -> Recognised {
        Recognised { ends: Ends { from, to }, term: self.term.clone(), infects: false, span: self.span }
    }
}

/// The flows that stand for the equations of all states but the `kept`. `None` if there are too many terms.
pub fn recognise(program: &Program, infected: &[usize], kept: &[usize]) -> Option<Vec<Recognised>> {
    recognise_in(program, &program.statements, infected, kept)
}

/// The same for the equations among these statements, which use the program's names.
pub fn recognise_in(
    program: &Program,
    statements: &[Statement],
    infected: &[usize],
    kept: &[usize],
) -> Option<Vec<Recognised>> {
    let mut reader = Reader::new(program)?;
    let (mut gains, mut losses) = (Vec::new(), Vec::new());
    for statement in statements {
        let Statement::Equation { name, rate } = statement else { continue };
        let state = reader.state(&name.text)?;
        if !kept.contains(&state) {
            for term in reader.terms(rate, state)? {
                let side = if term.number > 0.0 { &mut gains } else { &mut losses };
                side.push(Entry { state, size: reader.fingerprint(&term.size()), term, span: rate.span });
            }
        }
    }
    if gains.len() + losses.len() > MAX_TERMS {
        return None;
    }
    // A running count of cases gains the same term as the infected do, but people go to the state that they can leave.
    crate::order::sort_by(&mut gains, |gain| {
        2.0 * f64::from(!infected.contains(&gain.state))
            + f64::from(!losses.iter().any(|loss| loss.state == gain.state))
    });

    let mut flows = Vec::new();
    let mut transfer = |loss: &Entry, gain: Entry| flows.push(gain.flow(Some(loss.state), Some(gain.state)));
    for most in [1, MAX_SHARES] {
        losses.retain(|loss| {
            let shares = shares_of(loss, &gains, most);
            for (removed, &index) in shares.iter().enumerate() {
                transfer(loss, gains.remove(index - removed));
            }
            shares.is_empty()
        });
    }
    // Of `-0.25 * I`, the `0.2 * I` in another equation is a part.
    for loss in &mut losses {
        while let Some(index) = gains.iter().position(|gain| is_part_of(gain, loss)) {
            let left = 1.0 - gains[index].size[0] / loss.size[0];
            loss.term.number = format!("{:.13e}", loss.term.number * left).parse().ok()?;
            loss.size = loss.size.map(|size| size * left);
            transfer(loss, gains.remove(index));
        }
    }
    flows.extend(gains.iter().map(|gain| gain.flow(None, Some(gain.state))));
    flows.extend(losses.iter().map(|loss| loss.flow(Some(loss.state), None)));
    flows.iter_mut().for_each(|flow| flow.infects = is_infection(&reader, flow, infected));
    Some(flows)
}

fn are_equal(a: f64, b: f64) -> bool {
    a.is_normal() && (a - b).abs() <= 1e-13 * a.abs()
}

/// Whether the gain is in another equation, and in the same ratio to the loss at two of the points.
fn is_proportional(gain: &Entry, loss: &Entry, point: usize) -> bool {
    gain.state != loss.state && are_equal(gain.size[0] / loss.size[0], gain.size[point] / loss.size[point])
}

fn is_part_of(gain: &Entry, loss: &Entry) -> bool {
    is_proportional(gain, loss, 1)
        && is_proportional(gain, loss, 2)
        && (0.0..0.999).contains(&(gain.size[0] / loss.size[0]))
}

/// The places of up to `most` gains that add up to the loss, as `p * k * E` and `(1 - p) * k * E` do. Empty if none do.
fn shares_of(loss: &Entry, gains: &[Entry], most: usize) -> Vec<usize> {
    let adds_up = |chosen: &[usize]| {
        (0..3).all(|point| are_equal(loss.size[point], chosen.iter().map(|&index| gains[index].size[point]).sum()))
    };
    let mut candidates = (0..gains.len()).filter(|&index| is_proportional(&gains[index], loss, 1));
    if most == 1 {
        return Vec::from_iter(candidates.find(|&index| adds_up(&[index])));
    }
    let candidates: Vec<usize> = candidates.take(most).collect();
    let subset =
        |mask: usize| (0..candidates.len()).filter(|bit| mask >> bit & 1 == 1).map(|bit| candidates[bit]).collect();
    (1..1 << candidates.len()).map(subset).find(|chosen: &Vec<usize>| adds_up(chosen)).unwrap_or_default()
}

/// A new infection enters an infected state, and takes a meeting. Falling ill, relapse and shedding take none.
fn is_infection(reader: &Reader, flow: &Recognised, infected: &[usize]) -> bool {
    let Some(to) = flow.ends.to.filter(|to| infected.contains(to)) else { return false };
    let states = reader.states_in(&flow.term.size());
    match flow.ends.from {
        Some(from) => !infected.contains(&from) && states.iter().any(|&state| state != from),
        None => {
            let is_varying = |link: &&(Operator, Expr)| link.0 == Operator::Multiply && reader.varies(&link.1);
            let varying = flow.term.factors.iter().filter(is_varying).count();
            varying > 1 || states.contains(&to) || (states.len() > 1 && states.iter().any(|it| !infected.contains(it)))
        }
    }
}

/// The program's statements, with these flows in place of the equations that they stand for.
pub fn statements(program: &Program, flows: &[Recognised]) -> Vec<Statement> {
    let name = |state: usize| Name::generated(program.state_name(state));
    let others = program.statements.iter().filter(|statement| !matches!(statement, Statement::Equation { .. }));
    let flows = flows.iter().map(|flow| Statement::Flow {
        infects: flow.infects,
        route: Route { from: flow.ends.from.map(name), to: flow.ends.to.map(name) },
        rate: Expr { span: flow.span, ..flow.term.size() },
    });
    others.cloned().chain(flows).collect()
}
