//! Cuts a text into fields at one separator.

use csv_core::{ReadFieldResult, Reader, ReaderBuilder};

use crate::Separator;
use crate::problem::{Code, Problem, Result};

/// Takes a field's line and column, both from 1, and its text.
pub type OnField<'a> = &'a mut dyn FnMut(u32, usize, &str) -> Result<()>;

pub struct Splitter {
    reader: Reader,
    separator: Separator,
}

pub fn byte(separator: Separator) -> u8 {
    match separator {
        // Decoded text holds no zero byte.
        Separator::None => 0,
        Separator::Tab => b'\t',
        Separator::Semicolon => b';',
        Separator::Bar => b'|',
        Separator::Comma => b',',
        Separator::Space => b' ',
    }
}

impl Splitter {
    pub fn new(separator: Separator) -> Self {
        Self { reader: ReaderBuilder::new().delimiter(byte(separator)).build(), separator }
    }

    /// `text` ends with a line end.
    pub fn split(&mut self, text: &str, last_line: u32, take: OnField) -> Result<()> {
        self.reader.reset();
        let mut rest = text.as_bytes();
        let mut line = 1;
        let mut column = 1;
        let mut field = vec![0; 256];
        let mut row = 1;
        loop {
            // The reader would pass over empty lines uncounted, and take a quote after a space for text.
            while let Some((&first, after)) = rest.split_first() {
                match first {
                    b'\n' if column == 1 => line += 1,
                    b' ' => {}
                    _ => break,
                }
                rest = after;
            }
            if column == 1 {
                row = line;
            }
            if rest.is_empty() || row > last_line {
                return Ok(());
            }
            let start = rest;
            let mut length = 0;
            let is_last = loop {
                let (result, taken, written) = self.reader.read_field(rest, &mut field[length..]);
                line += rest[..taken].iter().filter(|byte| **byte == b'\n').count() as u32;
                (rest, length) = (&rest[taken..], length + written);
                match result {
                    ReadFieldResult::Field { record_end } => break record_end,
                    ReadFieldResult::OutputFull if !rest.is_empty() => field.resize(2 * field.len(), 0),
                    _ => {
                        let quoted = text[text.len() - start.len()..].lines().next().unwrap_or_default();
                        return Err(Problem::new(Code::UnclosedQuote).at((row, column as u32), quoted));
                    }
                }
            };
            let content = str::from_utf8(&field[..length]).unwrap_or_default();
            // The rule under the header of a Markdown table.
            let is_rule = self.separator == Separator::Bar && content.contains("--");
            if !(is_rule && content.chars().all(|c| matches!(c, '-' | ':' | ' '))) {
                take(row, column, content)?;
            }
            column = if is_last { 1 } else { column + 1 };
        }
    }
}
