//! What a page needs in order to draw a model's diagram and set out its equations.

use epilab_core::Model;
use epilab_core::syntax::{Expr, Name, Route, Statement};
use serde::Serialize;

use crate::{equations, mathml};

/// A model with more statements than this gets no arrows or equations: nobody could read them.
const MOST_STATEMENTS: usize = 160;

#[derive(Debug, Default, Serialize)]
pub struct Outline {
    states: Vec<String>,
    lets: Vec<String>,
    switches: Vec<String>,
    infected: Vec<String>,
    /// For each parameter, where its value stands in the text: line, column and length.
    places: Vec<[u32; 3]>,
    arrows: Vec<Arrow>,
    /// Each in pieces of MathML, between which a line may break.
    equations: Vec<Vec<String>>,
}

#[derive(Debug, Serialize)]
struct Arrow {
    kind: &'static str,
    from: Option<String>,
    to: Option<String>,
    /// MathML.
    label: String,
}

pub fn outline(model: &Model) -> Outline {
    let mut outline = Outline {
        states: model.states().map(str::to_owned).collect(),
        lets: model.lets().map(str::to_owned).collect(),
        switches: model.switches().map(str::to_owned).collect(),
        ..Outline::default()
    };
    let is_readable = model.statements().len() <= MOST_STATEMENTS;
    let equation = |left: String, right: &Expr| {
        let mut pieces = mathml::pieces(right);
        pieces[0] = format!("{left}<mo>=</mo>{}", pieces[0]);
        pieces
    };
    if is_readable {
        let derivative = |name| format!("<mrow>{}<mtext class=\"prime\">′</mtext></mrow>", mathml::name(name));
        outline.equations =
            equations::rates(model).iter().map(|(name, rate)| equation(derivative(name), rate)).collect();
    }
    for statement in model.statements() {
        match statement {
            Statement::Infected(names) => outline.infected.extend(names.iter().map(|name| name.text.clone())),
            Statement::Param { written, .. } => outline.places.push([written.line, written.column, written.length]),
            _ if !is_readable => {}
            Statement::Let { name, value } => outline.equations.push(equation(mathml::name(&name.text), value)),
            Statement::Flow { infects, route, rate } => {
                outline.arrows.push(arrow(if *infects { "infect" } else { "flow" }, route, rate))
            }
            Statement::Move { route, amount, .. } => outline.arrows.push(arrow("move", route, amount)),
            _ => {}
        }
    }
    outline
}

fn arrow(kind: &'static str, route: &Route, rate: &Expr) -> Arrow {
    let text = |end: &Option<Name>| end.as_ref().map(|name| name.text.clone());
    Arrow { kind, from: text(&route.from), to: text(&route.to), label: mathml::expression(rate) }
}
