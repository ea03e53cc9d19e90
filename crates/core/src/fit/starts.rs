//! Free starting values: a copy of the model in which a parameter holds a state's start.

use super::options::Fitting;
use crate::ast::{Expr, Name, Operator, Statement};
use crate::{Error, Model};

/// The name of the parameter that holds this state's start.
pub fn parameter_of(state: &str) -> String {
    format!("#start {state}")
}

/// Every state's starting value.
pub fn of(model: &Model, params: &[(String, f64)]) -> Result<Vec<f64>, Error> {
    Ok(model.program.start(params)?[model.program.inputs.states.clone()].to_vec())
}

/// The model with a parameter for this state's start, and the most that the start can be.
pub fn set_free(model: &Model, state: usize, fitting: &Fitting) -> Result<(Model, f64), Error> {
    let name = model.program.state_name(state);
    let parameter = parameter_of(name);
    let written = of(model, &fitting.params)?;
    let freed = model.derived(|statements| {
        change_start(statements, name, &|_| Expr::name(&parameter));
        statements.push(Statement::param(Name::generated(&parameter), written[state]));
    })?;

    let source = susceptibles_of(model, state);
    let is_fixed = |&source: &usize| !fitting.is_free(model.program.state_name(source));
    let Some(source) = source.filter(|_| fitting.keep_total).filter(is_fixed) else {
        return Ok((freed, f64::INFINITY));
    };
    let most = written[state] + written[source];
    // A text such as `state S = N - I` keeps the total by itself.
    let moved = [&fitting.params[..], &[(parameter.clone(), written[state] + written[source] / 2.0)]].concat();
    if of(&freed, &moved)?[source] != written[source] {
        return Ok((freed, most));
    }
    let given_back = vec![(Operator::Add, Expr::number(written[state])), (Operator::Subtract, Expr::name(&parameter))];
    let source = model.program.state_name(source);
    let make_up = |start: &Expr| Expr::chain(start.clone(), given_back.clone());
    Ok((freed.derived(|statements| change_start(statements, source, &make_up))?, most))
}

fn change_start(statements: &mut [Statement], state: &str, change: &dyn Fn(&Expr) -> Expr) {
    for statement in statements {
        if let Statement::State { name, start, .. } = statement
            && name.text == state
        {
            start.kind = change(start).kind;
        }
    }
}

/// The state that these people were in before they were infected, found by following the flows backwards.
fn susceptibles_of(model: &Model, state: usize) -> Option<usize> {
    // Plain equations have flows only once they have been recognised.
    let program = model.infection_matrices(&[]).map_or(&model.program, |linear| &linear.program);
    let flows = &program.parts.flows;
    let mut visited = vec![state];
    loop {
        let here = visited.last().copied();
        let ways_in = || flows.iter().filter(|flow| flow.ends.to == here);
        if let Some(infection) = ways_in().find(|flow| flow.infects) {
            return infection.ends.from.filter(|&source| source != state);
        }
        match ways_in().filter_map(|flow| flow.ends.from).find(|from| !visited.contains(from)) {
            Some(from) => visited.push(from),
            // Where no flow is marked as an infection, people come from the head of the chain.
            None => return here.filter(|&head| head != state),
        }
    }
}
