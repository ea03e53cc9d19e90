//! What a model's statements say, as nodes of its graph: flows, rules, comparisons and delays.

use super::param::Param;
use super::symbols::Symbols;
use crate::Span;
use crate::ast::NameKind;
use crate::graph::{Id, Op, Tape, ZERO};

/// A comparison that may change during a run: `truth` says whether `margin` is above zero, or not below it.
#[derive(Clone, Copy, Debug)]
pub struct Guard {
    pub truth: Id,
    pub margin: Id,
    pub op: Op,
    pub span: Span,
}

/// A level at which a program holds the states.
#[derive(Clone, Debug)]
pub struct Hold {
    pub guard: Guard,
    /// The margin's rate of change below the level, and above it.
    pub speeds: [Id; 2],
    /// The jump of each state's rate across the level, scaled so that a step along it adds 1 to the margin.
    pub normal: Vec<Id>,
    /// Evaluates the margin and `normal`.
    pub tape: Tape,
}

/// An expression's node, and its place in the text.
#[derive(Clone, Copy, Debug)]
pub struct Formula {
    pub id: Id,
    pub span: Span,
}

/// One of the outputs, a fixed time ago.
#[derive(Clone, Copy, Debug)]
pub struct Delay {
    pub output: usize,
    pub lag: Formula,
    /// The inputs that hold the delayed value, and its rate of change.
    pub value: Id,
    pub slope: Id,
}

/// The states that a flow or a move joins.
#[derive(Clone, Copy, Debug)]
pub struct Ends {
    pub from: Option<usize>,
    pub to: Option<usize>,
}

#[derive(Clone, Debug)]
pub struct Flow {
    pub infects: bool,
    pub ends: Ends,
    pub rate: Formula,
}

/// Something that happens at an instant. For a switch, `when` is its `on`.
#[derive(Clone, Debug)]
pub struct Rule {
    pub when: Id,
    /// Whether `when` counts the periods of an `every`, and is no condition.
    pub repeats: bool,
    /// Whether that `every` has a `from`, and so may act at the very start.
    pub has_first: bool,
    pub action: Action,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Action {
    Switch {
        index: usize,
        once: bool,
        by_calendar: bool,
        off: Id,
    },
    /// A `set` has only the end `to`, and its amount `replaces` what is there.
    Move {
        ends: Ends,
        amount: Formula,
        replaces: bool,
    },
    Stop,
}

/// A formula of parameters that must be positive.
#[derive(Clone, Copy, Debug)]
pub struct Requirement {
    pub positive: Id,
    pub need: Need,
    pub span: Span,
}

/// What must be positive.
#[derive(Clone, Copy, Debug)]
pub enum Need {
    /// That of an `every`.
    Period,
    /// The time after the `from` of an `every`, which may also be 0.
    FirstTime,
    /// That of a `mod`.
    Divisor,
    /// The gap between two points of a table.
    Order,
}

/// What the statements say. Lists follow the order of the text.
#[derive(Clone, Debug)]
pub struct Parts {
    pub params: Vec<Param>,
    pub starts: Vec<Formula>,
    pub lets: Vec<Formula>,
    pub flows: Vec<Flow>,
    /// Each with its strength in place of a rate.
    pub noises: Vec<Flow>,
    pub infected: Vec<usize>,
    pub equations: Vec<Formula>,
    pub rules: Vec<Rule>,
    pub requirements: Vec<Requirement>,
    /// The margins of the levels that hold the states. Nothing else may be left that needs their stairs.
    pub held_margins: Vec<Id>,
    pub delays: Vec<Delay>,
    /// Each state's rate of change.
    pub rates: Vec<Id>,
    /// Whether each state takes part in a flow, and so may not be negative.
    pub in_flow: Vec<bool>,
    pub has_equation: Vec<bool>,
}

impl Parts {
    pub fn new(symbols: &Symbols) -> Self {
        let blanks = |kind| symbols.of(kind).iter().map(|name| Formula { id: ZERO, span: name.span }).collect();
        let states = symbols.of(NameKind::State).len();
        Self {
            params: Vec::new(),
            starts: blanks(NameKind::State),
            lets: blanks(NameKind::Let),
            flows: Vec::new(),
            noises: Vec::new(),
            infected: Vec::new(),
            equations: Vec::new(),
            rules: Vec::new(),
            requirements: Vec::new(),
            held_margins: Vec::new(),
            delays: Vec::new(),
            rates: vec![ZERO; states],
            in_flow: vec![false; states],
            has_equation: vec![false; states],
        }
    }
}
