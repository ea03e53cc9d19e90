//! Sizes past which a table is refused.

pub use crate::cell_text::LONGEST_TEXT;
use crate::problem::{Code, Problem, Result};

pub const MOST_BYTES: usize = 20_000_000;
/// Of all the parts of a workbook that are read.
pub const MOST_UNPACKED_BYTES: usize = 120_000_000;
/// Rows times columns, not counting those that are wholly empty.
pub const MOST_CELLS: usize = 6_000_000;
/// As in Excel. Where time runs across, it also limits the rows.
pub const MOST_COLUMNS: usize = 16_384;
pub const MOST_SHEETS: usize = 256;

pub fn check_size(bytes: usize) -> Result<()> {
    check(bytes, MOST_BYTES, Code::TooLarge)
}

pub(crate) fn check(count: usize, most: usize, code: Code) -> Result<()> {
    if count > most { Err(Problem::new(code).number("most", most)) } else { Ok(()) }
}
