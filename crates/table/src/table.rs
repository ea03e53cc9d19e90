//! A table that has been read.

use crate::date;
use crate::problem::{Note, Problem};

/// A column of numbers or of dates.
#[derive(Clone, Debug)]
pub struct Column {
    /// Its heading, made unique within the table.
    pub name: String,
    /// A missing value is NaN. Dates are days since `first_date`.
    pub values: Vec<f64>,
    /// The earliest day in a column of dates, as `1978-01-22`.
    pub first_date: Option<String>,
}

impl Column {
    /// `days` are counted from 1970.
    pub(crate) fn of_dates(name: String, mut days: Vec<f64>) -> Self {
        let first = days.iter().copied().fold(f64::NAN, f64::min).floor();
        days.iter_mut().for_each(|day| *day -= first);
        Self { name, values: days, first_date: first.is_finite().then(|| date::write(first)) }
    }
}

/// A column of text, such as the names of regions.
#[derive(Clone, Debug)]
pub struct Labels {
    /// Its heading.
    pub name: String,
    /// The distinct texts in the column.
    pub texts: Vec<String>,
    /// For each row, the place of its text in `texts`.
    pub indices: Vec<u32>,
}

/// A file's data, column by column. All columns have the same length.
#[derive(Clone, Debug, Default)]
pub struct Table {
    /// The columns of numbers and of dates.
    pub columns: Vec<Column>,
    /// The columns of text.
    pub labels: Vec<Labels>,
    /// For each value of a column, the file's row that it came from; or the file's column, if time runs across.
    pub places: Vec<u32>,
    /// If time runs across: the file's columns that stand before the times, such as a province, its country and its
    /// population. Each has an index for each of `columns`.
    #[doc(hidden)]
    pub headings: Vec<Labels>,
    /// What was skipped, changed or assumed.
    pub notes: Vec<Problem<Note>>,
}
