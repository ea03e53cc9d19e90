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

/// Takes off the marks at the end of `14[2]`, `38[note a]`, `71*` and `5²`.
pub fn without_footnotes(text: &str) -> &str {
    let mut rest = text;
    loop {
        let unraised =
            rest.trim_end_matches(['¹', '²', '³', '⁰', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹', '⁾', '⁽', 'ᵃ', 'ᵇ', 'ᶜ']);
        // 10³ is a power.
        let bare = if unraised.ends_with("10") { rest } else { unraised }.trim_end_matches(['*', '†', '‡', '§', ' ']);
        // Brackets that hold an interval, as in `14 [12, 17]`, are no footnote.
        let note = bare.strip_suffix(']').and_then(|open| open.rsplit_once('['));
        match note.filter(|(_, mark)| !mark.contains([',', ';', '-', '–', '.'])) {
            Some((before, _)) => rest = before,
            None => return bare,
        }
    }
}
