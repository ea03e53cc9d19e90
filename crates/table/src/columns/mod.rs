//! Reads each column of the body as numbers, dates or labels.

mod cells;
mod dates;
mod decimals;
mod names;
pub mod parts;
mod weeks;

use crate::body::Body;
use crate::grid::{Grid, Shape};
use crate::options::Progress;
use crate::problem::{Code, Note, Notes, Result};
use crate::{Column, Decimal, Layout, Options, Table, number, words};
use cells::Cells;
use weeks::Periods;

pub fn read(
    grid: &Grid,
    body: &Body,
    options: &Options,
    layout: &mut Layout,
    notes: &mut Notes,
    progress: Progress,
) -> Result<Table> {
    let place = |&row: &usize| if grid.is_turned { grid.place(row, 0).1 } else { grid.place(row, 0).0 };
    let mut table = Table { places: body.rows.iter().map(place).collect(), ..Table::default() };
    let mut with_values = Vec::new();
    let starts_with_time = grid.is_turned && options.header != Some(0);
    for (column, name) in names::all(grid, &body.header, starts_with_time).into_iter().enumerate() {
        progress(0.3 * column as f64 / grid.width() as f64);
        let cells = Cells { grid, rows: &body.rows, column };
        let values = cells.count(Shape::is_value);
        let texts = cells.count(|shape| shape == Shape::Text);
        let is_named = body.header.iter().any(|&row| grid.shape(row, column) != Shape::Empty);
        let periods = if texts > values { None } else { weeks::periods_in(cells, &name, options, notes) };
        // Codes are names even if most look like numbers, as the French departments do beside 2A and 2B.
        if texts > values || (texts > 0 && words::names_code(&name)) || periods == Some(Periods::Seasons) {
            let row = cells.first(|shape| shape == Shape::Text).or(cells.first(Shape::is_value)).unwrap_or(0);
            notes.add(Note::TextColumn, |note| grid.point(note.text("name", &name), row, column));
            table.labels.push(cells.labels(name));
        } else if values > 0 {
            // R leaves out the header's first cell, which moves every name one column to the left.
            if !is_named && column + 1 == grid.width() && !grid.is_turned && !body.header.is_empty() {
                notes.add(Note::Unnamed, |note| note.text("name", &name));
            }
            let is_dated = periods.is_some() || dates::are_in(cells, &name, options, notes);
            with_values.push((cells, name, is_dated, periods));
        } else if is_named {
            notes.add(Note::EmptyColumn, |note| note.text("name", &name));
        }
    }

    let file_mark = decimals::shared(with_values.iter().filter(|column| !column.2).map(|column| column.0));
    if grid.is_turned {
        for row in 0..body.rows.first().copied().unwrap_or(0) {
            let mut texts = with_values.iter().map(|column| grid.text(row, column.0.column));
            table.headings.push(cells::labels(grid.text(row, 0).to_owned(), &mut texts));
        }
    }
    let count = with_values.len() as f64;
    for (cells, name, is_dated, periods) in with_values {
        progress(0.3 + 0.7 * table.columns.len() as f64 / count);
        if let Some(Periods::Weeks(calendar)) = periods {
            table.columns.push(Column::of_dates(name, weeks::read(cells, calendar, options, layout, notes)?));
        } else if is_dated {
            table.columns.push(Column::of_dates(name, dates::read(cells, options, layout, notes)?));
        } else {
            let mark = decimals::mark(cells, file_mark, options, layout, notes)?;
            let mut parse = |row| {
                number::parse(cells.text(row), if cells.shape(row) == Shape::Exact { Decimal::Point } else { mark })
            };
            let values = cells.values(&mut parse, Code::NotANumber, options, notes)?;
            table.columns.push(Column { name, values, first_date: None });
        }
    }
    if table.columns.is_empty() { Err(Code::NoNumbers.into()) } else { Ok(table) }
}
