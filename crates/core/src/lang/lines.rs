//! A text as its lines, whatever system it was saved on.

use std::ops::Range;

use crate::Span;

pub const LINE_ENDS: [char; 3] = ['\n', '\r', '\u{2028}'];

/// A line without its line end.
pub struct Line<'a> {
    pub text: &'a str,
    /// Counted from 1.
    pub number: u32,
    /// Where it starts in the whole text, in bytes.
    pub start: usize,
}

impl Line<'_> {
    /// Where a span of this line lies in the whole text, in bytes.
    pub fn bytes_of(&self, span: Span) -> Range<usize> {
        let offset = |column: u32| {
            let character = self.text.char_indices().nth(column as usize - 1);
            self.start + character.map_or(self.text.len(), |(offset, _)| offset)
        };
        offset(span.column)..offset(span.column + span.length)
    }
}

/// A byte-order mark is no part of the first line, and CRLF is one line end.
pub fn lines(text: &str) -> impl Iterator<Item = Line<'_>> {
    let mut unread = Some(text.trim_start_matches('\u{feff}'));
    (1..).map_while(move |number| {
        let rest = unread?;
        let (line, ending) = rest.split_at(rest.find(LINE_ENDS).unwrap_or(rest.len()));
        unread = ending.strip_prefix("\r\n").or_else(|| ending.strip_prefix(LINE_ENDS));
        Some(Line { text: line, number, start: text.len() - rest.len() })
    })
}
