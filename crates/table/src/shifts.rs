//! Refuses a table whose cells have been split wrongly, since its numbers would look right and be wrong.

use crate::body::Body;
use crate::grid::{Grid, Shape};
use crate::problem::{Code, Result};
use crate::{Options, Separator};

/// A spreadsheet that expects another separator puts each line of a CSV file into one cell.
pub fn check_unsplit(grid: &Grid, options: &Options) -> Result<()> {
    if grid.width() > 1 || options.separator.is_some() || options.decimal.is_some() {
        return Ok(());
    }
    let joined = || (0..grid.height()).filter(|&row| grid.text(row, 0).contains([',', ';']));
    let is_text = |row: &usize| grid.shape(*row, 0) == Shape::Text;
    let has_digit = |row: &usize| grid.text(*row, 0).starts_with(|c: char| c.is_ascii_digit());
    match (joined().find(is_text), joined().find(has_digit)) {
        (Some(_), Some(row)) if joined().count() + 1 >= grid.height() => Err(grid.refuse(Code::Unsplit, row, 0)),
        _ => Ok(()),
    }
}

pub fn check_rows(grid: &Grid, body: &Body, separator: Option<Separator>) -> Result<()> {
    let uneven = match separator {
        Some(Separator::Comma) => overlong(grid, body),
        Some(Separator::Space) => overlong(grid, body).or_else(|| short(grid, body)),
        Some(_) if !grid.is_turned => comma_separated_line(grid, body),
        _ => None,
    };
    uneven.map_or(Ok(()), |(row, column)| Err(grid.refuse(Code::UnevenRow, row, column)))
}

fn is_filled(grid: &Grid, row: usize, column: usize) -> bool {
    grid.shape(row, column) != Shape::Empty
}

/// A number past the header's end. Between commas, `1,234` without quotes makes two cells.
fn overlong(grid: &Grid, body: &Body) -> Option<(usize, usize)> {
    if grid.is_turned {
        let row = *body.rows.iter().rev().take_while(|&&row| !is_filled(grid, row, 0)).last()?;
        return Some((row, grid.start(row)));
    }
    let named = grid.end(*body.header.first()?);
    let spills = |row: usize| (named + 1..grid.width()).any(|column| grid.shape(row, column).is_number());
    body.rows.iter().find(|&&row| spills(row)).map(|&row| (row, grid.end(row)))
}

/// Between spaces, an empty cell makes no cell at all, and the rest of its row moves up.
fn short(grid: &Grid, body: &Body) -> Option<(usize, usize)> {
    let (first, last) = (*body.rows.first()?, *body.rows.last()?);
    if grid.is_turned {
        let ends_early = |&column: &usize| is_filled(grid, first, column) && !is_filled(grid, last, column);
        return (0..grid.width()).find(ends_early).map(|column| (0, column));
    }
    let usual = grid.end(first);
    body.rows.iter().map(|&row| (row, grid.end(row))).find(|&(_, end)| end != usual)
}

/// A line such as `2,6` among lines with semicolons, where no fuller row starts with a decimal comma.
fn comma_separated_line(grid: &Grid, body: &Body) -> Option<(usize, usize)> {
    let commas = || body.rows.iter().filter(|&&row| grid.shape(row, 0).is_number() && grid.text(row, 0).contains(','));
    let row = *commas().next()?;
    (body.rows.iter().any(|&row| grid.end(row) > 0) && commas().all(|&row| grid.end(row) == 0)).then_some((row, 0))
}
