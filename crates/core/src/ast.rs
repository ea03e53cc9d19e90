//! The syntax tree.

use crate::Span;

#[derive(Clone, Debug)]
pub struct Name {
    pub text: String,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operator {
    Or,
    And,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
}

#[derive(Clone, Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum ExprKind {
    Number(f64),
    Name(String),
    Negate(Box<Expr>),
    Not(Box<Expr>),
    /// Operators of one precedence, applied from the left. A list keeps a long sum from making a deep tree.
    Chain(Box<Expr>, Vec<(Operator, Expr)>),
    Call(Call),
    /// Condition, then, else.
    If(Box<[Expr; 3]>),
}

#[derive(Clone, Debug)]
pub struct Call {
    pub function: Name,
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
    pub expr: Expr,
    pub has_prime: bool,
}

/// `A -> B`, where either end may be left out.
#[derive(Clone, Debug)]
pub struct Route {
    pub from: Option<Name>,
    pub to: Option<Name>,
}

#[derive(Clone, Debug)]
pub enum Statement {
    /// Here and in `State`, `written` is the value's place with any brackets round it.
    Param {
        name: Name,
        value: Expr,
        written: Span,
        range: Option<[Expr; 2]>,
    },
    State {
        name: Name,
        start: Expr,
        written: Span,
    },
    Let {
        name: Name,
        value: Expr,
    },
    Flow {
        infects: bool,
        route: Route,
        rate: Expr,
    },
    /// White noise of this strength on a route. Only random runs and the filter heed it.
    Noise {
        route: Route,
        strength: Expr,
    },
    Infected(Vec<Name>),
    Equation {
        name: Name,
        rate: Expr,
    },
    Switch {
        name: Name,
        once: bool,
        on: Expr,
        off: Option<Expr>,
    },
    Move {
        route: Route,
        amount: Expr,
        when: Expr,
    },
    Stop(Expr),
}

/// What a declared name stands for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum NameKind {
    Param,
    State,
    Let,
    Switch,
}

impl Statement {
    /// A parameter that the core adds to a model.
    pub(crate) fn param(name: Name, value: f64) -> Self {
        Self::Param { name, value: Expr::number(value), written: Span::START, range: None }
    }

    /// A state that the core adds to a model.
    pub(crate) fn state(name: Name, start: Expr) -> Self {
        Self::State { name, start, written: Span::START }
    }
}
