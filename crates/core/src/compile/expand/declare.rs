//! Finds what each index runs over, and which indices each group has.

use super::expression::{Expander, Surroundings};
use super::sums::names_its_total;
use crate::ast::{Expr, ExprKind, Name, NameKind, Operator, Over, Statement};
use crate::lang::names::duplicate;
use crate::program::groups::{Entry, Group, Groups, Members};
use crate::{Code, Error, Span, limits};

/// Up to here, a whole number and the next are told apart.
const MAX_MEMBER_NUMBER: f64 = 1e15;

pub fn groups(written: Vec<Statement>) -> Result<Groups, Error> {
    let mut groups = Groups::default();
    let definitions = enter_names(&mut groups, &written)?;
    groups.written = written;

    let mut expander = Expander::new(&groups, &Surroundings::NONE);
    let mut sets = Vec::new();
    for statement in &groups.written {
        if let Statement::Index { over, .. } = statement {
            sets.push(members(&mut expander, over)?);
        }
    }
    let fixed = expander.fixed();
    groups.fix(fixed);
    groups.sets = sets;

    for (group, lines) in definitions.iter().enumerate() {
        let names: Vec<&Name> = lines.iter().filter_map(|&line| Some(groups.written[line].declared()?.1)).collect();
        let (mut sets, mut indices) = (Vec::new(), Vec::new());
        for position in 0..names[0].indices.len() {
            let (set, index) = index_at(&groups, &names, position, &indices);
            sets.push(set);
            indices.push(index);
        }
        (groups.all[group].sets, groups.all[group].indices) = (sets, indices);
    }
    check_states(&groups)?;
    Ok(groups)
}

/// Fills in the entries, and a group for each name that has indices. Returns the statements that define each group.
fn enter_names(groups: &mut Groups, written: &[Statement]) -> Result<Vec<Vec<usize>>, Error> {
    let mut definitions: Vec<Vec<usize>> = Vec::new();
    let mut totals = Vec::new();
    let mut index_lines: Vec<(&[Name], &Over)> = Vec::new();
    for (line, statement) in written.iter().enumerate() {
        let first_span = |entry: Entry, groups: &Groups, index_lines: &[(&[Name], &Over)]| match entry {
            Entry::Group(group) => groups.all[group].name.span,
            Entry::Index(set) => index_lines[set].0[0].span,
            Entry::Plain(line) | Entry::Function(line) => written[line].declared().map_or(Span::START, |it| it.1.span),
            _ => Span::START,
        };
        if let Statement::Index { names, over } = statement {
            index_lines.push((names, over));
            for name in names {
                if let Some(earlier) = groups.entries.insert(name.text.clone(), Entry::Index(index_lines.len() - 1)) {
                    return Err(duplicate(name, first_span(earlier, groups, &index_lines)));
                }
            }
        }
        let Some((kind, name)) = statement.declared() else { continue };
        let entry = match (groups.entry(&name.text), statement) {
            _ if names_its_total(statement) => {
                totals.push(name);
                continue;
            }
            (Some(Entry::Group(group)), _) if may_mix(groups.all[group].kind, kind) && !name.indices.is_empty() => {
                if kind == NameKind::Let {
                    groups.all[group].kind = kind;
                }
                groups.all[group].check_count(name, groups.all[group].name.indices.len())?;
                definitions[group].push(line);
                continue;
            }
            (Some(earlier), _) => return Err(duplicate(name, first_span(earlier, groups, &index_lines))),
            (None, Statement::Function { .. }) => Entry::Function(line),
            (None, _) if name.indices.is_empty() => Entry::Plain(line),
            (None, _) => {
                let (sets, indices) = (Vec::new(), Vec::new());
                groups.all.push(Group { name: name.clone(), kind, sets, indices, has_named_total: false });
                definitions.push(vec![line]);
                Entry::Group(definitions.len() - 1)
            }
        };
        groups.entries.insert(name.text.clone(), entry);
    }
    for name in totals {
        match groups.entry(&name.text) {
            Some(Entry::Group(group)) => groups.all[group].has_named_total = true,
            _ => return Err(Error::at(Code::UnknownName, name.span).text("name", &name.text)),
        }
    }
    for (set, (_, over)) in index_lines.into_iter().enumerate() {
        let Over::Names(members) = over else { continue };
        for (place, member) in members.iter().enumerate().take(limits::STATES) {
            let entry = *groups.entries.entry(member.text.clone()).or_insert(Entry::Member(set));
            if matches!(entry, Entry::Index(_)) || members[..place].iter().any(|other| other.text == member.text) {
                return Err(duplicate(member, member.span));
            }
        }
    }
    Ok(definitions)
}

/// One member of a group of parameters may be a formula, and the other way round.
fn may_mix(one: NameKind, other: NameKind) -> bool {
    one == other || [one, other].iter().all(|kind| matches!(kind, NameKind::Param | NameKind::Let))
}

fn members(expander: &mut Expander, over: &Over) -> Result<Members, Error> {
    let (members, span) = match over {
        Over::Names(names) => (Members::Names(names.iter().map(|name| name.text.clone()).collect()), names[0].span),
        Over::Range(ends) => {
            let [low, high] = &**ends;
            let (first, last) = (expander.whole_number(low)?, expander.whole_number(high)?);
            let count = if first.abs() < MAX_MEMBER_NUMBER { (last - first + 1.0) as usize } else { 0 };
            (Members::Numbers { first, count }, low.span.to(high.span))
        }
    };
    if !(1..=limits::STATES).contains(&members.count()) {
        return Err(Error::at(Code::IndexRange, span).number("limit", limits::STATES as f64));
    }
    Ok(members)
}

/// What a group's index at this position runs over, and a name for it that is not among those `taken`.
///
/// It is the widest of the indices that its lines have there. If they name only members, it is the narrowest index
/// that has them all.
fn index_at(groups: &Groups, names: &[&Name], position: usize, taken: &[String]) -> (usize, String) {
    let written = || names.iter().map(|name| &name.indices[position]);
    let count = |set: usize| groups.sets[set].count();
    let mut widest: Option<(usize, &str)> = None;
    for index in written() {
        index.each_name(&mut |name, _| {
            if let Some(set) = groups.set_of(name).filter(|&set| widest.is_none_or(|it| count(set) > count(it.0))) {
                widest = Some((set, name));
            }
        });
    }
    let has_all = |&set: &usize| {
        let mut expander = Expander::new(groups, &Surroundings::NONE);
        // No function has been measured yet, so none may be expanded.
        written().all(|index| has_call(index) || expander.place(index, set, names[0]).is_ok())
    };
    let narrowest = || (0..groups.sets.len()).filter(has_all).min_by_key(|&set| count(set)).unwrap_or(0);
    let set = widest.map_or_else(narrowest, |widest| widest.0);
    let is_free = |name: &&str| groups.set_of(name) == Some(set) && taken.iter().all(|other| other != name);
    let any = || groups.entries.keys().map(String::as_str).find(is_free);
    (set, widest.map(|widest| widest.1).filter(is_free).or_else(any).unwrap_or("_").to_owned())
}

fn has_call(expr: &Expr) -> bool {
    matches!(expr.kind, ExprKind::Call(_)) || expr.parts().into_iter().any(has_call)
}

fn check_states(groups: &Groups) -> Result<(), Error> {
    let mut states = 0.0;
    for group in groups.all.iter().filter(|group| group.kind == NameKind::State) {
        states += groups.combinations(&group.sets);
        if states > limits::STATES as f64 {
            return Err(Error::at(Code::TooManyStates, group.name.span).number("limit", limits::STATES as f64));
        }
    }
    Ok(())
}

impl Group {
    /// Whether the expanded model has a `let` of its name.
    pub(super) fn has_total(&self) -> bool {
        matches!(self.kind, NameKind::State | NameKind::Let)
    }

    pub(super) fn check_count(&self, name: &Name, count: usize) -> Result<(), Error> {
        if name.indices.len() == count {
            return Ok(());
        }
        Err(Error::at(Code::IndexCount, name.span).text("name", &self.name.text).number("count", count as f64))
    }
}

impl Groups {
    pub(super) fn fix(&mut self, params: Vec<(String, f64)>) {
        for (name, value) in params {
            self.entries.insert(name, Entry::Fixed(value));
        }
    }

    /// All the members of a group, added up.
    pub(super) fn sum_of(&self, group: &Group, span: Span) -> Expr {
        let terms =
            self.members(group).into_iter().map(|name| (Operator::Add, Expr { kind: ExprKind::Name(name), span }));
        Expr::sum(terms.collect(), span).unwrap_or(Expr::number(0.0))
    }
}
