use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use super::*;

const PIECES: &[&str] = &[
    ",",
    ";",
    "\t",
    " ",
    "|",
    "\n",
    "\n",
    "\r",
    "\"",
    "1",
    "2",
    "13",
    "234",
    "2020",
    ".",
    "/",
    "-",
    ":",
    "e",
    "%",
    "-W",
    "day",
    "Total",
    "мая",
    "NA",
    "é",
    "\u{a0}",
    "sep=",
    "01/02/2024",
    "1,2,3",
    "99999999999",
];
const CELLS: &[&str] = &[
    "<row>",
    "</row>",
    "<row r=\"4294967295\">",
    "<c>",
    "<c s=\"1\">",
    "<c t=\"s\">",
    "<c r=\"ZZZZZ1\">",
    "<c r=\"B2\">",
    "</c>",
    "<v>0</v></c>",
    "<v>-1e300</v></c>",
    "<v>NaN</v></c>",
    "<v>-299999</v></c>",
    "<f/>",
    "&#xd800;",
    "&é;",
];

fn options() -> impl Strategy<Value = Options> {
    let maybe = prop::option::weighted;
    (
        maybe(0.3, select(Separator::ALL)),
        prop::option::of(select(Direction::ALL)),
        prop::option::weighted(0.3, 0..4_u32),
        any::<bool>(),
    )
        .prop_map(|(separator, direction, header, skip_unreadable)| Options {
            separator,
            direction,
            header,
            skip_unreadable,
            ..Options::default()
        })
}

fn is_sound(bytes: &[u8], options: &Options) -> bool {
    read(bytes, options).table.iter().all(|table| {
        let is_full = |column: &Column| column.values.len() == table.places.len();
        table.columns.iter().all(|column| is_full(column) && !column.values.iter().any(|value| value.is_infinite()))
    })
}

fn written(hundredths: u32, gap: &str, mark: &str) -> String {
    let mut whole = (hundredths / 100).to_string();
    for place in (1..whole.len()).rev().skip(2).step_by(3) {
        whole.insert_str(place, gap);
    }
    if mark.is_empty() { whole } else { format!("{whole}{mark}{:02}", hundredths % 100) }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 500,
        rng_seed: RngSeed::Fixed(1978),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn no_text_panics(pieces in vec(select(PIECES), 0..40), options in options()) {
        prop_assert!(is_sound(pieces.concat().as_bytes(), &options));
    }

    #[test]
    fn no_bytes_panic(bytes in vec(any::<u8>(), 0..40), start in select(vec![&b""[..], b"PK\x05\x06", b"\xff\xfe"])) {
        prop_assert!(is_sound(&[start, &bytes].concat(), &Options::default()));
    }

    #[test]
    fn no_sheet_panics(pieces in vec(select(CELLS), 0..20), options in options()) {
        prop_assert!(is_sound(&workbooks::workbook(&pieces.concat(), "t"), &options));
    }

    #[test]
    fn a_workbook_with_a_changed_byte_is_refused_or_unharmed(place: Index, byte: u8) {
        let mut bytes = workbooks::PLAIN.to_vec();
        *place.get_mut(&mut bytes) = byte;
        if read(&bytes, &Options::default()).table.is_ok() {
            is_school(bytes);
        }
    }

    #[test]
    fn a_table_comes_back_as_it_was_written_or_is_asked_about(
        rows in vec(vec(prop::option::weighted(0.8, prop_oneof![0..200_000_u32, any::<u32>()]), 2), 3..9),
        separator in select(&[",", ";", "\t"]),
        (gap, mark) in select(&[("", "."), ("", ","), (",", "."), (".", ","), (" ", ","), (",", ""), (".", ""), ("", "")]),
        title in select(&["", "Cases in 2020\n\n"]),
        is_across: bool,
    ) {
        let quoted = |cell: String| if cell.contains(separator) { format!("\"{cell}\"") } else { cell };
        let cell = |row: usize, column: usize| match (row, column) {
            (0, _) => ["day", "North", "South"][column].to_owned(),
            (_, 0) => row.to_string(),
            _ => rows[row - 1][column - 1].map_or(String::new(), |value| quoted(written(value, gap, mark))),
        };
        let (height, width) = if is_across { (3, rows.len() + 1) } else { (rows.len() + 1, 3) };
        let line = |i| (0..width).map(|j| if is_across { cell(j, i) } else { cell(i, j) }).collect::<Vec<_>>();
        let text = title.to_owned() + &(0..height).map(|i| line(i).join(separator) + "\n").collect::<String>();

        let decimal = Some(if mark == "," || gap == "." { Decimal::Comma } else { Decimal::Point });
        let table = match read(text.as_bytes(), &Options::default()).table {
            Ok(table) if table.notes.iter().all(|note| ![Note::AssumedPoint, Note::AssumedThousands].contains(&note.code)) => table,
            Err(error) if error.code != Code::AmbiguousDecimal => panic!("{error} in\n{text}"),
            _ => read(text.as_bytes(), &Options { decimal, ..Options::default() }).table.unwrap(),
        };
        for (i, name) in ["North", "South"].into_iter().enumerate() {
            let value = |v: u32| if mark.is_empty() { f64::from(v / 100) } else { f64::from(v) / 100.0 };
            let expected: Vec<Option<f64>> = rows.iter().map(|row| row[i].map(value)).collect();
            let found = table.columns.iter().find(|column| column.name == name).map_or(vec![None; rows.len()], |column| {
                column.values.iter().map(|value| (!value.is_nan()).then_some(*value)).collect()
            });
            prop_assert_eq!(found, expected, "in\n{}", text);
        }
    }
}
