//! Running totals: a copy of a formula in which each state stands for all who have ever been in it.

use std::collections::BTreeSet;

use crate::ast::{Call, Expr, ExprKind, Name, NameKind, Operator, Route, Statement};
use crate::program::groups::stem_of;
use crate::{Code, Error, Model, Span};

fn total_of(name: &str) -> String {
    format!("#total {name}")
}

/// The model with a further `let`, whose name is returned: the running total of the `let` or state of this name.
pub fn with_total(model: &Model, name: &str) -> Result<(Model, String), Error> {
    let (program, statements) = (&*model.program, model.statements());
    let mut waiting = vec![name.to_owned()];
    let mut seen = BTreeSet::new();
    let mut added = Vec::new();
    let mut has_inflow = false;
    let mut culprit = String::new();
    while let Some(name) = waiting.pop() {
        let total = Name::generated(&total_of(&name));
        let Some(symbol) = program.symbols.get(&name).filter(|_| seen.insert(name.clone())) else { continue };
        let is_new = program.symbols.get(&total.text).is_none();
        // Those who pass from one member of a group to another are no new cases of the whole.
        let group = program.groups.group(&name).filter(|group| group.kind == NameKind::State);
        let symbol = group.and_then(|group| program.symbols.get(&program.groups.member(group, 0))).unwrap_or(symbol);
        let own = if symbol.kind == NameKind::State {
            let counter = counter(statements, &name, total);
            has_inflow |= counter.len() > 1 || program.parts.has_equation[symbol.index];
            culprit = name;
            counter
        } else {
            let definition = statements.iter().find_map(|statement| match statement {
                Statement::Let { name: own, value } if own.text == name => Some(value.clone()),
                _ => None,
            });
            let Some(mut value) = definition else { continue };
            value.rename(&mut |used| {
                if program
                    .symbols
                    .get(used)
                    .is_some_and(|symbol| matches!(symbol.kind, NameKind::State | NameKind::Let))
                {
                    waiting.push(std::mem::replace(used, total_of(used)));
                }
            });
            vec![Statement::Let { name: total, value }]
        };
        added.extend(own.into_iter().filter(|_| is_new));
    }
    if !has_inflow {
        return Err(Error::new(Code::NoInflow).text("name", &culprit));
    }
    // A move is counted before it is made, while its source still shows how many it can take.
    Ok((model.derived(|all| *all = [&added[..], all].concat())?, total_of(name)))
}

/// A state that adds up all that enters this state or group. A state that nothing enters is its own total.
fn counter(statements: &[Statement], state: &str, total: Name) -> Vec<Statement> {
    let is_inside =
        |end: &Option<Name>| end.as_ref().is_some_and(|end| end.text == state || stem_of(&end.text) == state);
    let enters = |route: &Route| is_inside(&route.to) && !is_inside(&route.from);
    let expr = |kind| Expr { kind, span: Span::START };
    let has_equation = |state: &Name| {
        statements.iter().any(|it| matches!(it, Statement::Equation { name, .. } if name.text == state.text))
    };
    let mut counter = Vec::new();
    let mut inflows = Vec::new();
    for statement in statements {
        match statement {
            Statement::Flow { route, rate, .. } if enters(route) => inflows.push((Operator::Add, rate.clone())),
            Statement::Move { route, amount, when } if enters(route) => {
                let arguments =
                    vec![amount.clone(), route.from.as_ref().map_or(amount.clone(), |from| Expr::name(&from.text))];
                let amount =
                    expr(ExprKind::Call(Call { function: Name::generated("min"), arguments, tight_comma: None }));
                counter.push(Statement::Move {
                    route: Route { from: None, to: Some(total.clone()) },
                    amount,
                    when: when.clone(),
                });
            }
            Statement::Set { name, value, when } if is_inside(&Some(name.clone())) && !has_equation(name) => {
                let arguments =
                    vec![Expr::binary(value.clone(), Operator::Subtract, Expr::name(&name.text)), Expr::number(0.0)];
                let amount =
                    expr(ExprKind::Call(Call { function: Name::generated("max"), arguments, tight_comma: None }));
                counter.push(Statement::Move {
                    route: Route { from: None, to: Some(total.clone()) },
                    amount,
                    when: when.clone(),
                });
            }
            _ => {}
        }
    }
    if counter.is_empty() && inflows.is_empty() {
        return vec![Statement::Let { name: total, value: Expr::name(state) }];
    }
    let rate = expr(ExprKind::Chain(Box::new(Expr::number(0.0)), inflows));
    counter.extend([Statement::Equation { name: total.clone(), rate }, Statement::state(total, Expr::name(state))]);
    counter
}
