//! Tests of the table reader.

mod agencies;
mod decoding;
mod forms;
mod growth;
mod properties;
mod refusals;
mod values;
mod workbooks;

use epilab_table::*;

const SCHOOL: &str = include_str!("../../../../tests/reference/school-1978.csv");

/// The days and the numbers ill.
fn school() -> Vec<(u32, u32)> {
    let pair = |line: &str| line.split_once(',').map(|(day, ill)| (day.parse().unwrap(), ill.parse().unwrap()));
    SCHOOL.lines().skip(1).filter_map(pair).collect()
}

fn table(bytes: impl AsRef<[u8]>) -> Table {
    let shown = String::from_utf8_lossy(bytes.as_ref());
    read(bytes.as_ref(), &Options::default()).table.unwrap_or_else(|error| panic!("{error} in\n{shown}"))
}

/// The columns as `name: 1 2 3`, or the error.
fn outcome(bytes: impl AsRef<[u8]>, options: &Options) -> String {
    let column = |column: &Column| {
        let values: Vec<String> = column.values.iter().map(f64::to_string).collect();
        let since = column.first_date.as_ref().map_or(String::new(), |date| format!(" since {date}"));
        format!("{}{since}: {}", column.name, values.join(" "))
    };
    match read(bytes.as_ref(), options).table {
        Ok(table) => table.columns.iter().map(column).collect::<Vec<_>>().join("; "),
        Err(error) => error.to_string(),
    }
}

#[track_caller]
fn check(bytes: impl AsRef<[u8]>, expected: &str) {
    check_with(bytes, |_| {}, expected);
}

#[track_caller]
fn check_with(bytes: impl AsRef<[u8]>, set: impl FnOnce(&mut Options), expected: &str) {
    let mut options = Options::default();
    set(&mut options);
    assert_eq!(outcome(bytes, &options), expected);
}

fn notes(bytes: impl AsRef<[u8]>) -> Vec<String> {
    table(bytes).notes.iter().map(ToString::to_string).collect()
}

/// The time column must hold the days, or dates from 22 January 1978, and the last of the others the numbers ill.
#[track_caller]
fn is_school(bytes: impl AsRef<[u8]>) {
    let Reading { layout, table } = read(bytes.as_ref(), &Options::default());
    let shown = String::from_utf8_lossy(bytes.as_ref());
    let table = table.unwrap_or_else(|error| panic!("{error} in\n{shown}"));
    let (times, others): (Vec<_>, Vec<_>) = table.columns.iter().partition(|c| Some(&c.name) == layout.time.as_ref());
    let ([time], [.., ill]) = (&times[..], &others[..]) else { panic!("{table:?} in\n{shown}") };
    let shift = time.first_date.as_ref().inspect(|date| assert_eq!(*date, "1978-01-22")).map_or(0.0, |_| 1.0);
    let found: Vec<(f64, f64)> = time.values.iter().map(|day| day + shift).zip(ill.values.clone()).collect();
    let expected: Vec<(f64, f64)> = school().iter().map(|&(day, ill)| (day.into(), ill.into())).collect();
    assert_eq!(found, expected, "in\n{shown}");
}

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

#[test]
fn each_code_has_a_message() {
    let messages = include_str!("../../../../www/locales/en/table.ftl");
    let errors = Code::ALL.iter().map(|code| format!("error-{}", code.name()));
    for id in errors.chain(Note::ALL.iter().map(|note| format!("table-note-{}", note.name()))) {
        assert!(messages.contains(&format!("\n{id} =")), "{id}");
    }
}
