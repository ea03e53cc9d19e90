//! One line to tokens. Typographic signs, as pasted from a paper, become their plain forms here.

use crate::{Code, Error, Span};

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    Number(f64),
    Word,
    Symbol,
    End,
}

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: Kind,
    /// The plain form: `*` for `×`, `y0` for `y₀`.
    pub text: String,
    pub span: Span,
}

/// Spellings and their plain forms, longer spellings first.
#[rustfmt::skip]
const SYMBOLS: &[(&str, &str)] = &[
    ("->", "->"), ("→", "->"), ("⟶", "->"), ("<=", "<="), ("≤", "<="), ("⩽", "<="), (">=", ">="), ("≥", ">="),
    ("⩾", ">="), ("==", "=="), ("!=", "=="), ("≠", "=="), ("..", ".."), ("…", ".."), ("**", "^"), ("^", "^"),
    ("+", "+"), ("-", "-"), ("*", "*"), ("×", "*"), ("·", "*"), ("⋅", "*"), ("∙", "*"), ("∗", "*"), ("/", "/"),
    ("÷", "/"), ("∕", "/"), ("(", "("), (")", ")"), (",", ","), (":", ":"), ("=", "="), ("<", "<"), (">", ">"),
    ("'", "'"), ("′", "'"), ("’", "'"),
];

/// Signs from other languages, and what to write instead.
const FOREIGN: &[(&str, &str)] =
    &[("&&", " and "), ("||", " or "), ("!", "not "), ("[", "("), ("]", ")"), ("{", "("), ("}", ")"), (";", "")];

/// Always ends with a token of the kind `End`.
pub fn tokens(line: &str, number: u32) -> Result<Vec<Token>, Error> {
    let chars: Vec<char> = line.chars().take_while(|&c| c != '#').map(plain).collect();
    let mut tokens = Vec::new();
    let (mut at, mut end) = (0, 0);
    while at < chars.len() {
        let rest = &chars[at..];
        let span = |length: usize| Span { line: number, column: at as u32 + 1, length: length as u32 };
        let mut push = |kind, text: &str, length| {
            tokens.push(Token { kind, text: text.to_owned(), span: span(length) });
            length
        };
        let take = |length: usize| rest[..length].iter().collect::<String>();
        let starting = |table: &[(&'static str, &'static str)]| {
            let starts = |spelling: &str| spelling.chars().eq(rest.iter().copied().take(spelling.chars().count()));
            table.iter().find(|entry| starts(entry.0)).map(|&(spelling, meaning)| (spelling.chars().count(), meaning))
        };

        if rest[0].is_whitespace() {
            at += 1;
            continue;
        }
        at += if let length @ 1.. = number_length(rest) {
            let text = take(length);
            let value = text.parse().ok().filter(|value: &f64| value.is_finite());
            push(Kind::Number(value.ok_or_else(|| Error::at(Code::NumberTooLarge, span(length)))?), &text, length)
        } else if let Some((length, exponent)) = superscript(rest) {
            push(Kind::Symbol, "^", length);
            push(Kind::Number(exponent), &take(length), length)
        } else if is_letter(rest[0]) {
            let length = rest.iter().take_while(|&&c| is_letter(c) || is_name_tail(c)).count();
            let word: String = rest[..length].iter().map(|&c| unsubscripted(c)).collect();
            push(Kind::Word, if word == "π" { "pi" } else { &word }, length)
        } else if let Some((length, symbol)) = starting(SYMBOLS) {
            push(Kind::Symbol, symbol, length)
        } else {
            let (length, fix) = starting(FOREIGN).map_or((1, None), |(length, fix)| (length, Some(fix.to_owned())));
            let shown = if rest[0].is_control() { rest[0].escape_unicode().to_string() } else { take(length) };
            return Err(Error::at(Code::UnexpectedCharacter, span(length)).text("text", &shown).fix(fix));
        };
        end = at;
    }
    let span = Span { line: number, column: end as u32 + 1, length: 0 };
    tokens.push(Token { kind: Kind::End, text: String::new(), span });
    Ok(tokens)
}

/// One character for one, so that columns stay true.
fn plain(c: char) -> char {
    let shifted = |first: char, plain: char| char::from_u32(c as u32 - first as u32 + plain as u32).unwrap_or(c);
    match c {
        '−' | '–' | '—' | '‐' | '‑' => '-',
        '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{2061}' | '\u{feff}' => ' ',
        '\u{2062}' => '*',
        // The italic letters that an equation editor puts on the clipboard.
        '𝐴'..='𝑍' => shifted('𝐴', 'A'),
        '𝑎'..='𝑧' => shifted('𝑎', 'a'),
        '𝛼'..='𝜔' => shifted('𝛼', 'α'),
        'ℎ' => 'h',
        _ => c,
    }
}

fn is_letter(c: char) -> bool {
    c.is_alphabetic() || c == '_'
}

fn is_name_tail(c: char) -> bool {
    matches!(c, '0'..='9' | '₀'..='₉' | '\u{300}'..='\u{36f}')
}

fn unsubscripted(c: char) -> char {
    if ('₀'..='₉').contains(&c) { char::from(b'0' + (c as u32 - '₀' as u32) as u8) } else { c }
}

/// The length of the number that starts here, or 0. In `0..6` the dots belong to the range.
fn number_length(chars: &[char]) -> usize {
    let digits = |from: usize| chars.iter().skip(from).take_while(|c| c.is_ascii_digit()).count();
    let mut length = digits(0);
    if chars.get(length) == Some(&'.') && chars.get(length + 1) != Some(&'.') && length + digits(length + 1) > 0 {
        length += 1 + digits(length + 1);
    }
    if length > 0 && matches!(chars.get(length), Some('e' | 'E')) {
        let first = length + 1 + usize::from(matches!(chars.get(length + 1), Some('+' | '-')));
        if digits(first) > 0 {
            length = first + digits(first);
        }
    }
    length
}

/// The length and value of an exponent such as `²` or `⁻⁴`.
fn superscript(chars: &[char]) -> Option<(usize, f64)> {
    let lowered = |c: &char| "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".chars().zip("0123456789-".chars()).find(|pair| pair.0 == *c);
    let text: String = chars.iter().take(4).map_while(lowered).map(|pair| pair.1).collect();
    Some((text.len(), text.parse().ok()?))
}
