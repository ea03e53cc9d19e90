//! How a statement begins: with an opening word, or with a left side such as `S(0) =` or `dS/dt =`.
//!
//! Opening words are special only at the start of a statement, so a state may be called `infected`, and a statement
//! added later breaks no model.

use std::ops::Range;

use super::lexer::Token;
use crate::ast::{Name, NameKind};

/// Each statement's opening word, and what the name after it becomes if the statement declares one.
pub const STATEMENTS: &[(&str, Option<NameKind>)] = &[
    ("param", Some(NameKind::Param)),
    ("state", Some(NameKind::State)),
    ("let", Some(NameKind::Let)),
    ("flow", None),
    ("infect", None),
    ("infected", None),
    ("noise", None),
    ("switch", Some(NameKind::Switch)),
    ("move", None),
    ("set", None),
    ("stop", None),
    ("index", None),
];

/// Enough for `S(t) + E(t) + I(t) + R(t) =`, which needs a message of its own.
const MAX_LEFT_TOKENS: usize = 24;
/// So far ahead is a closing `]` looked for, which keeps the work for each word bounded.
const MAX_INDEX_TOKENS: usize = 64;

/// What a left side defines.
#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    /// `k =`
    Bare,
    /// `S(0) =`
    Start,
    /// `b(t) =`
    OfTime,
    /// `sat(x, K) =`
    Function,
    /// `S' =` or `dS/dt =`
    Rate,
}

pub struct LeftSide {
    pub form: Form,
    pub name: Name,
    /// How many tokens it has, with its `=`.
    pub length: usize,
    /// The tokens of the name's indices, with their brackets.
    pub indices: Option<Range<usize>>,
}

pub fn opening_words() -> impl Iterator<Item = &'static str> {
    STATEMENTS.iter().map(|&(word, _)| word)
}

/// The opening word that a statement's first token is, in any case, unless the next token shows it to be a name.
pub fn opening_word(first: &Token, next: Option<&Token>) -> Option<&'static str> {
    let word = opening_words().find(|word| word.eq_ignore_ascii_case(&first.text))?;
    let is_name = |next: &Token| next.is_any(&["'", "=", "(", "<", "["]) || (word == "infected" && next.text == "->");
    (!next.is_some_and(is_name)).then_some(word)
}

pub fn opening(tokens: &[Token]) -> Option<&'static str> {
    opening_word(tokens.first()?, tokens.get(1))
}

/// The tokens of the `=` or `<-` near the start. The lexer has no `<-`, because `x<-1` is also a comparison.
#[inline(never)]
pub fn assignment(tokens: &[Token]) -> Option<Range<usize>> {
    // The first `=` of `S(t = 0) =` is part of the left side.
    let is_moment = tokens.len() > 6 && tokens[1..7].iter().map(|token| &token.text).eq(["(", "t", "=", "0", ")", "="]);
    tokens.iter().take(MAX_LEFT_TOKENS).enumerate().skip(if is_moment { 6 } else { 0 }).find_map(|(i, token)| {
        match tokens.get(i + 1) {
            _ if token.text == "=" => Some(i..i + 1),
            Some(next) if token.text == "<" && next.text == "-" && token.touches(next) => Some(i..i + 2),
            _ => None,
        }
    })
}

/// The place after any square brackets that start at `from`. One that is never closed is not passed over.
pub fn after_indices(tokens: &[Token], from: usize) -> usize {
    let (mut end, mut depth) = (from, 0);
    for (i, token) in tokens.iter().enumerate().skip(from).take(MAX_INDEX_TOKENS) {
        match token.text.as_str() {
            "[" => depth += 1,
            _ if depth == 0 => break,
            "]" => depth -= 1,
            _ => {}
        }
        end = if depth == 0 { i + 1 } else { end };
    }
    end
}

/// Only the declared names can tell whether `S[0] =` is a start or a member. Here it is a member.
pub fn left_side(tokens: &[Token]) -> Option<LeftSide> {
    let sign = assignment(tokens)?;
    let left = &tokens[..sign.start];
    let with_indices = || {
        let open = left.iter().position(|token| token.text == "[").filter(|&open| open > 0)?;
        let end = after_indices(left, open);
        Some((form_of(&[&left[..open], &left[end..]].concat())?, Some(open..end)))
    };
    let ((form, name), indices) = form_of(left).map(|plain| (plain, None)).or_else(with_indices)?;
    Some(LeftSide { form, name, length: sign.end, indices })
}

/// The names in the brackets of `sat(x, K)`.
pub fn arguments(left: &[Token]) -> Option<Vec<&Token>> {
    let [name, open, inside @ .., close] = left else { return None };
    let is_listed = |(i, token): (usize, &Token)| if i % 2 == 0 { token.is_word() } else { token.text == "," };
    let is_call = open.text == "(" && close.text == ")" && inside.len() % 2 == 1;
    // These are other programs' steps and derivatives.
    let is_foreign = name.is_any(&["update", "next", "diff", "der"]);
    (is_call && !is_foreign && inside.iter().enumerate().all(is_listed)).then(|| inside.iter().step_by(2).collect())
}

fn form_of(left: &[Token]) -> Option<(Form, Name)> {
    let texts: Vec<&str> = left.iter().map(|token| token.text.as_str()).collect();
    let is_start = |word: &str| word.eq_ignore_ascii_case("init") || word == "initial";
    let (form, index) = match texts[..] {
        [_] => (Form::Bare, 0),
        [_, "(", "t", ")"] => (Form::OfTime, 0),
        [_, "(", "0", ")"] | [_, "(", "t", "=", "0", ")"] => (Form::Start, 0),
        [_, "'"] | [_, "'", "(", "t", ")"] | [_, "(", "t", ")", "'"] => (Form::Rate, 0),
        ["deriv", "(", _, ")"] => (Form::Rate, 2),
        [word, "(", _, ")"] if is_start(word) => (Form::Start, 2),
        [word, _] if is_start(word) => (Form::Start, 1),
        _ if arguments(left).is_some() => (Form::Function, 0),
        _ => return Some((Form::Rate, differentiated(left)?)),
    };
    let Token { text, span, .. } = left.get(index).filter(|token| token.is_word())?;
    let (form, text) = match undotted(text) {
        Some(state) if matches!(form, Form::Bare | Form::OfTime) => (Form::Rate, state),
        _ => (form, text.clone()),
    };
    Some((form, Name::new(text, *span)))
}

/// The `S` of `dS/dt` or `d/dt S`, with any brackets and spaces.
fn differentiated(left: &[Token]) -> Option<Name> {
    let joined = left.iter().map(|token| token.text.as_str()).collect::<String>();
    let joined = joined.replace("(t)", "").replace(['(', ')', '[', ']'], "");
    let name = joined.strip_prefix("d/dt").or_else(|| joined.strip_prefix('d')?.strip_suffix("/dt"))?;
    let is_written = |token: &&Token| token.is_word() && (token.text == name || token.text.get(1..) == Some(name));
    let token = left.iter().find(is_written).filter(|_| name.starts_with(|c: char| c.is_alphabetic() || c == '_'))?;
    let mut span = token.span;
    if token.text != name {
        span.column += 1;
        span.length -= 1;
    }
    Some(Name::new(name.to_owned(), span))
}

/// The `S` of Newton's `Ṡ`.
fn undotted(word: &str) -> Option<String> {
    const DOTTED: &str = "ȦḂĊḊĖḞĠḢİṀṄȮṖṘṠṪẆẊẎŻȧḃċḋėḟġḣṁṅȯṗṙṡẇẋẏż";
    const PLAIN: &str = "ABCDEFGHIMNOPRSTWXYZabcdefghmnoprswxyz";
    let mut letters = word.chars();
    let first = letters.next()?;
    let index = letters.as_str();
    if word.contains('\u{307}') {
        return Some(word.replacen('\u{307}', "", 1));
    }
    let (_, plain) = DOTTED.chars().zip(PLAIN.chars()).find(|pair| pair.0 == first)?;
    (index.is_empty() || !index.starts_with(char::is_alphabetic)).then(|| format!("{plain}{index}"))
}
