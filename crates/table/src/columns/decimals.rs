//! Finds a column's decimal mark: from its own cells, else from the rest of the file, else by asking.

use super::cells::Cells;
use crate::grid::Shape;
use crate::problem::{Code, Note, Notes, Result};
use crate::{Decimal, Layout, Named, Options, Separator};

/// The first row that needs a point, and the first that needs a comma.
fn first_rows_by_mark(cells: Cells) -> (Option<usize>, Option<usize>) {
    let point = cells.first(|shape| shape == Shape::Only(Decimal::Point));
    (point, cells.first(|shape| shape == Shape::Only(Decimal::Comma)))
}

/// The mark that some cells need, if none needs the other.
pub fn shared<'a>(columns: impl Iterator<Item = Cells<'a>>) -> Option<Decimal> {
    match columns.map(first_rows_by_mark).fold((None, None), |all, one| (all.0.or(one.0), all.1.or(one.1))) {
        (Some(_), None) => Some(Decimal::Point),
        (None, Some(_)) => Some(Decimal::Comma),
        _ => None,
    }
}

/// Whether whole numbers reach the hundreds and no further, and all others have a comma, as in `987` and `1,234`.
fn has_commas_from_a_thousand(cells: Cells) -> bool {
    let texts = || cells.rows_where(Shape::is_number).map(|row| cells.text(row));
    let longest_whole = texts().filter(|text| text.bytes().all(|byte| byte.is_ascii_digit())).map(str::len).max();
    longest_whole == Some(3) && !texts().any(|text| text.contains('.'))
}

pub fn mark(
    cells: Cells,
    shared: Option<Decimal>,
    options: &Options,
    layout: &mut Layout,
    notes: &mut Notes,
) -> Result<Decimal> {
    let Cells { grid, column, .. } = cells;
    let doubtful = cells.first(|shape| shape == Shape::Either);
    let mark = match (options.decimal, first_rows_by_mark(cells), doubtful, shared) {
        (Some(mark), ..) => mark,
        (_, (Some(point), Some(comma)), ..) => {
            let other = cells.text(point.min(comma));
            return Err(grid.refuse(Code::MixedDecimals, point.max(comma), column).text("other", other));
        }
        (_, (Some(_), _), ..) => Decimal::Point,
        (_, (_, Some(_)), ..) => Decimal::Comma,
        (_, _, None, _) => return Ok(Decimal::Point),
        (.., Some(mark)) => mark,
        (_, _, Some(row), _) if layout.separator == Some(Separator::Comma) && has_commas_from_a_thousand(cells) => {
            notes.add(Note::AssumedThousands, |note| grid.point(note, row, column));
            Decimal::Point
        }
        (_, _, Some(row), _) => {
            // Counts with points between their thousands would hardly all have one, or stand between commas.
            let all_have_points = cells.rows_where(Shape::is_number).all(|row| cells.text(row).contains('.'));
            if !all_have_points || layout.separator != Some(Separator::Comma) {
                return Err(grid.refuse(Code::AmbiguousDecimal, row, column).ask("decimal", Decimal::ALL));
            }
            notes.add(Note::AssumedPoint, |note| grid.point(note, row, column));
            Decimal::Point
        }
    };
    layout.decimal.get_or_insert(mark);
    Ok(mark)
}
