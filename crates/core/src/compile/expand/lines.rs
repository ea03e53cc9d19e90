//! Decides which statement holds for which members: a line for fewer of them overrides the general one.

use std::collections::BTreeMap;

use super::expression::Expander;
use super::sums::names_its_total;
use crate::ast::{Expr, ExprKind, Name, NameKind, Statement};
use crate::program::groups::{Entry, Groups};
use crate::{Code, Error, Span, order};

/// A written statement, taken apart.
pub struct Line {
    /// Its place among the written statements.
    pub origin: usize,
    /// The statement with its names and expressions left blank.
    pub frame: Statement,
    pub names: Vec<Name>,
    pub exprs: Vec<Expr>,
    /// The indices that it is repeated for, and what each runs over.
    indices: Vec<String>,
    pub sets: Vec<usize>,
}

/// A line for one combination of its indices' values.
pub struct Instance {
    pub line: usize,
    combination: usize,
    /// What the line's names come to.
    pub names: Vec<String>,
    /// Instances with the same key say the same thing, so that only those of the least rank hold. It may be empty.
    key: String,
    rank: f64,
    /// Where it goes among the others.
    order: f64,
}

impl Instance {
    pub fn defines_fixed(&self, groups: &Groups) -> bool {
        self.names.first() == Some(&self.key) && groups.fixed_value(&self.key).is_some()
    }
}

/// Adds the indices that an expression uses outside any sum over them, with where each first stands.
fn find_free<'a>(groups: &Groups, expr: &'a Expr, found: &mut Vec<(&'a str, Span)>) {
    // Each part comes with the number of the sums' indices that it stands under.
    let (mut waiting, mut summed) = (vec![(expr, 0)], Vec::new());
    while let Some((expr, count)) = waiting.pop() {
        summed.truncate(count);
        let index = |expr: &'a Expr| expr.as_name().filter(|name| groups.set_of(name).is_some());
        match (&expr.kind, index(expr)) {
            (_, Some(name)) if !summed.contains(&name) && found.iter().all(|other| other.0 != name) => {
                found.push((name, expr.span));
            }
            (ExprKind::Call(call), _) if groups.is_sum(call) => {
                let Some((term, over)) = call.arguments.split_last() else { continue };
                summed.extend(over.iter().filter_map(index));
                // The fault of `sum(I[j])` and `sum(I[j], j)` is in the sum.
                if !over.is_empty() && summed.len() == count + over.len() {
                    waiting.push((term, summed.len()));
                }
            }
            _ => waiting.extend(expr.parts().into_iter().rev().map(|part| (part, count))),
        }
    }
}

fn has_free(groups: &Groups, expr: &Expr) -> bool {
    let mut found = Vec::new();
    find_free(groups, expr, &mut found);
    !found.is_empty()
}

/// A line for each statement that leaves something behind, and for each name after `infected`.
pub fn read(groups: &mut Groups, warnings: &mut Vec<Error>) -> Result<Vec<Line>, Error> {
    let mut lines: Vec<Line> = Vec::new();
    let mut repeats = vec![Vec::new(); groups.written.len()];
    for (origin, statement) in groups.written.iter().enumerate() {
        let frames = match statement {
            Statement::Index { .. } | Statement::Function { .. } => Vec::new(),
            Statement::Infected(names) => names.iter().map(|name| Statement::Infected(vec![name.clone()])).collect(),
            _ if names_its_total(statement) => Vec::new(),
            _ => vec![with_general_range(groups, statement)],
        };
        for frame in frames {
            let line = Line::new(groups, origin, frame, warnings)?;
            repeats[origin].clone_from(&line.indices);
            lines.push(line);
        }
    }
    groups.repeats = repeats;
    Ok(lines)
}

/// A member's own line with no range takes that of its group's general line.
fn with_general_range(groups: &Groups, statement: &Statement) -> Statement {
    let mut statement = statement.clone();
    if let Statement::Param { name, range: range @ None, .. } = &mut statement
        && !name.indices.is_empty()
    {
        *range = groups.written.iter().find_map(|other| match other {
            Statement::Param { name: general, range: Some(ends), .. } if general.text == name.text => {
                let is_general = general.indices.iter().any(|index| has_free(groups, index));
                (is_general && !ends.iter().any(|end| has_free(groups, end))).then(|| ends.clone())
            }
            _ => None,
        });
    }
    statement
}

impl Line {
    fn new(groups: &Groups, origin: usize, mut frame: Statement, warnings: &mut Vec<Error>) -> Result<Self, Error> {
        let (names, exprs) = frame.parts_mut();
        let names: Vec<Name> = names.into_iter().map(|name| std::mem::replace(name, Name::generated(""))).collect();
        let exprs: Vec<Expr> = exprs.into_iter().map(|expr| std::mem::replace(expr, Expr::number(0.0))).collect();
        let mut found = Vec::new();
        names.iter().flat_map(|name| &name.indices).for_each(|index| find_free(groups, index, &mut found));
        let on_the_left = found.len();
        exprs.iter().for_each(|expr| find_free(groups, expr, &mut found));
        if let Some(&(index, span)) = found.get(on_the_left) {
            if is_definition(&frame) {
                return Err(Error::at(Code::FreeIndex, span).text("name", index));
            } else if matches!(frame, Statement::Flow { .. }) {
                warnings.push(Error::at(Code::SummedFlow, span).text("name", index));
            }
        }
        let indices: Vec<String> = found.iter().map(|index| index.0.to_owned()).collect();
        let sets = indices.iter().filter_map(|index| groups.set_of(index)).collect();
        let line = Self { origin, frame, names, exprs, indices, sets };
        if let Some(list @ Expr { kind: ExprKind::List(_), .. }) = line.exprs.first() {
            line.check_shape(groups, list, 0)?;
        }
        Ok(line)
    }

    /// A list has one level for each index, and at each level an item for each of that index's values.
    fn check_shape(&self, groups: &Groups, value: &Expr, level: usize) -> Result<(), Error> {
        let error = |what| Error::at(Code::ListShape, value.span).text("what", what).text("name", &self.names[0].text);
        let about_index = |what| {
            let count = groups.sets[self.sets[level]].count();
            error(what).text("index", &self.indices[level]).number("count", count as f64)
        };
        match (&value.kind, self.sets.get(level)) {
            (ExprKind::List(_), None) => Err(error("deep")),
            (_, None) => Ok(()),
            (ExprKind::List(items), Some(&set)) => {
                // A matrix written as one long list is told so, and not that it is too long.
                items.iter().take(1).try_for_each(|item| self.check_shape(groups, item, level + 1))?;
                if items.len() != groups.sets[set].count() {
                    return Err(about_index("length").number("found", items.len() as f64));
                }
                items.iter().skip(1).try_for_each(|item| self.check_shape(groups, item, level + 1))
            }
            _ => Err(about_index("flat")),
        }
    }

    /// An instance's own item of the line's list, if it has a list.
    pub fn item(&self, instance: &Instance) -> Option<&Expr> {
        let mut value = self.exprs.first().filter(|value| matches!(value.kind, ExprKind::List(_)))?;
        let mut lengths = Vec::new();
        let mut first = value;
        while let ExprKind::List(items) = &first.kind {
            lengths.push(items.len());
            first = &items[0];
        }
        for level in 0..lengths.len() {
            let ExprKind::List(items) = &value.kind else { break };
            value = &items[instance.combination / lengths[level + 1..].iter().product::<usize>() % lengths[level]];
        }
        Some(value)
    }

    pub fn bind<'a>(&'a self, expander: &mut Expander<'a>, combination: usize) {
        expander.bound.clear();
        expander.bind(&self.indices.iter().map(String::as_str).collect::<Vec<_>>(), &self.sets, combination);
    }

    pub fn written_out<'a>(&'a self, expander: &mut Expander<'a>, instance: &Instance) -> Result<Statement, Error> {
        if let (Statement::Infected(_), [written]) = (&self.frame, &self.names[..]) {
            return Ok(Statement::Infected(
                instance.names.iter().map(|it| Name::new(it.clone(), written.span)).collect(),
            ));
        }
        self.bind(expander, instance.combination);
        let mut statement = self.frame.clone();
        let (names, exprs) = statement.parts_mut();
        for ((name, text), written) in names.into_iter().zip(&instance.names).zip(&self.names) {
            *name = Name::new(text.clone(), written.span);
        }
        for (i, (expr, written)) in exprs.into_iter().zip(&self.exprs).enumerate() {
            *expr = expander.value(self.item(instance).filter(|_| i == 0).unwrap_or(written))?;
        }
        Ok(statement)
    }

    /// The names for the bound indices, and the number of the last in its group. `None` if one of them is beyond an end.
    fn names_now<'a>(&'a self, expander: &mut Expander<'a>) -> Result<Option<(Vec<String>, usize)>, Error> {
        let groups = expander.groups;
        let (mut names, mut number) = (Vec::new(), 0);
        for name in &self.names {
            match groups.entry(&name.text) {
                _ if !name.indices.is_empty() => {
                    let Some(member) = expander.member(name)? else { return Ok(None) };
                    names.push(member.0);
                    number = member.1;
                }
                Some(Entry::Group(group)) if matches!(self.frame, Statement::Infected(_)) => {
                    names = groups.members(&groups.all[group]);
                }
                Some(Entry::Group(group)) => return Err(expander.missing_index(&groups.all[group], name.span, false)),
                Some(Entry::Index(_) | Entry::Function(_) | Entry::Fixed(_)) if self.frame.declared().is_none() => {
                    return Err(Error::at(Code::NotAState, name.span).text("name", &name.text));
                }
                _ => names.push(name.text.clone()),
            }
        }
        Ok(Some((names, number)))
    }

    /// What tells this line's kind of statement from others about the same names. `None` if it never overrides.
    fn key_prefix(&self, lines: &[Line]) -> Option<String> {
        // Moves at other moments are other events.
        let is_alike = |other: &Line| other.exprs.get(1).is_some_and(|when| when.is_same(&self.exprs[1]));
        let moment = || lines.iter().position(is_alike);
        let (word, route) = match &self.frame {
            Statement::Equation { .. } => return Some("'".to_owned()),
            Statement::Flow { route, .. } => ("flow".to_owned(), route),
            Statement::Noise { route, .. } => ("noise".to_owned(), route),
            Statement::Move { route, .. } => (format!("move {}", moment()?), route),
            Statement::Set { .. } => return Some(format!("set {} ", moment()?)),
            other => return other.declared().map(|_| String::new()),
        };
        Some(format!("{word} {} ", route.from.is_some()))
    }
}

fn is_definition(statement: &Statement) -> bool {
    statement.declared().is_some() || matches!(statement, Statement::Equation { .. })
}

/// The instances that hold, in the order of the text. A group's members stand together, at its first line.
pub fn instances<'a>(
    expander: &mut Expander<'a>,
    lines: &'a [Line],
    warnings: &mut Vec<Error>,
) -> Result<Vec<Instance>, Error> {
    let groups = expander.groups;
    let mut all: Vec<Instance> = Vec::new();
    let mut first_lines = BTreeMap::new();
    for (place, line) in lines.iter().enumerate() {
        let (start, prefix) = (all.len(), line.key_prefix(lines));
        let group = line.frame.declared().and_then(|_| groups.group(&line.names[0].text));
        let first_line = group.map_or(place, |group| *first_lines.entry(group.name.text.as_str()).or_insert(place));
        let mut has_same_ends = false;
        for combination in 0..groups.combinations(&line.sets) as usize {
            line.bind(expander, combination);
            let Some((names, number)) = line.names_now(expander)? else { continue };
            // `flow S[i] -> S[j]` means the other towns.
            if matches!(&names[..], [from, to] if from == to) {
                has_same_ends = true;
                continue;
            }
            let key = prefix.as_ref().map_or(String::new(), |prefix| format!("{prefix}{}", names.join(" ")));
            let order = first_line as f64 + group.map_or(0.0, |group| number as f64 / groups.combinations(&group.sets));
            all.push(Instance { line: place, combination, names, key, rank: 0.0, order });
        }
        let count = all.len() - start;
        let moving = line.names.iter().flat_map(|name| &name.indices).filter(|index| has_free(groups, index)).count();
        if count == 0 && has_same_ends && (moving == 0 || groups.combinations(&line.sets) > 1.0) {
            return Err(Error::at(Code::SameEnds, line.names[1].span));
        }
        // Two general flows between the same states add up, as plain ones do, however many members each has.
        let rank =
            if is_definition(&line.frame) { count as f64 + 1.0 - 1.0 / (1 + moving) as f64 } else { moving as f64 };
        all[start..].iter_mut().for_each(|instance| instance.rank = rank);
    }
    let mut held = without_overridden(all, lines, warnings);
    order::sort_by(&mut held, |instance| instance.order);
    check_complete(groups, lines, &held)?;
    Ok(held)
}

fn without_overridden(mut all: Vec<Instance>, lines: &[Line], warnings: &mut Vec<Error>) -> Vec<Instance> {
    let mut least: BTreeMap<&str, usize> = BTreeMap::new();
    for (place, instance) in all.iter().enumerate().filter(|(_, instance)| !instance.key.is_empty()) {
        let best = least.entry(&instance.key).or_insert(place);
        *best = if instance.rank < all[*best].rank { place } else { *best };
    }
    let mut has_warned = vec![false; lines.len()];
    let mut is_held = Vec::new();
    for instance in &all {
        let best = least.get(instance.key.as_str()).map_or(instance, |&best| &all[best]);
        is_held.push(best.rank == instance.rank);
        let own = &lines[best.line];
        if best.rank < instance.rank
            && matches!(own.frame, Statement::Flow { .. })
            && !std::mem::replace(&mut has_warned[best.line], true)
        {
            let warning = Error::at(Code::ReplacesFlow, own.names[0].span).text("name", &best.names[0]);
            warnings.push(warning.number("first", lines[instance.line].names[0].span.line.into()));
        }
    }
    let mut is_held = is_held.into_iter();
    all.retain(|_| is_held.next() == Some(true));
    all
}

/// Refuses a group that leaves one of its members without a value.
fn check_complete(groups: &Groups, lines: &[Line], held: &[Instance]) -> Result<(), Error> {
    let is_declared = |instance: &&Instance| lines[instance.line].frame.declared().is_some();
    let defined: BTreeMap<&str, usize> = held.iter().filter(is_declared).map(|it| it.key.as_str()).zip(0..).collect();
    for group in &groups.all {
        if let Some(member) = groups.members(group).iter().find(|member| !defined.contains_key(member.as_str())) {
            let start = if group.kind == NameKind::State { "(0)" } else { "" };
            let example = format!("{}{start} = 0", group.name.with_indices(&group.indices));
            return Err(Error::at(Code::MissingMember, group.name.span).text("name", member).text("line", &example));
        }
    }
    Ok(())
}
