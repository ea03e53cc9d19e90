//! A run at the frames' times, with the running total of each flow and move.

use crate::ast::{Call, Expr, ExprKind, Name, Operator, Route, Statement};
use crate::chance::first_run_with_events;
use crate::graph::ZERO;
use crate::program::{Action, Ends, Parts};
use crate::{Chance, Code, Error, Model, Options, Span};

/// A dot's state is one byte, and the outside needs a number too.
const MAX_STATES: usize = 250;
const MAX_ROUTES: usize = 500;

pub struct Totals {
    pub states: Vec<String>,
    /// As in [`Crowd::routes`](super::Crowd::routes).
    pub routes: Vec<(usize, usize)>,
    pub t: Vec<f64>,
    /// A column for each state.
    pub values: Vec<Vec<f64>>,
    /// A column for each route: all that has taken it since before the first frame.
    pub passed: Vec<Vec<f64>>,
}

impl Totals {
    /// If the run meets a fault, the frames end there.
    pub fn of_solution(model: &Model, options: &Options) -> Result<Self, Error> {
        let (mut totals, counted) = Self::without_frames(model)?;
        let run = match with_counters(model, &counted, true)?.simulate(options) {
            Err(Error { run: Some(run), .. }) if !run.t.is_empty() => *run,
            outcome => outcome?,
        };
        let column = |name: &String| run.get(name).map(|series| series.values.clone()).unwrap_or_default();
        totals.values = totals.states.iter().map(column).collect();
        totals.passed = counted.iter().map(|&line| column(&counter_name(line))).collect();
        totals.t = run.t;
        Ok(totals)
    }

    /// The run counts its events itself, since an equation for each flow would change how it draws random numbers.
    pub fn of_events(model: &Model, mut chance: Chance) -> Result<Self, Error> {
        let (mut totals, counted) = Self::without_frames(model)?;
        let is_flow = |line: &usize| matches!(model.statements()[*line], Statement::Flow { .. });
        let of_moves = counted.iter().filter(|line| !is_flow(line)).map(|&line| counter_name(line));
        chance.curves = Some(totals.states.iter().cloned().chain(of_moves).collect());
        let (mut curves, events) = first_run_with_events(&with_counters(model, &counted, false)?, &chance)?;
        let mut moved = curves.split_off(totals.states.len()).into_iter();
        let mut events = events.into_iter();
        totals.passed =
            counted.iter().filter_map(|line| if is_flow(line) { events.next() } else { moved.next() }).collect();
        totals.values = curves;
        totals.t = chance.options.times.unwrap_or_default();
        Ok(totals)
    }

    /// All the people in this frame, in the model's units.
    pub fn total(&self, frame: usize) -> f64 {
        self.values.iter().map(|state| state[frame]).sum()
    }

    /// The states and routes, with the index of each route's statement.
    fn without_frames(model: &Model) -> Result<(Self, Vec<usize>), Error> {
        let parts = &model.program.parts;
        if parts.flows.is_empty() {
            return Err(Error::new(Code::NoFlows));
        }
        let holds_people = states_with_people(parts);
        let states: Vec<String> =
            model.states().zip(holds_people).filter(|(_, holds)| *holds).map(|(name, _)| name.to_owned()).collect();
        Error::at_most("states", states.len(), MAX_STATES)?;
        let outside = states.len();
        let index = |end: &Option<Name>| {
            end.as_ref().and_then(|name| states.iter().position(|state| *state == name.text)).unwrap_or(outside)
        };
        let (mut routes, mut counted) = (Vec::new(), Vec::new());
        for (line, statement) in model.statements().iter().enumerate() {
            if let Statement::Flow { route, .. } | Statement::Move { route, .. } = statement
                && (index(&route.from), index(&route.to)) != (outside, outside)
            {
                routes.push((index(&route.from), index(&route.to)));
                counted.push(line);
            } else if let Statement::Set { name, .. } = statement
                && states.contains(&name.text)
            {
                routes.push((outside, index(&Some(name.clone()))));
                counted.push(line);
            }
        }
        Error::at_most("flows", routes.len(), MAX_ROUTES)?;
        Ok((Self { states, routes, t: Vec::new(), values: Vec::new(), passed: Vec::new() }, counted))
    }
}

/// Those in a flow, and those that moves join to them, unless an equation other than `V' = 0` changes them too.
fn states_with_people(parts: &Parts) -> Vec<bool> {
    let mut holds_people = parts.in_flow.clone();
    let joins_people = |holds_people: &[bool], action: &Action| match *action {
        Action::Move { ends: Ends { from: Some(from), to: Some(to) }, .. }
            if holds_people[from] != holds_people[to] =>
        {
            Some(if holds_people[from] { to } else { from }).filter(|&other| parts.rates[other] == ZERO)
        }
        _ => None,
    };
    while let Some(state) = parts.rules.iter().find_map(|rule| joins_people(&holds_people, &rule.action)) {
        holds_people[state] = true;
    }
    holds_people
}

fn counter_name(line: usize) -> String {
    format!("#passed {line}")
}

/// The model with a further state for each of the `counted` statements, which adds up what that statement moves.
fn with_counters(model: &Model, counted: &[usize], counts_flows: bool) -> Result<Model, Error> {
    model.derived(|statements| {
        for &line in counted.iter().rev() {
            let name = Name::generated(&counter_name(line));
            let counting = match &statements[line] {
                Statement::Flow { rate, .. } if counts_flows => {
                    Statement::Equation { name: name.clone(), rate: rate.clone() }
                }
                Statement::Move { route, amount, when } => Statement::Move {
                    route: Route { from: None, to: Some(name.clone()) },
                    amount: taken(route, amount),
                    when: when.clone(),
                },
                Statement::Set { name: state, when, .. } => {
                    // What it adds is the state just after it, less the state just before.
                    let [before, after] = [Operator::Subtract, Operator::Add].map(|sign| Statement::Set {
                        name: name.clone(),
                        value: Expr::binary(Expr::name(&name.text), sign, Expr::name(&state.text)),
                        when: when.clone(),
                    });
                    statements.insert(line + 1, after);
                    before
                }
                _ => continue,
            };
            // A move is counted just before it is made, while its source still shows how many it can take.
            statements.insert(line, counting);
            statements.push(Statement::state(name, Expr::number(0.0)));
        }
    })
}

/// A move takes no more than its source holds.
fn taken(route: &Route, amount: &Expr) -> Expr {
    let call = |function, arguments| Expr {
        kind: ExprKind::Call(Call { function: Name::generated(function), arguments, tight_comma: None }),
        span: Span::START,
    };
    let held = |from: &Name| call("max", vec![Expr::name(&from.text), Expr::number(0.0)]);
    route.from.as_ref().map_or_else(|| amount.clone(), |from| call("min", vec![amount.clone(), held(from)]))
}
