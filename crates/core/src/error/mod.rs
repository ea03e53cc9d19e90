//! The one error type.

mod code;

use std::fmt;

use crate::work::OverLimit;
use crate::{Run, Span, limits};
pub use code::Code;

/// A value that the wording of an error refers to.
#[derive(Clone, Debug, PartialEq)]
pub enum Argument {
    /// A name or a piece of text, cut to 80 characters.
    Text(String),
    /// A number, such as a limit or a time.
    Number(f64),
}

/// Why a call failed: a code, with the details needed to word a message and to point at the cause.
///
/// ```
/// use epilab_core::{Code, Model};
///
/// let error = Model::new("param gamma = 1\nstate I = 1\nflow I -> : gama * I").unwrap_err();
/// assert_eq!(error.code, Code::UnknownName);
/// assert_eq!(error.span.unwrap().line, 3);
/// assert_eq!(error.fix.as_deref(), Some("gamma"));
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Error {
    /// The kind of error.
    pub code: Code,
    /// The place in the text. Absent if the fault lies in the options, or in no one line.
    pub span: Option<Span>,
    /// Details by key, such as the `name` at fault or the `limit` that was passed.
    pub arguments: Vec<(&'static str, Argument)>,
    /// Text that belongs in place of the span.
    pub fix: Option<String>,
    /// Where the intent is not certain, and so there is no `fix`: texts that may belong in place of the span.
    pub choices: Vec<String>,
    /// The run up to the moment of the fault, if it had started.
    pub run: Option<Box<Run>>,
}

impl Error {
    /// An error with this code, and no place or details.
    pub fn new(code: Code) -> Self {
        Self { code, span: None, arguments: Vec::new(), fix: None, choices: Vec::new(), run: None }
    }

    /// An error with this code, at this place in the text.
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

    /// Adds a text to the error's `arguments`, cut to 80 characters.
    pub fn text(mut self, key: &'static str, value: &str) -> Self {
        self.arguments.push((key, Argument::Text(value.chars().take(80).collect())));
        self
    }

    /// Adds a number to the error's `arguments`.
    #[doc(hidden)]
    pub fn number(mut self, key: &'static str, value: f64) -> Self {
        self.arguments.push((key, Argument::Number(value)));
        self
    }

    pub(crate) fn fix(self, fix: impl Into<Option<String>>) -> Self {
        Self { fix: fix.into(), ..self }
    }

    pub(crate) fn choices(self, choices: Vec<String>) -> Self {
        Self { choices, ..self }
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
        self.fix.iter().try_for_each(|fix| write!(out, " fix={fix}"))?;
        self.choices.iter().try_for_each(|choice| write!(out, " choice={choice}"))
    }
}

impl std::error::Error for Error {}
