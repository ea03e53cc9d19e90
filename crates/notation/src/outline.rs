//! What a page needs in order to draw a model's diagram and set out its equations.

use epilab_core::Model;
use epilab_core::syntax::{Expr, Name, Route, Statement};
use serde::Serialize;

use crate::{equations, mathml, text};

/// A model with more statements than this gets no arrows or equations: nobody could read them.
const MAX_STATEMENTS: usize = 160;

/// A model's names, and its arrows and equations if they are few enough to read.
#[derive(Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(type_prefix = "_"))]
#[serde(rename_all = "camelCase")]
pub struct Outline {
    states: Vec<String>,
    lets: Vec<String>,
    switches: Vec<String>,
    infected: Vec<String>,
    /// Whether the model has a `stop` statement.
    has_stop: bool,
    /// Whether the time `t` enters any rate, equation, switch or move, directly or through a `let`.
    uses_time: bool,
    arrows: Vec<Arrow>,
    /// Each in pieces of MathML, between which a line may break.
    equations: Vec<Vec<String>>,
}

/// A flow or a move in the diagram.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(type_prefix = "_"))]
struct Arrow {
    kind: ArrowKind,
    /// Absent for an arrow from outside the model.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    from: Option<String>,
    /// Absent for an arrow out of the model.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    to: Option<String>,
    /// The rate or the amount, as MathML.
    label: String,
    /// A flow's rate, as a formula for `curves`. A move has none.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    rate: Option<String>,
}

/// The statement that an arrow stands for.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(type_prefix = "_"))]
#[serde(rename_all = "lowercase")]
enum ArrowKind {
    Flow,
    Infect,
    Move,
}

/// Lists a model's names, with the arrows of its diagram and its equations in MathML.
pub fn outline(model: &Model) -> Outline {
    let mut outline = Outline {
        states: model.states().map(str::to_owned).collect(),
        lets: model.lets().map(str::to_owned).collect(),
        switches: model.switches().map(str::to_owned).collect(),
        has_stop: model.has_stop(),
        uses_time: model.uses_time(),
        ..Outline::default()
    };
    let is_readable = model.statements().len() <= MAX_STATEMENTS;
    let equation = |left: String, right: &Expr| {
        let mut pieces = mathml::pieces(right);
        pieces[0] = format!("{left}<mo>=</mo>{}", pieces[0]);
        pieces
    };
    if is_readable {
        let derivative = |name| format!("<mrow>{}{}</mrow>", mathml::name(name), mathml::PRIME);
        outline.equations =
            equations::rates(model).iter().map(|(name, rate)| equation(derivative(name), rate)).collect();
    }
    for statement in model.statements() {
        match statement {
            Statement::Infected(names) => outline.infected.extend(names.iter().map(|name| name.text.clone())),
            _ if !is_readable => {}
            Statement::Let { name, value } => outline.equations.push(equation(mathml::name(&name.text), value)),
            Statement::Flow { infects, route, rate } => {
                outline.arrows.push(arrow(if *infects { ArrowKind::Infect } else { ArrowKind::Flow }, route, rate))
            }
            Statement::Move { route, amount, .. } => outline.arrows.push(arrow(ArrowKind::Move, route, amount)),
            _ => {}
        }
    }
    outline
}

/// A model's equations, each in pieces of MathML between which a line may break.
#[doc(hidden)]
pub fn typeset_equations(model: &Model) -> Vec<Vec<String>> {
    outline(model).equations
}

fn arrow(kind: ArrowKind, route: &Route, rate: &Expr) -> Arrow {
    let name = |end: &Option<Name>| end.as_ref().map(|name| name.text.clone());
    let formula = (!matches!(kind, ArrowKind::Move)).then(|| text::expression(rate));
    Arrow { kind, from: name(&route.from), to: name(&route.to), label: mathml::expression(rate), rate: formula }
}
