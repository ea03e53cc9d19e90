//! A model's differential equations as they are written by hand: one for each group, with its indices.
//!
//! A flow into `I[k + 1]` is a term of `I[k]'` with `k - 1` for `k`. A term that only some members have is multiplied by
//! Iverson's bracket, such as `[k ≠ 1]`. Which members those are is read off the expanded model.

use epilab_core::syntax::{Call, Expr, ExprKind, Members, Name, Operator, Route, Statement, labels_in};
use epilab_core::{Model, Span};

use crate::{equations, precedence};

/// A longer list of members would be no help in a formula.
const MAX_LISTED_MEMBERS: usize = 6;

/// The left and right sides of each state's equation. A group has one, and another for each line that overrides it.
pub fn rates(model: &Model) -> Vec<(Name, Expr)> {
    let written = model.written_statements();
    let mut rates: Vec<(Name, Expr)> = Vec::new();
    for statement in written {
        let Statement::State { name, .. } = statement else { continue };
        if rates.iter().any(|rate| rate.0.text == name.text) {
            continue;
        }
        let indices = model.groups().group(&name.text).map_or(&[][..], |group| &group.indices);
        let (count, mut terms) = (rates.len(), Vec::new());
        for (place, statement) in written.iter().enumerate() {
            match statement {
                Statement::Equation { name: own, rate } if own.text == name.text => {
                    rates.push((own.clone(), rate.clone()))
                }
                Statement::Flow { route, rate, .. } => {
                    for sign in [Operator::Add, Operator::Subtract] {
                        let own = end_of(route, sign).filter(|end| end.text == name.text);
                        terms.extend(own.and_then(|end| Some((sign, term(model, place, sign, end, rate)?))));
                    }
                }
                _ => {}
            }
        }
        if !terms.is_empty() || rates.len() == count {
            let indices = indices.iter().map(|index| word(index, name.span)).collect();
            rates.push((Name { indices, ..name.clone() }, equations::added(terms, name.span)));
        }
    }
    rates
}

/// The end that gains, or the one that loses.
fn end_of(route: &Route, sign: Operator) -> Option<&Name> {
    if sign == Operator::Add { route.to.as_ref() } else { route.from.as_ref() }
}

/// What the flow at this place adds to the equation of one of its ends. `None` if every member leaves it out.
fn term(model: &Model, place: usize, sign: Operator, end: &Name, rate: &Expr) -> Option<Expr> {
    let groups = model.groups();
    let repeats = groups.repeats.get(place).map_or(&[][..], Vec::as_slice);
    let Some(group) = groups.group(&end.text) else { return Some(summed(repeats, rate.clone())) };
    let expanded = model.statements().iter().zip(&groups.origins).filter(|(_, origin)| **origin == place);
    let members: Vec<Vec<&str>> = (expanded)
        .filter_map(|(statement, _)| match statement {
            Statement::Flow { route, .. } => Some(labels_in(&end_of(route, sign)?.text)),
            _ => None,
        })
        .collect();
    members.first()?;

    let mut renaming = Renaming::default();
    let mut conditions = Vec::new();
    let mut equated = Vec::new();
    for (position, (written, own)) in end.indices.iter().zip(&group.indices).enumerate() {
        let mut is_moving = false;
        written.each_name(&mut |name, _| is_moving |= repeats.iter().any(|index| index == name));
        match shifted(written).filter(|(index, _)| is_moving && renaming.find(index).is_none()) {
            Some((index, shift)) => renaming.0.push((index.to_owned(), own.clone(), -shift)),
            None if is_moving => {
                equated.push((written.clone(), own));
                continue;
            }
            None => {}
        }
        let labels = members.iter().map(|labels| labels[position]);
        conditions.extend(among(&groups.sets[group.sets[position]], labels, &word(own, end.span)));
    }
    let others: Vec<&String> = repeats.iter().filter(|index| renaming.find(index).is_none()).collect();
    renaming.make_room_for(&group.indices);
    for (mut written, own) in equated {
        renaming.apply(&mut written);
        conditions.push(joined(vec![written, word(own, end.span)], Operator::Equal));
    }
    let mut term = rate.clone();
    renaming.apply(&mut term);
    if !conditions.is_empty() {
        let bracket = Expr { kind: ExprKind::List(vec![joined(conditions, Operator::And)]), span: end.span };
        term = joined(vec![term, bracket], Operator::Multiply);
    }
    let others: Vec<String> =
        others.into_iter().map(|index| renaming.find(index).map_or(index, |new| &new.1).clone()).collect();
    Some(summed(&others, term))
}

/// The condition that an index is one of these members. `None` if they are all that it has.
fn among<'a>(set: &Members, labels: impl Iterator<Item = &'a str>, index: &Expr) -> Option<Expr> {
    let mut is_among = vec![false; set.count()];
    labels.filter_map(|label| set.place_of(label)).for_each(|place| is_among[place] = true);
    let (inside, outside): (Vec<usize>, Vec<usize>) = (0..set.count()).partition(|&place| is_among[place]);
    let test = |operator, place: usize| {
        let label = set.label(place);
        let kind = if matches!(set, Members::Names(_)) {
            ExprKind::Name(label)
        } else {
            ExprKind::Number(label.parse().unwrap_or(0.0))
        };
        joined(vec![index.clone(), Expr { kind, span: index.span }], operator)
    };
    let each = |operator, places: &[usize]| {
        let mut tests: Vec<Expr> = places.iter().take(MAX_LISTED_MEMBERS).map(|&place| test(operator, place)).collect();
        tests.extend((places.len() > MAX_LISTED_MEMBERS).then(|| word("…", index.span)));
        tests
    };
    let (first, last) = (*inside.first()?, *inside.last()?);
    outside.first()?;
    Some(if inside.len().min(outside.len()) > 2 && last - first + 1 == inside.len() {
        let bounds =
            [(first > 0, Operator::GreaterOrEqual, first), (last + 1 < set.count(), Operator::LessOrEqual, last)];
        joined(bounds.iter().filter(|bound| bound.0).map(|bound| test(bound.1, bound.2)).collect(), Operator::And)
    } else if inside.len() <= outside.len() {
        joined(each(Operator::Equal, &inside), Operator::Or)
    } else {
        joined(each(Operator::NotEqual, &outside), Operator::And)
    })
}

/// Indices, each with the one that takes its place and the number to add to that.
#[derive(Clone, Default)]
struct Renaming(Vec<(String, String, f64)>);

impl Renaming {
    fn find(&self, index: &str) -> Option<&(String, String, f64)> {
        self.0.iter().find(|entry| entry.0 == index)
    }

    /// Gives other names to the indices that would be taken for the equation's own.
    fn make_room_for(&mut self, own: &[String]) {
        let mut freed: Vec<String> =
            self.0.iter().map(|entry| entry.0.clone()).filter(|old| !own.contains(old)).collect();
        for index in own {
            if self.find(index).is_none() {
                self.0.push((index.clone(), freed.pop().unwrap_or_else(|| format!("{index}′")), 0.0));
            }
        }
    }

    fn apply(&self, expr: &mut Expr) {
        let span = expr.span;
        if let Some((entry, shift)) = shifted(expr).and_then(|(index, shift)| Some((self.find(index)?, shift))) {
            let (index, shift) = (word(&entry.1, span), shift + entry.2);
            let size = Expr { kind: ExprKind::Number(shift.abs()), span };
            let operator = if shift < 0.0 { Operator::Subtract } else { Operator::Add };
            *expr = if shift == 0.0 { index } else { joined(vec![index, size], operator) };
            return;
        }
        let mut inner = None;
        if let ExprKind::Call(call) = &expr.kind
            && precedence::is_sum(call)
        {
            // A sum's own index runs over all members, and so is not shifted.
            let over = &call.arguments[..call.arguments.len() - 1];
            let own = inner.insert(self.clone()).0.iter_mut();
            own.filter(|entry| over.iter().any(|it| it.as_name() == Some(&entry.0))).for_each(|entry| entry.2 = 0.0);
        }
        expr.parts_mut().into_iter().for_each(|part| inner.as_ref().unwrap_or(self).apply(part));
    }
}

/// The name and the number of `k`, `k + 1` or `k - 1`.
fn shifted(expr: &Expr) -> Option<(&str, f64)> {
    let ExprKind::Chain(first, rest) = &expr.kind else { return Some((expr.as_name()?, 0.0)) };
    match rest[..] {
        [(Operator::Add, Expr { kind: ExprKind::Number(shift), .. })] => Some((first.as_name()?, shift)),
        [(Operator::Subtract, Expr { kind: ExprKind::Number(shift), .. })] => Some((first.as_name()?, -shift)),
        _ => None,
    }
}

fn word(name: &str, span: Span) -> Expr {
    Expr { kind: ExprKind::Name(name.to_owned()), span }
}

/// There must be one operand at least.
fn joined(mut operands: Vec<Expr>, operator: Operator) -> Expr {
    let first = operands.remove(0);
    let (span, rest) = (first.span, operands.into_iter().map(|operand| (operator, operand)).collect::<Vec<_>>());
    if rest.is_empty() { first } else { Expr { kind: ExprKind::Chain(Box::new(first), rest), span } }
}

fn call(function: &str, arguments: Vec<Expr>, span: Span) -> Expr {
    let function = Name { text: function.to_owned(), span, indices: Vec::new() };
    Expr { kind: ExprKind::Call(Call { function, arguments, tight_comma: None }), span }
}

/// The sum of a term over these indices, if there are any.
pub fn summed(indices: &[String], term: Expr) -> Expr {
    let span = term.span;
    if indices.is_empty() {
        term
    } else {
        call("sum", indices.iter().map(|it| word(it, span)).chain([term]).collect(), span)
    }
}

/// The left side of a function's definition.
pub fn call_of(function: &Name, arguments: &[Name]) -> Expr {
    call(&function.text, arguments.iter().map(|name| word(&name.text, name.span)).collect(), function.span)
}
