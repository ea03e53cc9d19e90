//! Workbooks in the Office Open XML format (ECMA-376): their sheets, shared texts and date system.

mod rich_text;
mod sheet;
mod styles;
mod xml;
mod zip;

use rich_text::RichText;
use xml::Event;
use zip::Archive;

use crate::cell_text::shortened;
use crate::grid::{Cell, Texts};
use crate::limits::{self, MOST_CELLS, MOST_SHEETS};
use crate::problem::{Code, Problem, Result, other_format};

struct Sheet {
    name: String,
    /// The part that holds its cells. A sheet that is only a chart has none.
    path: Option<String>,
    id: String,
    is_hidden: bool,
}

pub struct Workbook<'a> {
    archive: Archive<'a>,
    sheets: Vec<Sheet>,
    texts: Texts,
    shared: Vec<Cell>,
    dated_styles: Vec<bool>,
    counts_from_1904: bool,
}

const OTHER_FORMATS: [(&str, &str); 4] = [
    ("content.xml", "ods"),
    ("xl/workbook.bin", "xlsb"),
    ("Index/Document.iwa", "numbers"),
    ("word/document.xml", "document"),
];

impl<'a> Workbook<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self> {
        let mut archive = Archive::open(bytes)?;
        if !archive.has("xl/workbook.xml") {
            let known = OTHER_FORMATS.iter().find(|(part, _)| archive.has(part));
            return Err(other_format(known.map_or("archive", |(_, format)| format)));
        }
        let mut sheets = Vec::new();
        let mut counts_from_1904 = false;
        xml::walk(&archive.text("xl/workbook.xml")?, &mut |event| {
            match event {
                Event::Open("workbookPr", attributes) => {
                    counts_from_1904 |= matches!(attributes.get("date1904"), "1" | "true");
                }
                Event::Open("sheet", attributes) => sheets.push(Sheet {
                    name: shortened(&xml::unescaped(attributes.get("name"))).into(),
                    path: None,
                    id: attributes.get("id").into(),
                    is_hidden: attributes.get("state").ends_with("idden"),
                }),
                _ => {}
            }
            limits::check(sheets.len(), MOST_SHEETS, Code::TooManySheets)
        })?;

        let mut strings = None;
        let mut styles = None;
        xml::walk(&archive.text("xl/_rels/workbook.xml.rels")?, &mut |event| {
            if let Event::Open("Relationship", attributes) = event {
                let (target, id) = (attributes.get("Target"), attributes.get("Id"));
                let path = Some(target.strip_prefix('/').map_or_else(|| format!("xl/{target}"), String::from));
                match (attributes.get("Type").rsplit('/').next(), sheets.iter_mut().find(|sheet| sheet.id == id)) {
                    (Some("sharedStrings"), _) => strings = path,
                    (Some("styles"), _) => styles = path,
                    (Some("worksheet"), Some(sheet)) => sheet.path = path,
                    _ => {}
                }
            }
            Ok(())
        })?;
        sheets.retain(|sheet| sheet.path.is_some());

        let mut part = |path: Option<String>| match path {
            Some(path) if archive.has(&path) => archive.text(&path),
            _ => Ok(String::new()),
        };
        let dated_styles = styles::dated(&part(styles)?)?;
        let mut texts = Texts::default();
        let mut shared = Vec::new();
        let mut runs = RichText::default();
        xml::walk(&part(strings)?, &mut |event| {
            match event {
                Event::Close("si", _) => shared.push(runs.finish(&mut texts)),
                _ => runs.follow(&event),
            }
            limits::check(shared.len(), MOST_CELLS, Code::TooManyCells)
        })?;
        Ok(Self { archive, sheets, texts, shared, dated_styles, counts_from_1904 })
    }

    pub fn names(&self) -> Vec<String> {
        self.sheets.iter().map(|sheet| sheet.name.clone()).collect()
    }

    /// The sheet with this name, or else all that are not hidden.
    pub fn candidates(&self, name: Option<&str>) -> Result<Vec<usize>> {
        let fits = |sheet: &Sheet| name.map_or(!sheet.is_hidden, |name| sheet.name == name);
        let found: Vec<usize> = (0..self.sheets.len()).filter(|&i| fits(&self.sheets[i])).collect();
        match name {
            Some(name) if found.is_empty() => Err(Problem::new(Code::NoSuchSheet).text("name", name)),
            _ => Ok(found),
        }
    }
}
