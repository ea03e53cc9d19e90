//! Finds how a file's bytes encode its characters, and decodes them.

use crate::Encoding;

/// Bytes 0x80 to 0xBF. From 0xC0 on come А to я, in Unicode's order.
const WINDOWS_1251: &str = "ЂЃ‚ѓ„…†‡€‰Љ‹ЊЌЋЏђ‘’“”•–—\u{fffd}™љ›њќћџ\u{a0}ЎўЈ¤Ґ¦§Ё©Є«¬\u{ad}®Ї°±Ііґµ¶·ё№є»јЅѕї";
/// Bytes 0x80 to 0x9F. From 0xA0 on, a byte is its own code point.
const WINDOWS_1252: &str = "€\u{fffd}‚ƒ„…†‡ˆ‰Š‹Œ\u{fffd}Ž\u{fffd}\u{fffd}‘’“”•–—˜™š›œ\u{fffd}žŸ";

/// The bytes that are looked at to tell UTF-16 from the other encodings.
const SAMPLED_BYTES: usize = 4096;

/// The text of a file in any encoding that a table may have, without its byte-order mark.
///
/// Bytes that the encoding does not allow become U+FFFD. Line ends and control characters stay as they are.
#[doc(hidden)]
pub fn decode_text(bytes: &[u8]) -> String {
    let mut encoding = detect(bytes);
    // One stray NUL makes a short text look like UTF-16. A table is refused either way, but here the NUL must be kept.
    if from_mark(bytes).is_none() && !is_plausible(bytes, encoding) {
        encoding = without_utf16(bytes);
    }
    let mut text = String::with_capacity(bytes.len());
    each_character(bytes, encoding, &mut |character| {
        text.push(character.unwrap_or(char::REPLACEMENT_CHARACTER));
        true
    });
    if text.starts_with('\u{feff}') {
        text.remove(0);
    }
    text
}

pub fn detect(bytes: &[u8]) -> Encoding {
    // In UTF-16, every digit, separator and line end has a zero byte on the same side.
    let sample = &bytes[..bytes.len().min(SAMPLED_BYTES)];
    let zeros = |side: usize| sample.iter().skip(side).step_by(2).filter(|byte| **byte == 0).count();
    let has_zeros_on = |side: usize| zeros(side) > 4 * zeros(1 - side) && zeros(side) * 50 > sample.len();
    match from_mark(bytes) {
        Some(encoding) => encoding,
        None if has_zeros_on(1) => Encoding::Utf16Le,
        None if has_zeros_on(0) => Encoding::Utf16Be,
        None => without_utf16(bytes),
    }
}

fn from_mark(bytes: &[u8]) -> Option<Encoding> {
    match bytes {
        [0xef, 0xbb, 0xbf, ..] => Some(Encoding::Utf8),
        [0xff, 0xfe, ..] => Some(Encoding::Utf16Le),
        [0xfe, 0xff, ..] => Some(Encoding::Utf16Be),
        _ => None,
    }
}

fn without_utf16(bytes: &[u8]) -> Encoding {
    if str::from_utf8(bytes).is_ok() {
        return Encoding::Utf8;
    }
    // In both code pages the letters start at 0xC0. Cyrillic ones stand beside each other, and accented ones among ASCII's.
    let mut western_lead = 0_isize;
    for pair in bytes.windows(2) {
        match (pair[0].min(pair[1]), pair[0].max(pair[1])) {
            (0xc0.., _) => western_lead -= 1,
            (other, 0xc0..) if other.is_ascii_alphabetic() => western_lead += 1,
            _ => {}
        }
    }
    if western_lead > 0 { Encoding::Windows1252 } else { Encoding::Windows1251 }
}

/// Whether more than half the characters lie in the alphabets below U+2000. A single-byte text that is misread as
/// UTF-16 comes out as Chinese characters.
fn is_plausible(bytes: &[u8], encoding: Encoding) -> bool {
    let first_high_byte = match encoding {
        Encoding::Utf16Le => 1,
        Encoding::Utf16Be => 0,
        Encoding::Utf8 | Encoding::Windows1251 | Encoding::Windows1252 => return true,
    };
    let alphabetic = bytes.iter().skip(first_high_byte).step_by(2).filter(|high| **high < 0x20).count();
    2 * alphabetic > bytes.len().div_ceil(2)
}

/// Calls `take` with each character, or with `None` for bytes that the encoding does not allow, until it returns false.
/// Returns whether it reached the end.
pub fn each_character(bytes: &[u8], encoding: Encoding, take: &mut dyn FnMut(Option<char>) -> bool) -> bool {
    match encoding {
        Encoding::Utf8 => bytes.utf8_chunks().all(|chunk| {
            chunk.valid().chars().all(|character| take(Some(character))) && (chunk.invalid().is_empty() || take(None))
        }),
        Encoding::Windows1251 | Encoding::Windows1252 => {
            let is_cyrillic = encoding == Encoding::Windows1251;
            let (listed, rest) =
                if is_cyrillic { (WINDOWS_1251, 'А'..='я') } else { (WINDOWS_1252, '\u{a0}'..='ÿ') };
            let all: Vec<char> = ('\0'..'\u{80}').chain(listed.chars()).chain(rest).collect();
            bytes.iter().all(|byte| take(Some(all[usize::from(*byte)])))
        }
        Encoding::Utf16Le | Encoding::Utf16Be => {
            let unit = if encoding == Encoding::Utf16Le { u16::from_le_bytes } else { u16::from_be_bytes };
            let (pairs, odd_byte) = bytes.as_chunks();
            char::decode_utf16(pairs.iter().map(|pair| unit(*pair))).all(|character| take(character.ok()))
                && (odd_byte.is_empty() || take(None))
        }
    }
}
