use super::*;

#[test]
fn what_is_ambiguous_is_asked() {
    check("t;a\n1;12\n2;1,234", "table-ambiguous-decimal cell=B3 text=1,234 decimal=point|comma");
    check("t,a\n1,12\n2,1.234", "table-ambiguous-decimal cell=B3 text=1.234 decimal=point|comma");
    check("t,a\n1,\"1,234\"", "table-ambiguous-decimal cell=B2 text=1,234 decimal=point|comma");
    check("d,a\n01/01/2024,1\n01/02/2024,2", "table-ambiguous-date cell=A3 text=01/02/2024 dateOrder=dmy|mdy");
    check("d,a\n24-01-22,1\n24-01-23,2", "table-ambiguous-date cell=A2 text=24-01-22 dateOrder=dmy|ymd");
    check("share\n3,5\n6,25", "table-ambiguous-separator cell=A2 text=3,5 separator=comma|none");
    check("1 222\n7 294", "table-ambiguous-separator cell=A1 text=1 222 separator=space|none");
}

#[test]
fn a_cell_that_cannot_be_read_is_named() {
    for (good, bad, place) in
        [("1,3", "about 1,3", "A2"), ("7,258", "7,25 8", "B8"), ("8,237", "8,2\u{0}37", "B9"), ("14,4", "14?,4", "A15")]
    {
        let refusal = outcome(SCHOOL.replacen(good, bad, 1), &Options::default());
        assert!(refusal.starts_with(&format!("table-not-a-number cell={place} ")), "{refusal}");
    }
    for cell in ["inf", "1e999", "1,23,4", "3 May 2020", "5-7", "1O"] {
        check(format!("t;a\n1;3\n2;{cell}\n3;4"), &format!("table-not-a-number cell=B3 text={cell}"));
    }
    check("t;a\n1;3,5\n2;4.5", "table-mixed-decimals cell=B3 text=4.5 other=3,5");
    check("d,a\n28.02.2023,1\n29.02.2023,2", "table-not-a-date cell=A3 text=29.02.2023");
    check("d,a\n13/01/2024,1\n14/01/2024,1\n01/15/2024,2", "table-not-a-date cell=A4 text=01/15/2024");
    check("d,a\n22-Jan,1\n23-Jan,2", "table-no-year cell=A2 text=22-Jan");
    check("дата;a\n31.01;1\n01.02;2", "table-no-year cell=A2 text=31.01");
}

#[test]
fn a_broken_shape_is_named() {
    check("t,a\n1,3\n2,1,234\n3,5", "table-uneven-row cell=C3 text=234");
    check("t,a\n0,5,3,5\n1,5,6,5", "table-uneven-row cell=D2 text=5");
    check("place,1,2,3\nNorth,800,1,234,900", "table-uneven-row cell=E2 text=900");
    check("t a b\n1 3 4\n2   5\n3 6 7", "table-uneven-row cell=B3 text=5");
    check("t a\n1 3 120\n2 9 600", "table-uneven-row cell=C2 text=120");
    check("t;a\n1;3\n2,6\n3;25", "table-uneven-row cell=A3 text=2,6");
    check("t,a\n1,3\n2;6\n3,25\n4,5", "table-not-a-number cell=A3 text=2;6");
    check("t,a\n1,3\n2,6\n3,25\n4;5", "table-not-a-number cell=A5 text=4;5");
    check("t,a;\n1,3;\n2,6;", "table-unsplit cell=A2 text=1,3");
    check("\"t,a,b\"\n\"1,3,4\"\n\"2,6,5\"", "table-unsplit cell=A2 text=1,3,4");
    check("t,a\n1,3\n2,\"6\n3,25", "table-unclosed-quote cell=B3 text=\"6");
    check("t,a\n1,3\n2,6\n\nt,b\n1,4\n2,5\n3,6", "table-second-header cell=A5 text=t");
    check(" \n,,\n", "table-no-numbers");
    check("", "table-empty");
    check("day,infected\n", "table-no-numbers");
    check_with(SCHOOL, |o| o.header = Some(40), "table-no-such-row row=40");
    check_with(SCHOOL, |o| o.time = Some("week".into()), "table-no-such-column name=week");
}

#[test]
fn other_formats_are_named() {
    for (bytes, format) in [
        (&b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"[..], "xls"),
        (b"%PDF-1.7", "pdf"),
        (b"\x1f\x8b\x08", "archive"),
        (b"MZ\x90\0\x03\0\0\0", "binary"),
        (b"<html><table><tr><td>1</td>", "markup"),
        (b"[\n  {\"day\": 1}]", "json"),
        (&workbooks::zip(&[("content.xml", "")]), "ods"),
        (&workbooks::zip(&[("school.csv", SCHOOL)]), "archive"),
    ] {
        check(bytes, &format!("table-other-format format={format}"));
    }
    check(b"\xef\xbb\xbfa\n\xff", "table-bad-encoding encoding=utf-8");
    check(b"\xff\xfe1\0\n", "table-bad-encoding encoding=utf-16le");
}
