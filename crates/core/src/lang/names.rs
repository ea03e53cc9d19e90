//! Which words are taken, and which known name a wrong one was meant to be.

use crate::{Code, Error, Span};

pub const KEYWORDS: &[&str] = &["if", "then", "else", "and", "or", "not", "in", "on", "off", "once", "when"];

/// The Greek letters, each with its name in Latin letters.
#[rustfmt::skip]
pub const GREEK: &[(&str, char)] = &[
    ("alpha", 'α'), ("beta", 'β'), ("gamma", 'γ'), ("delta", 'δ'), ("epsilon", 'ε'), ("zeta", 'ζ'), ("eta", 'η'),
    ("theta", 'θ'), ("iota", 'ι'), ("kappa", 'κ'), ("lambda", 'λ'), ("mu", 'μ'), ("nu", 'ν'), ("xi", 'ξ'), ("pi", 'π'),
    ("rho", 'ρ'), ("sigma", 'σ'), ("tau", 'τ'), ("upsilon", 'υ'), ("phi", 'φ'), ("chi", 'χ'), ("psi", 'ψ'), ("omega", 'ω'),
];

pub fn is_reserved(word: &str) -> bool {
    KEYWORDS.contains(&word) || word == "t" || word == "pi"
}

/// The error for a name that is not among `known`, with the likeliest one as its fix.
pub fn unknown<'a>(name: &str, span: Span, known: impl Iterator<Item = &'a str> + Clone) -> Error {
    let twin = known.clone().find(|other| other.chars().map(representative).eq(name.chars().map(representative)));
    match twin.and_then(|twin| Some((twin, name.chars().zip(twin.chars()).find(|(a, b)| a != b)?))) {
        Some((twin, (typed, meant))) => Error::at(Code::LookalikeName, span)
            .text("letter", &typed.to_string())
            .text("typed", script(typed))
            .text("meant", script(meant))
            .fix(twin.to_owned()),
        None => Error::at(Code::UnknownName, span).text("name", name).fix(nearest(name, known)),
    }
}

/// The known name within a typo or two of this one, ignoring case and the alphabet of look-alike letters.
pub fn nearest<'a>(name: &str, known: impl Iterator<Item = &'a str>) -> Option<String> {
    const MAX_COMPARED_CHARS: usize = 64;
    let evened = |name: &str| {
        name.chars().take(MAX_COMPARED_CHARS).map(representative).flat_map(char::to_lowercase).collect::<String>()
    };
    let wanted = evened(name);
    let allowed = match wanted.chars().count() {
        0..=1 => 0,
        2..=5 => 1,
        _ => 2,
    };
    let scored = known.map(|other| (strsim::osa_distance(&wanted, &evened(other)), other));
    scored.filter(|&(distance, _)| distance <= allowed).min().map(|(_, other)| other.to_owned())
}

/// One representative for each set of letters that look alike.
fn representative(c: char) -> char {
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
