//! The one error type, and the catalogue of its codes.

use std::fmt;

use crate::work::OverLimit;
use crate::{Run, Span, limits};

macro_rules! codes {
    ($($variant:ident = $text:literal,)*) => {
        /// What went wrong. The page words each code in `www/locales/*/errors.ftl`.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Code { $($variant,)* }

        impl Code {
            pub const ALL: &[Code] = &[$(Code::$variant,)*];

            pub fn as_str(self) -> &'static str {
                match self { $(Code::$variant => $text,)* }
            }
        }
    };
}

codes! {
    TextTooLong = "text-too-long",
    TooManyStates = "too-many-states",
    NestedTooDeep = "nested-too-deep",
    UnexpectedCharacter = "unexpected-character",
    NumberTooLarge = "number-too-large",
    DecimalComma = "decimal-comma",
    MissingOperator = "missing-operator",
    UnknownStatement = "unknown-statement",
    MissingKeyword = "missing-keyword",
    DerivativeNotation = "derivative-notation",
    ExpectedName = "expected-name",
    ExpectedValue = "expected-value",
    ExpectedSymbol = "expected-symbol",
    UnexpectedText = "unexpected-text",
    UnclosedBracket = "unclosed-bracket",
    Equality = "equality",
    ChainedComparison = "chained-comparison",
    ReservedName = "reserved-name",
    DuplicateName = "duplicate-name",
    UnknownName = "unknown-name",
    LookalikeName = "lookalike-name",
    UnknownFunction = "unknown-function",
    AmbiguousLog = "ambiguous-log",
    ArgumentCount = "argument-count",
    ExpectedCondition = "expected-condition",
    ConditionAsNumber = "condition-as-number",
    NotConstant = "not-constant",
    EmptyRange = "empty-range",
    OutsideRange = "outside-range",
    Circular = "circular",
    SwitchInStart = "switch-in-start",
    NotAState = "not-a-state",
    NotASwitch = "not-a-switch",
    NoEnds = "no-ends",
    SameEnds = "same-ends",
    InfectsNobody = "infects-nobody",
    EquationAndFlow = "equation-and-flow",
    DuplicateEquation = "duplicate-equation",
    NoStates = "no-states",
    UnknownParameter = "unknown-parameter",
    UnknownOption = "unknown-option",
    BadOption = "bad-option",
    NotANumber = "not-a-number",
    NegativeStart = "negative-start",
    NegativeState = "negative-state",
    NegativeMove = "negative-move",
    BlowUp = "blow-up",
    SolverStuck = "solver-stuck",
    SwitchFlips = "switch-flips",
    ConditionFlips = "condition-flips",
    TooManySteps = "too-many-steps",
    TooManySwitchings = "too-many-switchings",
    TooManyValues = "too-many-values",
    VariesInTime = "varies-in-time",
    NothingFeasible = "nothing-feasible",
    NoInfectedStates = "no-infected-states",
    NoInfection = "no-infection",
    InfectsUnlisted = "infects-unlisted",
    OutsideInfection = "outside-infection",
    NoRecovery = "no-recovery",
    NoRestPoint = "no-rest-point",
    RatesVaryInTime = "rates-vary-in-time",
    NotPeriodic = "not-periodic",
    NotLinear = "not-linear",
    NegativeInfection = "negative-infection",
    NoThreshold = "no-threshold",
    TooFewData = "too-few-data",
    NotCounts = "not-counts",
    NoInflow = "no-inflow",
    NoFittingRun = "no-fitting-run",
    NotHeadCounts = "not-head-counts",
    NoFlows = "no-flows",
    TooManyEvents = "too-many-events",
    TooMany = "too-many",
    UnreadableNumber = "unreadable-number",
    AmbiguousNumber = "ambiguous-number",
    AnswerTooLong = "answer-too-long",
    NotInDesign = "not-in-design",
    ModelDiffers = "model-differs",
    ExerciseHeading = "exercise-heading",
    ExerciseNewer = "exercise-newer",
    ExerciseTooLong = "exercise-too-long",
    ExerciseUnknownKey = "exercise-unknown-key",
    ExerciseRepeated = "exercise-repeated",
    ExerciseMissing = "exercise-missing",
    ExerciseBadValue = "exercise-bad-value",
    NoVariant = "no-variant",
    NotOneChoice = "not-one-choice",
    ExampleFails = "example-fails",
    WrongAnswerPasses = "wrong-answer-passes",
    HandInDamaged = "hand-in-damaged",
    HandInNewer = "hand-in-newer",
}

/// A value that the wording of an error refers to.
#[derive(Clone, Debug, PartialEq)]
pub enum Argument {
    Text(String),
    Number(f64),
}

/// A refusal, with all that is needed to word it and to point at its cause.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Error {
    pub code: Code,
    /// Absent where the fault lies in the options, or in no one line.
    pub span: Option<Span>,
    pub arguments: Vec<(&'static str, Argument)>,
    /// Text that probably belongs in place of the span.
    pub fix: Option<String>,
    /// The run up to the moment of the fault, if it had started.
    pub run: Option<Box<Run>>,
}

impl Error {
    pub fn new(code: Code) -> Self {
        Self { code, span: None, arguments: Vec::new(), fix: None, run: None }
    }

    #[doc(hidden)]
    pub fn at(code: Code, span: Span) -> Self {
        Self { span: Some(span), ..Self::new(code) }
    }

    /// An option whose value is not of the kind that `needs` names.
    pub fn bad_option(name: &str, needs: &str) -> Self {
        Self::new(Code::BadOption).text("name", name).text("needs", needs)
    }

    pub(crate) fn require(holds: bool, name: &str, needs: &str) -> Result<(), Self> {
        if holds { Ok(()) } else { Err(Self::bad_option(name, needs)) }
    }

    /// The times of a table's rows must rise strictly from 0 or later.
    pub(crate) fn check_rows(name: &str, times: &[f64]) -> Result<(), Self> {
        Self::at_most("rows", times.len(), limits::DATA_ROWS)?;
        let are_times = times.iter().all(|t| (0.0..=limits::MAGNITUDE).contains(t));
        Self::require(are_times && times.is_sorted_by(|a, b| a < b), name, "times")
    }

    /// Refuses more than `limit` of the things that `what` names.
    pub(crate) fn at_most(what: &str, count: usize, limit: usize) -> Result<(), Self> {
        if count > limit {
            Err(Self::new(Code::TooMany).text("what", what).number("limit", limit as f64))
        } else {
            Ok(())
        }
    }

    pub fn text(mut self, key: &'static str, value: &str) -> Self {
        self.arguments.push((key, Argument::Text(value.chars().take(80).collect())));
        self
    }

    #[doc(hidden)]
    pub fn number(mut self, key: &'static str, value: f64) -> Self {
        self.arguments.push((key, Argument::Number(value)));
        self
    }

    pub(crate) fn fix(self, fix: impl Into<Option<String>>) -> Self {
        Self { fix: fix.into(), ..self }
    }
}

impl From<OverLimit> for Error {
    #[cold]
    fn from(OverLimit { limit }: OverLimit) -> Self {
        Self::new(Code::TooManySteps).number("limit", limit as f64)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        if let Some(span) = self.span {
            write!(out, "{}:{} ", span.line, span.column)?;
        }
        out.write_str(self.code.as_str())?;
        for (key, value) in &self.arguments {
            match value {
                Argument::Text(text) => write!(out, " {key}={text}")?,
                Argument::Number(number) => write!(out, " {key}={number}")?,
            }
        }
        self.fix.iter().try_for_each(|fix| write!(out, " fix={fix}"))
    }
}

impl std::error::Error for Error {}
