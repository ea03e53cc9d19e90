//! Expressions, and the ways to build them and to walk through them.

use crate::Span;

/// A name at one place in a text.
#[derive(Clone, Debug)]
pub struct Name {
    /// The name in its plain form: `y0` for `y₀`.
    pub text: String,
    /// Where it is written, without its indices.
    pub span: Span,
    /// What stands in square brackets after it. Once groups are expanded there is none: `text` is then `S[adult]`.
    pub indices: Vec<Expr>,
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
    /// `==`, which only indices may be compared by.
    Equal,
    /// `!=`, likewise.
    NotEqual,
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

impl Operator {
    /// How tightly it binds. `not` has the level 3.
    pub(crate) const fn level(self) -> u8 {
        match self {
            Self::Or => 1,
            Self::And => 2,
            Self::Add | Self::Subtract => 5,
            Self::Multiply | Self::Divide => 6,
            Self::Power => 7,
            _ => 4,
        }
    }
}

/// An expression, whose value is a number or a condition.
#[derive(Debug)]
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
    /// A member of a group, such as `I[i - 1]`. Expansion makes it a name.
    Member(Name),
    /// `[1, 2, 3]`: a value for each member of a group. Expansion takes it apart.
    List(Vec<Expr>),
    /// `I(t - tau)`: a state or a `let`, and how long ago it is taken.
    Delayed(Box<[Expr; 2]>),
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

impl Call {
    /// The function that `every T` is read as, with the arguments `t` and `T`: the number of periods that have passed.
    /// `every T from A` has `A` as a third, and counts the moments A, A + T and so on that have been reached.
    pub const EVERY: &str = "#every";
    /// `since`, by a clock that may stop, which is its second argument.
    pub(crate) const SINCE_BY_CLOCK: &str = "#since";
}

impl Name {
    pub(crate) fn new(text: String, span: Span) -> Self {
        Self { text, span, indices: Vec::new() }
    }

    /// Its text with these in square brackets, if there are any: `C[child, old]`.
    pub(crate) fn with_indices(&self, indices: &[String]) -> String {
        if indices.is_empty() { self.text.clone() } else { format!("{}[{}]", self.text, indices.join(", ")) }
    }

    /// For a statement that the core adds to a model. Such a name has a sign in it that no text can hold.
    pub(crate) fn generated(text: &str) -> Self {
        Self::new(text.to_owned(), Span::START)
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

    /// Whether it is what `every T` is read as.
    pub fn is_every(&self) -> bool {
        matches!(&self.kind, ExprKind::Call(call) if call.function.text == Call::EVERY)
    }

    pub(crate) fn choice(condition: Self, then: Self, otherwise: Self) -> Self {
        Self { kind: ExprKind::If(Box::new([condition, then, otherwise])), span: Span::START }
    }

    /// The expressions that it is directly made of. Those of a member are its indices.
    pub fn parts(&self) -> Vec<&Self> {
        match &self.kind {
            ExprKind::Number(_) | ExprKind::Name(_) => Vec::new(),
            ExprKind::Negate(inner) | ExprKind::Not(inner) => vec![inner],
            ExprKind::Chain(first, rest) => [&**first].into_iter().chain(rest.iter().map(|link| &link.1)).collect(),
            ExprKind::If(parts) => parts.iter().collect(),
            ExprKind::Delayed(parts) => parts.iter().collect(),
            ExprKind::Call(Call { arguments: parts, .. })
            | ExprKind::Member(Name { indices: parts, .. })
            | ExprKind::List(parts) => parts.iter().collect(),
        }
    }

    /// The same, to be changed.
    pub fn parts_mut(&mut self) -> Vec<&mut Self> {
        match &mut self.kind {
            ExprKind::Number(_) | ExprKind::Name(_) => Vec::new(),
            ExprKind::Negate(inner) | ExprKind::Not(inner) => vec![inner],
            ExprKind::Chain(first, rest) => {
                [&mut **first].into_iter().chain(rest.iter_mut().map(|link| &mut link.1)).collect()
            }
            ExprKind::If(parts) => parts.iter_mut().collect(),
            ExprKind::Delayed(parts) => parts.iter_mut().collect(),
            ExprKind::Call(Call { arguments: parts, .. })
            | ExprKind::Member(Name { indices: parts, .. })
            | ExprKind::List(parts) => parts.iter_mut().collect(),
        }
    }

    /// Calls `visit` with the expression itself, and then with all that it is made of.
    pub fn each_part<'a>(&'a self, visit: &mut dyn FnMut(&'a Self)) {
        let (mut next, mut waiting) = (Some(self), Vec::new());
        while let Some(part) = next {
            visit(part);
            waiting.extend(part.parts().into_iter().rev());
            next = waiting.pop();
        }
    }

    /// The same, to change them. What `visit` leaves of an expression is visited next.
    pub(crate) fn each_part_mut(&mut self, visit: &mut dyn FnMut(&mut Self)) {
        let mut waiting = vec![self];
        while let Some(part) = waiting.pop() {
            visit(part);
            waiting.append(&mut part.parts_mut());
        }
    }

    /// `t` less this delay, as it stands in the brackets of `I(t - tau)`.
    pub fn ago(&self) -> Self {
        Self::binary(Self::name("t"), Operator::Subtract, self.clone())
    }

    /// Its name, if it is a name and nothing else.
    pub fn as_name(&self) -> Option<&str> {
        if let ExprKind::Name(name) = &self.kind { Some(name) } else { None }
    }

    /// Calls `visit` with each name that the expression uses, to change it.
    pub(crate) fn rename(&mut self, visit: &mut dyn FnMut(&mut String)) {
        self.each_part_mut(&mut |part| {
            if let ExprKind::Name(name) = &mut part.kind {
                visit(name);
            }
        });
    }

    /// Calls `visit` with each name that the expression uses, functions and groups aside.
    pub fn each_name<'a>(&'a self, visit: &mut impl FnMut(&'a str, Span)) {
        self.each_part(&mut |part| part.as_name().into_iter().for_each(|name| visit(name, part.span)));
    }

    /// Whether the two are written alike.
    pub fn is_same(&self, other: &Self) -> bool {
        let is_alike = match (&self.kind, &other.kind) {
            (ExprKind::Number(a), ExprKind::Number(b)) => a == b,
            (ExprKind::Name(a), ExprKind::Name(b)) => a == b,
            (ExprKind::Member(a), ExprKind::Member(b)) => a.text == b.text,
            (ExprKind::Call(a), ExprKind::Call(b)) => a.function.text == b.function.text,
            (ExprKind::Chain(_, a), ExprKind::Chain(_, b)) => a.iter().zip(b).all(|(a, b)| a.0 == b.0),
            (a, b) => std::mem::discriminant(a) == std::mem::discriminant(b),
        };
        let (ours, theirs) = (self.parts(), other.parts());
        is_alike && ours.len() == theirs.len() && ours.iter().zip(theirs).all(|(a, b)| a.is_same(b))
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
