//! Time and counts as health agencies, R and pandas write them. The dates of weeks are those of ISO's and the CDC's calendars.

use std::cell::RefCell;

use super::*;

fn case(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/../../tests/reference/tables/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

/// The time column, as `outcome` writes it, or the error.
fn time_with(bytes: impl AsRef<[u8]>, options: &Options) -> String {
    let Reading { layout, table } = read(bytes.as_ref(), options);
    let all = outcome(bytes, options);
    let name = layout.time.unwrap_or_else(|| "no time".into());
    let is_time = |column: &&str| {
        column.strip_prefix(&name).is_some_and(|rest| rest.starts_with(':') || rest.starts_with(" since"))
    };
    if table.is_ok() { all.split("; ").find(is_time).unwrap_or(&name).into() } else { all }
}

fn time(bytes: impl AsRef<[u8]>) -> String {
    time_with(bytes, &Options::default())
}

/// A table with these cells, parted by bars, beside a column of counts that goes up and down.
fn beside_counts(heading: &str, cells: &str) -> String {
    let rows = cells.split('|').zip([5, 9, 2].iter().cycle()).map(|(cell, count)| format!("{cell};{count}\n"));
    format!("{heading};n\n{}", rows.collect::<String>())
}

#[test]
fn the_sample_files_give_their_times_and_counts() {
    let sixteen_weeks = "since 2022-11-14: 0 7 14 21 28 35 42 49 56 63 70 77 84 91 98 105";
    assert_eq!(time(case("newest-first.csv")), format!("week {sixteen_weeks}"));
    assert_eq!(time(case("year-week.csv")), format!("YEAR + WEEK {sixteen_weeks}"));
    assert!(time(case("row-index.csv")).starts_with("elapsed: 1 2 4 6 9"));
    assert!(time(case("weeks-as-months.csv")).starts_with("Woche since 2021-01-04: 0 7 14"));
    check(case("week-53.csv"), "epiweek since 2025-12-14: 0 7 14 21 28; cases: 4 9 21 40 33");
    check(case("week-ranges.csv"), "Week since 2023-03-12: 0 7 14; Cases: 4 11 27");
    check(case("r-table.txt"), "A: 1 2 3 4; day: 1 2 3 4; ill: 2 7 19 12");
    check(case("footnotes.tsv"), "Date since 2023-05-04: 0 1 2 3; Cases: 5 14 38 71");
    check(case("western.csv"), "Date since 2023-05-04: 0 10 20; Décès: 1 3 8");
}

#[test]
fn weeks_are_read_in_each_form() {
    for (heading, cells) in [
        ("when", "2020-W53|2021-W01|2021-W02"),
        ("when", "2020w53|2021w1|2021w2"),
        ("when", "2020-S53|2021-S01|2021-S02"),
        ("when", "KW 53/2020|KW 1/2021|KW 2/2021"),
        ("when", "Week 53, 2020|Week 1, 2021|Week 2, 2021"),
        ("when", "2020-53|2021-01|2021-02"),
        ("when", "202053|202101|202102"),
        ("Meldewoche", "53/2020|1/2021|2/2021"),
        ("week", "202053.0|202101.0|202102.0"),
        ("semana", "2020_53|2021_1|2021_2"),
        ("неделя", "2020.53|2021.01|2021.02"),
    ] {
        assert_eq!(time(beside_counts(heading, cells)), format!("{heading} since 2020-12-28: 0 7 14"), "{cells}");
    }
    assert_eq!(time("place,202052,202053,202101,202102\nNorth,4,9,2,7"), "t since 2020-12-21: 0 7 14 21");
}

#[test]
fn week_53_shows_the_calendar() {
    for (cells, expected) in [
        ("2014-52|2014-53|2015-01", "week since 2014-12-21: 0 7 14"),
        ("2015-52|2015-53|2016-01", "week since 2015-12-21: 0 7 14"),
        // By ISO's calendar, a week would be absent.
        ("2015-51|2015-52|2016-01", "week since 2015-12-20: 0 7 14"),
        ("2020-51|2020-52|2021-01", "week since 2020-12-14: 0 7 21"),
        ("2021-52|2021-53|2022-01", "table-not-a-week cell=A3 text=2021-53"),
    ] {
        assert_eq!(time(beside_counts("week", cells)), expected);
    }
    let cdc = Options { weeks: Some(Weeks::Cdc), ..Options::default() };
    assert_eq!(time_with(beside_counts("week", "2021-01|2021-02"), &cdc), "week since 2021-01-03: 0 7");
}

#[test]
fn months_stay_months_and_a_doubt_is_noted() {
    assert_eq!(time(beside_counts("Monat", "202012|202101|202102")), "Monat since 2020-12-01: 0 31 62");
    assert_eq!(time(beside_counts("period", "2020M12|2021M01")), "period since 2020-12-01: 0 31");
    assert_eq!(notes(beside_counts("period", "2020-12|2021-01")), [""; 0]);
    let doubtful = beside_counts("period", "2021-01|2021-02");
    assert_eq!(time(&doubtful), "period since 2021-01-01: 0 31");
    assert_eq!(notes(&doubtful), ["assumed-months name=period cell=A2 text=2021-01 count=1"]);
    let weeks = Options { weeks: Some(Weeks::Iso), ..Options::default() };
    assert_eq!(time_with(&doubtful, &weeks), "period since 2021-01-04: 0 7");
    assert_eq!(table(beside_counts("season", "2019-20|2020-21")).labels[0].name, "season");
    assert_eq!(time(beside_counts("time", "2020.02|2020.04|2020.06")), "time: 2020.02 2020.04 2020.06");
}

#[test]
fn a_date_may_stand_in_several_columns() {
    for (heading, cells, expected) in [
        ("Jahr;KW", "2020;53|2021;1", "Jahr + KW since 2020-12-28: 0 7"),
        ("MMWR Year;MMWR Week", "2021;52|2022;1", "MMWR Year + MMWR Week since 2021-12-26: 0 7"),
        ("day;month;year", "28;2;2020|1;3;2020", "year + month + day since 2020-02-28: 0 2"),
        ("año;mes", "2020;diciembre|2021;enero", "año + mes since 2020-12-01: 0 31"),
        ("year;month;day", "2021;2;28|2021;2;29|2021;3;1", "table-not-a-date cell=A3 text=2021 2 29"),
        ("month;day", "2;28|3;1", "table-no-year cell=A2 text=2 28"),
        ("year;week", "2021;7|2021;8", "week: 7 8"),
    ] {
        assert_eq!(time(beside_counts(heading, cells)), expected);
    }
}

#[test]
fn weeks_with_no_year_are_numbered_on_past_new_year() {
    for (heading, cells, expected) in [
        ("week", "51|52|1|2", "51 52 53 54"),
        ("week", "W52|W01|W02", "52 53 54"),
        ("week", "2|1|53|52", "52 53 54 55"),
        ("week", "1|50|52|2|51|1", "53 50 52 54 51 53"),
        ("code;week", "7;52|7;1|7;2|8;52|8;1|8;2", "52 53 54 52 53 54"),
        ("place;week", "N;1|N;2|N;3|N;52|S;1|S;2|S;3", "1 2 3 52 1 2 3"),
    ] {
        assert_eq!(time(beside_counts(heading, cells)), format!("week: {expected}"));
    }
}

#[test]
fn a_range_is_dated_by_its_last_day() {
    for cells in [
        "27 Feb – 5 Mar 2023|6–12 Mar 2023",
        "Feb 27-Mar 5, 2023|Mar 6-12, 2023",
        "2023-02-27/2023-03-05|2023-03-06/2023-03-12",
        "2023-02-27 to 2023-03-05|2023-03-06 to 2023-03-12",
        "27.02.-05.03.2023|06.03.2023 - 12.03.2023",
        "27 février au 5 mars 2023|6 au 12 mars 2023",
    ] {
        assert_eq!(time(beside_counts("week", cells)), "week since 2023-03-05: 0 7", "{cells}");
    }
    assert_eq!(time(beside_counts("week", "6-12 Mar|13-19 Mar")), "table-no-year cell=A2 text=6-12 Mar");
}

#[test]
fn a_header_with_commas_outweighs_the_spaces_below_it() {
    check("Season,Cases\nSpring 2023,4\nSummer 2023,11", "Cases: 4 11");
}

#[test]
fn western_months_are_read() {
    for cells in [
        "Mittwoch, 31. Mai 2023|1. Dez. 2023",
        "mercredi 31 mai 2023|1er décembre 2023",
        "31 de mayo de 2023|1-dic-23",
        "31 maggio 2023|1 dic 2023",
        "31 de maio de 2023|01/dez/2023",
        "31 mei 2023|vrijdag 1 december 2023",
    ] {
        assert_eq!(time(beside_counts("d", cells)), "d since 2023-05-31: 0 184", "{cells}");
    }
    check("day,Set 1,Set 2,Gen 3\n1,5,6,7\n2,8,9,9", "day: 1 2; Set 1: 5 8; Set 2: 6 9; Gen 3: 7 9");
}

#[test]
fn the_code_page_is_told_by_its_letters() {
    let latin = |text: &str| text.chars().map(|c| c as u8).collect::<Vec<_>>();
    for name in ["Fälle", "População", "Città", "Año", "Île"] {
        check(latin(&format!("t;{name}\n1;2")), &format!("t: 1; {name}: 2"));
    }
    // Ukrainian is often typed with a Latin i.
    check(b"t;\xd5\xe2\xee\xf0i\n1;2", "t: 1; Хворi: 2");
}

#[test]
fn the_rows_of_r_and_pandas_have_names() {
    for text in [
        "  day ill\n1   2   3\n2   4   9\n5   7   6",
        "day\till\n1\t2\t3\n2\t4\t9\n3\t6\t6",
        "\"day\",\"ill\"\n\"1\",2,3\n\"2\",4,9\n\"3\",7,6",
        "   day  ill\n0    2    3\n1    4    9\n..  ...  ...\n9    7    6\n\n[10 rows x 2 columns]",
        "# A tibble: 9 × 2\n    day   ill\n  <dbl> <int>\n1     2     3\n2     4     9\n3     7     6\n# ℹ 6 more rows",
        "   day ill\n1:   2   3\n2:   4   9\n3:   7   6",
    ] {
        assert!(time(text).starts_with("day: 2 4 "), "{} in\n{text}", time(text));
        assert!(outcome(text, &Options::default()).ends_with("ill: 3 9 6"), "{text}");
    }
    check("      ill  dead\ndate\n2023-03-06  3  0\n2023-03-07  9  1", "A since 2023-03-06: 0 1; ill: 3 9; dead: 0 1");
    check("place,X1.22.20,X1.23.20,X1.24.20\nNorth,3,9,6", "t since 2020-01-22: 0 1 2; North: 3 9 6");
    check("day,ill\n1,1,234\n2,2,345", "table-uneven-row cell=C2 text=234");
}

#[test]
fn an_index_is_no_time_beside_a_column_that_rises() {
    assert_eq!(time(",dpi,ill\n0,1,3\n1,2,9\n2,5,6\n3,9,2"), "no time");
    assert_eq!(time("Unnamed: 0,dpi,ill\n0,2,3\n1,4,9\n2,6,6"), "dpi: 2 4 6");
    assert_eq!(time(",ill\n0,3\n1,9\n2,16\n3,20\n4,41"), "A: 0 1 2 3 4");
}

#[test]
fn footnote_marks_are_dropped_and_noted() {
    let marked = "t;a\n1;14*\n2;1 200 [note 1][b]\n3;5²\n4;–†";
    check(marked, "t: 1 2 3 4; a: 14 1200 5 NaN");
    assert_eq!(notes(marked)[0], "footnotes cell=B2 text=14 count=4");
    for cell in ["10³", "14 [12, 17]"] {
        check(format!("t;a\n1;3\n2;{cell}\n3;4"), &format!("table-not-a-number cell=B3 text={cell}"));
    }
}

#[test]
fn codes_with_letters_among_them_are_names() {
    assert_eq!(table("dep;jour;hosp\n01;1;2\n02;1;5\n2A;1;7").labels[0].texts, ["01", "02", "2A"]);
}

#[test]
fn progress_rises_to_nearly_the_whole() {
    let shares = RefCell::new(Vec::new());
    let text = format!("id,onset,age\n{}", "1,2023-03-06,40\n".repeat(2000));
    read_with_progress(text.as_bytes(), &Options::default(), &|share| shares.borrow_mut().push(share));
    let shares = shares.into_inner();
    assert!(shares.is_sorted() && shares[0] < 0.1 && (0.85..=1.0).contains(&shares[shares.len() - 1]), "{shares:?}");
}

#[test]
fn quoted_thousands_after_whole_hundreds_are_counts() {
    let totals = "t,a\n1,987\n2,\"33,214\"";
    check(totals, "t: 1 2; a: 987 33214");
    assert_eq!(notes(totals), ["assumed-thousands cell=B3 text=33,214 count=1"]);
    check("t,a\n1,987\n2,1500\n3,\"33,214\"", "table-ambiguous-decimal cell=B4 text=33,214 decimal=point|comma");
}

#[test]
fn coordinates_and_codes_under_the_header_are_no_counts() {
    let top = "place;A;B\nLATITUDE;46.09;49.55\nLONGITUDE;5.34;3.55\nNUMERO_DEPARTEMENT;01;2A\n";
    let dated = table(format!("{top}2020-03-18;2;41\n2020-03-19;6;43\n2020-03-20;9;50"));
    assert_eq!(dated.columns[0].first_date.as_deref(), Some("2020-03-18"));
    assert_eq!(dated.columns[2].values, [41.0, 43.0, 50.0]);
    assert_eq!(table(format!("{top}HOSP;25;3\nREA;2;0\nDC;136;59")).labels[0].texts, ["HOSP", "REA", "DC"]);
}

#[test]
fn fortnights_are_time() {
    assert_eq!(
        epilab_table::read(b"site,biweek,cases\n1,1,4\n1,2,9\n2,1,3\n2,2,7", &Options::default())
            .layout
            .time
            .as_deref(),
        Some("biweek")
    );
}
