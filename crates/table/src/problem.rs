//! Refusals and notes, as codes with arguments. The page words each in `www/locales/*/table.ftl`.

use std::fmt;

use crate::cell_text::{letters, shortened};
use crate::named::{Named, named};

named!(
    /// Why a table is refused.
    Code {
        /// The file is larger than [`MOST_BYTES`](crate::limits::MOST_BYTES).
        TooLarge = "table-too-large",
        /// The workbook unpacks to more than [`MOST_UNPACKED_BYTES`](crate::limits::MOST_UNPACKED_BYTES).
        UnpacksTooLarge = "table-unpacks-too-large",
        /// The table has more than [`MOST_CELLS`](crate::limits::MOST_CELLS).
        TooManyCells = "table-too-many-cells",
        /// The table has more than [`MOST_COLUMNS`](crate::limits::MOST_COLUMNS).
        TooManyColumns = "table-too-many-columns",
        /// The workbook has more than [`MOST_SHEETS`](crate::limits::MOST_SHEETS).
        TooManySheets = "table-too-many-sheets",
        /// The file is in a format that is not read, such as xls or PDF.
        OtherFormat = "table-other-format",
        /// The workbook is damaged or cut short.
        Damaged = "table-damaged",
        /// The bytes are not valid in the chosen or detected encoding.
        BadEncoding = "table-bad-encoding",
        /// The table has no cells.
        Empty = "table-empty",
        /// No column holds numbers.
        NoNumbers = "table-no-numbers",
        /// The option `sheet` names no sheet of the workbook.
        NoSuchSheet = "table-no-such-sheet",
        /// The option `header` names an empty row.
        NoSuchRow = "table-no-such-row",
        /// The option `time` names no column of numbers or dates.
        NoSuchColumn = "table-no-such-column",
        /// A quotation mark is never closed.
        UnclosedQuote = "table-unclosed-quote",
        /// Each whole row seems to stand in one cell.
        Unsplit = "table-unsplit",
        /// A row has more or fewer cells than it should.
        UnevenRow = "table-uneven-row",
        /// Another table seems to start below the first.
        SecondHeader = "table-second-header",
        /// A workbook's cell holds a formula with no saved result.
        Uncalculated = "table-uncalculated",
        /// A cell among numbers cannot be read as one.
        NotANumber = "table-not-a-number",
        /// A cell among dates is not a real date in the same form.
        NotADate = "table-not-a-date",
        /// A cell among weeks is not a week that its year has.
        NotAWeek = "table-not-a-week",
        /// The dates have no year. Set the option `year`.
        NoYear = "table-no-year",
        /// One series has both decimal points and decimal commas.
        MixedDecimals = "table-mixed-decimals",
        /// A line such as `3,5` may be one number or two.
        AmbiguousSeparator = "table-ambiguous-separator",
        /// The mark in a number such as `1,234` may separate decimals or thousands.
        AmbiguousDecimal = "table-ambiguous-decimal",
        /// A date such as `01/02/2024` may start with the day or with the month.
        AmbiguousDate = "table-ambiguous-date",
    }
);

named!(
    /// What was skipped, changed or assumed. Each comes once, with its first instance and a `count`.
    Note {
        /// The file is not in Unicode, so it was read as Windows-1251.
        CodePage = "code-page",
        /// The file is not in Unicode, so it was read as Windows-1252.
        WesternCodePage = "western-code-page",
        /// The workbook has other sheets besides the one that was read.
        OtherSheets = "other-sheets",
        /// Rows above the table were skipped.
        Title = "title",
        /// Totals were skipped.
        Totals = "totals",
        /// Rows or columns that are not data were skipped.
        Remark = "remark",
        /// There is no header, so the columns are named by their place in the file.
        NoHeader = "no-header",
        /// The last column has no name, so the other names may stand over the wrong values.
        Unnamed = "unnamed",
        /// A column has no values.
        EmptyColumn = "empty-column",
        /// A column holds text, not numbers.
        TextColumn = "text-column",
        /// Cells with no value became NaN.
        Missing = "missing",
        /// Cells that cannot be read became NaN, as `skip_unreadable` asked.
        Unreadable = "unreadable",
        /// Percentages were divided by 100.
        Percent = "percent",
        /// The point in a number such as `1.234` was taken for a decimal point, since commas separate the cells.
        AssumedPoint = "assumed-point",
        /// A comma was taken to set thousands apart, since the column's smaller numbers are whole.
        AssumedThousands = "assumed-thousands",
        /// Numbers were taken for a spreadsheet's dates, counted from 1900.
        SerialDates = "serial-dates",
        /// Each week was dated by its first day, in the `calendar` named.
        Weeks = "weeks",
        /// Cells such as `2021-01` were taken for months, though they may be weeks. The option `weeks` settles it.
        AssumedMonths = "assumed-months",
        /// Weeks with no year start again at 1, and were numbered on past New Year.
        NewYear = "new-year",
        /// A range of dates was dated by its last day.
        Ranges = "ranges",
        /// Footnote marks after numbers or dates were dropped.
        Footnotes = "footnotes",
        /// The header is one name short, so the first column was taken for the rows' names, as R and pandas write them.
        RowNames = "row-names",
        /// The newest values came first, so their order was reversed.
        Reversed = "reversed",
    }
);

/// A value that the wording of a [`Problem`] refers to.
#[derive(Clone, Debug, PartialEq)]
pub enum Argument {
    /// A name, or the text of a cell.
    Text(String),
    /// A count, a limit or a row's number.
    Number(usize),
}

/// Why a table was refused; or, as `Problem<Note>`, a remark about a table that was read.
#[derive(Clone, Debug)]
pub struct Problem<C = Code> {
    /// The kind of problem.
    pub code: C,
    /// The cell's row and column in the file, both from 1.
    pub place: Option<(u32, u32)>,
    /// Details by key, such as the `cell` at fault and its `text`.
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
