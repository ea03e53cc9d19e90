//! The names in a text, and names for a text or a formula.

use crate::ast::{ExprKind, NameKind};
use crate::lang::lexer::{Kind, Lexer, split_comment};
use crate::lang::lines::{Line, lines};
use crate::lang::names::is_reserved;
use crate::lang::parse_expression;
use crate::lang::statement::STATEMENTS;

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

/// The names that a text declares, in order. A line counts as soon as it has its opening word and the name.
pub fn declarations(text: &str) -> Vec<Declaration> {
    lines(text).filter_map(|line| declaration(&line)).collect()
}

fn declaration(line: &Line) -> Option<Declaration> {
    let mut lexer = Lexer::new(line.text, line.number);
    let opening = lexer.next()?.ok()?;
    let kind = STATEMENTS.iter().find(|&&(word, _)| word == opening.text)?.1?;
    let name = lexer.next()?.ok()?;
    (name.kind == Kind::Word && !is_reserved(&name.text)).then_some(Declaration { kind, name: name.text })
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
        .map(|line| split_comment(line.text).1.trim_start_matches('#').trim())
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
