//! The statements of a model, and the names and expressions that each has.

use super::expression::{Call, Expr, ExprKind, Name};
use crate::Span;

/// `A -> B`, where either end may be left out.
#[derive(Clone, Debug)]
pub struct Route {
    /// The state that people leave. Absent if they come from outside the model.
    pub from: Option<Name>,
    /// The state that people enter. Absent if they leave the model.
    pub to: Option<Name>,
}

impl Route {
    fn ends_mut(&mut self) -> Vec<&mut Name> {
        self.from.iter_mut().chain(&mut self.to).collect()
    }
}

/// One line of a model. `docs/language.md` describes each kind.
#[derive(Clone, Debug)]
pub enum Statement {
    /// `param k = 2 in 0 .. 6`
    Param {
        /// The parameter's name.
        name: Name,
        /// Its default value.
        value: Expr,
        /// Where the value is written, with any brackets round it.
        written: Span,
        /// The lower and upper ends of its range.
        range: Option<[Expr; 2]>,
    },
    /// `state S = 999`
    State {
        /// The state's name.
        name: Name,
        /// Its value at t = 0.
        start: Expr,
        /// Where that value is written, with any brackets round it.
        written: Span,
    },
    /// `let N = S + I`
    Let {
        /// The name that it defines.
        name: Name,
        /// What the name stands for.
        value: Expr,
    },
    /// `flow I -> R : gamma * I`, or the same with `infect`.
    Flow {
        /// Whether it is written with `infect`, and so counts as new infections.
        infects: bool,
        /// The states that it joins.
        route: Route,
        /// How many move in one unit of time.
        rate: Expr,
    },
    /// White noise on a route. Only random runs and the filter use it.
    Noise {
        /// The states that it joins.
        route: Route,
        /// The factor by which the noise is multiplied.
        strength: Expr,
    },
    /// `infected E, I`: the states that carry the infection.
    Infected(Vec<Name>),
    /// `x' = -x`
    Equation {
        /// The state.
        name: Name,
        /// Its rate of change.
        rate: Expr,
    },
    /// `switch lockdown on I > 50 off I < 10`
    Switch {
        /// The switch's name.
        name: Name,
        /// Whether it may turn on only once.
        once: bool,
        /// The condition that turns it on.
        on: Expr,
        /// The condition that turns it off, if one is written.
        off: Option<Expr>,
    },
    /// A transfer of people all at once.
    Move {
        /// The states that it joins.
        route: Route,
        /// How many move.
        amount: Expr,
        /// The condition that sets it off, or a call of [`Call::EVERY`].
        when: Expr,
    },
    /// `set I = 0 when I < 1`
    Set {
        /// The state.
        name: Name,
        /// Its new value.
        value: Expr,
        /// As for a move.
        when: Expr,
    },
    /// Ends the run when this condition holds.
    Stop(Expr),
    /// `index i, j in child, adult`. Expansion leaves none.
    Index {
        /// The indices.
        names: Vec<Name>,
        /// What each of them runs over.
        over: Over,
    },
    /// `let sat(x, K) = x / (1 + x / K)`. Expansion leaves none.
    Function {
        /// The function's name.
        name: Name,
        /// The names of its arguments.
        arguments: Vec<Name>,
        /// What it gives.
        value: Expr,
    },
}

/// What an index runs over.
#[derive(Clone, Debug)]
pub enum Over {
    /// `child, adult, old`
    Names(Vec<Name>),
    /// `1 .. n`
    Range(Box<[Expr; 2]>),
}

/// What a declared name stands for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum NameKind {
    /// A parameter.
    Param,
    /// A state.
    State,
    /// A quantity that a `let` defines.
    Let,
    /// A switch.
    Switch,
}

impl Statement {
    /// The name that it gives a value to, and as what. A function of one's own counts as a `let`.
    pub fn declared(&self) -> Option<(NameKind, &Name)> {
        Some(match self {
            Self::Param { name, .. } => (NameKind::Param, name),
            Self::State { name, .. } => (NameKind::State, name),
            Self::Let { name, .. } | Self::Function { name, .. } => (NameKind::Let, name),
            Self::Switch { name, .. } => (NameKind::Switch, name),
            _ => return None,
        })
    }

    /// The names that it is about, and all its expressions. Groups are expanded by changing these.
    pub(crate) fn parts_mut(&mut self) -> (Vec<&mut Name>, Vec<&mut Expr>) {
        match self {
            Self::Param { name, value, range, .. } => {
                (vec![name], [value].into_iter().chain(range.iter_mut().flatten()).collect())
            }
            Self::State { name, start: value, .. }
            | Self::Let { name, value }
            | Self::Equation { name, rate: value } => (vec![name], vec![value]),
            Self::Flow { route, rate, .. } | Self::Noise { route, strength: rate } => (route.ends_mut(), vec![rate]),
            Self::Infected(names) => (names.iter_mut().collect(), Vec::new()),
            Self::Switch { name, on, off, .. } => (vec![name], [on].into_iter().chain(off).collect()),
            Self::Move { route, amount, when } => (route.ends_mut(), vec![amount, when]),
            Self::Set { name, value, when } => (vec![name], vec![value, when]),
            Self::Stop(when) => (Vec::new(), vec![when]),
            Self::Index { .. } | Self::Function { .. } => (Vec::new(), Vec::new()),
        }
    }

    /// Its expressions, a parameter's range aside.
    pub fn expressions(&self) -> Vec<&Expr> {
        match self {
            Self::Infected(_) | Self::Index { .. } => Vec::new(),
            Self::Param { value, .. }
            | Self::Let { value, .. }
            | Self::State { start: value, .. }
            | Self::Function { value, .. } => vec![value],
            Self::Flow { rate, .. } | Self::Equation { rate, .. } | Self::Noise { strength: rate, .. } => vec![rate],
            Self::Switch { on, off, .. } => [on].into_iter().chain(off).collect(),
            Self::Move { amount, when, .. } | Self::Set { value: amount, when, .. } => vec![amount, when],
            Self::Stop(when) => vec![when],
        }
    }

    /// The names in those.
    pub(crate) fn names_used(&self) -> Vec<&str> {
        let mut names = Vec::new();
        self.each_name(&mut |name, _| names.push(name));
        names
    }

    /// Calls `visit` with each of those names, and its place.
    pub(crate) fn each_name<'a>(&'a self, visit: &mut dyn FnMut(&'a str, Span)) {
        for expr in self.expressions() {
            expr.each_part(&mut |part| match &part.kind {
                ExprKind::Name(name) => visit(name, part.span),
                ExprKind::Member(name) | ExprKind::Call(Call { function: name, .. }) => visit(&name.text, name.span),
                _ => {}
            });
        }
    }

    /// A parameter that the core adds to a model.
    pub(crate) fn param(name: Name, value: f64) -> Self {
        Self::Param { name, value: Expr::number(value), written: Span::START, range: None }
    }

    /// A state that the core adds to a model.
    pub(crate) fn state(name: Name, start: Expr) -> Self {
        Self::State { name, start, written: Span::START }
    }
}
