//! The cells of one column of a table's body.

use std::collections::HashMap;

use crate::grid::{Grid, Shape};
use crate::problem::{Code, Note, Notes, Result};
use crate::{Labels, Options};

/// One column of the body.
#[derive(Clone, Copy)]
pub struct Cells<'a> {
    pub grid: &'a Grid<'a>,
    pub rows: &'a [usize],
    pub column: usize,
}

impl<'a> Cells<'a> {
    pub fn shape(self, row: usize) -> Shape {
        self.grid.shape(row, self.column)
    }

    pub fn text(self, row: usize) -> &'a str {
        self.grid.text(row, self.column)
    }

    pub fn rows_where(self, is: fn(Shape) -> bool) -> impl Iterator<Item = usize> {
        self.rows.iter().copied().filter(move |&row| is(self.shape(row)))
    }

    pub fn count(self, is: fn(Shape) -> bool) -> usize {
        self.rows_where(is).count()
    }

    pub fn first(self, is: fn(Shape) -> bool) -> Option<usize> {
        self.rows_where(is).next()
    }

    /// `parse` gives nothing for a cell that it cannot read, which is then refused with `code`.
    pub fn values(
        self,
        parse: &mut dyn FnMut(usize) -> Option<f64>,
        code: Code,
        options: &Options,
        notes: &mut Notes,
    ) -> Result<Vec<f64>> {
        let mut values = Vec::with_capacity(self.rows.len());
        for &row in self.rows {
            // The CDC writes an X where it has no number.
            let is_missing = matches!(self.shape(row), Shape::Empty | Shape::Missing) || self.text(row) == "X";
            if self.grid.is_marked(row, self.column) {
                notes.add(Note::Footnotes, |note| self.grid.point(note, row, self.column));
            }
            let value = if is_missing { None } else { parse(row) };
            let note = match value {
                Some(_) => self.text(row).ends_with('%').then_some(Note::Percent),
                None if is_missing => Some(Note::Missing),
                None if options.skip_unreadable => Some(Note::Unreadable),
                None => return Err(self.grid.refuse(code, row, self.column)),
            };
            if let Some(note) = note {
                notes.add(note, |note| self.grid.point(note, row, self.column));
            }
            values.push(value.unwrap_or(f64::NAN));
        }
        Ok(values)
    }

    pub fn labels(self, name: String) -> Labels {
        labels(name, &mut self.rows.iter().map(|&row| self.text(row)))
    }
}

pub fn labels(name: String, cells: &mut dyn Iterator<Item = &str>) -> Labels {
    let mut texts = Vec::new();
    let mut places = HashMap::new();
    let indices = cells.map(|text| {
        *places.entry(text).or_insert_with(|| {
            texts.push(text.to_owned());
            texts.len() as u32 - 1
        })
    });
    Labels { name, indices: indices.collect(), texts }
}
