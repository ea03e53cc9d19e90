//! The versions of a model that R0 runs. Each has the model's states and switches, in their order.

use std::sync::Arc;

use crate::ast::{Call, Expr, ExprKind, Name, NameKind, Operator, Route, Statement};
use crate::program::Program;
use crate::{Error, Model, Span, compile};

/// The parameter that multiplies every `infect`. No text can hold a name with `#` in it.
pub const FACTOR: &str = "#factor";
/// The parameter that says how few first cases count as none.
pub const NEGLIGIBLE: &str = "#negligible";

/// A state that has an equation in `original` may be negative here too, although it may now have flows.
pub fn compile_like(original: &Program, statements: Vec<Statement>, emptied: &[usize]) -> Result<Arc<Program>, Error> {
    let program = compile::amended(statements, emptied, &mut |_, _, parts| {
        parts.in_flow.clone_from(&original.parts.in_flow);
    });
    Ok(Model::compiled(program.map(|program| program.with_groups(original.groups.clone())))?.program)
}

/// The first cases recover, die or leave as the model says. They infect nobody, and set off no response: neither a
/// switch or a move, nor a flow of the uninfected that only the infected can cause.
pub fn recovering(program: &Program) -> Result<Arc<Program>, Error> {
    let parts = &program.parts;
    let vanishes = program.vanishing_with(&parts.infected);
    let mut is_caused = parts.flows.iter().map(|flow| {
        flow.infects || (vanishes[flow.rate.id] && flow.ends.from.is_some_and(|from| !parts.infected.contains(&from)))
    });
    // Conditions use copies of the `let`s, in which the infected states are 0.
    let without_infected = &mut |name: &mut String| match program.symbols.get(name) {
        Some(symbol) if symbol.kind == NameKind::Let => name.push('#'),
        Some(symbol) if symbol.kind == NameKind::State && parts.infected.contains(&symbol.index) => *name = "#0".into(),
        _ => {}
    };
    let mut statements = vec![definition("#0", Expr::number(0.0)), Statement::param(Name::generated(NEGLIGIBLE), 0.0)];
    let has_conditions = program
        .statements
        .iter()
        .any(|it| matches!(it, Statement::Switch { .. } | Statement::Move { .. } | Statement::Set { .. }));
    for mut statement in program.statements.iter().cloned() {
        match &mut statement {
            Statement::Stop(_) => continue,
            // `set I = 0 when I < 1` would delete the first cases.
            Statement::Set { name, .. }
                if parts.infected.iter().any(|&state| program.state_name(state) == name.text) =>
            {
                continue;
            }
            Statement::Flow { .. } if is_caused.next() == Some(true) => continue,
            Statement::Let { name, value } if has_conditions => {
                let mut copy = value.clone();
                copy.rename(without_infected);
                statements.push(definition(&format!("{}#", name.text), copy));
            }
            Statement::Switch { on, off, .. } => off.iter_mut().chain([on]).for_each(|it| it.rename(without_infected)),
            Statement::Move { when, .. } | Statement::Set { when, .. } => when.rename(without_infected),
            _ => {}
        }
        statements.push(statement);
    }

    // The last traces are cleared, of either sign. Otherwise they would hold the solver to short steps for ever.
    let are_gone = Expr::binary(total(program, &parts.infected), Operator::Less, Expr::name(NEGLIGIBLE));
    for name in parts.infected.iter().map(|&state| program.state_name(state)) {
        let end = || Some(Name::generated(name));
        let size = |sign: f64| {
            let arguments =
                vec![Expr::binary(Expr::number(sign), Operator::Multiply, Expr::name(name)), Expr::number(0.0)];
            let call = Call { function: Name::generated("max"), arguments, tight_comma: None };
            Expr { kind: ExprKind::Call(call), span: Span::START }
        };
        for (route, sign) in [(Route { from: end(), to: None }, 1.0), (Route { from: None, to: end() }, -1.0)] {
            statements.push(Statement::Move { route, amount: size(sign), when: are_gone.clone() });
        }
    }
    compile_like(program, statements, &[])
}

/// The uninfected states keep the values of this row: nobody enters or leaves them. The infected start empty.
pub fn with_uninfected_held(program: &Program, row: &[f64]) -> Result<Arc<Program>, Error> {
    let index_of = |name: &Name| program.symbols.get(&name.text).map_or(0, |symbol| symbol.index);
    let is_infected = |name: &Name| program.parts.infected.contains(&index_of(name));
    let mut statements = program.statements.clone();
    statements.retain_mut(|statement| match statement {
        Statement::State { name, start, .. } => {
            *start = Expr::number(if is_infected(name) { 0.0 } else { row[index_of(name)] });
            true
        }
        Statement::Flow { route, .. } | Statement::Move { route, .. } => {
            route.from.take_if(|end| !is_infected(end));
            route.to.take_if(|end| !is_infected(end));
            route.from.is_some() || route.to.is_some()
        }
        Statement::Equation { name, .. } | Statement::Set { name, .. } => is_infected(name),
        _ => true,
    });
    compile_like(program, statements, &[])
}

/// Stops once the sum of these states leaves this range.
pub fn stopping_outside(program: &Program, states: &[usize], [low, high]: [f64; 2]) -> Result<Arc<Program>, Error> {
    let stop = |(side, level)| Statement::Stop(Expr::binary(total(program, states), side, Expr::number(level)));
    let stops = [(Operator::Less, low), (Operator::Greater, high)].map(stop);
    compile_like(program, [&*program.statements, &stops].concat(), &[])
}

/// From `time` on, `t` keeps that value.
pub fn with_clock_stopped(program: &Program, time: f64) -> Result<Arc<Program>, Error> {
    let is_running = Expr::binary(Expr::name("t"), Operator::Less, Expr::number(time));
    let clock = Expr::choice(is_running, Expr::name("t"), Expr::number(time));
    let mut statements = with_clock(program, clock.clone());
    statements.iter_mut().flat_map(|statement| statement.parts_mut().1).for_each(|expr| time_by(&clock, expr));
    compile_like(program, statements, &[])
}

/// Makes each `since` read this clock.
fn time_by(clock: &Expr, expr: &mut Expr) {
    expr.parts_mut().into_iter().for_each(|part| time_by(clock, part));
    if let ExprKind::Call(call) = &mut expr.kind
        && call.function.text == "since"
    {
        call.function.text = Call::SINCE_BY_CLOCK.to_owned();
        call.arguments.push(clock.clone());
    }
}

/// With every `infect` multiplied by [`FACTOR`], and a clock that starts at `time`.
pub fn scaled_and_later(program: &Program, time: f64) -> Result<Arc<Program>, Error> {
    let mut statements = with_clock(program, Expr::binary(Expr::name("t"), Operator::Add, Expr::number(time)));
    for statement in &mut statements {
        if let Statement::Flow { infects: true, rate, .. } = statement {
            rate.kind = Expr::binary(Expr::name(FACTOR), Operator::Multiply, rate.clone()).kind;
        }
    }
    statements.push(Statement::param(Name::generated(FACTOR), 1.0));
    compile_like(program, statements, &[])
}

/// The statements, with `clock` in place of `t`.
fn with_clock(program: &Program, clock: Expr) -> Vec<Statement> {
    let mut statements = program.statements.clone();
    // The model may have such a clock already.
    let new_name = format!("#clock{}", statements.len());
    for statement in &mut statements {
        let (first, second) = match statement {
            Statement::Let { value: only, .. }
            | Statement::Flow { rate: only, .. }
            | Statement::Equation { rate: only, .. } => (only, None),
            Statement::Switch { on, off, .. } => (on, off.as_mut()),
            Statement::Move { amount, when, .. } | Statement::Set { value: amount, when, .. } => (amount, Some(when)),
            _ => continue,
        };
        for expr in second.into_iter().chain([first]) {
            expr.rename(&mut |name| {
                if name == "t" {
                    name.clone_from(&new_name);
                }
            });
        }
    }
    statements.push(definition(&new_name, clock));
    statements
}

fn definition(name: &str, value: Expr) -> Statement {
    Statement::Let { name: Name::generated(name), value }
}

fn total(program: &Program, states: &[usize]) -> Expr {
    let terms = states.iter().map(|&state| (Operator::Add, Expr::name(program.state_name(state))));
    Expr::chain(Expr::number(0.0), terms.collect())
}
