//! Which words are taken, and which known name a wrong one was meant to be.

use crate::ast::Name;
use crate::graph::Op;
use crate::{Code, Error, Span};

pub const KEYWORDS: &[&str] = &["if", "then", "else", "and", "or", "not", "in", "on", "off", "once", "when"];

#[rustfmt::skip]
pub const FUNCTIONS: &[(&str, Op)] = &[
    ("exp", Op::Exp), ("ln", Op::Ln), ("log10", Op::Log10), ("lg", Op::Log10), ("sqrt", Op::Sqrt), ("sin", Op::Sin),
    ("cos", Op::Cos), ("atan", Op::Atan), ("arctan", Op::Atan), ("arctg", Op::Atan), ("tanh", Op::Tanh),
    ("abs", Op::Abs), ("min", Op::Min), ("max", Op::Max),
];

/// Unlike the others, each of these gives way to a name that the model declares.
pub const CALENDAR_FUNCTIONS: &[&str] = &["mod", "floor", "ceil", "round", "sign", "tan", "since", "linear", "steps"];

/// The Greek letters, each with its name in Latin letters.
#[rustfmt::skip]
pub const GREEK: &[(&str, char)] = &[
    ("alpha", 'α'), ("beta", 'β'), ("gamma", 'γ'), ("delta", 'δ'), ("epsilon", 'ε'), ("zeta", 'ζ'), ("eta", 'η'),
    ("theta", 'θ'), ("iota", 'ι'), ("kappa", 'κ'), ("lambda", 'λ'), ("mu", 'μ'), ("nu", 'ν'), ("xi", 'ξ'), ("pi", 'π'),
    ("rho", 'ρ'), ("sigma", 'σ'), ("tau", 'τ'), ("upsilon", 'υ'), ("phi", 'φ'), ("chi", 'χ'), ("psi", 'ψ'), ("omega", 'ω'),
];

#[inline(never)]
pub fn is_keyword(word: &str) -> bool {
    KEYWORDS.contains(&word)
}

pub fn is_reserved(word: &str) -> bool {
    is_keyword(word) || word == "t" || word == "pi"
}

#[inline(never)]
pub fn is_function(word: &str) -> bool {
    FUNCTIONS.iter().any(|entry| entry.0 == word)
}

#[inline(never)]
pub fn is_calendar_function(word: &str) -> bool {
    CALENDAR_FUNCTIONS.contains(&word)
}

/// Whether a list of words with spaces between them has this one, in any case.
#[inline(never)]
pub fn is_among(word: &str, list: &str) -> bool {
    let word = word.to_lowercase();
    list.split(' ').any(|listed| listed == word)
}

/// `beta_1` for `β_1`, and the other way round.
pub fn other_spelling(name: &str) -> Option<String> {
    let (stem, index) = name.split_at(name.find(|c: char| c == '_' || c.is_ascii_digit()).unwrap_or(name.len()));
    GREEK.iter().find_map(|&(word, letter)| {
        if stem == word {
            Some(format!("{letter}{index}"))
        } else {
            stem.chars().eq([letter]).then(|| format!("{word}{index}"))
        }
    })
}

/// The error for a name that is not among `known`, with what it may have been meant to be.
pub fn unknown<'a>(name: &str, span: Span, known: impl Iterator<Item = &'a str> + Clone) -> Error {
    let twin = known.clone().find(|other| other.chars().map(representative).eq(name.chars().map(representative)));
    twin.and_then(|twin| lookalike(name, twin, span))
        .unwrap_or_else(|| with_guesses(Error::at(Code::UnknownName, span).text("name", name), name, known))
}

/// The error for a name that was defined before, at `first`.
pub fn duplicate(name: &Name, first: Span) -> Error {
    Error::at(Code::DuplicateName, name.span).text("name", &name.text).number("first", first.line.into())
}

/// The error for a word that looks the same as `twin`, unless it is the same.
pub fn lookalike(word: &str, twin: &str, span: Span) -> Option<Error> {
    let (typed, meant) = word.chars().zip(twin.chars()).find(|(a, b)| a != b)?;
    let error = Error::at(Code::LookalikeName, span).text("letter", &typed.to_string());
    Some(error.text("typed", script(typed)).text("meant", script(meant)).fix(twin.to_owned()))
}

/// Adds the known words that are nearest to this one: as a fix if it is plainly a slip, and otherwise as choices.
pub fn with_guesses<'a>(error: Error, word: &str, known: impl Iterator<Item = &'a str>) -> Error {
    match &near(word, &mut known.filter(|other| *other != word))[..] {
        [only] if is_slip(word, only) => error.fix((*only).to_owned()),
        guesses => error.choices(guesses.iter().map(|&guess| guess.to_owned()).collect()),
    }
}

/// The known name within a typo or two of this one.
pub fn nearest<'a>(name: &str, mut known: impl Iterator<Item = &'a str>) -> Option<String> {
    near(name, &mut known).first().map(|&other| other.to_owned())
}

/// The first few known names that are fewest typos away, if that is at most one or two.
fn near<'a>(name: &str, known: &mut dyn Iterator<Item = &'a str>) -> Vec<&'a str> {
    const MAX_GUESSES: usize = 3;
    let wanted = evened(name);
    let mut allowed = match wanted.chars().count() {
        0..=2 => 0,
        3..=5 => 1,
        _ => 2,
    };
    let mut nearest = Vec::new();
    for other in known {
        let distance = strsim::osa_distance(&wanted, &evened(other));
        if distance < allowed {
            allowed = distance;
            nearest.clear();
        }
        if distance == allowed && nearest.len() < MAX_GUESSES {
            nearest.push(other);
        }
    }
    nearest
}

/// Ignores case, underscores and the alphabet of look-alike letters.
fn evened(name: &str) -> String {
    const MAX_COMPARED_CHARS: usize = 64;
    let letters = name.chars().filter(|&c| c != '_').take(MAX_COMPARED_CHARS);
    letters.map(representative).flat_map(char::to_lowercase).collect()
}

/// Whether a word can only be a mistyped `meant`. Short names, Greek letters, and names that differ in an index or
/// at an end, such as `r` and `R`, `zeta` and `beta`, or `betaH` and `beta`, are often two different quantities.
fn is_slip(word: &str, meant: &str) -> bool {
    let has_index = |name: &str| name.chars().skip(1).any(|c| !c.is_lowercase());
    let (typed, wanted) = (evened(word), evened(meant));
    let has_same_ends = typed.chars().next() == wanted.chars().next() && typed.chars().last() == wanted.chars().last();
    let has_same_letters = typed.len() == wanted.len() && wanted.chars().all(|c| typed.contains(c));
    let is_one_typo = strsim::osa_distance(&typed, &wanted) <= 1 && (has_same_ends || has_same_letters);
    typed.chars().count() >= 4 && is_one_typo && !has_index(word) && !has_index(meant) && !is_greek(word)
}

/// Whether this is a Greek letter's name, with or without a capital: `Lambda` and `lambda` are different letters.
pub fn is_greek(word: &str) -> bool {
    GREEK.iter().any(|entry| entry.0.eq_ignore_ascii_case(word))
}

/// One representative for each set of letters that look alike.
pub fn representative(c: char) -> char {
    const LOOKALIKES: &str = "аеорсухікАВЕКМНОРСТХІΑΒΕΖΗΙΚΜΝΟΡΤΥΧονκµϵϕ";
    const REPRESENTATIVES: &str = "aeopcyxikABEKMHOPCTXIABEZHIKMNOPTYXovkμεφ";
    if c.is_ascii() {
        c
    } else {
        LOOKALIKES.chars().zip(REPRESENTATIVES.chars()).find(|pair| pair.0 == c).map_or(c, |pair| pair.1)
    }
}

fn script(c: char) -> &'static str {
    match c {
        _ if c.is_ascii() => "latin",
        '\u{370}'..='\u{3cf}' => "greek",
        '\u{400}'..='\u{4ff}' => "cyrillic",
        _ => "other",
    }
}
