//! The syntax tree.

use crate::Span;

/// A name at one place in a text.
#[derive(Clone, Debug)]
pub struct Name {
    /// The name in its plain form: `y0` for `y₀`.
    pub text: String,
    /// Where it is written.
    pub span: Span,
}

/// An operator that stands between two operands.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operator {
    /// `or`
    Or,
    /// `and`
    And,
    /// `<`
    Less,
    /// `<=`
    LessOrEqual,
    /// `>`
    Greater,
    /// `>=`
    GreaterOrEqual,
    /// `+`
    Add,
    /// `-`
    Subtract,
    /// `*`
    Multiply,
    /// `/`
    Divide,
    /// `^`
    Power,
}

/// An expression, whose value is a number or a condition.
#[derive(Clone, Debug)]
pub struct Expr {
    /// What it consists of.
    pub kind: ExprKind,
    /// Where it is written.
    pub span: Span,
}

/// The forms of an expression.
#[derive(Clone, Debug)]
pub enum ExprKind {
    /// A number, written out.
    Number(f64),
    /// A name, such as a state's or `t`.
    Name(String),
    /// `-x`
    Negate(Box<Expr>),
    /// `not x`
    Not(Box<Expr>),
    /// Operators of one precedence, applied from the left. A list keeps a long sum from making a deep tree.
    Chain(Box<Expr>, Vec<(Operator, Expr)>),
    /// A call of a function.
    Call(Call),
    /// `if a then b else c`, with its three parts in that order.
    If(Box<[Expr; 3]>),
}

/// A call of a function, such as `min(x, 1)`.
#[derive(Clone, Debug)]
pub struct Call {
    /// The function's name.
    pub function: Name,
    /// The arguments, in order.
    pub arguments: Vec<Expr>,
    /// A separator that stands between two digits: the likely culprit if there are too many arguments.
    pub tight_comma: Option<Span>,
}

impl Name {
    /// For a statement that the core adds to a model. Such a name has a sign in it that no text can hold.
    pub(crate) fn generated(text: &str) -> Self {
        Self { text: text.to_owned(), span: Span::START }
    }
}

impl Expr {
    pub(crate) fn number(value: f64) -> Self {
        Self { kind: ExprKind::Number(value), span: Span::START }
    }

    pub(crate) fn name(name: &str) -> Self {
        Self { kind: ExprKind::Name(name.to_owned()), span: Span::START }
    }

    pub(crate) fn chain(first: Self, rest: Vec<(Operator, Self)>) -> Self {
        if rest.is_empty() { first } else { Self { kind: ExprKind::Chain(Box::new(first), rest), span: Span::START } }
    }

    pub(crate) fn binary(left: Self, operator: Operator, right: Self) -> Self {
        Self::chain(left, vec![(operator, right)])
    }

    pub(crate) fn choice(condition: Self, then: Self, otherwise: Self) -> Self {
        Self { kind: ExprKind::If(Box::new([condition, then, otherwise])), span: Span::START }
    }

    /// Calls `visit` with each name that the expression uses, to change it.
    pub(crate) fn rename(&mut self, visit: &mut dyn FnMut(&mut String)) {
        match &mut self.kind {
            ExprKind::Number(_) => {}
            ExprKind::Name(name) => visit(name),
            ExprKind::Negate(inner) | ExprKind::Not(inner) => inner.rename(visit),
            ExprKind::Chain(first, rest) => {
                first.rename(visit);
                rest.iter_mut().for_each(|(_, operand)| operand.rename(visit));
            }
            ExprKind::Call(call) => call.arguments.iter_mut().for_each(|argument| argument.rename(visit)),
            ExprKind::If(parts) => parts.iter_mut().for_each(|part| part.rename(visit)),
        }
    }

    /// Calls `visit` with each name that the expression uses, functions aside.
    pub fn each_name<'a>(&'a self, visit: &mut impl FnMut(&'a str, Span)) {
        match &self.kind {
            ExprKind::Number(_) => {}
            ExprKind::Name(name) => visit(name, self.span),
            ExprKind::Negate(inner) | ExprKind::Not(inner) => inner.each_name(visit),
            ExprKind::Chain(first, rest) => {
                first.each_name(visit);
                rest.iter().for_each(|(_, operand)| operand.each_name(visit));
            }
            ExprKind::Call(call) => call.arguments.iter().for_each(|argument| argument.each_name(visit)),
            ExprKind::If(parts) => parts.iter().for_each(|part| part.each_name(visit)),
        }
    }
}

/// One side of an equation in prose.
#[derive(Clone, Debug)]
pub struct Side {
    /// The expression, without its prime.
    pub expr: Expr,
    /// Whether a prime follows it, as in `y'`.
    pub has_prime: bool,
}

/// `A -> B`, where either end may be left out.
#[derive(Clone, Debug)]
pub struct Route {
    /// The state that people leave. Absent if they come from outside the model.
    pub from: Option<Name>,
    /// The state that people enter. Absent if they leave the model.
    pub to: Option<Name>,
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
        /// The condition that sets it off.
        when: Expr,
    },
    /// Ends the run when this condition holds.
    Stop(Expr),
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
    /// The names in its expressions, functions and a parameter's range aside.
    pub(crate) fn names_used(&self) -> Vec<&str> {
        let mut names = Vec::new();
        self.each_name(&mut |name, _| names.push(name));
        names
    }

    /// Calls `visit` with each of those names, and its place.
    pub(crate) fn each_name<'a>(&'a self, mut visit: &mut dyn FnMut(&'a str, Span)) {
        let (first, second) = match self {
            Self::Infected(_) => return,
            Self::Param { value, .. } | Self::Let { value, .. } | Self::State { start: value, .. } => (value, None),
            Self::Flow { rate, .. } | Self::Equation { rate, .. } | Self::Noise { strength: rate, .. } => (rate, None),
            Self::Switch { on, off, .. } => (on, off.as_ref()),
            Self::Move { amount, when, .. } => (amount, Some(when)),
            Self::Stop(when) => (when, None),
        };
        for expr in std::iter::once(first).chain(second) {
            expr.each_name(&mut visit);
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
