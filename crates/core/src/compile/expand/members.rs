//! Works out which member `I[i - 1]` is, and the constants that this needs.

use super::expression::{Bound, Expander};
use crate::ast::{Expr, ExprKind, Name, Operator, Statement};
use crate::compile::lower::{Scope, Value};
use crate::graph::Graph;
use crate::lang::names;
use crate::program::groups::{Entry, Group, Members};
use crate::{Code, Error, Span};

/// Definitions that a constant may go through, as `n` does through `let n = 2 * m`. It also ends a circle.
const MAX_NEEDED_DEPTH: usize = 4;

#[inline(never)]
fn unknown_member(name: &str, label: &str, members: &Members, span: Span) -> Error {
    Error::at(Code::UnknownMember, span).text("name", name).text("member", label).text("members", &members.text())
}

/// Here a name stands for the value that its line gives it.
impl Scope for Expander<'_> {
    fn graph(&mut self) -> &mut Graph {
        &mut self.graph
    }

    fn lookup(&mut self, name: &str, span: Span) -> Result<Value, Error> {
        let groups = self.groups;
        let not_constant = || Error::at(Code::IndexNotConstant, span);
        let given = (self.surroundings.value_of)(name).map(Entry::Fixed);
        let value = match given.or_else(|| self.needed.get(name).copied()).or_else(|| groups.entry(name)) {
            Some(Entry::Fixed(value)) => value,
            Some(Entry::Plain(statement)) if self.needed_depth < MAX_NEEDED_DEPTH => {
                let value = match &groups.written[statement] {
                    // A fit or a filter may change the parameter after it has read its formula.
                    Statement::Param { value, .. } if !self.is_formula => value,
                    Statement::Let { value, .. } => value,
                    _ => return Err(not_constant()),
                };
                self.needed_depth += 1;
                let id = self.number(value).map_err(|_| not_constant())?;
                self.needed_depth -= 1;
                let value = self.graph.value(id).ok_or_else(not_constant)?;
                self.needed.insert(name.to_owned(), Entry::Fixed(value));
                value
            }
            None if name != "t" => return Err(names::unknown(name, span, groups.entries.keys().map(String::as_str))),
            _ => return Err(not_constant()),
        };
        Ok(Value::Number(self.graph.constant(value)))
    }
}

impl<'a> Expander<'a> {
    /// The parameters whose values it has needed.
    pub fn fixed(self) -> Vec<(String, f64)> {
        let param = |(name, needed): (&String, &Entry)| match (self.groups.entry(name)?, needed) {
            (Entry::Plain(line), &Entry::Fixed(value))
                if matches!(self.groups.written[line], Statement::Param { .. }) =>
            {
                Some((name.clone(), value))
            }
            _ => None,
        };
        self.needed.iter().filter_map(param).collect()
    }

    /// The value of an expression with no indices in it.
    pub fn whole_number(&mut self, expr: &Expr) -> Result<f64, Error> {
        let not_whole = || Error::at(Code::IndexNotConstant, expr.span);
        let id = self.number(expr).map_err(|error| if error.code == Code::NoIndex { not_whole() } else { error })?;
        let value = self.graph.value(id).ok_or_else(not_whole)?;
        // 0.1 * 30 is not quite 3.
        if (value - value.round()).abs() < 1e-9 { Ok(value.round()) } else { Err(not_whole()) }
    }

    /// The member's name and its number in its group, unless it is a neighbour beyond the group's end.
    pub fn member(&mut self, name: &'a Name) -> Result<Option<(String, usize)>, Error> {
        let groups = self.groups;
        let Some(group) = groups.group(&name.text) else {
            return Err(if groups.entry(&name.text).is_some() {
                Error::at(Code::IndexCount, name.span).text("name", &name.text).number("count", 0.0)
            } else {
                names::unknown(&name.text, name.span, groups.entries.keys().map(String::as_str))
            });
        };
        group.check_count(name, group.sets.len())?;
        let mut number = Some(0);
        for (index, &set) in name.indices.iter().zip(&group.sets) {
            let place = self.place(index, set, name)?;
            number = number.zip(place).map(|(number, place)| number * groups.sets[set].count() + place);
        }
        Ok(number.map(|number| (groups.member(group, number), number)))
    }

    /// Where in a set one of a name's indices points. Only arithmetic on an index may lead outside.
    pub fn place(&mut self, index: &'a Expr, set: usize, name: &Name) -> Result<Option<usize>, Error> {
        let groups = self.groups;
        let members = &groups.sets[set];
        let unknown = |label: &str| unknown_member(&name.text, label, members, index.span);
        let word = index.as_name();
        if let Some(&Bound::Member { set: own, place }) = word.and_then(|word| self.bound(word)) {
            let label = || groups.sets[own].label(place);
            let place = if own == set { Some(place) } else { members.place_of(&label()) };
            return place.map(Some).ok_or_else(|| unknown(&label()));
        }
        let (mut is_moving, mut has_member) = (false, false);
        index.each_name(&mut |name, _| {
            is_moving |= self.bound(name).is_some();
            has_member |= self.bound(name).is_none() && members.place_of(name).is_some();
        });
        if let Members::Names(labels) = members
            && !has_member
            && !is_moving
            && word.is_none_or(|word| groups.set_of(word).is_none())
        {
            let word =
                word.map_or_else(|| self.whole_number(index).map(|it| it.to_string()), |it| Ok(it.to_owned()))?;
            return Err(names::with_guesses(unknown(&word), &word, labels.iter().map(String::as_str)));
        } else if let Some(word) =
            word.filter(|word| !has_member && matches!(groups.entry(word), Some(Entry::Member(_))))
            && !is_moving
        {
            return Err(unknown(word));
        }
        let outer = std::mem::replace(&mut self.within, matches!(members, Members::Names(_)).then_some(set));
        let value = self.value(index);
        self.within = outer;
        let number = self.whole_number(&value?)?;
        match members.place_of_number(number) {
            None if !is_moving => Err(unknown(&number.to_string())),
            place => Ok(place),
        }
    }

    /// Refuses `i == 0` for an index over names, which count from 1.
    pub fn check_place(&self, left: &Expr, (operator, right): &(Operator, Expr)) -> Result<(), Error> {
        if let (Some(index), Operator::Equal | Operator::NotEqual, &ExprKind::Number(number)) =
            (left.as_name(), operator, &right.kind)
            && let Some(members) = self.names_in(left).map(|set| &self.groups.sets[set])
            && members.place_of_number(number).is_none()
        {
            return Err(unknown_member(index, &number.to_string(), members, right.span));
        }
        Ok(())
    }

    /// The widest set of names that the indices in an expression run over, those of members aside.
    pub fn names_in(&self, expr: &Expr) -> Option<usize> {
        match &expr.kind {
            ExprKind::Member(_) => None,
            ExprKind::Name(name) => match *self.bound(name)? {
                Bound::Member { set, .. } if matches!(self.groups.sets[set], Members::Names(_)) => Some(set),
                _ => None,
            },
            _ => expr.parts().into_iter().fold(None, |widest, part| self.wider(widest, self.names_in(part))),
        }
    }

    pub fn wider(&self, one: Option<usize>, other: Option<usize>) -> Option<usize> {
        one.into_iter().chain(other).max_by_key(|&set| self.groups.sets[set].count())
    }

    /// The error for a group's bare name. It offers the line's own indices, and in a formula the sum too.
    pub fn missing_index(&self, group: &Group, span: Span, may_be_sum: bool) -> Error {
        let mut own: Vec<String> = Vec::new();
        for &set in &group.sets {
            let fits = |entry: &&(&str, Bound)| {
                self.groups.set_of(entry.0) == Some(set) && !own.iter().any(|it| it == entry.0)
            };
            own.extend(self.bound.iter().find(fits).map(|entry| entry.0.to_owned()));
        }
        let general = group.name.with_indices(&group.indices);
        let mut choices = Vec::from_iter((own.len() == group.sets.len()).then(|| group.name.with_indices(&own)));
        if may_be_sum {
            choices.push(format!("sum({}, {general})", group.indices.join(", ")));
        } else if choices.is_empty() {
            choices.push(general);
        }
        Error::at(Code::MissingIndex, span).text("name", &group.name.text).choices(choices)
    }
}
