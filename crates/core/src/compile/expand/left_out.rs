//! Warns of ageing that ends without a way out, although the last age has a rate of its own.

use super::expression::{Expander, Surroundings};
use super::lines::{Instance, Line};
use crate::ast::writing::write;
use crate::ast::{ExprKind, NameKind, Statement};
use crate::program::groups::{Groups, stem_of};
use crate::{Code, Error};

/// The warning for a line such as `flow S[a] -> S[a + 1] : age[a] * S[a]`, if it needs one.
///
/// A row of towns does not, since its people also travel back. Nor does a last member with a line of its own.
pub fn warning(groups: &Groups, lines: &[Line], held: &[Instance], line: &Line) -> Option<Error> {
    let is_within = |line: &Line, stem: &str| {
        matches!(line.frame, Statement::Flow { .. }) && line.names.iter().filter(|name| name.text == stem).count() == 2
    };
    let [from, to] = &line.names[..] else { return None };
    let &[set] = &line.sets[..] else { return None };
    if !is_within(line, &from.text) || lines.iter().filter(|other| is_within(other, &from.text)).count() > 1 {
        return None;
    }
    let mut expander = Expander::new(groups, &Surroundings::NONE);
    line.bind(&mut expander, groups.sets[set].count() - 1);
    let (source, None) = (expander.member(from).ok()??.0, expander.member(to).ok()?) else { return None };
    let rate = expander.value(&line.exprs[0]).ok()?;

    let (mut has_own_rate, mut has_own_line) = (false, false);
    let mut members = Vec::new();
    rate.each_name(&mut |name, _| members.extend((stem_of(name) != name).then_some(name)));
    for instance in held {
        let (other, Some(name)) = (&lines[instance.line], instance.names.first()) else { continue };
        has_own_line |= *name == source && other.sets.is_empty() && matches!(other.frame, Statement::Flow { .. });
        if matches!(other.frame.declared(), Some((NameKind::Param | NameKind::Let, _))) && members.contains(&&**name) {
            let value = other.item(instance).or(other.sets.is_empty().then(|| &other.exprs[0]));
            has_own_rate |= value.is_some_and(|value| !matches!(value.kind, ExprKind::Number(0.0)));
        }
    }
    let warning = Error::at(Code::LeftOutFlow, to.span).text("name", &source).text("rate", &write(&rate, 0));
    (has_own_rate && !has_own_line).then_some(warning)
}
