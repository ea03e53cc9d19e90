//! Reads an answer that the model language refuses, where there is no doubt about what it means.
//!
//! An answer is first tried as it was typed, so no repair can change the meaning of one that could be read without.

use epilab_core::{Argument, Code, Error, Model, Span, editing};

/// Each repair compiles the answer again.
const MAX_REPAIRS: usize = 40;
/// The functions that are written hard against a number, as in `ln2`.
const TIGHT_FUNCTIONS: [&str; 4] = ["ln", "lg", "sqrt", "exp"];

/// An answer in the model language, with the model that it makes.
pub struct Compiled {
    pub text: String,
    pub model: Model,
}

/// An answer that could not be repaired.
pub struct Beyond {
    /// Its first fault as it was typed.
    pub as_typed: Error,
    /// What the repairs made of it, and the fault that is left there.
    pub text: String,
    pub remaining: Error,
}

/// What a repair needs to know of the question.
pub struct Context<'a> {
    /// Makes a model of an answer. An error's span is in the answer, or absent.
    pub compile: &'a dyn Fn(&str) -> Result<Model, Error>,
    /// Names that may be typed in another case.
    pub names: &'a [&'a str],
    /// Whether `1,234` is a decimal.
    pub has_decimal_comma: bool,
}

impl Context<'_> {
    pub fn read(&self, typed: &str) -> Result<Compiled, Box<Beyond>> {
        let as_typed = match (self.compile)(typed) {
            Ok(model) => return Ok(Compiled { text: typed.to_owned(), model }),
            Err(error) => error,
        };
        let mut text = self.with_plain_words(&plain_signs(typed));
        let mut repairs = 0;
        loop {
            let remaining = match (self.compile)(&text) {
                Ok(model) => return Ok(Compiled { text, model }),
                Err(error) => error,
            };
            match self.repaired(&text, &remaining).filter(|_| repairs < MAX_REPAIRS) {
                Some(next) => text = next,
                None => return Err(Box::new(Beyond { as_typed, text, remaining })),
            }
            repairs += 1;
        }
    }

    fn repaired(&self, text: &str, error: &Error) -> Option<String> {
        let (before, faulty, after) = cut(text, error.span?)?;
        let is_about = |what: &str| error.arguments.contains(&("what", Argument::Text(what.to_owned())));
        let fix = match (error.code, &error.fix, &error.choices[..]) {
            (Code::DecimalComma | Code::DigitGroups | Code::LookalikeName | Code::OtherNotation, Some(fix), _) => {
                fix.clone()
            }
            // `ln 2 / k` is ln(2) / k in every book.
            (Code::OtherNotation, _, [only]) if is_about("brackets") => only.clone(),
            (Code::DigitGroups, ..) if self.has_decimal_comma && faulty.matches(',').count() == 1 => {
                faulty.replace(',', ".")
            }
            _ => return None,
        };
        Some([before, &fix, after].concat())
    }

    /// Parts `ln2` into its function and its number, and gives each known name its own case.
    fn with_plain_words(&self, text: &str) -> String {
        let declared = editing::declarations(text);
        let plain = |piece: &str| {
            let word = piece.trim_start_matches(|c: char| !c.is_alphabetic()).trim_end_matches(is_sign);
            let small = word.to_lowercase();
            if word.is_empty() || self.names.contains(&word) || declared.iter().any(|own| own.name == word) {
                return piece.to_owned();
            }
            let is_tight = |name: &&str| {
                small
                    .strip_prefix(name)
                    .is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()) || self.names.contains(&rest))
            };
            let twins: Vec<_> = self.names.iter().filter(|name| name.to_lowercase() == small).collect();
            match (TIGHT_FUNCTIONS.into_iter().find(is_tight), &twins[..]) {
                (_, [name]) => piece.replacen(word, name, 1),
                (Some(name), _) => piece.replacen(word, &format!("{name} {}", word.get(name.len()..).unwrap_or("")), 1),
                _ => piece.to_owned(),
            }
        };
        text.split_inclusive(is_sign).map(plain).collect()
    }
}

pub fn is_sign(c: char) -> bool {
    !c.is_alphanumeric() && c != '_'
}

/// Without full-width characters, odd spaces, or a sentence's stop at the end of a line.
pub fn plain_signs(text: &str) -> String {
    let plain = |c: char| match c {
        '！'..='～' => char::from((c as u32 - '！' as u32) as u8 + b'!'),
        '。' => '.',
        '−' | '–' | '—' => '-',
        '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' => ' ',
        _ if c.is_whitespace() => ' ',
        _ => c,
    };
    let plain_line = |line: &str| {
        let line: String = line.chars().map(plain).collect();
        let line = line.trim_end();
        line.strip_suffix('.').filter(|rest| !rest.ends_with('.')).unwrap_or(line).trim_end().to_owned()
    };
    text.split('\n').map(plain_line).collect::<Vec<_>>().join("\n")
}

/// The text before a span, in it, and after it.
pub fn cut(text: &str, span: Span) -> Option<(&str, &str, &str)> {
    let line: usize = text.split_inclusive('\n').take((span.line as usize).checked_sub(1)?).map(str::len).sum();
    let mut offsets = text[line..].char_indices().map(|(offset, _)| line + offset).chain([text.len()]);
    let start = offsets.nth((span.column as usize).checked_sub(1)?)?;
    let end = (span.length as usize).checked_sub(1).map_or(Some(start), |rest| offsets.nth(rest))?;
    Some((&text[..start], &text[start..end], &text[end..]))
}
