//! A position in one line's tokens, and the diagnosis of a token that does not belong there.

use super::lexer::{self, Kind, Token};
use super::names;
use crate::ast::Name;
use crate::{Code, Error, Span};

pub struct Cursor {
    tokens: Vec<Token>,
    position: usize,
    pub depth: usize,
}

impl Cursor {
    pub fn new(line: &str, number: u32) -> Result<Self, Error> {
        Ok(Self { tokens: lexer::tokens(line, number)?, position: 0, depth: 0 })
    }

    pub fn ahead(&self, distance: usize) -> &Token {
        &self.tokens[(self.position + distance).min(self.tokens.len() - 1)]
    }

    pub fn peek(&self) -> &Token {
        self.ahead(0)
    }

    pub fn previous(&self) -> &Token {
        &self.tokens[self.position.saturating_sub(1)]
    }

    pub fn advance(&mut self) -> Token {
        let token = self.peek().clone();
        self.position = (self.position + 1).min(self.tokens.len() - 1);
        token
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let found = self.peek().text == text;
        self.position += usize::from(found);
        found
    }

    pub fn expect(&mut self, text: &str) -> Result<(), Error> {
        if self.eat(text) {
            return Ok(());
        }
        Err(Error::at(Code::ExpectedSymbol, self.peek().span).text("symbol", text))
    }

    /// Like `expect`, just after an expression, where the real fault is often in the expression.
    pub fn expect_after_expression(&mut self, text: &str) -> Result<(), Error> {
        self.expect(text).map_err(|error| self.early_end_error().unwrap_or(error))
    }

    pub fn finish(&mut self) -> Result<(), Error> {
        let token = self.peek();
        if token.kind == Kind::End {
            return Ok(());
        }
        Err(self
            .early_end_error()
            .unwrap_or_else(|| Error::at(Code::UnexpectedText, token.span).text("text", &token.text)))
    }

    pub fn name(&mut self) -> Result<Name, Error> {
        let Token { kind, text, span } = self.advance();
        if kind != Kind::Word {
            return Err(Error::at(Code::ExpectedName, span));
        }
        if names::is_reserved(&text) {
            return Err(Error::at(Code::ReservedName, span).text("name", &text));
        }
        Ok(Name { text, span })
    }

    /// The next token's span, if it is a comma with a digit hard against it on each side.
    pub fn tight_comma(&self) -> Option<Span> {
        let before = self.previous();
        let comma = self.peek();
        let after = self.ahead(1);
        let numbers = matches!((&before.kind, &after.kind), (Kind::Number(_), Kind::Number(_)));
        let tight = before.span.column + before.span.length + 1 == after.span.column;
        (comma.text == "," && numbers && tight).then_some(comma.span)
    }

    /// The usual reasons why an expression ends before its writer meant it to.
    pub fn early_end_error(&self) -> Option<Error> {
        let token = self.peek();
        if let Some(span) = self.tight_comma() {
            return Some(decimal_comma(span));
        }
        match (&token.kind, token.text.as_str()) {
            (Kind::Symbol, "=" | "==") => Some(Error::at(Code::Equality, token.span)),
            // Two numbers in a row may be one number with a space in it, so no product is suggested.
            (Kind::Number(_), _) if matches!(self.previous().kind, Kind::Number(_)) => None,
            (Kind::Word, word) if names::KEYWORDS.contains(&word) => None,
            (Kind::Word | Kind::Number(_), text) | (Kind::Symbol, text @ "(") => {
                let error = Error::at(Code::MissingOperator, token.span).text("left", &self.previous().text);
                Some(error.text("right", text).fix(format!("* {text}")))
            }
            _ => None,
        }
    }
}

pub fn decimal_comma(span: Span) -> Error {
    Error::at(Code::DecimalComma, span).fix(".".to_owned())
}
