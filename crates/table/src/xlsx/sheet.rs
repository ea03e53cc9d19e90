//! A worksheet's cells.

use super::Workbook;
use super::rich_text::RichText;
use super::xml::{self, Event};
use crate::grid::{Builder, Cell, Grid, Shape};
use crate::options::Progress;
use crate::problem::{Code, Problem, Result};
use crate::{Options, date};

impl Workbook<'_> {
    pub fn grid(&mut self, sheet: usize, options: &Options, progress: Progress) -> Result<Grid<'_>> {
        let content = self.archive.text(self.sheets[sheet].path.as_deref().unwrap_or_default())?;
        let mut builder = Builder::default();
        let rows = content.matches("</row>").count().max(1) as f64;
        let mut rows_read = 0_u32;
        let mut runs = RichText::default();
        let mut row = 0_u32;
        let mut column = 0_u32;
        let mut is_dated = false;
        let mut kind = String::new();
        let mut value = String::new();
        let mut formula = None;
        xml::walk(&content, &mut |event| {
            match event {
                Event::Open("row", attributes) => {
                    row = attributes.number("r").unwrap_or(row.saturating_add(1));
                    column = 0;
                    rows_read += 1;
                    if rows_read.is_multiple_of(256) {
                        progress((f64::from(rows_read) / rows).min(1.0));
                    }
                }
                Event::Open("c", attributes) => {
                    column = column_of(attributes.get("r")).unwrap_or(column.saturating_add(1));
                    is_dated = self.dated_styles.get(attributes.number("s").unwrap_or(0) as usize) == Some(&true);
                    attributes.get("t").clone_into(&mut kind);
                    value.clear();
                    formula = None;
                }
                Event::Close("v", text) => text.clone_into(&mut value),
                Event::Close("f", text) => formula = Some(format!("={text}")),
                Event::Close("c", _) if options.last_row.is_none_or(|last| row <= last) => {
                    let cell = match (kind.as_str(), &formula) {
                        ("inlineStr", _) => runs.finish(&mut self.texts),
                        ("" | "n", Some(formula)) if value.is_empty() => {
                            if !options.skip_unreadable {
                                return Err(Problem::new(Code::Uncalculated).at((row, column), formula));
                            }
                            self.texts.add(formula, Some(Shape::Text))
                        }
                        _ if value.is_empty() => Cell::EMPTY,
                        ("s", _) => *value.parse().ok().and_then(|i: usize| self.shared.get(i)).ok_or(Code::Damaged)?,
                        ("e", _) => self.texts.add(&value, Some(Shape::Missing)),
                        ("b", _) => self.texts.add(if value == "0" { "FALSE" } else { "TRUE" }, None),
                        ("" | "n", _) => match is_dated.then(|| days(&value, self.counts_from_1904)).flatten() {
                            Some(days) => self.texts.add(&date::write(days), Some(Shape::Date)),
                            None => self.texts.add(&value, Some(Shape::Exact)),
                        },
                        _ => self.texts.add(&value, None),
                    };
                    builder.put(row, column as usize, cell)?;
                }
                _ => runs.follow(&event),
            }
            Ok(())
        })?;
        drop(content);
        builder.finish(&self.texts)
    }
}

/// 28 for `AB7`.
fn column_of(reference: &str) -> Option<u32> {
    let letters = reference.bytes().take_while(u8::is_ascii_uppercase).take(4);
    Some(letters.fold(0, |sum, letter| sum * 26 + u32::from(letter - b'A') + 1)).filter(|column| *column > 0)
}

/// A serial date as days since 1970. The system of 1900 counts a 29th of February that the year did not have.
fn days(serial: &str, counts_from_1904: bool) -> Option<f64> {
    let serial: f64 = serial.parse().ok().filter(|serial| (-300_000.0..2_900_000.0).contains(serial))?;
    let start = match counts_from_1904 {
        true => 24_107.0,
        false if (1.0..60.0).contains(&serial) => 25_568.0,
        false => 25_569.0,
    };
    Some(serial - start)
}
