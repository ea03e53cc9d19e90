//! What a page needs in order to draw a model's diagram and set out its equations.

use epilab_core::Model;
use epilab_core::syntax::{Expr, Group, Name, NameKind, Route, Statement};
use serde::Serialize;

use crate::{indexed, mathml, text};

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
    /// The total of a group of states or `let`s is among `lets`, under the group's name.
    groups: Vec<GroupOutline>,
    /// The parameters that set the size of a group or pick a member, and so can be changed only in the text.
    fixed: Vec<String>,
    /// Whether the model has a `stop` statement.
    has_stop: bool,
    /// Whether the time `t` enters any rate, equation, switch or move, directly or through a `let`.
    uses_time: bool,
    /// Whether it uses some value of an earlier time.
    has_delays: bool,
    arrows: Vec<Arrow>,
    /// Each in pieces of MathML, between which a line may break.
    equations: Vec<Vec<String>>,
}

/// A name that is defined with indices.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(type_prefix = "_"))]
#[serde(rename_all = "camelCase")]
struct GroupOutline {
    name: String,
    /// The name with its indices, such as `C[i, j]`.
    general: String,
    is_state: bool,
    members: Vec<String>,
    /// For each index, the members that it runs over.
    labels: Vec<Vec<String>>,
}

/// A flow, a move or a `set` in the diagram. A group is one end, whichever of its members the line is about.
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
    /// The rate, the amount or a `set`'s assignment, as MathML.
    label: String,
    /// The members that it joins, as MathML, unless its boxes say as much.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    between: Option<String>,
    /// The condition of a move or a `set`, as MathML.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    when: Option<String>,
    /// A flow's rate, as a formula for `curves`, summed over its indices. Other arrows have none.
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
    Set,
}

/// Lists a model's names, with the arrows of its diagram and its equations in MathML.
pub fn outline(model: &Model) -> Outline {
    let (groups, written) = (model.groups(), model.written_statements());
    let group = |group: &Group| GroupOutline {
        name: group.name.text.clone(),
        general: format!("{}[{}]", group.name.text, group.indices.join(", ")),
        is_state: group.kind == NameKind::State,
        members: groups.members(group),
        labels: group.sets.iter().map(|&set| groups.sets[set].labels()).collect(),
    };
    let names = written.iter().filter_map(|statement| Some(statement.declared()?.1.text.clone()));
    let mut outline = Outline {
        states: model.states().map(str::to_owned).collect(),
        lets: model.lets().map(str::to_owned).collect(),
        switches: model.switches().map(str::to_owned).collect(),
        groups: groups.all.iter().map(group).collect(),
        fixed: names.filter(|name| groups.fixed_value(name).is_some()).collect(),
        has_stop: model.has_stop(),
        uses_time: model.uses_time(),
        has_delays: model.has_delays(),
        ..Outline::default()
    };
    for statement in model.statements() {
        if let Statement::Infected(names) = statement {
            outline.infected.extend(names.iter().map(|name| name.text.clone()));
        }
    }
    if written.len() > MAX_STATEMENTS {
        return outline;
    }
    let equation = |left: String, right: &Expr| {
        let mut pieces = mathml::pieces(right);
        pieces[0] = format!("{left}<mo>=</mo>{}", pieces[0]);
        pieces
    };
    let derivative = |name| format!("<mrow>{}{}</mrow>", mathml::member(name), mathml::PRIME);
    outline.equations = indexed::rates(model).iter().map(|(name, rate)| equation(derivative(name), rate)).collect();
    for (place, statement) in written.iter().enumerate() {
        let repeats = groups.repeats.get(place).map_or(&[][..], Vec::as_slice);
        match statement {
            Statement::Let { name, value } => outline.equations.push(equation(mathml::member(name), value)),
            Statement::Function { name, arguments, value } => {
                outline.equations.push(equation(mathml::expression(&indexed::call_of(name, arguments)), value))
            }
            Statement::Flow { infects, route, rate } => {
                let kind = if *infects { ArrowKind::Infect } else { ArrowKind::Flow };
                let total = text::expression(&indexed::summed(repeats, rate.clone()));
                outline.arrows.push(Arrow { rate: Some(total), ..arrow(kind, route, rate, repeats) })
            }
            Statement::Move { route, amount, when } => {
                let when = Some(mathml::expression(when));
                outline.arrows.push(Arrow { when, ..arrow(ArrowKind::Move, route, amount, repeats) })
            }
            Statement::Set { name, value, when } => {
                let label = format!("{}<mo>←</mo>{}", mathml::member(name), mathml::expression(value));
                let when = mathml::expression(when);
                outline
                    .equations
                    .push(vec![format!("{label}<mo>,</mo>"), format!("<mspace width=\"1em\"></mspace>{when}")]);
                let (from, to) = (Some(name.text.clone()), Some(name.text.clone()));
                let when = Some(when);
                outline.arrows.push(Arrow { kind: ArrowKind::Set, from, to, label, between: None, when, rate: None });
            }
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

/// `repeats` are the indices that the statement is repeated for.
fn arrow(kind: ArrowKind, route: &Route, rate: &Expr, repeats: &[String]) -> Arrow {
    let [from, to] = [&route.from, &route.to].map(|end| end.as_ref().map(|name| name.text.clone()));
    let is_repeated = |index: &Expr| repeats.iter().any(|name| index.as_name() == Some(name));
    let picks_member = route.from.iter().chain(&route.to).any(|end| !end.indices.iter().all(is_repeated));
    let member = |end: &Option<Name>| end.as_ref().map(mathml::member).unwrap_or_default();
    let between =
        (picks_member || from == to).then(|| format!("{}<mo>→</mo>{}", member(&route.from), member(&route.to)));
    Arrow { kind, from, to, label: mathml::expression(rate), between, when: None, rate: None }
}
