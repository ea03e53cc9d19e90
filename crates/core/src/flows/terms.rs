//! Cuts the right side of an equation into terms that each keep one sign, and tells which terms are equal.

use std::collections::BTreeMap;

use crate::ast::writing::write;
use crate::ast::{Expr, ExprKind, NameKind, Operator};
use crate::compile::names::in_order_of_use;
use crate::program::Program;
use crate::program::groups::stem_of;
use crate::program::symbols::Symbol;

/// Nodes that multiplying out may copy, over all equations.
const MAX_NODES: usize = 50_000;
/// Brackets and `let`s inside one another that are multiplied out.
const MAX_DEPTH: usize = 24;

/// An expression's values at three arbitrary points. Expressions that agree at all three are taken to be equal, in
/// whatever order their factors stand. The first two points differ only in the states.
pub type Fingerprint = [f64; 3];

/// A number times some factors, each of which multiplies or divides.
#[derive(Clone)]
pub struct Term {
    pub number: f64,
    pub factors: Vec<(Operator, Expr)>,
}

impl Term {
    /// The term without its sign.
    pub fn size(&self) -> Expr {
        match self.factors.split_first() {
            Some(((Operator::Multiply, first), rest)) if self.number.abs() == 1.0 => {
                Expr::chain(first.clone(), rest.to_vec())
            }
            _ => Expr::chain(Expr::number(self.number.abs()), self.factors.clone()),
        }
    }

    /// The term without its sign, in the model language.
    pub fn text(&self) -> String {
        write(&self.size(), 0)
    }
}

struct Definition<'a> {
    value: &'a Expr,
    fingerprint: Fingerprint,
    states: Vec<usize>,
    is_signed: bool,
}

/// A name such as `S[i]` stands for its group's first member.
fn symbol_of(program: &Program, name: &str) -> Option<Symbol> {
    let groups = &program.groups;
    program.symbols.get(name).or_else(|| program.symbols.get(&groups.member(groups.group(stem_of(name))?, 0)))
}

/// The state that a name stands for.
pub fn state_of(program: &Program, name: &str) -> Option<usize> {
    symbol_of(program, name).filter(|symbol| symbol.kind == NameKind::State).map(|symbol| symbol.index)
}

/// What the names of a model stand for.
pub struct Reader<'a> {
    program: &'a Program,
    lets: BTreeMap<&'a str, Definition<'a>>,
    nodes: usize,
}

impl<'a> Reader<'a> {
    pub fn new(program: &'a Program) -> Option<Self> {
        let mut reader = Self { program, lets: BTreeMap::new(), nodes: 0 };
        for (name, value) in in_order_of_use(&program.statements).ok()? {
            if reader.state(&name.text).is_none() {
                let (fingerprint, states) = (reader.fingerprint(value), reader.states_in(value));
                reader
                    .lets
                    .insert(&name.text, Definition { value, fingerprint, states, is_signed: reader.is_signed(value) });
            }
        }
        Some(reader)
    }

    pub fn state(&self, name: &str) -> Option<usize> {
        state_of(self.program, name)
    }

    fn definition(&self, name: &str) -> Option<&Definition<'a>> {
        let symbol = symbol_of(self.program, name).filter(|symbol| symbol.kind == NameKind::Let)?;
        self.lets.get(self.program.symbols.of(NameKind::Let)[symbol.index].text.as_str())
    }

    /// The states that an expression uses, directly or through a `let`.
    pub fn states_in(&self, expr: &Expr) -> Vec<usize> {
        let mut is_used = vec![false; self.program.inputs.states.len()];
        expr.each_name(&mut |name, _| {
            let through_let =
                self.definition(name).into_iter().flat_map(|definition| definition.states.iter().copied());
            through_let.chain(self.state(name)).for_each(|state| is_used[state] = true);
        });
        (0..is_used.len()).filter(|&state| is_used[state]).collect()
    }

    pub fn varies(&self, expr: &Expr) -> bool {
        let mut varies = false;
        expr.each_name(&mut |name, _| {
            varies |= self.definition(name).map_or_else(|| self.state(name).is_some(), |it| !it.states.is_empty());
        });
        varies
    }

    /// The terms of a state's equation. `None` if multiplying out would make too many.
    pub fn terms(&mut self, rate: &Expr, state: usize) -> Option<Vec<Term>> {
        let mut terms = self.expand(rate, state, true, 0)?;
        terms.retain(|term| term.number != 0.0);
        terms.iter().all(|term| term.number.is_finite()).then_some(terms)
    }

    /// `is_alone` says that no factor outside this expression depends on a state.
    fn expand(&mut self, expr: &Expr, state: usize, is_alone: bool, depth: usize) -> Option<Vec<Term>> {
        let deeper = depth + 1;
        match &expr.kind {
            _ if depth > MAX_DEPTH => None,
            ExprKind::Number(number) => Some(vec![Term { number: *number, factors: Vec::new() }]),
            ExprKind::Negate(inner) => self.expand(inner, state, is_alone, deeper).map(negated),
            ExprKind::Name(name) if self.is_signed(expr) => {
                // The value of `net[i]` is known only member by member.
                self.expand(self.lets.get(name.as_str())?.value, state, is_alone, deeper)
            }
            ExprKind::If(parts) if self.is_signed(expr) => {
                let mut terms = Vec::new();
                for (branch, then) in [(&parts[1], 1.0), (&parts[2], 0.0)] {
                    let gate = Expr::choice(parts[0].clone(), Expr::number(then), Expr::number(1.0 - then));
                    let inside = self.expand(branch, state, is_alone, deeper)?;
                    terms.append(&mut self.product(factor(Operator::Multiply, &gate), inside)?);
                }
                Some(terms)
            }
            ExprKind::Chain(first, rest)
                if is_sum(rest) && (depth == 0 || self.is_opened(first, rest, state, is_alone)) =>
            {
                let mut terms = self.expand(first, state, is_alone, deeper)?;
                for (operator, operand) in rest {
                    let more = self.expand(operand, state, is_alone, deeper)?;
                    terms.extend(if *operator == Operator::Subtract { negated(more) } else { more });
                }
                Some(terms)
            }
            ExprKind::Chain(first, rest) if is_product(rest) => {
                let operands = || links(first, Operator::Multiply, rest);
                let varying = operands().filter(|link| link.0 == Operator::Multiply && self.varies(link.1)).count();
                let mut terms = vec![Term { number: 1.0, factors: Vec::new() }];
                for (operator, operand) in operands() {
                    let next = match operator {
                        Operator::Divide => factor(operator, operand),
                        _ => self.expand(operand, state, is_alone && varying <= 1, deeper)?,
                    };
                    terms = self.product(terms, next)?;
                }
                Some(terms)
            }
            _ => self.pay(size_of(expr)).map(|()| factor(Operator::Multiply, expr)),
        }
    }

    /// Whether a sum in brackets is multiplied out. A share such as `1 - p` is not, nor the susceptible written as
    /// `N - I - R`, nor the parents of births, `S + I + R`.
    fn is_opened(&self, first: &Expr, rest: &[(Operator, Expr)], state: usize, is_alone: bool) -> bool {
        let operands = || links(first, Operator::Add, rest);
        let subtracts = rest.iter().any(|link| link.0 == Operator::Subtract);
        if !operands().any(|link| self.varies(link.1)) {
            !subtracts
        } else if subtracts {
            is_alone || !self.is_remainder(first, rest)
        } else {
            let states: Option<Vec<usize>> = operands().map(|link| self.state(link.1.as_name()?)).collect();
            !(is_alone && states.is_some_and(|states| states.contains(&state)))
        }
    }

    /// Whether a sum is a whole less some of its parts, as `1 - I - R` and `1 - (I + R) / N` are.
    fn is_remainder(&self, first: &Expr, rest: &[(Operator, Expr)]) -> bool {
        let is_part = |expr: &Expr| match &expr.kind {
            ExprKind::Chain(_, rest) => rest.iter().all(|link| matches!(link.0, Operator::Add | Operator::Divide)),
            _ => expr.as_name().is_some(),
        };
        !matches!(first.kind, ExprKind::Chain(..) | ExprKind::Negate(_))
            && rest.iter().all(|(operator, part)| *operator == Operator::Subtract && self.varies(part) && is_part(part))
    }

    /// Whether a `let` or an `if` hides a loss, as in `let growth = beta * S * I - gamma * I`.
    pub fn is_signed(&self, expr: &Expr) -> bool {
        match &expr.kind {
            ExprKind::Negate(_) => true,
            ExprKind::Name(name) => self.definition(name).is_some_and(|definition| definition.is_signed),
            ExprKind::If(parts) => self.is_signed(&parts[1]) || self.is_signed(&parts[2]),
            ExprKind::Chain(first, rest) if rest.iter().any(|link| link.0 == Operator::Subtract) => {
                // A rate that starts from a number, such as `0.9 - 0.1 * y`, is meant to stay above 0.
                self.varies(expr) && !self.is_remainder(first, rest) && !matches!(first.kind, ExprKind::Number(_))
            }
            ExprKind::Chain(first, rest) if is_sum(rest) || is_product(rest) => {
                links(first, Operator::Add, rest).any(|link| link.0 != Operator::Divide && self.is_signed(link.1))
            }
            _ => false,
        }
    }

    fn product(&mut self, mut left: Vec<Term>, right: Vec<Term>) -> Option<Vec<Term>> {
        let size = |terms: &[Term]| -> usize {
            terms.iter().map(|term| 1 + term.factors.iter().map(|link| size_of(&link.1)).sum::<usize>()).sum()
        };
        self.pay(size(&right) * left.len())?;
        let extend = |term: &mut Term, other: &Term| {
            term.number *= other.number;
            term.factors.extend_from_slice(&other.factors);
        };
        if let [only] = &right[..] {
            left.iter_mut().for_each(|term| extend(term, only));
            return Some(left);
        }
        self.pay(size(&left) * right.len())?;
        let mut terms = Vec::new();
        for (term, other) in left.iter().flat_map(|term| right.iter().map(move |other| (term, other))) {
            let mut term = term.clone();
            extend(&mut term, other);
            terms.push(term);
        }
        Some(terms)
    }

    fn pay(&mut self, nodes: usize) -> Option<()> {
        self.nodes = self.nodes.saturating_add(nodes);
        (self.nodes <= MAX_NODES).then_some(())
    }

    /// Sums and products are worked out. Any other operation gives an arbitrary function of its operands, so that a
    /// condition cannot hide the branch that it does not take.
    pub fn fingerprint(&self, expr: &Expr) -> Fingerprint {
        let opaque = |label: &str, operands: &mut dyn Iterator<Item = &Expr>| {
            let operands: Vec<Fingerprint> = operands.map(|operand| self.fingerprint(operand)).collect();
            [0, 1, 2].map(|i| arbitrary(label, operands.iter().map(|operand| operand[i].to_bits())))
        };
        match &expr.kind {
            ExprKind::Number(value) => [*value; 3],
            ExprKind::Name(name) => match self.lets.get(name.as_str()) {
                Some(definition) => definition.fingerprint,
                None => [0, u64::from(self.varies(expr)), 2].map(|point| arbitrary(name, [point].into_iter())),
            },
            ExprKind::Negate(inner) => self.fingerprint(inner).map(|value| -value),
            ExprKind::Not(inner) => opaque("not", &mut [&**inner].into_iter()),
            ExprKind::Call(call) => opaque(&call.function.text, &mut call.arguments.iter()),
            ExprKind::If(parts) => opaque("if", &mut parts.iter()),
            ExprKind::Member(name) => opaque(&name.text, &mut name.indices.iter()),
            ExprKind::Delayed(parts) => opaque("delayed", &mut parts.iter()),
            ExprKind::List(items) => opaque("list", &mut items.iter()),
            ExprKind::Chain(first, rest) => rest.iter().fold(self.fingerprint(first), |left, (operator, operand)| {
                let right = self.fingerprint(operand);
                [0, 1, 2].map(|i| match operator {
                    Operator::Add => left[i] + right[i],
                    Operator::Subtract => left[i] - right[i],
                    Operator::Multiply => left[i] * right[i],
                    Operator::Divide => left[i] / right[i],
                    other => arbitrary("", [*other as u64, left[i].to_bits(), right[i].to_bits()].into_iter()),
                })
            }),
        }
    }
}

/// A number between 1 and 2 that depends on all of its input, by the mixing step of SplitMix64.
fn arbitrary(label: &str, words: impl Iterator<Item = u64>) -> f64 {
    let hash = label.bytes().map(u64::from).chain(words).fold(0_u64, |hash, word| {
        let mixed = (hash ^ word).wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (mixed ^ (mixed >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ (mixed >> 31)
    });
    1.0 + (hash >> 11) as f64 / (1_u64 << 53) as f64
}

fn links<'e>(
    first: &'e Expr,
    operator: Operator,
    rest: &'e [(Operator, Expr)],
) -> impl Iterator<Item = (Operator, &'e Expr)> {
    [(operator, first)].into_iter().chain(rest.iter().map(|(operator, operand)| (*operator, operand)))
}

fn is_sum(rest: &[(Operator, Expr)]) -> bool {
    matches!(rest.first(), Some((Operator::Add | Operator::Subtract, _)))
}

fn is_product(rest: &[(Operator, Expr)]) -> bool {
    matches!(rest.first(), Some((Operator::Multiply | Operator::Divide, _)))
}

fn factor(operator: Operator, expr: &Expr) -> Vec<Term> {
    vec![Term { number: 1.0, factors: vec![(operator, expr.clone())] }]
}

fn negated(mut terms: Vec<Term>) -> Vec<Term> {
    terms.iter_mut().for_each(|term| term.number = -term.number);
    terms
}

fn size_of(expr: &Expr) -> usize {
    1 + expr.parts().into_iter().map(size_of).sum::<usize>()
}
