//! Tables from files and pasted text.

use epilab_core::Error;
// These are the names under which TypeScript knows them.
use epilab_table::{Argument, Layout, Named, Options, Problem, Reading, limits};
use epilab_table::{
    DateOrder as _TableDateOrder, Decimal as _TableDecimal, Direction as _TableDirection, Encoding as _TableEncoding,
    Separator as _TableSeparator, Weeks as _TableWeeks,
};
use js_sys::{ArrayBuffer, Function, JsString, Uint8Array};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::JsCast;
use wasm_bindgen::prelude::{JsValue, wasm_bindgen};

use crate::error::{_Argument, argument, thrown, with_properties};
use crate::read::{Read, options};
use crate::write::{self, _Inline, Float64Array, Record, Uint32Array};

/// Reads a CSV, TSV or xlsx file, or pasted text. Throws a `TableError` if it cannot, or if the file is ambiguous.
#[wasm_bindgen(js_name = readTable, unchecked_return_type = "Table")]
pub fn read_table(
    #[wasm_bindgen(unchecked_param_type = "Uint8Array | ArrayBuffer | string")] bytes: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "TableOptions")] options: JsValue,
) -> Result<JsValue, JsValue> {
    let options: TableOptions = argument("options", &options)?;
    let Reading { layout, table } = epilab_table::read(&content(bytes)?, &options.into());
    match table {
        Ok(table) => Ok(write::value(&Table::new(&table, layout))),
        Err(problem) => Err(refusal(&problem, layout)),
    }
}

/// As `readTable`, with the headings of a wide table's rows. `progress` is told now and then what share is done.
#[wasm_bindgen(js_name = _readHeadedTable, unchecked_return_type = "_HeadedTable")]
pub fn read_headed_table(
    #[wasm_bindgen(unchecked_param_type = "Uint8Array | string")] bytes: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "TableOptions")] options: JsValue,
    #[wasm_bindgen(unchecked_param_type = "(share: number) => void")] progress: &Function,
) -> Result<JsValue, JsValue> {
    let options: TableOptions = argument("options", &options)?;
    let report = |share: f64| drop(progress.call1(&JsValue::NULL, &share.into()));
    let Reading { layout, table } = epilab_table::read_with_progress(&content(bytes)?, &options.into(), &report);
    match table {
        Ok(table) => {
            Ok(write::value(&_HeadedTable { table: Table::new(&table, layout), headings: labels(&table.headings) }))
        }
        Err(problem) => Err(refusal(&problem, layout)),
    }
}

#[derive(Serialize, Tsify)]
struct _HeadedTable<'a> {
    table: Table<'a>,
    /// If time runs across: the file's columns before the times. Each has an index for each of the table's `columns`.
    headings: Vec<_Inline<_TableLabels<'a>>>,
}

/// Checks the size first, since the module's memory never shrinks again.
fn content(value: &JsValue) -> Result<Vec<u8>, JsValue> {
    let check = |size: u32| limits::check_size(size as usize).map_err(|problem| refusal(&problem, Layout::default()));
    if let Some(text) = value.dyn_ref::<JsString>() {
        return check(text.length()).map(|()| String::from(text).into_bytes());
    }
    let viewed = value.is_instance_of::<ArrayBuffer>().then(|| Uint8Array::new(value));
    let bytes = viewed.as_ref().or(value.dyn_ref()).ok_or_else(|| thrown(Error::bad_option("bytes", "bytes")))?;
    check(bytes.length()).map(|()| bytes.to_vec())
}

options! {
    /// Whatever is absent is detected.
    struct TableOptions {
        #[tsify(optional)]
        encoding: Option<_TableEncoding>,
        /// `space` is any run of spaces, `bar` is `|`, and `none` makes each line one cell.
        #[tsify(optional)]
        separator: Option<_TableSeparator>,
        #[tsify(optional)]
        decimal: Option<_TableDecimal>,
        #[tsify(optional)]
        sheet: Option<String>,
        /// The way that time runs. With `across`, each row of the file becomes a column.
        #[tsify(optional)]
        direction: Option<_TableDirection>,
        /// The row of names, counted from 1; or of times, if time runs across. 0 says that there is none.
        #[tsify(optional)]
        header: Option<u32>,
        /// Rows after this one are not read.
        #[tsify(optional)]
        last_row: Option<u32>,
        #[tsify(optional)]
        date_order: Option<_TableDateOrder>,
        /// The calendar of weeks. `none` takes `2021-01` for a month.
        #[tsify(optional)]
        weeks: Option<_TableWeeks>,
        /// For dates such as `22-Jan`: the year of the first one.
        #[tsify(optional)]
        year: Option<u32>,
        /// The name of the time column, or `""` for none.
        #[tsify(optional)]
        time: Option<String>,
        /// Takes a cell that cannot be read as missing, and notes it.
        #[tsify(optional)]
        skip_unreadable: Option<bool>,
    }
}

impl From<TableOptions> for Options {
    fn from(given: TableOptions) -> Self {
        Self {
            encoding: given.encoding,
            separator: given.separator,
            decimal: given.decimal,
            sheet: given.sheet,
            direction: given.direction,
            header: given.header,
            last_row: given.last_row,
            date_order: given.date_order,
            weeks: given.weeks,
            year: given.year,
            time: given.time,
            skip_unreadable: given.skip_unreadable.unwrap_or(false),
        }
    }
}

macro_rules! read_by_name {
    ($($choice:ty),*) => {$(
        impl Read for $choice {
            fn read(name: &str, value: &JsValue) -> Result<Self, Error> {
                let names: Vec<&str> = Self::ALL.iter().map(|choice| choice.name()).collect();
                place_among(&names, name, value).map(|place| Self::ALL[place])
            }
        }
    )*};
}

read_by_name!(_TableEncoding, _TableSeparator, _TableDecimal, _TableDirection, _TableDateOrder, _TableWeeks);

fn place_among(names: &[&str], name: &str, value: &JsValue) -> Result<usize, Error> {
    let given = value.as_string();
    let place = names.iter().position(|name| Some(*name) == given.as_deref());
    place.ok_or_else(|| Error::bad_option(name, &names.join(", ")))
}

/// A file's data, column by column.
#[derive(Serialize, Tsify)]
struct Table<'a> {
    /// The columns of numbers and of dates.
    columns: Vec<TableColumn<'a>>,
    /// The columns of text. Row `i` holds `texts[indices[i]]`.
    labels: Vec<_Inline<_TableLabels<'a>>>,
    /// For each value of a column, the file's row that it came from; or the file's column, if time runs across.
    places: Uint32Array,
    layout: TableLayout,
    notes: Vec<TableNote<'a>>,
}

/// A column of numbers or of dates.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct TableColumn<'a> {
    /// Differs from every other column's.
    name: &'a str,
    /// A missing value is NaN. Dates are days since `firstDate`.
    values: Float64Array,
    /// The earliest day in a column of dates, as `1978-01-22`.
    #[serde(skip_serializing_if = "Option::is_none")]
    first_date: Option<&'a str>,
}

#[derive(Serialize, Tsify)]
struct _TableLabels<'a> {
    name: &'a str,
    texts: &'a [String],
    indices: Uint32Array,
}

fn labels(all: &[epilab_table::Labels]) -> Vec<_TableLabels<'_>> {
    all.iter()
        .map(|each| _TableLabels { name: &each.name, texts: &each.texts, indices: write::indices(&each.indices) })
        .collect()
}

impl<'a> Table<'a> {
    fn new(table: &'a epilab_table::Table, layout: Layout) -> Self {
        let columns = table.columns.iter().map(|column| TableColumn {
            name: &column.name,
            values: write::column(&column.values),
            first_date: column.first_date.as_deref(),
        });
        Self {
            columns: columns.collect(),
            labels: labels(&table.labels),
            places: write::indices(&table.places),
            layout: layout.into(),
            notes: table.notes.iter().map(TableNote::new).collect(),
        }
    }
}

/// How the file was read, in the terms of `TableOptions`. Absent is what did not arise, or was not reached.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct TableLayout {
    #[serde(skip_serializing_if = "Option::is_none")]
    encoding: Option<_TableEncoding>,
    #[serde(skip_serializing_if = "Option::is_none")]
    separator: Option<_TableSeparator>,
    #[serde(skip_serializing_if = "Option::is_none")]
    decimal: Option<_TableDecimal>,
    /// A workbook's sheets.
    sheets: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    sheet: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    direction: Option<_TableDirection>,
    #[serde(skip_serializing_if = "Option::is_none")]
    header: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    date_order: Option<_TableDateOrder>,
    #[serde(skip_serializing_if = "Option::is_none")]
    weeks: Option<_TableWeeks>,
    #[serde(skip_serializing_if = "Option::is_none")]
    time: Option<String>,
}

impl From<Layout> for TableLayout {
    fn from(layout: Layout) -> Self {
        let Layout { encoding, separator, decimal, sheets, sheet, direction, header, date_order, weeks, time } = layout;
        Self { encoding, separator, decimal, sheets, sheet, direction, header, date_order, weeks, time }
    }
}

/// What was skipped, changed or assumed. Each code comes once, with its first instance and a `count`.
#[derive(Serialize, Tsify)]
struct TableNote<'a> {
    code: &'a str,
    arguments: Record<String, _Argument<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    line: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    column: Option<u32>,
}

impl<'a> TableNote<'a> {
    fn new<C: Named>(problem: &'a Problem<C>) -> Self {
        let arguments = problem.arguments.iter().map(|(key, value)| match value {
            Argument::Text(text) => (*key, _Argument::Text(text)),
            Argument::Number(number) => (*key, _Argument::Number(*number as f64)),
        });
        let (line, column) = problem.place.unzip();
        Self { code: problem.code.name(), arguments: Record::of(arguments), line, column }
    }
}

/// What `readTable` throws. `line` and `column` are a cell's row and column, from 1.
#[derive(Serialize, Tsify)]
struct TableError {
    /// Where the file is ambiguous: the options that would each settle it.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[tsify(type = "TableOptions[]")]
    choices: Option<Vec<Record<String, &'static str>>>,
    /// Absent only if the call itself is wrong.
    #[tsify(optional)]
    layout: TableLayout,
}

// TypeScript merges this line with the struct's declaration.
#[wasm_bindgen(typescript_custom_section)]
const BASE: &str = "export interface TableError extends ModelError {}";

fn refusal(problem: &Problem, layout: Layout) -> JsValue {
    let question = problem.question.as_ref();
    let choices = question.map(|(option, values)| values.iter().map(|value| Record::of([(*option, *value)])).collect());
    let error = with_properties(js_sys::Error::new(&problem.to_string()).into(), &TableNote::new(problem));
    with_properties(error, &TableError { choices, layout: layout.into() })
}
