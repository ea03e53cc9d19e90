//! Bytes to text, with `\n` for every line end.

use crate::encoding::{detect, each_character};
use crate::problem::{Code, Note, Notes, Problem, Result, other_format};
use crate::{Encoding, Layout, Named, Options};

/// How files that are not text begin. The first is also a workbook with a password.
const SIGNATURES: [(&[u8], &str); 9] = [
    (b"\xd0\xcf\x11\xe0", "xls"),
    (b"%PDF-", "pdf"),
    (b"\x89PNG", "picture"),
    (b"\xff\xd8\xff", "picture"),
    (b"\x1f\x8b", "archive"),
    (b"Rar!", "archive"),
    (b"7z\xbc\xaf", "archive"),
    (b"{\\rtf", "document"),
    (b"\xff\xfe\0\0", "utf32"),
];

pub fn decode(bytes: &[u8], options: &Options, layout: &mut Layout, notes: &mut Notes) -> Result<String> {
    if let Some((_, format)) = SIGNATURES.iter().find(|(start, _)| bytes.starts_with(start)) {
        return Err(other_format(format));
    }
    let encoding = options.encoding.unwrap_or_else(|| detect(bytes));
    layout.encoding = Some(encoding);
    match (options.encoding, encoding) {
        (None, Encoding::Windows1251) => notes.add(Note::CodePage, |note| note),
        (None, Encoding::Windows1252) => notes.add(Note::WesternCodePage, |note| note),
        _ => {}
    }

    let mut text = String::with_capacity(bytes.len() + 1);
    let mut previous = '\0';
    let mut controls = 0;
    let mut push = |c: char| {
        match c {
            '\n' if previous == '\r' => {}
            '\r' | '\u{c}' | '\u{2028}' => text.push('\n'),
            // A byte-order mark, and the mark with which DOS ended a file.
            '\u{feff}' | '\u{1a}' => {}
            '\0'..='\u{8}' | '\u{e}'..='\u{1f}' => {
                controls += 1;
                text.push(char::REPLACEMENT_CHARACTER);
            }
            _ => text.push(c),
        }
        previous = c;
    };
    // Bad UTF-8 is refused as such, whatever control characters come before the bad bytes.
    let is_valid = (encoding != Encoding::Utf8 || str::from_utf8(bytes).is_ok())
        && each_character(bytes, encoding, &mut |character| character.map(&mut push).is_some());
    // Text may have a stray control character. Compressed data have one in ten bytes.
    if controls > bytes.len() / 40 {
        return Err(other_format("binary"));
    }
    if !is_valid {
        return Err(Problem::new(Code::BadEncoding).text("encoding", encoding.name()));
    }
    text.push('\n');

    let mut start = text.chars().filter(|c| !c.is_whitespace());
    match (start.next(), start.next()) {
        (Some('<'), Some('?' | '!' | 'a'..='z' | 'A'..='Z')) if text.contains("</") => Err(other_format("markup")),
        (Some('{'), Some('"')) | (Some('['), Some('{' | '[')) => Err(other_format("json")),
        _ => Ok(text),
    }
}
