//! A file's cells, without its empty rows and columns.

use crate::cell_text::{LONGEST_TEXT, without_footnotes};
use crate::date::WrittenDate;
use crate::limits::{self, MOST_CELLS, MOST_COLUMNS};
use crate::problem::{Code, Problem, Result};
use crate::week::Numbered;
use crate::{Decimal, number, words};

/// What a cell's text could be, taken by itself.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    Empty,
    /// `NA`, a dash and the like.
    Missing,
    /// A number that is the same under both decimal marks.
    Plain,
    /// A number under this decimal mark alone: `2.5`, or `1,234,567`.
    Only(Decimal),
    /// A different number under each: `1,234`.
    Either,
    /// A number that a workbook holds as a number.
    Exact,
    Date,
    Text,
}

impl Shape {
    pub fn of(text: &str) -> Self {
        let point = number::parse(text, Decimal::Point);
        let has_mark = text.bytes().any(|byte| matches!(byte, b'.' | b','));
        match (point, if has_mark { number::parse(text, Decimal::Comma) } else { point }) {
            (Some(a), Some(b)) if a == b => Self::Plain,
            (Some(_), Some(_)) => Self::Either,
            (Some(_), None) => Self::Only(Decimal::Point),
            (None, Some(_)) => Self::Only(Decimal::Comma),
            _ if text.is_empty() => Self::Empty,
            _ if WrittenDate::parse(text).is_some() || Numbered::parse(text).is_some() => Self::Date,
            _ if words::means_missing(text) => Self::Missing,
            _ => Self::Text,
        }
    }

    pub fn is_number(self) -> bool {
        matches!(self, Self::Plain | Self::Only(_) | Self::Either | Self::Exact)
    }

    pub fn is_value(self) -> bool {
        self.is_number() || self == Self::Date
    }
}

/// A text in a `Texts`. Many cells of a workbook may share one.
#[derive(Clone, Copy)]
pub struct Cell {
    start: u32,
    length: u16,
    pub shape: Shape,
    /// Whether a footnote mark was taken off its end.
    is_marked: bool,
}

impl Cell {
    pub const EMPTY: Self = Self { start: 0, length: 0, shape: Shape::Empty, is_marked: false };
}

#[derive(Default)]
pub struct Texts(String);

impl Texts {
    /// Drops the characters that cannot be seen, and makes one space of any run of blanks.
    pub fn add(&mut self, text: &str, shape: Option<Shape>) -> Cell {
        let start = self.0.len();
        let (plain, rest) = text.split_at(text.bytes().take(LONGEST_TEXT).take_while(u8::is_ascii_graphic).count());
        self.0.push_str(plain);
        let rest = if plain.is_empty() { rest.trim_start() } else { rest };
        for c in rest.chars().take(LONGEST_TEXT - plain.len()) {
            match c {
                '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{feff}' | '\u{ad}' => {}
                // The full-width forms of ASCII.
                '！'..='～' => self.0.push(char::from((c as u32 - 0xfee0) as u8)),
                _ if !c.is_whitespace() => self.0.push(c),
                _ if self.0.len() > start && !self.0.ends_with(' ') => self.0.push(' '),
                _ => {}
            }
        }
        let text = self.0[start..].trim_end();
        let cell =
            |text: &str, shape, is_marked| Cell { start: start as u32, length: text.len() as u16, shape, is_marked };
        let shape = shape.unwrap_or_else(|| Shape::of(text));
        let bare = if shape == Shape::Text { without_footnotes(text) } else { text };
        match (bare.len() < text.len()).then(|| Shape::of(bare)) {
            None | Some(Shape::Text | Shape::Empty) => cell(text, shape, false),
            Some(shape) => cell(bare, shape, true),
        }
    }

    pub fn get(&self, cell: Cell) -> &str {
        &self.0[cell.start as usize..][..cell.length.into()]
    }
}

/// Collects cells, row after row.
#[derive(Default)]
pub struct Builder {
    cells: Vec<(u16, Cell)>,
    /// Each row's number, and where its cells start.
    rows: Vec<(u32, u32)>,
    is_used: Vec<bool>,
    width: usize,
}

impl Builder {
    pub fn put(&mut self, row: u32, column: usize, cell: Cell) -> Result<()> {
        if cell.shape == Shape::Empty {
            return Ok(());
        }
        limits::check(column, MOST_COLUMNS, Code::TooManyColumns)?;
        match self.rows.last() {
            Some(last) if last.0 == row => {}
            Some(last) if last.0 > row => return Err(Code::Damaged.into()),
            _ => self.rows.push((row, self.cells.len() as u32)),
        }
        self.is_used.resize(self.is_used.len().max(column + 1), false);
        self.width += usize::from(!std::mem::replace(&mut self.is_used[column], true));
        self.cells.push((column as u16, cell));
        limits::check(self.rows.len().saturating_mul(self.width).max(self.cells.len()), MOST_CELLS, Code::TooManyCells)
    }

    pub fn finish(self, texts: &Texts) -> Result<Grid<'_>> {
        if self.cells.is_empty() {
            return Err(Code::Empty.into());
        }
        let mut columns = Vec::new();
        let mut indices = Vec::new();
        for (column, is_used) in (0..).zip(self.is_used) {
            indices.push(columns.len());
            columns.extend(is_used.then_some(column));
        }
        let mut cells = vec![Cell::EMPTY; self.rows.len() * self.width];
        for (i, row) in cells.chunks_mut(self.width).enumerate() {
            let end = self.rows.get(i + 1).map_or(self.cells.len(), |next| next.1 as usize);
            for &(column, cell) in &self.cells[self.rows[i].1 as usize..end] {
                row[indices[usize::from(column)]] = cell;
            }
        }
        Ok(Grid { texts, cells, rows: self.rows.iter().map(|row| row.0).collect(), columns, top: 0, is_turned: false })
    }
}

/// Rows and columns are counted from 0 over what is in view. Only `place` gives the file's own numbers.
pub struct Grid<'a> {
    texts: &'a Texts,
    cells: Vec<Cell>,
    rows: Vec<u32>,
    columns: Vec<u32>,
    /// How many of the file's rows are out of view.
    pub top: usize,
    /// Whether the file's rows are seen as columns.
    pub is_turned: bool,
}

impl Grid<'_> {
    pub fn height(&self) -> usize {
        if self.is_turned { self.columns.len() } else { self.rows.len() - self.top }
    }

    pub fn width(&self) -> usize {
        if self.is_turned { self.rows.len() - self.top } else { self.columns.len() }
    }

    fn file_indices(&self, row: usize, column: usize) -> (usize, usize) {
        if self.is_turned { (column + self.top, row) } else { (row + self.top, column) }
    }

    fn cell(&self, row: usize, column: usize) -> Cell {
        let (row, column) = self.file_indices(row, column);
        self.cells[row * self.columns.len() + column]
    }

    pub fn shape(&self, row: usize, column: usize) -> Shape {
        self.cell(row, column).shape
    }

    pub fn text(&self, row: usize, column: usize) -> &str {
        self.texts.get(self.cell(row, column))
    }

    pub fn is_marked(&self, row: usize, column: usize) -> bool {
        self.cell(row, column).is_marked
    }

    /// Moves a row's cells one column to the right. Its last cell must be empty, and the grid must not be turned.
    pub fn indent(&mut self, row: usize) {
        let width = self.columns.len();
        let cells = &mut self.cells[(row + self.top) * width..][..width];
        cells.copy_within(..width - 1, 1);
        cells[0] = Cell::EMPTY;
    }

    pub fn place(&self, row: usize, column: usize) -> (u32, u32) {
        let (row, column) = self.file_indices(row, column);
        (self.rows[row], self.columns[column])
    }

    /// The first column in which a row has anything.
    pub fn start(&self, row: usize) -> usize {
        (0..self.width()).find(|&column| self.shape(row, column) != Shape::Empty).unwrap_or(0)
    }

    /// The last column in which a row has anything.
    pub fn end(&self, row: usize) -> usize {
        (0..self.width()).rfind(|&column| self.shape(row, column) != Shape::Empty).unwrap_or(0)
    }

    /// Makes a problem name a cell and quote it.
    pub fn point<C>(&self, problem: Problem<C>, row: usize, column: usize) -> Problem<C> {
        problem.at(self.place(row, column), self.text(row, column))
    }

    pub fn refuse(&self, code: Code, row: usize, column: usize) -> Problem {
        self.point(Problem::new(code), row, column)
    }
}
