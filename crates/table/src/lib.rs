//! Reads tables of numbers from CSV, TSV and xlsx files as people save them. `docs/tables.md` lists the forms.
//!
//! Bytes become a `Grid` of cells (`text` and `delimited`, or `xlsx`). `direction` turns it so that time runs down,
//! `body` finds the header and the rows of data, and `columns` reads their values. `time` finds the time column.

mod body;
mod cell_text;
mod civil;
mod columns;
mod date;
mod delimited;
mod direction;
mod encoding;
mod grid;
pub mod limits;
mod named;
mod new_year;
mod number;
mod options;
mod problem;
mod row_names;
mod separator;
mod shifts;
mod spacing;
mod splitter;
mod table;
mod text;
mod time;
mod week;
mod words;
mod xlsx;

pub use encoding::decode_text;
use grid::{Grid, Texts};
pub use named::Named;
use options::Progress;
pub use options::{DateOrder, Decimal, Direction, Encoding, Layout, Options, Separator, Weeks};
pub use problem::{Argument, Code, Note, Problem};
use problem::{Notes, Result};
pub use table::{Column, Labels, Table};

/// The result of [`read`].
#[derive(Clone, Debug)]
pub struct Reading {
    /// How the file was read. It is given even if the table is refused, so that the user can correct it.
    pub layout: Layout,
    /// The table, or why it was refused.
    pub table: Result<Table>,
}

/// Reads a table from the bytes of a CSV, TSV or xlsx file. Whatever `options` leave open is detected.
///
/// If the file can be read in more than one way, it is refused, and [`Problem::question`] names the option to set.
///
/// ```
/// use epilab_table::{Code, Decimal, Options, Separator, read};
///
/// let reading = read(b"date;ill\n22.01.1978;3\n23.01.1978;\n24.01.1978;25", &Options::default());
/// assert_eq!(reading.layout.separator, Some(Separator::Semicolon));
/// let table = reading.table?;
/// assert_eq!(table.columns[0].first_date.as_deref(), Some("1978-01-22"));
/// assert_eq!(table.columns[0].values, [0.0, 1.0, 2.0]);
/// assert!(table.columns[1].values[1].is_nan());
///
/// // The comma in 1,234 may mark decimals or thousands.
/// let ambiguous = b"day;ill\n1;1,234\n2;2,345";
/// assert_eq!(read(ambiguous, &Options::default()).table.unwrap_err().code, Code::AmbiguousDecimal);
/// let options = Options { decimal: Some(Decimal::Comma), ..Options::default() };
/// assert_eq!(read(ambiguous, &options).table?.columns[1].values, [1.234, 2.345]);
/// # Ok::<(), epilab_table::Problem>(())
/// ```
pub fn read(bytes: &[u8], options: &Options) -> Reading {
    read_with_progress(bytes, options, &|_| {})
}

/// About this share of a reading's time goes into finding the cells.
const SPLITTING_SHARE: f64 = 0.6;

/// As [`read`], and tells `progress` now and then what share of the work is done.
#[doc(hidden)]
pub fn read_with_progress(bytes: &[u8], options: &Options, progress: &dyn Fn(f64)) -> Reading {
    let mut layout = Layout::default();
    let table = limits::check_size(bytes.len()).and_then(|()| {
        if bytes.starts_with(b"PK") && matches!(bytes.get(2), Some(3 | 5)) {
            return read_workbook(bytes, options, &mut layout, progress);
        }
        let mut notes = Notes::default();
        let text = text::decode(bytes, options, &mut layout, &mut notes)?;
        let mut texts = Texts::default();
        let grid =
            delimited::read(&text, &mut texts, options, &mut layout, &|share| progress(SPLITTING_SHARE * share))?;
        let is_quoted = text.starts_with('"');
        drop(text);
        interpret(grid, is_quoted, options, &mut layout, notes, progress)
    });
    Reading { layout, table }
}

/// Without a choice of sheet, passes over covers and notes to the first sheet that holds a table.
fn read_workbook(bytes: &[u8], options: &Options, layout: &mut Layout, progress: Progress) -> Result<Table> {
    let mut workbook = xlsx::Workbook::open(bytes)?;
    let sheets = workbook.names();
    layout.sheets = sheets.clone();
    let mut best: Option<(usize, Reading)> = None;
    for sheet in workbook.candidates(options.sheet.as_deref())? {
        let mut layout = Layout { sheets: sheets.clone(), sheet: Some(sheets[sheet].clone()), ..Layout::default() };
        let mut notes = Notes::default();
        if sheets.len() > 1 && options.sheet.is_none() {
            notes.add(Note::OtherSheets, |note| note.text("name", &sheets[sheet]));
        }
        let table = workbook
            .grid(sheet, options, &|share| progress(SPLITTING_SHARE * share))
            .and_then(|grid| interpret(grid, false, options, &mut layout, notes, progress));
        let score = match &table {
            Ok(table) if table.places.len() < 3 => 1,
            Ok(_) if layout.time.is_none() => 2,
            Err(error) if matches!(error.code, Code::Empty | Code::NoNumbers | Code::NoSuchRow) => 0,
            _ => 3,
        };
        if best.as_ref().is_none_or(|best| score > best.0) {
            best = Some((score, Reading { layout, table }));
        }
        if score == 3 {
            break;
        }
    }
    let (_, reading) = best.ok_or(Code::Empty)?;
    *layout = reading.layout;
    reading.table
}

fn interpret(
    mut grid: Grid,
    is_quoted: bool,
    options: &Options,
    layout: &mut Layout,
    mut notes: Notes,
    progress: Progress,
) -> Result<Table> {
    shifts::check_unsplit(&grid, options)?;
    direction::orient(&mut grid, options, layout, &mut notes)?;
    let body = body::find(&grid, options, layout, &mut notes)?;
    row_names::make_room(&mut grid, &body, layout.separator, is_quoted, &mut notes);
    shifts::check_rows(&grid, &body, layout.separator)?;
    let of_columns = |share: f64| progress(SPLITTING_SHARE + (1.0 - SPLITTING_SHARE) * share);
    let mut table = columns::read(&grid, &body, options, layout, &mut notes, &of_columns)?;
    time::arrange(&mut table, options, layout, &mut notes)?;
    Ok(Table { notes: notes.finish(), ..table })
}
