//! The names in a text, and names for a text or a formula.

use crate::ast::{ExprKind, NameKind};
use crate::lang::head::opening_words;
use crate::lang::lexer::{Lexer, split_comment};
use crate::lang::lines::{Line, lines};
use crate::lang::names::is_function;
use crate::lang::{declared_names, parse_expression};

const MAX_TITLE_CHARS: usize = 60;

/// A name that a text declares.
#[derive(Clone, Debug, PartialEq)]
pub struct Declaration {
    /// The statement that declares it.
    pub kind: NameKind,
    /// In its plain form: `y0` for `y₀`.
    pub name: String,
}

/// A formula that is one call.
#[derive(Clone, Debug, PartialEq)]
pub struct OuterCall {
    /// The function's name.
    pub name: String,
    /// The text of the first argument, if there is one. A name is in its plain form.
    pub argument: Option<String>,
}

/// The names that a text declares, in order. A line counts as soon as it has its opening word and the name, or the
/// name and `=`.
pub fn declarations(text: &str) -> Vec<Declaration> {
    declared_names(text).into_iter().map(|(name, kind)| Declaration { kind, name }).collect()
}

/// The words of a text in their plain forms, but for comments, opening words and the names of functions.
pub fn words(text: &str) -> impl Iterator<Item = String> {
    let tokens = lines(text).flat_map(|line| Lexer::new(line.text, line.number));
    let words = tokens.filter(|token| token.is_word()).map(|token| token.text);
    words.filter(|word| !is_function(word) && opening_words().all(|opening| opening != word))
}

/// The text's opening comment, or else its states joined by commas; cut to 60 characters. None if it has neither.
pub fn title(text: &str) -> Option<String> {
    let states = || {
        let states = declarations(text).into_iter().filter(|declared| declared.kind == NameKind::State);
        states.map(|state| state.name).collect::<Vec<_>>().join(", ")
    };
    let title = opening_comment(text).map_or_else(states, str::to_owned);
    (!title.is_empty()).then(|| title.chars().take(MAX_TITLE_CHARS).collect())
}

/// The first comment that says anything, if it comes before any code.
fn opening_comment(text: &str) -> Option<&str> {
    lines(text)
        .take_while(|line| Lexer::new(line.text, line.number).next().is_none())
        .map(|line| split_comment(line.text).1.trim_start_matches(['#', '＃', '%', ';', '/']).trim())
        .find(|comment| !comment.is_empty())
}

/// The call that a formula consists of, such as `peak(I)`. None for any other formula, or one that cannot be read.
pub fn outer_call(formula: &str) -> Option<OuterCall> {
    let ExprKind::Call(call) = parse_expression(formula).ok()?.kind else { return None };
    let argument = call.arguments.first().map(|first| match &first.kind {
        ExprKind::Name(name) => name.clone(),
        _ => formula[Line { text: formula, number: 1, start: 0 }.bytes_of(first.span)].to_owned(),
    });
    Some(OuterCall { name: call.function.text, argument })
}
