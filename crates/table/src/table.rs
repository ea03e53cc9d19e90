//! A table that has been read.

use crate::problem::{Note, Problem};

#[derive(Clone, Debug)]
pub struct Column {
    /// Differs from every other column's.
    pub name: String,
    /// A missing value is NaN. Dates are days since `first_date`.
    pub values: Vec<f64>,
    /// The earliest day in a column of dates, as `1978-01-22`.
    pub first_date: Option<String>,
}

/// A column of text, such as the names of regions.
#[derive(Clone, Debug)]
pub struct Labels {
    pub name: String,
    /// Each text once.
    pub texts: Vec<String>,
    /// For each row, the place of its text in `texts`.
    pub indices: Vec<u32>,
}

#[derive(Clone, Debug, Default)]
pub struct Table {
    pub columns: Vec<Column>,
    pub labels: Vec<Labels>,
    /// For each value of a column, the file's row that it came from; or the file's column, if time runs across.
    pub places: Vec<u32>,
    pub notes: Vec<Problem<Note>>,
}
