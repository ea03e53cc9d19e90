//! Sizes past which a table is refused.

pub use crate::cell_text::LONGEST_TEXT;
use crate::problem::{Code, Problem, Result};

/// The size of a file.
pub const MOST_BYTES: usize = 20_000_000;
/// The unpacked size of all the parts of a workbook that are read.
pub const MOST_UNPACKED_BYTES: usize = 120_000_000;
/// Rows times columns, not counting those that are wholly empty.
pub const MOST_CELLS: usize = 6_000_000;
/// Columns in a table, as in Excel. Where time runs across, it also limits the rows.
pub const MOST_COLUMNS: usize = 16_384;
/// Sheets in a workbook.
pub const MOST_SHEETS: usize = 256;

/// Refuses a file of more than [`MOST_BYTES`]. Call it to avoid loading a file that would be refused.
pub fn check_size(bytes: usize) -> Result<()> {
    check(bytes, MOST_BYTES, Code::TooLarge)
}

pub(crate) fn check(count: usize, most: usize, code: Code) -> Result<()> {
    if count > most { Err(Problem::new(code).number("most", most)) } else { Ok(()) }
}
