//! Warnings about switches that are well formed, but hardly do what their writer meant.

use std::collections::BTreeMap;

use crate::ast::{Expr, ExprKind, Name, NameKind, Operator, Statement};
use crate::{Code, Error};

/// A switch or a `let`.
struct Definition<'a> {
    name: &'a Name,
    statement: &'a Statement,
    /// The other definitions that it mentions.
    uses: Vec<usize>,
    /// Those that mention it.
    users: Vec<usize>,
}

/// A `let` that depends on no switch gets no warning, because it may be there only to be plotted.
pub fn about_switches(statements: &[Statement]) -> Vec<Error> {
    // With no states the text is only a rule, and the model that uses it is elsewhere.
    if !statements.iter().any(|statement| matches!(statement, Statement::State { .. })) {
        return Vec::new();
    }
    let (all, used_by_model) = definitions(statements);
    let switches = (0..all.len()).filter(|&i| matches!(all[i].statement, Statement::Switch { .. })).collect();
    let has_effect = reached(all.len(), used_by_model, &|i| &all[i].uses);
    let is_switched = reached(all.len(), switches, &|i| &all[i].users);
    // Of a chain that leads nowhere, only the loose end needs mending.
    let is_loose = |i: usize| all[i].users.is_empty();
    let feeds_loose_end = reached(all.len(), (0..all.len()).filter(|&i| is_loose(i)).collect(), &|i| &all[i].uses);

    let mut warnings = Vec::new();
    for (i, Definition { name, statement, .. }) in all.iter().enumerate() {
        let code = match statement {
            Statement::Switch { on, off: Some(off), .. } if has_effect[i] && has_no_gap(on, off) => Code::SameLevels,
            _ if is_switched[i] && !has_effect[i] && (is_loose(i) || !feeds_loose_end[i]) => Code::Unused,
            _ => continue,
        };
        warnings.push(Error::at(code, name.span).text("name", &name.text));
    }
    warnings
}

/// With the places of those that some other kind of statement mentions.
fn definitions(statements: &[Statement]) -> (Vec<Definition<'_>>, Vec<usize>) {
    let mut all = Vec::new();
    let mut places = BTreeMap::new();
    for statement in statements {
        // The lines of a group count as one definition.
        if let Some((NameKind::Let | NameKind::Switch, name)) = statement.declared()
            && *places.entry(name.text.as_str()).or_insert(all.len()) == all.len()
        {
            all.push(Definition { name, statement, uses: Vec::new(), users: Vec::new() });
        }
    }
    let mut used_by_model = Vec::new();
    for statement in statements {
        for used in statement.names_used().into_iter().filter_map(|name| places.get(name).copied()) {
            let Some((NameKind::Let | NameKind::Switch, name)) = statement.declared() else {
                used_by_model.push(used);
                continue;
            };
            let user = places[name.text.as_str()];
            if user != used {
                all[user].uses.push(used);
                all[used].users.push(user);
            }
        }
    }
    (all, used_by_model)
}

fn reached<'a>(count: usize, mut waiting: Vec<usize>, next: &dyn Fn(usize) -> &'a [usize]) -> Vec<bool> {
    let mut is_reached = vec![false; count];
    while let Some(i) = waiting.pop() {
        if !std::mem::replace(&mut is_reached[i], true) {
            waiting.extend(next(i));
        }
    }
    is_reached
}

/// Whether the two conditions are one comparison, turned round.
fn has_no_gap(on: &Expr, off: &Expr) -> bool {
    matches!((sides(on), sides(off)), (Some([a, b]), Some([c, d])) if a.is_same(d) && b.is_same(c))
}

/// The sides of a comparison, the lesser first.
fn sides(condition: &Expr) -> Option<[&Expr; 2]> {
    let ExprKind::Chain(left, rest) = &condition.kind else { return None };
    match &rest[..] {
        [(Operator::Less | Operator::LessOrEqual, right)] => Some([left, right]),
        [(Operator::Greater | Operator::GreaterOrEqual, right)] => Some([right, left]),
        _ => None,
    }
}
