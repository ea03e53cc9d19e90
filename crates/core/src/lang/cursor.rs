//! A position in one statement's tokens, and the means to quote and rewrite them in an error.
//!
//! These methods have hundreds of callers, so inlining them would add much to the WebAssembly.

use std::ops::Range;

use super::declared::{Meaning, Role};
use super::lexer::{Kind, Token};
use super::names;
use crate::ast::{Name, NameKind};
use crate::{Code, Error, Span};

/// The names that an expression may use.
#[derive(Clone, Copy)]
pub struct Known<'a> {
    pub meaning: &'a dyn Fn(&str) -> Option<Meaning>,
    /// Functions other than the mathematical ones.
    pub is_function: &'a dyn Fn(&str) -> bool,
    /// Whether the model has an `index` line, which gives square brackets and `sum` their meanings.
    pub has_indices: bool,
}

pub struct Cursor<'a> {
    /// The last is of the kind `End`.
    pub tokens: Vec<Token>,
    pub position: usize,
    pub depth: usize,
    lines: &'a [Vec<char>],
    /// Absent for an expression that belongs to no model.
    pub known: Option<Known<'a>>,
    pub has_read_words: bool,
    /// Whether a state's start is being read, where `I(0)` is the same as `I`.
    pub is_start: bool,
    /// The last token of a parameter's value.
    pub value_end: Option<Span>,
    pub warnings: Vec<Error>,
}

impl<'a> Cursor<'a> {
    pub fn new(mut tokens: Vec<Token>, lines: &'a [Vec<char>], known: Option<Known<'a>>) -> Self {
        let after = |last: &Token| Span { column: last.span.column + last.span.length, length: 0, ..last.span };
        tokens.push(Token { kind: Kind::End, text: String::new(), span: tokens.last().map_or(Span::START, after) });
        let warnings = Vec::new();
        Self {
            tokens,
            position: 0,
            depth: 0,
            lines,
            known,
            has_read_words: false,
            is_start: false,
            value_end: None,
            warnings,
        }
    }

    /// The index of the token of the kind `End`.
    pub fn end(&self) -> usize {
        self.tokens.len() - 1
    }

    #[inline(never)]
    pub fn at(&self, index: usize) -> &Token {
        &self.tokens[index.min(self.end())]
    }

    #[inline(never)]
    pub fn ahead(&self, distance: usize) -> &Token {
        self.at(self.position + distance)
    }

    #[inline(never)]
    pub fn peek(&self) -> &Token {
        self.ahead(0)
    }

    /// The token before this index, or the `End` if there is none.
    #[inline(never)]
    pub fn before(&self, index: usize) -> &Token {
        self.at(index.wrapping_sub(1))
    }

    #[inline(never)]
    pub fn previous(&self) -> &Token {
        self.before(self.position)
    }

    pub fn advance(&mut self) {
        self.position = (self.position + 1).min(self.end());
    }

    #[inline(never)]
    pub fn is_next(&self, texts: &[&str]) -> bool {
        texts.iter().enumerate().all(|(i, text)| self.ahead(i).text == *text)
    }

    #[inline(never)]
    pub fn eat(&mut self, text: &str) -> bool {
        self.eat_all(&[text])
    }

    #[inline(never)]
    pub fn eat_all(&mut self, texts: &[&str]) -> bool {
        let found = self.is_next(texts);
        self.position += if found { texts.len() } else { 0 };
        found
    }

    #[inline(never)]
    pub fn expected(&self, text: &str) -> Error {
        Error::at(Code::ExpectedSymbol, self.peek().span).text("symbol", text)
    }

    pub fn name(&mut self) -> Result<Name, Error> {
        let Token { kind, text, span } = self.peek().clone();
        if kind != Kind::Word {
            return Err(Error::at(Code::ExpectedName, span));
        }
        self.advance();
        unreserved(Name::new(text, span))
    }

    #[inline(never)]
    pub fn meaning(&self, word: &str) -> Option<Meaning> {
        (self.known?.meaning)(word)
    }

    #[inline(never)]
    pub fn kind_of(&self, word: &str) -> Option<NameKind> {
        self.meaning(word).map(|meaning| meaning.kind)
    }

    #[inline(never)]
    pub fn role_of(&self, word: &str) -> Option<Role> {
        self.meaning(word).map(|meaning| meaning.role)
    }

    pub fn has_indices(&self) -> bool {
        self.known.is_some_and(|known| known.has_indices)
    }

    #[inline(never)]
    pub fn is_function(&self, word: &str) -> bool {
        names::is_function(word)
            || (names::is_calendar_function(word) && self.meaning(word).is_none())
            || self.role_of(word) == Some(Role::Function)
            || (word == "sum" && self.has_indices() && self.meaning(word).is_none())
            || self.known.is_some_and(|known| (known.is_function)(word))
    }

    /// Whether a token is a word that has no meaning here.
    #[inline(never)]
    pub fn is_unknown(&self, token: &Token) -> bool {
        token.is_word()
            && self.known.is_some()
            && !names::is_reserved(&token.text)
            && self.meaning(&token.text).is_none()
    }

    /// Whether a token is one of these words, and the model has no such name.
    #[inline(never)]
    pub fn is_unknown_among(&self, token: &Token, words: &str) -> bool {
        self.is_unknown(token) && names::is_among(&token.text, words)
    }

    /// The index of the bracket that closes the one at `open`.
    #[inline(never)]
    pub fn closing(&self, open: usize) -> Option<usize> {
        let mut depth = 0;
        (open..self.end()).find(|&i| {
            depth += i32::from(self.at(i).is_any(&["(", "[", "{"])) - i32::from(self.at(i).is_any(&[")", "]", "}"]));
            depth == 0
        })
    }

    /// The place of some tokens, as far as their first line goes. An empty range has no length.
    #[inline(never)]
    pub fn span(&self, range: Range<usize>) -> Span {
        let first = self.at(range.start).span;
        if range.is_empty() {
            return Span { length: 0, ..first };
        }
        let tokens = &self.tokens[range.start.min(self.end())..range.end.min(self.tokens.len())];
        first.to(tokens[tokens.partition_point(|token| token.span.line == first.line) - 1].span)
    }

    /// Some tokens as they were typed, as far as their first line goes.
    #[inline(never)]
    pub fn source(&self, range: Range<usize>) -> String {
        let span = self.span(range);
        self.lines[span.line as usize - 1][span.column as usize - 1..][..span.length as usize].iter().collect()
    }

    /// An error with texts that may take the place of some tokens. Tokens on several lines cannot be replaced.
    #[inline(never)]
    pub fn offer(&self, code: Code, range: Range<usize>, choices: Vec<String>) -> Error {
        let is_one_line = range.is_empty() || self.at(range.start).span.line == self.at(range.end - 1).span.line;
        // A new word must not run into its neighbours.
        let is_joined = |index: usize| self.before(index).touches(self.at(index));
        let is_wordy = |token: &Token| token.is_word() || token.is_number();
        let pad_start = is_joined(range.start) && is_wordy(self.before(range.start));
        let pad_end = is_joined(range.end) && is_wordy(self.at(range.end));
        let padded = |text: String| {
            let gap = |is_needed: bool| if is_needed { " " } else { "" };
            let start = gap(pad_start && text.starts_with(char::is_alphanumeric));
            format!("{start}{text}{}", gap(pad_end && text.ends_with(char::is_alphanumeric)))
        };
        Error::at(code, self.span(range)).choices(choices.into_iter().filter(|_| is_one_line).map(padded).collect())
    }

    /// Like `offer`, where there is no doubt about what was meant.
    #[inline(never)]
    pub fn correct(&self, code: Code, range: Range<usize>, fix: &str) -> Error {
        let mut error = self.offer(code, range, vec![fix.to_owned()]);
        error.fix = error.choices.pop();
        error
    }

    /// `what` picks the message.
    #[inline(never)]
    pub fn reword(&self, what: &str, range: Range<usize>, fix: &str) -> Error {
        self.correct(Code::OtherNotation, range, fix).text("what", what)
    }

    /// Like `reword`, where the writer must choose.
    #[inline(never)]
    pub fn suggest(&self, what: &str, range: Range<usize>, choices: Vec<String>) -> Error {
        self.offer(Code::OtherNotation, range, choices).text("what", what)
    }

    #[inline(never)]
    pub fn unsupported(&self, what: &str, range: Range<usize>) -> Error {
        Error::at(Code::Unsupported, self.span(range)).text("what", what)
    }

    /// The next token alone, as a range.
    pub fn here(&self) -> Range<usize> {
        self.position..self.position + 1
    }
}

pub fn unreserved(name: Name) -> Result<Name, Error> {
    if names::is_reserved(&name.text) {
        return Err(Error::at(Code::ReservedName, name.span).text("name", &name.text));
    }
    Ok(name)
}
