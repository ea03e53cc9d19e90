//! How a cell is quoted and named.

/// Characters in a cell's text. The rest of a longer text is dropped.
pub const LONGEST_TEXT: usize = 100;

pub fn shortened(text: &str) -> &str {
    if text.len() <= LONGEST_TEXT {
        return text;
    }
    text.char_indices().nth(LONGEST_TEXT).map_or(text, |(end, _)| &text[..end])
}

/// A column's name in a spreadsheet: 1 is A, and 27 is AA.
pub fn letters(column: u32) -> String {
    let Some(before) = column.checked_sub(1) else { return String::new() };
    let mut name = letters(before / 26);
    name.push(char::from(b'A' + (before % 26) as u8));
    name
}
