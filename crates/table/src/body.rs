//! Tells the header and the rows of data from titles, totals and remarks.

use crate::grid::{Grid, Shape};
use crate::problem::{Code, Note, Notes, Result};
use crate::{Layout, Options, words};

pub struct Body {
    /// The rows that hold names. There are several only in a turned grid: a province and its country, say.
    pub header: Vec<usize>,
    pub rows: Vec<usize>,
}

/// What the longest unbroken run of rows with values says of the table.
struct Pattern<'a> {
    grid: &'a Grid<'a>,
    /// The columns that hold more values than texts.
    numeric: Vec<usize>,
    /// The one of them that is most likely to hold the time.
    key: usize,
    /// How many cells show that a row belongs to the table: two, unless it has one column.
    enough: usize,
}

impl<'a> Pattern<'a> {
    fn of(grid: &'a Grid) -> Result<Self> {
        let mut longest = 0..0;
        let mut start = 0;
        for row in 0..grid.height() {
            if !(0..grid.width()).any(|column| grid.shape(row, column).is_value()) {
                start = row + 1;
            } else if row + 1 - start >= longest.len() {
                longest = start..row + 1;
            }
        }
        let mut numeric = Vec::new();
        let mut dated = None;
        let mut used = 0;
        for column in 0..grid.width() {
            let count = |is: fn(Shape) -> bool| longest.clone().filter(|&row| is(grid.shape(row, column))).count();
            let values = count(Shape::is_value);
            let texts = count(|shape| shape == Shape::Text);
            used += usize::from(values + texts > 0);
            if values > 0 && values >= texts {
                numeric.push(column);
                dated = dated.or((2 * count(|shape| shape == Shape::Date) > values).then_some(column));
            }
        }
        let key = dated.or(numeric.first().copied()).ok_or(Code::NoNumbers)?;
        Ok(Self { grid, numeric, key, enough: used.min(2) })
    }

    fn any(&self, row: usize, is: fn(Shape) -> bool) -> bool {
        self.numeric.iter().any(|&column| is(self.grid.shape(row, column)))
    }

    fn has_text(&self, row: usize) -> bool {
        self.any(row, |shape| shape == Shape::Text)
    }

    fn filled(&self, row: usize) -> impl Iterator<Item = usize> {
        (0..self.grid.width()).filter(move |&column| self.grid.shape(row, column) != Shape::Empty)
    }

    fn is_full(&self, row: usize) -> bool {
        self.filled(row).count() >= self.enough
    }

    /// A title has one cell, at the left. A header's first cell may be empty.
    fn is_wide(&self, row: usize) -> bool {
        self.is_full(row) || self.grid.start(row) > self.key
    }

    fn is_keyed(&self, row: usize) -> bool {
        self.grid.shape(row, self.key).is_value()
    }

    fn is_clean(&self, row: usize) -> bool {
        self.is_keyed(row) && !self.has_text(row) && self.is_full(row)
    }

    /// Names may be numbers, as in `day, 2020, 2021`.
    fn is_heading(&self, row: usize) -> bool {
        let key = self.grid.text(row, self.key);
        let is_time_named = words::names_time(key) && !key.contains(|c: char| c.is_ascii_digit());
        self.has_text(row) && (is_time_named || !self.any(row, Shape::is_value)) && self.is_wide(row)
    }

    fn is_totals(&self, row: usize) -> bool {
        let is_alone = self.numeric.len() == 1 && row + 1 == self.grid.height();
        (is_alone || !self.is_keyed(row))
            && self.filled(row).take(2).any(|column| words::names_totals(self.grid.text(row, column)))
    }

    /// Whether a row under the header gives each column's coordinates or code, and no counts.
    fn describes_columns(&self, row: usize) -> bool {
        let is_coordinate = |row: usize| words::names_coordinate(self.grid.text(row, 0));
        let label = self.grid.text(row, 0);
        let is_code = words::names_code(label) || label.get(..3).is_some_and(|start| start.eq_ignore_ascii_case("num"));
        is_coordinate(row) || (is_code && (is_coordinate(row - 1) || self.key == 0))
    }

    /// The header above the first clean row.
    fn header(&self, first: usize) -> Option<usize> {
        let Some(row) = (0..first).rev().find(|&row| self.is_heading(row)) else {
            return first.checked_sub(1).filter(|&row| self.is_wide(row) && self.is_worded(row));
        };
        let is_unit = |column: usize| words::names_unit(self.grid.text(row, column));
        let is_under_time = row > 0 && words::names_time(self.grid.text(row - 1, self.key));
        let is_units = self.filled(row).all(is_unit) || (is_under_time && is_unit(self.key));
        Some(if is_units && row > 0 && self.is_heading(row - 1) { row - 1 } else { row })
    }

    /// Whether the key cell is mostly letters, unlike a mistyped time.
    fn is_worded(&self, row: usize) -> bool {
        !self.is_keyed(row) && self.letters_over_digits(row) > 0
    }

    /// R and pandas end a long table with a line such as `# 10 more rows` or `[90 rows x 2 columns]`.
    fn is_remark(&self, row: usize) -> bool {
        self.is_worded(row) || self.grid.text(row, 0).starts_with(['#', '['])
    }

    /// Whether it is mostly digits and yet no value, as in a line with another separator.
    fn is_garbled(&self, row: usize) -> bool {
        self.grid.shape(row, self.key) == Shape::Text && self.letters_over_digits(row) < 0
    }

    fn letters_over_digits(&self, row: usize) -> i32 {
        self.grid
            .text(row, self.key)
            .chars()
            .map(|c| i32::from(c.is_alphabetic()) - i32::from(c.is_ascii_digit()))
            .sum()
    }
}

pub fn find(grid: &Grid, options: &Options, layout: &mut Layout, notes: &mut Notes) -> Result<Body> {
    let pattern = Pattern::of(grid)?;
    let all = || 0..grid.height();
    let first = all().find(|&row| pattern.is_clean(row)).or_else(|| all().find(|&row| pattern.is_keyed(row)));
    let first = first.unwrap_or(0);
    let mut skip = |note: Note, row: usize| notes.add(note, |note| grid.point(note, row, grid.start(row)));

    let (header, start): (Vec<usize>, usize) = if grid.is_turned {
        let start = all().find(|&row| pattern.is_keyed(row)).unwrap_or(0);
        let has_names = |row: usize| (1..grid.width()).any(|column| grid.shape(row, column) == Shape::Text);
        ((0..start).filter(|&row| has_names(row)).collect(), start)
    } else {
        let header = options.header.map_or_else(|| pattern.header(first), |header| (header > 0).then_some(0));
        layout.header = Some(header.map_or(0, |row| grid.place(row, 0).0));
        // With no header, rows with values that lead up to the first clean one are data too.
        let leads_up = |row: usize| pattern.any(row, Shape::is_value) && !pattern.is_worded(row);
        let start = (0..first).rev().take_while(|&row| leads_up(row)).last().unwrap_or(first);
        (header.into_iter().collect(), header.map_or(start, |row| row + 1))
    };
    let mut names = header.iter().peekable();
    for row in (0..start).filter(|row| names.next_if_eq(&row).is_none()) {
        skip(if grid.is_turned { Note::Remark } else { Note::Title }, row);
    }

    let last = all().rev().find(|&row| pattern.is_keyed(row) && pattern.is_full(row));
    let repeats_header = |row: usize| {
        header.last().is_some_and(|&top| (0..grid.width()).all(|c| grid.text(row, c) == grid.text(top, c)))
    };
    let mut rows = Vec::new();
    for row in start..grid.height() {
        let is_below = last.is_some_and(|last| row > last);
        let is_lone_gap = pattern.numeric.len() == 1 && grid.shape(row, pattern.key) == Shape::Missing;
        if pattern.is_totals(row) {
            skip(Note::Totals, row);
        } else if rows.is_empty() && !grid.is_turned && !header.is_empty() && pattern.describes_columns(row) {
            skip(Note::Remark, row);
        } else if pattern.any(row, Shape::is_value) && !repeats_header(row) {
            if is_below && pattern.is_remark(row) { skip(Note::Remark, row) } else { rows.push(row) }
        } else if is_lone_gap || (pattern.is_garbled(row) && !repeats_header(row) && !pattern.is_remark(row)) {
            rows.push(row);
        } else if is_below || rows.is_empty() || !pattern.is_heading(row) || repeats_header(row) {
            skip(Note::Remark, row);
        } else if pattern.numeric.len() == 1 || options.skip_unreadable {
            rows.push(row);
        } else {
            return Err(grid.refuse(Code::SecondHeader, row, grid.start(row)));
        }
    }
    if header.is_empty() {
        notes.add(Note::NoHeader, |note| note);
    }
    Ok(Body { header, rows })
}
