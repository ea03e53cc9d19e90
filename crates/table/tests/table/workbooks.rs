use super::*;

pub const PLAIN: &[u8] = include_bytes!("../../../../tests/tables/plain.xlsx");
const REPORT: &[u8] = include_bytes!("../../../../tests/tables/report.xlsx");
const ACROSS: &[u8] = include_bytes!("../../../../tests/tables/across-1904.xlsx");

/// Stores its parts unpacked.
pub fn zip(parts: &[(&str, &str)]) -> Vec<u8> {
    let (mut bytes, mut directory) = (Vec::new(), Vec::new());
    for (name, text) in parts {
        let shift = |sum: u32, _| if sum & 1 == 1 { (sum >> 1) ^ 0xedb8_8320 } else { sum >> 1 };
        let checksum = !text.bytes().fold(!0, |sum, byte| (0..8).fold(sum ^ u32::from(byte), shift));
        let sizes = [checksum, text.len() as u32, text.len() as u32, name.len() as u32].map(u32::to_le_bytes).concat();
        let offset = (bytes.len() as u32).to_le_bytes();
        directory.extend([b"PK\x01\x02", &[0; 12][..], &sizes, &[0; 10], &offset, name.as_bytes()].concat());
        bytes.extend([b"PK\x03\x04", &[0; 10][..], &sizes, name.as_bytes(), text.as_bytes()].concat());
    }
    [&bytes, &directory, &b"PK\x05\x06"[..], &[0; 12], &(bytes.len() as u32).to_le_bytes(), &[0; 2]].concat()
}

/// One sheet with these rows. Style 1 is a date, and the one shared text is `shared`.
pub fn workbook(rows: &str, shared: &str) -> Vec<u8> {
    let links = r#"<Relationships><Relationship Id="a" Type="/worksheet" Target="/sheet.xml"/>
        <Relationship Type="/styles" Target="s.xml"/><Relationship Type="/sharedStrings" Target="t.xml"/></Relationships>"#;
    zip(&[
        ("xl/workbook.xml", r#"<x:workbook><x:sheet name="One" r:id="a"/></x:workbook>"#),
        ("xl/_rels/workbook.xml.rels", links),
        ("xl/s.xml", r#"<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>"#),
        ("xl/t.xml", &format!("<sst><si><t>{shared}</t><rPh><t>sound</t></rPh></si></sst>")),
        ("sheet.xml", &format!("<worksheet><sheetData>{rows}</sheetData></worksheet>")),
    ])
}

/// A column under the shared text.
fn column(cells: &[&str]) -> Vec<u8> {
    let rows: String = cells.iter().map(|cell| format!("<row>{cell}</row>")).collect();
    workbook(&format!(r#"<row><c t="s"><v>0</v></c></row>{rows}"#), "a &amp; &#x431;")
}

#[test]
fn the_school_table_is_read_from_each_workbook() {
    [PLAIN, REPORT, ACROSS].into_iter().for_each(is_school);
}

#[test]
fn a_cover_and_a_hidden_sheet_are_passed_over_but_can_be_chosen() {
    let Reading { layout, table } = read(REPORT, &Options::default());
    assert_eq!((layout.sheets.join("|"), layout.header), ("Cover|Old|Ill & well".into(), Some(4)));
    assert_eq!(table.unwrap().columns[1].name, "infected");
    assert_eq!(notes(REPORT)[0], "other-sheets name=Ill & well count=1");
    let old = read(REPORT, &Options { sheet: Some("Old".into()), ..Options::default() }).table.unwrap();
    assert_eq!(old.columns[1].values[..2], [4.0, 7.0]);
    check_with(REPORT, |o| o.sheet = Some("New".into()), "table-no-such-sheet name=New");
}

#[test]
fn each_kind_of_cell_is_read() {
    let text = r#"<c t="inlineStr"><is><t>2,5</t></is></c>"#;
    check(column(&["<c><v>1.234</v></c>", r#"<c t="e"><v>#REF!</v></c>"#, text]), "a & б: 1.234 NaN 2.5");
    check(column(&[r#"<c s="1"><v>59</v></c>"#, r#"<c s="1"><v>61.5</v></c>"#]), "a & б since 1900-02-28: 0 1.5");
    check(column(&["<c><f>1+1</f><v/></c>"]), "table-uncalculated cell=A2 text==1+1");
    check(column(&[r#"<c t="s"><v>7</v></c>"#]), "table-damaged");
}

#[test]
fn a_changed_or_shortened_workbook_is_refused() {
    let mut changed = column(&["<c><v>294</v></c>"]);
    let place = changed.windows(3).position(|window| window == b"294").unwrap();
    changed[place] = b'3';
    check(changed, "table-damaged");
    check(&PLAIN[..PLAIN.len() / 2], "table-damaged");
}
