//! Decides whether time runs down or across, and turns the grid so that it runs down.

use crate::grid::{Grid, Shape};
use crate::limits::{self, MOST_COLUMNS};
use crate::problem::{Code, Note, Notes, Problem, Result};
use crate::week::Numbered;
use crate::{Decimal, Direction, Layout, Options, number, spacing, words};

const SAMPLED_ROWS: usize = 100;

pub fn orient(grid: &mut Grid, options: &Options, layout: &mut Layout, notes: &mut Notes) -> Result<()> {
    layout.header = options.header;
    if let Some(header @ 1..) = options.header {
        let row = (0..grid.height()).find(|&row| grid.place(row, 0).0 == header);
        hide_above(grid, row.ok_or_else(|| Problem::new(Code::NoSuchRow).number("row", header as usize))?, notes);
    }
    let sampled = if options.header.is_some_and(|header| header > 0) { 1 } else { grid.height().min(SAMPLED_ROWS) };
    let values = |row: usize| (0..grid.width()).filter(|&column| grid.shape(row, column).is_value()).count();
    let first_with = |least: usize| (0..sampled).find(|&row| values(row) >= least);
    let candidates = [first_with(3), first_with(2)].into_iter().flatten();
    let times = candidates.clone().find(|&row| holds_dates(grid, row) || holds_day_numbers(grid, row));
    let first = times.or(candidates.clone().next());
    let is_across = times.is_some();
    let direction = options.direction.unwrap_or(if is_across { Direction::Across } else { Direction::Down });
    layout.direction = Some(direction);
    if direction == Direction::Across {
        hide_above(grid, first.unwrap_or(0), notes);
        layout.header = options.header.or(Some(grid.place(0, 0).0));
        grid.is_turned = true;
    }
    limits::check(grid.width(), MOST_COLUMNS, Code::TooManyColumns)
}

fn hide_above(grid: &mut Grid, row: usize, notes: &mut Notes) {
    for above in 0..row {
        notes.add(Note::Title, |note| grid.point(note, above, grid.start(above)));
    }
    grid.top += row;
}

/// Dates with numbers under them, and not with more dates.
fn holds_dates(grid: &Grid, row: usize) -> bool {
    let dated: Vec<usize> = (0..grid.width()).filter(|&column| grid.shape(row, column) == Shape::Date).collect();
    let mut numbers = 0;
    let mut dates = 0;
    for below in (row + 1..grid.height()).take(SAMPLED_ROWS) {
        for &column in &dated {
            let shape = grid.shape(below, column);
            numbers += usize::from(shape.is_number());
            dates += usize::from(shape == Shape::Date);
        }
    }
    // Two dates may also be the period that a report covers.
    numbers > 2 * dates
        && (dated.len() > 2
            || (dated.len() == 2 && grid.shape(row + 1, dated[0]).is_number() && is_labelled(grid, row)))
}

/// Even steps under no header, above rows that are named or few.
fn holds_day_numbers(grid: &Grid, row: usize) -> bool {
    let columns: Vec<usize> = (0..grid.width()).filter(|&column| grid.shape(row, column).is_number()).collect();
    let parse = |text: &str| number::parse(text, Decimal::Point).or_else(|| number::parse(text, Decimal::Comma));
    let times: Vec<f64> = columns.iter().filter_map(|&column| parse(grid.text(row, column))).collect();
    let is_named = grid.shape(row, 0) == Shape::Text && words::names_time(grid.text(row, 0));
    let names_above = columns.iter().filter(|&&column| row > 0 && grid.shape(row - 1, column) == Shape::Text).count();
    let rows_below = grid.height() - row - 1;
    let are_weeks = || {
        times.len() > 2
            && columns.iter().all(|&column| {
                Numbered::parse(grid.text(row, column)).is_some_and(|week| (1..=53).contains(&week.number))
            })
    };
    (((is_named || are_weeks()) && spacing::is_ordered(&times)) || spacing::is_even(&times))
        && 2 * names_above <= columns.len()
        && rows_below > 0
        && (is_labelled(grid, row) || (times.len() > 4 && times.len() > 2 * rows_below))
}

/// Whether most rows under this one start with a text.
fn is_labelled(grid: &Grid, row: usize) -> bool {
    let below = (row + 1..grid.height()).take(SAMPLED_ROWS);
    2 * below.clone().filter(|&row| grid.shape(row, grid.start(row)) == Shape::Text).count() > below.len()
}
