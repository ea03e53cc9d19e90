//! One line to tokens. Typographic signs, as pasted from a paper, become their plain forms here.

use crate::Span;

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    /// Infinite if it is too large.
    Number(f64),
    Word,
    Symbol,
    /// A sign that the language does not have. It may turn out to be in another language's comment.
    Foreign,
    End,
}

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: Kind,
    /// The plain form: `*` for `×`, `y0` for `y₀`.
    pub text: String,
    pub span: Span,
}

impl Token {
    pub fn is_word(&self) -> bool {
        self.kind == Kind::Word
    }

    pub fn is_number(&self) -> bool {
        matches!(self.kind, Kind::Number(_))
    }

    #[inline(never)]
    pub fn is_any(&self, texts: &[&str]) -> bool {
        texts.contains(&self.text.as_str())
    }

    /// Whether the next token follows with no space between.
    #[inline(never)]
    pub fn touches(&self, next: &Token) -> bool {
        self.span.line == next.span.line && self.span.column + self.span.length == next.span.column
    }
}

/// Spellings and their plain forms, longer spellings first.
#[rustfmt::skip]
const SYMBOLS: &[(&str, &str)] = &[
    ("-->", "->"), ("->", "->"), ("→", "->"), ("⟶", "->"), ("⇒", "->"), ("<=", "<="), ("≤", "<="), ("⩽", "<="),
    (">=", ">="), ("≥", ">="), ("⩾", ">="), ("==", "=="), ("!=", "!="), ("~=", "!="), ("<>", "!="), ("≠", "!="),
    ("=>", "=>"), ("=<", "=<"), ("...", ".."), ("..", ".."), ("…", ".."), ("**", "^"), (".^", "^"), ("^", "^"),
    ("+", "+"), ("-", "-"), (".*", "*"), ("*", "*"), ("×", "*"), ("·", "*"), ("⋅", "*"), ("∙", "*"), ("∗", "*"),
    ("•", "*"), ("./", "/"), ("/", "/"), ("÷", "/"), ("∕", "/"), ("⁄", "/"), ("(", "("), (")", ")"), (",", ","),
    (";", ";"), (":=", "="), ("≔", "="), ("≡", "="), ("←", "="), (":", ":"), ("=", "="), ("<", "<"), (">", ">"),
    ("'", "'"), ("′", "'"), ("’", "'"), ("‘", "'"), ("`", "'"), ("´", "'"), ("√", "√"),
];

/// Foreign signs of more than one character.
const FOREIGN_SIGNS: &[(&str, &str)] = &[("&&", "&&"), ("||", "||"), ("//", "//"), ("/*", "/*"), ("%%", "%%")];

/// A line's code, and its comment.
///
/// `#` always starts a comment. The marks of MATLAB, C and Berkeley Madonna do so only where a statement could start,
/// since after a value they may mean a remainder, a quotient or the statement's end.
pub fn split_comment(line: &str) -> (&str, &str) {
    let mut last = None;
    for (offset, c) in line.char_indices().map(|(offset, c)| (offset, plain(c))) {
        let is_foreign_mark = c == '%' || line[offset..].starts_with("//") || (c == ';' && last.is_none());
        if c == '#' || (is_foreign_mark && matches!(last, None | Some(';'))) {
            return line.split_at(offset);
        }
        if !c.is_whitespace() {
            last = Some(c);
        }
    }
    (line, "")
}

/// Gives a line's tokens one by one.
pub struct Lexer {
    chars: Vec<char>,
    position: usize,
    line_number: u32,
    /// A superscript makes two tokens with one span: `^`, and then this number.
    exponent: Option<Token>,
}

impl Lexer {
    pub fn new(line: &str, line_number: u32) -> Self {
        let (code, _) = split_comment(line);
        Self { chars: code.chars().map(plain).collect(), position: 0, line_number, exponent: None }
    }

    /// Moves past this many characters, and gives their text and span.
    fn take(&mut self, length: usize) -> (String, Span) {
        let span = Span { line: self.line_number, column: self.position as u32 + 1, length: length as u32 };
        let text = self.chars[self.position..][..length].iter().collect();
        self.position += length;
        (text, span)
    }

    /// The token that starts here, where there is neither a space nor the line's end.
    fn token(&mut self) -> Token {
        let rest = &self.chars[self.position..];
        if let length @ 1.. = number_length(rest) {
            let (text, span) = self.take(length);
            let value = text.replace('_', "").replace(['е', 'Е'], "e").parse().unwrap_or(f64::INFINITY);
            Token { kind: Kind::Number(value), text, span }
        } else if let Some((length, exponent)) = superscript(rest) {
            let (text, span) = self.take(length);
            self.exponent = Some(Token { kind: Kind::Number(exponent), text, span });
            Token { kind: Kind::Symbol, text: "^".to_owned(), span }
        } else if is_letter(rest[0]) {
            let length = rest.iter().take_while(|&&c| is_letter(c) || is_name_tail(c)).count();
            let (word, span) = self.take(length);
            let text = if word == "π" { "pi".to_owned() } else { word.chars().map(unsubscripted).collect() };
            Token { kind: Kind::Word, text, span }
        } else {
            let foreign = look_up(FOREIGN_SIGNS, rest);
            if let Some((length, symbol)) = look_up(SYMBOLS, rest).filter(|_| foreign.is_none()) {
                return Token { kind: Kind::Symbol, text: symbol.to_owned(), span: self.take(length).1 };
            }
            let (text, span) = self.take(foreign.map_or(1, |(length, _)| length));
            Token { kind: Kind::Foreign, text, span }
        }
    }
}

impl Iterator for Lexer {
    type Item = Token;

    fn next(&mut self) -> Option<Self::Item> {
        if let Some(exponent) = self.exponent.take() {
            return Some(exponent);
        }
        while self.chars.get(self.position)?.is_whitespace() {
            self.position += 1;
        }
        Some(self.token())
    }
}

/// The length of the table's first spelling with which `chars` start, and what that spelling stands for.
fn look_up(table: &[(&str, &'static str)], chars: &[char]) -> Option<(usize, &'static str)> {
    let fits = |spelling: &str| spelling.chars().enumerate().all(|(i, c)| chars.get(i) == Some(&c));
    table.iter().find(|entry| fits(entry.0)).map(|&(spelling, meaning)| (spelling.chars().count(), meaning))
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
        '∑' => 'Σ',
        '∂' | '𝜕' => 'd',
        // Full-width letters stay, because they are names of their own.
        '！'..='～' if !c.is_alphabetic() => shifted('！', '!'),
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
    while length > 0 && chars.get(length) == Some(&'_') && digits(length + 1) == 3 {
        length += 4;
    }
    if chars.get(length) == Some(&'.') && chars.get(length + 1) != Some(&'.') && length + digits(length + 1) > 0 {
        length += 1 + digits(length + 1);
    }
    // The last two letters are Cyrillic.
    if length > 0 && matches!(chars.get(length), Some('e' | 'E' | 'е' | 'Е')) {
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
