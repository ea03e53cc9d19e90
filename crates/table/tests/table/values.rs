//! Single cells, and the options.

use super::*;

#[test]
fn an_empty_cell_is_missing_and_not_zero() {
    for missing in ["", " ", "NA", "n/a", "NaN", "—", "-", "…", "#N/A", "#DIV/0!", "н/д", "немає даних"]
    {
        check(format!("t,a,b\n1,0,{missing}\n2,{missing},5\n3,7,6"), "t: 1 2 3; a: 0 NaN 7; b: NaN 5 6");
    }
    check("t,a\n1,\n2,", "t: 1 2");
    check("t;a\n1\n2\n3\n4;5", "t: 1 2 3 4; a: NaN NaN NaN 5");
    check("a\n3\nNA\n25", "a: 3 NaN 25");
    check("t,a\n1,3\n2\n,5\n4,6", "t: 1 2 NaN 4; a: 3 NaN 5 6");
    assert_eq!(notes("t,a,b\n1,,\n2,4,\n3,NA,"), ["empty-column name=b count=1", "missing cell=B2 text= count=2"]);
}

#[test]
fn numbers_are_read_as_written() {
    for (cells, values) in [
        ("1 234,5|1\u{a0}000|2\u{202f}000\u{202f}000", "1234.5 1000 2000000"),
        ("1,234.5|1,000|12,34,567", "1234.5 1000 1234567"),
        ("1.234,5|1.000|1'000", "1234.5 1000 1000"),
        ("1,234|1,234,567", "1234 1234567"),
        ("1,234|0,125", "1.234 0.125"),
        ("1,234|1234,567", "1.234 1234.567"),
        ("−3|+4|.5|1.5E-3|12 %|１．５", "-3 4 0.5 0.0015 0.12 1.5"),
    ] {
        let rows: String = cells.split('|').map(|cell| format!("a;{cell}\n")).collect();
        check(format!("name;n\n{rows}"), &format!("n: {values}"));
    }
}

#[test]
fn the_rest_of_the_file_settles_a_decimal_mark() {
    check("t;a;b\n1;1,234;0,5", "t: 1; a: 1.234; b: 0.5");
    check("t;a;b\n1;1,234;0.5", "t: 1; a: 1234; b: 0.5");
    check("t,a\n1,1.234\n2,2.345", "t: 1 2; a: 1.234 2.345");
    assert_eq!(notes("t,a\n1,1.234\n2,2.345"), ["assumed-point cell=B2 text=1.234 count=1"]);
}

#[test]
fn dates_follow_the_calendar() {
    for (cells, days) in [
        ("2020-02-28|2020-03-01|2021-03-01", "2020-02-28: 0 2 367"),
        ("28.02.1900|01.03.1900", "1900-02-28: 0 1"),
        ("01.02.2024|02.02.2024", "2024-02-01: 0 1"),
        ("2020-01-01 06:00|2020-01-01 6:00 pm", "2020-01-01: 0.25 0.75"),
        ("28512|28513", "1978-01-22: 0 1"),
        ("2020-W53|2021-W01", "2020-12-28: 0 7"),
        ("2020-01|Feb 2020|березень 2020", "2020-01-01: 0 31 60"),
        ("Sunday, 1st March 2020|середа, 4 березня 2020 р.|5 серпня 2020", "2020-03-01: 0 3 157"),
    ] {
        let rows: String = cells.split('|').map(|cell| format!("{cell};\n")).collect();
        check(format!("date;\n{rows}"), &format!("date since {days}"));
    }
}

#[test]
fn dates_with_no_year_take_the_one_that_is_given() {
    for (cells, year, outcome) in [
        ("28-Feb|1-Mar", 2020, "date since 2020-02-28: 0 2"),
        ("28.фев|01.мар", 2021, "date since 2021-02-28: 0 1"),
        ("31.12|1.01|28.02|01.03", 2019, "date since 2019-12-31: 0 1 59 61"),
        ("1/2|12/26", 1978, "date since 1977-12-26: 0 7"),
        ("28-Feb|29-Feb", 2021, "table-not-a-date cell=A3 text=29-Feb"),
        ("28-Feb|1-Mar-2020", 2021, "table-not-a-date cell=A3 text=1-Mar-2020"),
        ("28-Feb", u32::MAX, "table-not-a-date cell=A2 text=28-Feb"),
    ] {
        let rows: String = cells.split('|').map(|cell| format!("{cell};\n")).collect();
        check_with(
            format!("date;\n{rows}"),
            |o| (o.year, o.separator) = (Some(year), Some(Separator::Semicolon)),
            outcome,
        );
    }
}

#[test]
fn a_year_and_a_number_are_a_week_only_under_such_a_heading() {
    check("year_week,a\n2020-53,1\n2021-01,2", "year_week since 2020-12-28: 0 7; a: 1 2");
    check("month,a\n2020-12,1\n2021-01,2", "month since 2020-12-01: 0 31; a: 1 2");
}

#[test]
fn a_header_that_is_one_name_short_is_noted() {
    assert_eq!(notes("day\till\n1\t3\t0\n2\t6\t1\n3\t25\t1"), ["unnamed name=C count=1"]);
}

#[test]
fn a_month_and_a_count_are_two_cells_and_not_one_date() {
    for separator in [",", ", ", ";", "\t"] {
        check("month|ill\nJan|3\nFeb|6\nMar|25".replace('|', separator), "ill: 3 6 25");
        check("месяц|ill\nянварь|1980\nфевраль|2010".replace('|', separator), "ill: 1980 2010");
    }
}

#[test]
fn a_name_that_starts_like_a_month_is_no_date() {
    check("t;Серия 1;Marseille 2020;Липецк 2020\n1;2;3;4", "t: 1; Серия 1: 2; Marseille 2020: 3; Липецк 2020: 4");
}

#[test]
fn columns_get_names_of_their_own() {
    check("t,n,n,,n (B)\n1,2,3,4,5", "t: 1; n (B)′: 2; n (C): 3; D: 4; n (B): 5");
}

#[test]
fn texts_become_labels_and_rows_keep_their_places() {
    let found = table("day,place,n\n\n2,North,5\n2,\"So\nuth\",6\n1,North,7");
    let labels = &found.labels[0];
    assert_eq!((labels.texts.join("|"), &labels.indices[..]), ("North|So uth".into(), &[0, 1, 0][..]));
    assert_eq!((found.places, &found.columns[1].values[..]), (vec![6, 4, 3], &[7.0, 6.0, 5.0][..]));
}

#[test]
fn a_column_of_counts_is_not_taken_for_time() {
    assert_eq!(read(b"total,dead\n3,0\n9,1\n34,1\n107,4", &Options::default()).layout.time, None);
    assert_eq!(read(b"day\n3\n9\n4", &Options::default()).layout.time, None);
    assert_eq!(read(b"day\n1\n2\n3", &Options::default()).layout.time.as_deref(), Some("day"));
}

#[test]
fn each_option_overrides_what_is_detected() {
    check_with("é\n1", |o| o.encoding = Some(Encoding::Windows1251), "Г©: 1");
    check_with("a,b\n1,5", |o| o.separator = Some(Separator::None), "a,b: 1.5");
    check_with("t,a\n1,1.234", |o| o.decimal = Some(Decimal::Comma), "t: 1; a: 1234");
    check_with("t,1,2,3\na,5,6,7", |o| o.direction = Some(Direction::Down), "B: 1 5; C: 2 6; D: 3 7");
    check_with("a,3,9\nb,4,1", |o| o.direction = Some(Direction::Across), "t: 3 9; b: 4 1");
    check_with("a,3,9\nb,4,1", |o| (o.direction, o.header) = (Some(Direction::Across), Some(0)), "a: 3 9; b: 4 1");
    check_with(
        "0,1978\n1,3\n2,6",
        |o| (o.header, o.separator) = (Some(1), Some(Separator::Comma)),
        "0: 1 2; 1978: 3 6",
    );
    check_with("t,a\n1,3\n2,6", |o| o.header = Some(0), "A: 1 2; B: 3 6");
    check_with("t,a\n1,3\n2,6\nt,b\n1,9", |o| o.last_row = Some(3), "t: 1 2; a: 3 6");
    check_with("d\n01.02.2024", |o| o.date_order = Some(DateOrder::Mdy), "d since 2024-01-02: 0");
    check_with("date\n1.05\n2.05", |o| o.decimal = Some(Decimal::Point), "date: 1.05 2.05");
    check_with("t,a\n1,6\n2,3", |o| o.time = Some("a".into()), "t: 2 1; a: 3 6");
    check_with("t,a\n2,6\n1,3", |o| o.time = Some(String::new()), "t: 2 1; a: 6 3");
    check_with("t,a\n1,3\n2,<5\n3,8", |o| o.skip_unreadable = true, "t: 1 2 3; a: 3 NaN 8");
}
