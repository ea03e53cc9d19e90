//! A table that has been read.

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
    /// What was skipped, changed or assumed.
    pub notes: Vec<Problem<Note>>,
}
