//! Writes one expression out, for given values of the indices.
//!
//! A neighbour beyond the end of its group is `None`. So is a product that has it as a factor, which keeps the share
//! `I[i - 1] / N[i - 1]` from being 0 / 0.
//!
//! What recurses is short and never inlined, so that the deepest nesting fits a browser's stack.

use std::collections::BTreeMap;

use crate::ast::walk::{ChainWalk, Link, Step};
use crate::ast::{Call, Expr, ExprKind, Name, Operator};
use crate::compile::lower::Scope;
use crate::graph::Graph;
use crate::program::groups::{Entry, Group, Groups, Members};
use crate::{Code, Error, Span};

/// What a formula may use besides the model's names.
pub struct Surroundings<'a> {
    /// Whether a name is the formula's own, and hides the model's.
    pub is_own: &'a dyn Fn(&str) -> bool,
    /// A name's value, where it picks a member.
    pub value_of: &'a dyn Fn(&str) -> Option<f64>,
    pub is_function: &'a dyn Fn(&str) -> bool,
}

impl Surroundings<'_> {
    pub const NONE: Surroundings<'static> =
        Surroundings { is_own: &|_| false, value_of: &|_| None, is_function: &|_| false };
}

/// What an index or a function's argument now stands for.
#[derive(Clone)]
pub enum Bound {
    Member { set: usize, place: usize },
    Value(Option<Expr>),
}

pub struct Expander<'a> {
    pub groups: &'a Groups,
    pub surroundings: &'a Surroundings<'a>,
    /// In a formula about a run, a group's bare name stands for its total.
    pub is_formula: bool,
    /// The innermost comes last.
    pub bound: Vec<(&'a str, Bound)>,
    /// Inside an index or a comparison: the set of names whose members stand for their places in it.
    pub within: Option<usize>,
    /// Where constants are worked out.
    pub graph: Graph,
    /// The parameters and `let`s whose values were needed, each as `Fixed`.
    pub needed: BTreeMap<String, Entry>,
    /// How many of those are being worked out, one inside another.
    pub needed_depth: usize,
}

/// A chain whose operands are being written out.
struct OpenChain {
    operator: Operator,
    links: Vec<(Operator, Expr)>,
    is_absent: bool,
    /// What `Expander::within` is outside it.
    outer: Option<usize>,
}

impl Expr {
    /// These terms added or subtracted, unless there are none.
    pub(crate) fn sum(mut terms: Vec<(Operator, Self)>, span: Span) -> Option<Self> {
        let first = match (!terms.is_empty()).then(|| terms.remove(0))? {
            (Operator::Subtract, first) => Self { kind: ExprKind::Negate(Box::new(first)), span },
            (_, first) => first,
        };
        Some(Self { span, ..Self::chain(first, terms) })
    }
}

/// A tree has no negative numbers, so that those who write it out need no brackets round one.
fn number(value: f64, span: Span) -> Expr {
    let size = Expr { kind: ExprKind::Number(value.abs()), span };
    if value < 0.0 { Expr { kind: ExprKind::Negate(Box::new(size)), span } } else { size }
}

impl<'a> Expander<'a> {
    pub fn new(groups: &'a Groups, surroundings: &'a Surroundings<'a>) -> Self {
        Self {
            groups,
            surroundings,
            is_formula: false,
            bound: Vec::new(),
            within: None,
            graph: Graph::new(),
            needed: BTreeMap::new(),
            needed_depth: 0,
        }
    }

    pub fn bound(&self, name: &str) -> Option<&Bound> {
        self.bound.iter().rfind(|entry| entry.0 == name).map(|entry| &entry.1)
    }

    /// Gives these indices the values of the combination with this number, until `bound` is cut short again.
    #[inline(never)]
    pub fn bind(&mut self, indices: &[&'a str], sets: &[usize], number: usize) {
        for ((&index, &set), place) in indices.iter().zip(sets).zip(self.groups.places(sets, number)) {
            self.bound.push((index, Bound::Member { set, place }));
        }
    }

    /// With 0 for a neighbour that is not there.
    #[inline(never)]
    pub fn value(&mut self, expr: &'a Expr) -> Result<Expr, Error> {
        Ok(self.expand(expr)?.unwrap_or_else(|| number(0.0, expr.span)))
    }

    #[inline(never)]
    fn values(&mut self, exprs: &'a [Expr]) -> Result<Vec<Expr>, Error> {
        let mut values = Vec::with_capacity(exprs.len());
        for expr in exprs {
            values.push(self.value(expr)?);
        }
        Ok(values)
    }

    fn expand(&mut self, expr: &'a Expr) -> Result<Option<Expr>, Error> {
        let span = expr.span;
        match &expr.kind {
            ExprKind::Name(name) => self.name(name, span),
            ExprKind::Call(call) => match self.groups.function(&call.function.text) {
                Some((arguments, value)) => self.own_function(call, arguments, value, span),
                None if self.groups.is_sum(call) => self.sum(call, span),
                None => self.call(call, span),
            },
            ExprKind::Chain(..) => self.chain(expr),
            ExprKind::If(parts) => self.choice(parts, span),
            _ => self.simple(expr),
        }
    }

    /// Anything but a name, a call, a chain or an `if`.
    #[inline(never)]
    fn simple(&mut self, expr: &'a Expr) -> Result<Option<Expr>, Error> {
        let kind = match &expr.kind {
            ExprKind::Member(name) => self.member(name).map(|member| Some(ExprKind::Name(member?.0))),
            ExprKind::Negate(inner) => self.expand(inner).map(|inner| Some(ExprKind::Negate(Box::new(inner?)))),
            ExprKind::Not(inner) => self.value(inner).map(|inner| Some(ExprKind::Not(Box::new(inner)))),
            ExprKind::Delayed(parts) => self.delayed(parts),
            ExprKind::List(items) => self.values(items).map(|items| Some(ExprKind::List(items))),
            other => Ok(Some(other.clone())),
        };
        Ok(kind?.map(|kind| Expr { kind, span: expr.span }))
    }

    #[inline(never)]
    fn delayed(&mut self, parts: &'a [Expr; 2]) -> Result<Option<ExprKind>, Error> {
        let Some(quantity) = self.expand(&parts[0])? else { return Ok(None) };
        Ok(Some(ExprKind::Delayed(Box::new([quantity, self.value(&parts[1])?]))))
    }

    #[inline(never)]
    fn name(&mut self, name: &str, span: Span) -> Result<Option<Expr>, Error> {
        let groups = self.groups;
        let place_within = |label: &str| groups.sets[self.within?].place_of(label).map(|place| place as f64 + 1.0);
        let not_a_number = || Error::at(Code::IndexNotNumber, span).text("name", name);
        let value = match (self.bound(name), groups.entry(name)) {
            (Some(Bound::Value(value)), _) => return Ok(value.clone()),
            (Some(&Bound::Member { set, place }), _) => match &groups.sets[set] {
                Members::Numbers { first, .. } => Some(first + place as f64),
                Members::Names(names) => Some(place_within(&names[place]).ok_or_else(not_a_number)?),
            },
            _ if (self.surroundings.is_own)(name) => None,
            _ if place_within(name).is_some() => place_within(name),
            (_, Some(Entry::Fixed(value))) => Some(value),
            (_, Some(Entry::Index(_))) => return Err(Error::at(Code::FreeIndex, span).text("name", name)),
            (_, Some(Entry::Member(_))) => return Err(not_a_number()),
            (_, Some(Entry::Function(_))) => {
                return Err(Error::at(Code::OtherNotation, span).text("what", "brackets"));
            }
            (_, Some(Entry::Group(group))) => {
                let group = &groups.all[group];
                if !self.is_formula && !group.has_named_total {
                    return Err(self.missing_index(group, span, true));
                }
                return Ok(Some(self.total(group, span)));
            }
            _ => None,
        };
        Ok(Some(value.map_or_else(|| Expr { kind: ExprKind::Name(name.to_owned()), span }, |it| number(it, span))))
    }

    #[inline(never)]
    fn total(&self, group: &Group, span: Span) -> Expr {
        if group.has_total() { Expr { span, ..Expr::name(&group.name.text) } } else { self.groups.sum_of(group, span) }
    }

    #[inline(never)]
    fn chain(&mut self, expr: &'a Expr) -> Result<Option<Expr>, Error> {
        let mut value = None;
        let mut chains = Vec::new();
        for step in ChainWalk::new(expr) {
            value = match step {
                Step::Chain(first, rest) => self.open(first, rest, &mut chains),
                Step::Operand(operand) => self.expand(operand),
                Step::Passed(link) => Ok(self.join(&link, value, &mut chains)),
            }?;
        }
        Ok(value)
    }

    /// Starts a chain, which has no value yet.
    #[inline(never)]
    fn open(
        &mut self,
        first: &Expr,
        rest: &[(Operator, Expr)],
        chains: &mut Vec<OpenChain>,
    ) -> Result<Option<Expr>, Error> {
        let operator = rest.first().map_or(Operator::Add, |link| link.0);
        let outer = self.within;
        if operator.level() == Operator::Equal.level() {
            self.within = self.wider(self.names_in(first), self.names_in(&rest[0].1)).or(outer);
            self.check_place(first, &rest[0])?;
        }
        chains.push(OpenChain { operator, links: Vec::with_capacity(rest.len() + 1), is_absent: false, outer });
        Ok(None)
    }

    /// Adds an operand to the innermost chain. Returns that chain if the operand was its last.
    #[inline(never)]
    fn join(&mut self, link: &Link, operand: Option<Expr>, chains: &mut Vec<OpenChain>) -> Option<Expr> {
        let chain = chains.last_mut()?;
        let operator = link.before.unwrap_or(Operator::Add);
        match (operand, chain.operator) {
            (Some(operand), _) => chain.links.push((operator, operand)),
            (None, Operator::Add | Operator::Subtract) => {}
            (None, Operator::Multiply | Operator::Divide) if operator != Operator::Divide => chain.is_absent = true,
            (None, _) => chain.links.push((operator, number(0.0, link.operand))),
        }
        let chain = chains.pop_if(|_| link.after.is_none())?;
        self.within = chain.outer;
        if chain.is_absent { None } else { Expr::sum(chain.links, link.chain) }
    }

    /// Only the side that is taken is written out, if the indices decide which that is.
    #[inline(never)]
    fn choice(&mut self, parts: &'a [Expr; 3], span: Span) -> Result<Option<Expr>, Error> {
        let condition = self.value(&parts[0])?;
        if let Some(is_true) = self.truth(&condition) {
            return self.expand(&parts[if is_true { 1 } else { 2 }]);
        }
        let parts = Box::new([condition, self.value(&parts[1])?, self.value(&parts[2])?]);
        Ok(Some(Expr { kind: ExprKind::If(parts), span }))
    }

    #[inline(never)]
    fn truth(&mut self, condition: &Expr) -> Option<bool> {
        let mut has_names = false;
        condition.each_name(&mut |_, _| has_names = true);
        let id = (!has_names).then(|| self.condition(condition).ok())??;
        Some(self.graph.value(id)? != 0.0)
    }

    #[inline(never)]
    fn call(&mut self, call: &'a Call, span: Span) -> Result<Option<Expr>, Error> {
        let arguments = self.values(&call.arguments)?;
        let call = Call { function: call.function.clone(), arguments, tight_comma: call.tight_comma };
        Ok(Some(Expr { kind: ExprKind::Call(call), span }))
    }

    #[inline(never)]
    fn own_function(
        &mut self,
        call: &'a Call,
        arguments: &'a [Name],
        value: &'a Expr,
        span: Span,
    ) -> Result<Option<Expr>, Error> {
        let mut bound = Vec::new();
        for (name, argument) in arguments.iter().zip(&call.arguments) {
            bound.push((name.text.as_str(), self.argument(argument)?));
        }
        // The function sees none of its caller's indices.
        let outer = (std::mem::replace(&mut self.bound, bound), self.within.take());
        let value = self.expand(value)?;
        (self.bound, self.within) = outer;
        Ok(value.map(|value| Expr { span, ..value }))
    }

    /// An index or a member stays one inside the function.
    #[inline(never)]
    fn argument(&mut self, argument: &'a Expr) -> Result<Bound, Error> {
        let member = argument.as_name().and_then(|name| match (self.bound(name), self.groups.entry(name)) {
            (None, Some(Entry::Member(set))) => {
                Some(Bound::Member { set, place: self.groups.sets[set].place_of(name)? })
            }
            (bound, _) => bound.cloned(),
        });
        member.map_or_else(|| self.expand(argument).map(Bound::Value), Ok)
    }

    #[inline(never)]
    fn sum(&mut self, call: &'a Call, span: Span) -> Result<Option<Expr>, Error> {
        let groups = self.groups;
        let without_index = || Error::at(Code::SumIndex, span);
        let (term, over) = call.arguments.split_last().ok_or_else(without_index)?;
        let bare_group = term.as_name().filter(|_| over.is_empty()).and_then(|name| groups.group(name));
        if let Some(group) = groups.total_in(call).or(bare_group) {
            return Ok(Some(self.total(group, span)));
        }
        let indices: Vec<&str> = over.iter().filter_map(Expr::as_name).collect();
        let sets: Vec<usize> = indices.iter().filter_map(|index| groups.set_of(index)).collect();
        if over.is_empty() || sets.len() < over.len() {
            return Err(without_index());
        }
        let outer = self.bound.len();
        let mut terms = Vec::new();
        for number in 0..groups.combinations(&sets) as usize {
            self.bind(&indices, &sets, number);
            terms.extend(self.expand(term)?.map(|term| (Operator::Add, term)));
            self.bound.truncate(outer);
        }
        Ok(Expr::sum(terms, span))
    }
}
