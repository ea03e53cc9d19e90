//! Reads each column of the body as numbers, dates or labels.

mod cells;
mod dates;
mod decimals;
mod names;

use crate::body::Body;
use crate::grid::{Grid, Shape};
use crate::problem::{Code, Note, Notes, Result};
use crate::{Column, Decimal, Layout, Options, Table, date, number};
use cells::Cells;

pub fn read(grid: &Grid, body: &Body, options: &Options, layout: &mut Layout, notes: &mut Notes) -> Result<Table> {
    let place = |&row: &usize| if grid.is_turned { grid.place(row, 0).1 } else { grid.place(row, 0).0 };
    let mut table = Table { places: body.rows.iter().map(place).collect(), ..Table::default() };
    let mut with_values = Vec::new();
    let starts_with_time = grid.is_turned && options.header != Some(0);
    for (column, name) in names::all(grid, &body.header, starts_with_time).into_iter().enumerate() {
        let cells = Cells { grid, rows: &body.rows, column };
        let values = cells.count(Shape::is_value);
        let texts = cells.count(|shape| shape == Shape::Text);
        let is_named = body.header.iter().any(|&row| grid.shape(row, column) != Shape::Empty);
        if texts > values {
            let row = cells.first(|shape| shape == Shape::Text).unwrap_or(0);
            notes.add(Note::TextColumn, |note| grid.point(note.text("name", &name), row, column));
            table.labels.push(cells.labels(name));
        } else if values > 0 {
            // R leaves out the header's first cell, which moves every name one column to the left.
            if !is_named && column + 1 == grid.width() && !grid.is_turned && !body.header.is_empty() {
                notes.add(Note::Unnamed, |note| note.text("name", &name));
            }
            let is_dated = dates::are_in(cells, &name, options, notes);
            with_values.push((cells, name, is_dated));
        } else if is_named {
            notes.add(Note::EmptyColumn, |note| note.text("name", &name));
        }
    }

    let file_mark = decimals::shared(with_values.iter().filter(|column| !column.2).map(|column| column.0));
    for (cells, name, is_dated) in with_values {
        if is_dated {
            let mut values = dates::read(cells, &name, options, layout, notes)?;
            let first = values.iter().copied().fold(f64::NAN, f64::min).floor();
            values.iter_mut().for_each(|value| *value -= first);
            table.columns.push(Column { name, values, first_date: first.is_finite().then(|| date::write(first)) });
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
