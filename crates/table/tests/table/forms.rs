//! The school table, saved in many ways.

use super::*;

fn rows(line: impl Fn(u32, u32) -> String) -> String {
    school().into_iter().map(|(day, ill)| line(day, ill) + "\n").collect()
}

/// The day of the month, and the month.
fn date(day: u32) -> (u32, usize) {
    if day <= 10 { (day + 21, 1) } else { (day - 10, 2) }
}

#[test]
fn in_each_encoding() {
    let russian = SCHOOL.replace("day,infected", "День,Хворі");
    let marked = format!("\u{feff}{russian}");
    let windows = [b"\xc4\xe5\xed\xfc,\xd5\xe2\xee\xf0\xb3", &SCHOOL.as_bytes()[12..]].concat();
    let wide = [&russian, &marked].map(|text| [utf16(text, u16::to_le_bytes), utf16(text, u16::to_be_bytes)]);
    for bytes in [vec![russian.into(), marked.into(), windows.clone()], wide.concat()].concat() {
        is_school(&bytes);
        assert_eq!(table(&bytes).columns[1].name, "Хворі");
    }
    assert_eq!(notes(windows), ["code-page count=1"]);
    check(b"\x80\xa8\xaa\xaf\xb8\xb9\xba\xbf\xc0\xff\n1\xa0000", "ЂЁЄЇё№єїАя: 1000");
}

#[test]
fn with_each_separator_and_line_end() {
    for separator in [",", ";", "\t", ", ", " ; ", " ", "    ", " | "] {
        for end in ["\n", "\r\n", "\r", "\n\n", &format!("{separator}\n")] {
            let text = SCHOOL.replace(',', separator).replace('\n', end);
            is_school(&text);
            is_school(text.split_once(end).unwrap().1);
            is_school(format!("Influenza in 1978{end}{text}"));
        }
    }
    is_school(SCHOOL.replacen('\n', "\r\n", 5).replacen("3\r\n", "3\r", 1).trim_end());
    is_school(format!("sep=;\n{}", SCHOOL.replace(',', ";")));
    is_school(format!("| day | ill |\n|---|--:|\n{}", rows(|day, ill| format!("| {day} | {ill} |"))));
    is_school(format!("\"day\", \"ill, \"\"in bed\"\"\nnow\"\n{}", rows(|day, ill| format!("\"{day}\", \"{ill}\""))));
    is_school(format!("day,note,ill\n{}", rows(|day, ill| format!("{day},mild; at home,{ill}"))));
}

#[test]
fn with_decimal_commas() {
    is_school(format!("day;ill\n{}", rows(|day, ill| format!("{day},0;{ill},00"))));
    is_school(rows(|day, ill| format!("{day}\t{ill},0")));
    is_school(format!("day,ill\n{}", rows(|day, ill| format!("{day},\"{ill},0\""))));
}

#[test]
fn among_titles_remarks_and_totals() {
    let above = ["Influenza\n\n", "Influenza, 1978\n", "1978\n", "Source,BMJ\nSaved,2024-01-05\nRows,14\n", ",Boys\n"];
    let below = ["", "Total,1536\n", "\nИтого:,1536\nSource: BMJ, 1978\n", ",\n,\n", "* Boys in bed, not all ill\n"];
    for (above, below) in above.iter().flat_map(|above| below.map(|below| (above, below))) {
        let text = format!("{above}{SCHOOL}{below}");
        is_school(&text);
        assert_eq!(table(text).columns[1].name, "infected");
    }
    for between in ["-,-\n", "\n", ",\n", "School closed\n", "day,infected\n"] {
        is_school(SCHOOL.replace("7,258", &format!("{between}7,258")));
    }
    for units in ["(days),people", "days,boys"] {
        let with_units = SCHOOL.replace("infected\n", &format!("infected\n{units}\n"));
        is_school(&with_units);
        assert_eq!(table(with_units).columns[1].name, "infected");
    }
    assert_eq!(
        notes(format!("Influenza\nin a school\n\n{SCHOOL}Total,1536\n")),
        ["title cell=A1 text=Influenza count=2", "totals cell=A19 text=Total count=1"]
    );
}

#[test]
fn with_other_columns() {
    is_school(format!(",day,,ill,,\n{}", rows(|day, ill| format!(",{day},,{ill},,"))));
    is_school(format!("ill,day\n{}", rows(|day, ill| format!("{ill},{day}"))));
    is_school(format!(",day,ill\n{}", rows(|day, ill| format!("{},{day},{ill}", day - 1))));
    is_school(format!("year,day,school,ill\n{}", rows(|day, ill| format!("1978,{day},North,{ill}"))));
    is_school(format!("when,ill\n{}", rows(|day, ill| format!("Day {day},{ill}"))));
    is_school(format!("when,ill\n{}", rows(|day, ill| format!("day{day},{ill}"))));
    is_school(format!("day,1978\n{}", rows(|day, ill| format!("{day},{ill}"))));
}

#[test]
fn with_dates_oldest_or_newest_first() {
    let forms: [fn(u32, usize) -> String; 14] = [
        |d, m| format!("1978-{m:02}-{d:02}"),
        |d, m| format!("1978-{m:02}-{d:02}T00:00:00.000{}", ["Z", "+02:00"][m - 1]),
        |d, m| format!("1978/{m}/{d}"),
        |d, m| format!("1978{m:02}{d:02}"),
        |d, m| format!("{d:02}.{m:02}.1978"),
        |d, m| format!("{d:02}.{m:02}.78 0:00"),
        |d, m| format!("{d:02}/{m:02}/1978"),
        |d, m| format!("{m}/{d}/78"),
        |d, m| format!("{m}/{d}/1978 12:00:00 AM"),
        |d, m| format!("{d}-{}-78", ["Jan", "Feb"][m - 1]),
        |d, m| format!("{} {d}, 1978", ["January", "February"][m - 1]),
        |d, m| format!("{d} {} 1978 г.", ["января", "февраля"][m - 1]),
        |d, m| format!("{d} {}. 1978", ["янв", "февр"][m - 1]),
        |d, m| format!("{d} {} 1978 р.", ["січня", "лютого"][m - 1]),
    ];
    for form in forms {
        let body = rows(|day, ill| format!("{};{ill}", form(date(day).0, date(day).1)));
        is_school(format!("when;ill\n{body}"));
        is_school(body.lines().rev().collect::<Vec<_>>().join("\n"));
    }
}

#[test]
fn with_time_across() {
    let across = |cell: &dyn Fn(u32, u32) -> String| rows(cell).trim_end().replace('\n', ",");
    let dates = across(&|day, _| format!("{}/{}/78", date(day).1, date(day).0));
    let (days, ill) = (across(&|day, _| day.to_string()), across(&|_, ill| ill.to_string()));
    for times in [&dates, &days, &across(&|day, _| format!("День {day}"))] {
        is_school(format!("Region,{times}\nSouth,{days}\nNorth,{ill}\n"));
        is_school(format!("Influenza, 1978\n\n,{times},Total\nNorth,{ill},1536\nSource: BMJ\n"));
        is_school(format!("{times}\n{ill}"));
    }
    let world =
        format!("State,Country,Lat,Long,{dates}\n,Chad,15.4,18.7,{days}\nKent,\"Britain, Great\",51.2,0.7,{ill}");
    is_school(&world);
    let names: Vec<String> = table(world).columns.into_iter().map(|column| column.name).collect();
    assert_eq!(names, ["t", "Chad", "Kent, Britain, Great"]);
    check("place,code,1/22/20,1/23/20\nNorth,5,3,6", "t since 2020-01-22: 0 1; North: 3 6");
}

#[test]
fn rows_that_only_look_like_times_leave_the_table_upright() {
    check("place,day,a,b\nNorth,1,2,3\nNorth,2,5,9", "day: 1 2; a: 2 5; b: 3 9");
    check("Period,2020-01-01,2020-02-01\nplace,a,b\nNorth,1,5\nSouth,2,9", "table-second-header cell=A2 text=place");
    check("day,1,2,3\n1,5,6,7\n2,8,9,9", "day: 1 2; 1: 5 8; 2: 6 9; 3: 7 9");
    check(
        "a,b,n\n2020-01-01,2020-01-07,4\n2020-01-08,2020-01-14,9",
        "a since 2020-01-01: 0 7; b since 2020-01-07: 0 7; n: 4 9",
    );
}
