//! A place in a text.

/// A stretch of one line of text. Lines and columns count from 1; columns and lengths are in characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Span {
    /// The line, counted from 1.
    pub line: u32,
    /// The column of the first character, counted from 1.
    pub column: u32,
    /// The number of characters.
    pub length: u32,
}

impl Span {
    pub(crate) const START: Span = Span { line: 1, column: 1, length: 0 };

    /// From the start of this span to the end of a later one on the same line. A span on another line adds nothing.
    pub(crate) fn to(self, last: Span) -> Span {
        if last.line != self.line {
            return self;
        }
        Span { length: (last.column + last.length).saturating_sub(self.column), ..self }
    }
}
