//! R and pandas print a table with a name or a number before each row, and with no heading above those.

use std::collections::HashMap;

use crate::body::Body;
use crate::grid::{Grid, Shape};
use crate::problem::{Note, Notes};
use crate::{Decimal, Separator, number, spacing};

/// Moves the headings over their own columns. `is_quoted` says that the text starts with a quotation mark, as R's does.
pub fn make_room(grid: &mut Grid, body: &Body, separator: Option<Separator>, is_quoted: bool, notes: &mut Notes) {
    let (false, &[header], Some(&first)) = (grid.is_turned, &body.header[..], body.rows.first()) else { return };
    let last = grid.end(header) + 1;
    if grid.start(header) > 0 || last >= grid.width() || body.rows.iter().any(|&row| grid.end(row) != last) {
        return;
    }
    let mut names: HashMap<&str, u32> = HashMap::new();
    if body.rows.iter().any(|&row| names.insert(grid.text(row, 0), 0).is_some()) {
        return;
    }
    let value = |&row: &usize| number::parse(grid.text(row, 1), Decimal::Point).unwrap_or(f64::NAN);
    let is_time_second = grid.shape(first, 0) == Shape::Plain
        && (grid.shape(first, 1) == Shape::Date || spacing::is_even(&body.rows.iter().map(value).collect::<Vec<_>>()));
    // Otherwise the last column may just lack its name, or a number's thousands may have been split off.
    let are_names = match separator {
        _ if is_quoted => true,
        Some(Separator::Space) => is_time_second || body.rows.iter().any(|&row| grid.text(row, last).len() != 3),
        Some(Separator::Tab) => is_time_second,
        _ => false,
    };
    if are_names {
        grid.indent(header);
        notes.add(Note::RowNames, |note| note);
    }
}
