//! Reads an answer that the model language refuses, where there is no doubt about what it means.
//!
//! An answer is first tried as it was typed, so no repair can change the meaning of one that could be read without.

use epilab_core::syntax::NameKind;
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
            _ => return plain_rule(before, faulty, after),
        };
        Some([before, &fix, after].concat())
    }

    /// Parts `ln2` into its function and its number, and gives each known name its own case.
    fn with_plain_words(&self, text: &str) -> String {
        // A rule's `Lockdown` is the switch that the model waits for, but its `K` is a value of its own.
        let mut own = editing::declarations(text);
        own.retain(|declared| declared.kind != NameKind::Switch);
        let plain = |piece: &str| {
            let word = piece.trim_start_matches(|c: char| !c.is_alphabetic()).trim_end_matches(is_sign);
            let is_kept = matches!(word, "" | "t" | "e") || own.iter().any(|declared| declared.name == word);
            let plain = if is_kept { None } else { self.plain_word(word) };
            plain.map_or(piece.to_owned(), |plain| piece.replacen(word, &plain, 1))
        };
        text.split_inclusive(is_sign).map(plain).collect()
    }

    fn plain_word(&self, word: &str) -> Option<String> {
        let called = |function: &&str| {
            let (name, argument) = word.split_at_checked(function.len())?;
            let is_argument = argument.starts_with(|c: char| c.is_ascii_digit()) || self.names.contains(&argument);
            (name.eq_ignore_ascii_case(function) && is_argument).then(|| format!("{function} {argument}"))
        };
        let product = || word.chars().map(|letter| self.known_name(letter.encode_utf8(&mut [0; 4]))).collect();
        self.known_name(word).map(str::to_owned).or_else(|| TIGHT_FUNCTIONS.iter().find_map(called)).or_else(product)
    }

    /// The name itself, or the only one that differs from it just in case.
    fn known_name(&self, word: &str) -> Option<&str> {
        let mut twins = self.names.iter().filter(|name| name.to_lowercase() == word.to_lowercase());
        let exact = self.names.iter().find(|name| **name == word);
        exact.or(twins.next().filter(|_| twins.next().is_none())).copied()
    }
}

/// A switch as a sentence has it: `on when y > 0.1, off when y < 0.01`, perhaps with `off` on a line of its own.
fn plain_rule(before: &str, faulty: &str, after: &str) -> Option<String> {
    let is = |word: Option<&str>, keyword: &str| word.is_some_and(|word| word.eq_ignore_ascii_case(keyword));
    let last = before.split_whitespace().next_back();
    let is_spare_comma = faulty == "," && is(after.split_whitespace().next(), "off");
    if is_spare_comma || (is(Some(faulty), "when") && (is(last, "on") || is(last, "off"))) {
        return Some(format!("{before} {after}"));
    }
    let starts_line = before.trim_end_matches(' ').ends_with('\n');
    (starts_line && is(faulty.split(' ').next(), "off")).then(|| format!("{} {faulty}{after}", before.trim_end()))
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
