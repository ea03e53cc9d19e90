//! Refusals and notes, as codes with arguments. The page words each in `www/locales/*/table.ftl`.

use std::fmt;

use crate::cell_text::{letters, shortened};
use crate::named::{Named, named};

named!(
    /// Why a table is refused.
    Code {
        TooLarge = "table-too-large",
        UnpacksTooLarge = "table-unpacks-too-large",
        TooManyCells = "table-too-many-cells",
        TooManyColumns = "table-too-many-columns",
        TooManySheets = "table-too-many-sheets",
        OtherFormat = "table-other-format",
        Damaged = "table-damaged",
        BadEncoding = "table-bad-encoding",
        Empty = "table-empty",
        NoNumbers = "table-no-numbers",
        NoSuchSheet = "table-no-such-sheet",
        NoSuchRow = "table-no-such-row",
        NoSuchColumn = "table-no-such-column",
        UnclosedQuote = "table-unclosed-quote",
        Unsplit = "table-unsplit",
        UnevenRow = "table-uneven-row",
        SecondHeader = "table-second-header",
        Uncalculated = "table-uncalculated",
        NotANumber = "table-not-a-number",
        NotADate = "table-not-a-date",
        NoYear = "table-no-year",
        MixedDecimals = "table-mixed-decimals",
        AmbiguousSeparator = "table-ambiguous-separator",
        AmbiguousDecimal = "table-ambiguous-decimal",
        AmbiguousDate = "table-ambiguous-date",
    }
);

named!(
    /// What was skipped, changed or assumed. Each comes once, with its first instance and a `count`.
    Note {
        CodePage = "code-page",
        OtherSheets = "other-sheets",
        Title = "title",
        Totals = "totals",
        Remark = "remark",
        NoHeader = "no-header",
        Unnamed = "unnamed",
        EmptyColumn = "empty-column",
        TextColumn = "text-column",
        Missing = "missing",
        Unreadable = "unreadable",
        Percent = "percent",
        AssumedPoint = "assumed-point",
        SerialDates = "serial-dates",
        Reversed = "reversed",
    }
);

#[derive(Clone, Debug, PartialEq)]
pub enum Argument {
    Text(String),
    Number(usize),
}

#[derive(Clone, Debug)]
pub struct Problem<C = Code> {
    pub code: C,
    /// The cell's row and column in the file, both from 1.
    pub place: Option<(u32, u32)>,
    pub arguments: Vec<(&'static str, Argument)>,
    /// Where the file is ambiguous: the option that settles it, and the values that would fit.
    pub question: Option<(&'static str, Vec<&'static str>)>,
}

pub type Result<T> = std::result::Result<T, Problem>;

impl<C> Problem<C> {
    pub(crate) fn new(code: C) -> Self {
        Self { code, place: None, arguments: Vec::new(), question: None }
    }

    pub(crate) fn text(mut self, key: &'static str, value: &str) -> Self {
        self.arguments.push((key, Argument::Text(shortened(value).into())));
        self
    }

    pub(crate) fn number(mut self, key: &'static str, value: usize) -> Self {
        self.arguments.push((key, Argument::Number(value)));
        self
    }

    pub(crate) fn at(self, (row, column): (u32, u32), text: &str) -> Self {
        let cell = format!("{}{row}", letters(column));
        Self { place: Some((row, column)), ..self }.text("cell", &cell).text("text", text)
    }

    pub(crate) fn ask(self, option: &'static str, values: &[impl Named]) -> Self {
        Self { question: Some((option, values.iter().map(|value| value.name()).collect())), ..self }
    }
}

impl From<Code> for Problem {
    fn from(code: Code) -> Self {
        Self::new(code)
    }
}

pub(crate) fn other_format(format: &str) -> Problem {
    Problem::new(Code::OtherFormat).text("format", format)
}

impl<C: Named> fmt::Display for Problem<C> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(self.code.name())?;
        for (key, value) in &self.arguments {
            match value {
                Argument::Text(text) => write!(out, " {key}={text}")?,
                Argument::Number(number) => write!(out, " {key}={number}")?,
            }
        }
        self.question.iter().try_for_each(|(option, values)| write!(out, " {option}={}", values.join("|")))
    }
}

impl std::error::Error for Problem {}

#[derive(Default)]
pub(crate) struct Notes(Vec<(Problem<Note>, usize)>);

impl Notes {
    /// `describe` is called for the first instance alone.
    pub fn add(&mut self, code: Note, describe: impl FnOnce(Problem<Note>) -> Problem<Note>) {
        if !self.count_again(code) {
            self.0.push((describe(Problem::new(code)), 1));
        }
    }

    fn count_again(&mut self, code: Note) -> bool {
        self.0.iter_mut().find(|(note, _)| note.code == code).map(|(_, count)| *count += 1).is_some()
    }

    pub fn finish(self) -> Vec<Problem<Note>> {
        self.0.into_iter().map(|(note, count)| note.number("count", count)).collect()
    }
}
