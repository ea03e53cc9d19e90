//! A workbook holds a date as a number. Only the cell's style tells the two apart.

use super::xml::{self, Event};
use crate::problem::Result;

/// For each style, whether it shows a date.
pub fn dated(styles: &str) -> Result<Vec<bool>> {
    // Formats up to 58 are built in. Those past 26 are East Asia's.
    let mut formats: Vec<bool> = (0..=u16::MAX).map(|id| matches!(id, 14..=17 | 22 | 27..=31 | 36 | 50..=58)).collect();
    let mut dated = Vec::new();
    let mut within = "";
    xml::walk(styles, &mut |event| {
        match event {
            Event::Open("numFmts", _) => within = "formats",
            Event::Open("cellXfs", _) => within = "styles",
            Event::Close("numFmts" | "cellXfs", _) => within = "",
            Event::Open(name, attributes) => {
                let format = formats.get_mut(attributes.number("numFmtId").unwrap_or(0) as usize);
                match (within, name, format) {
                    ("formats", "numFmt", Some(format)) => *format = shows_date(attributes.get("formatCode")),
                    ("styles", "xf", format) => dated.push(format.is_some_and(|format| *format)),
                    _ => {}
                }
            }
            Event::Close(..) => {}
        }
        Ok(())
    })?;
    Ok(dated)
}

/// Whether a format has a day, a year or a month's name, outside its quotes and brackets.
fn shows_date(format: &str) -> bool {
    let format = xml::unescaped(format).to_ascii_lowercase();
    let mut characters = format.chars();
    let mut months = 0;
    while let Some(c) = characters.next() {
        months = if c == 'm' { months + 1 } else { 0 };
        match c {
            'd' | 'y' => return true,
            'm' if months == 3 => return true,
            '"' => _ = characters.find(|c| *c == '"'),
            '[' => _ = characters.find(|c| *c == ']'),
            '\\' | '_' | '*' => _ = characters.next(),
            _ => {}
        }
    }
    false
}
