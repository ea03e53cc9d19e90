//! Bytes to text, with `\n` for every line end.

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

/// Bytes 0x80 to 0xBF. From 0xC0 on come А to я, in Unicode's order.
const WINDOWS_1251: &str = "ЂЃ‚ѓ„…†‡€‰Љ‹ЊЌЋЏђ‘’“”•–—\u{fffd}™љ›њќћџ\u{a0}ЎўЈ¤Ґ¦§Ё©Є«¬\u{ad}®Ї°±Ііґµ¶·ё№є»јЅѕї";

pub fn decode(bytes: &[u8], options: &Options, layout: &mut Layout, notes: &mut Notes) -> Result<String> {
    if let Some((_, format)) = SIGNATURES.iter().find(|(start, _)| bytes.starts_with(start)) {
        return Err(other_format(format));
    }
    let encoding = options.encoding.unwrap_or_else(|| detect(bytes));
    layout.encoding = Some(encoding);
    if encoding == Encoding::Windows1251 && options.encoding.is_none() {
        notes.add(Note::CodePage, |note| note);
    }

    let mut text = String::with_capacity(bytes.len() + 1);
    let (mut previous, mut controls) = ('\0', 0);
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
    let is_valid = characters(bytes, encoding, &mut push).is_some();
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

fn detect(bytes: &[u8]) -> Encoding {
    // In UTF-16, every digit, separator and line end has a zero byte on the same side.
    let zeros = |side: usize| bytes.iter().take(4096).skip(side).step_by(2).filter(|byte| **byte == 0).count();
    let is_wide = |side: usize| zeros(side) > 4 * zeros(1 - side) && zeros(side) * 50 > bytes.len().min(4096);
    match bytes {
        [0xef, 0xbb, 0xbf, ..] => Encoding::Utf8,
        [0xff, 0xfe, ..] => Encoding::Utf16Le,
        [0xfe, 0xff, ..] => Encoding::Utf16Be,
        _ if is_wide(1) => Encoding::Utf16Le,
        _ if is_wide(0) => Encoding::Utf16Be,
        _ if str::from_utf8(bytes).is_ok() => Encoding::Utf8,
        _ => Encoding::Windows1251,
    }
}

/// Stops at the first bytes that the encoding does not allow.
fn characters(bytes: &[u8], encoding: Encoding, push: &mut dyn FnMut(char)) -> Option<()> {
    match encoding {
        Encoding::Utf8 => str::from_utf8(bytes).ok()?.chars().for_each(push),
        Encoding::Windows1251 => {
            let all: Vec<char> = ('\0'..'\u{80}').chain(WINDOWS_1251.chars()).chain('А'..='я').collect();
            bytes.iter().for_each(|byte| push(all[usize::from(*byte)]));
        }
        Encoding::Utf16Le | Encoding::Utf16Be => {
            let unit = if encoding == Encoding::Utf16Le { u16::from_le_bytes } else { u16::from_be_bytes };
            let (pairs, odd) = bytes.as_chunks();
            for c in char::decode_utf16(pairs.iter().map(|pair| unit(*pair))) {
                push(c.ok()?);
            }
            return odd.is_empty().then_some(());
        }
    }
    Some(())
}
