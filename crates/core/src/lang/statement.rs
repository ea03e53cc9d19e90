//! Statements. Their first words are special only at the start of a line, so a state may be called `infected`,
//! and a statement added later breaks no model.

use super::cursor::Cursor;
use super::lexer::Kind;
use super::names;
use crate::ast::{Expr, NameKind, Route, Statement};
use crate::{Code, Error, Span};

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
    ("stop", None),
];

pub fn opening_words() -> impl Iterator<Item = &'static str> {
    STATEMENTS.iter().map(|&(word, _)| word)
}

impl Cursor {
    /// The line's statement, or none if the line is blank.
    pub fn statement(&mut self) -> Result<Option<Statement>, Error> {
        let first = self.peek().clone();
        if first.kind == Kind::End {
            return Ok(None);
        }
        let statement = if self.ahead(1).text == "'" {
            let name = self.name()?;
            self.advance();
            Statement::Equation { name, rate: self.value_after("=")? }
        } else if opening_words().any(|word| word == first.text) {
            self.advance();
            self.after_keyword(&first.text)?
        } else {
            return Err(self.unknown_statement());
        };
        self.finish()?;
        Ok(Some(statement))
    }

    fn after_keyword(&mut self, keyword: &str) -> Result<Statement, Error> {
        Ok(match keyword {
            "param" => {
                let name = self.name()?;
                let (value, written) = self.assigned_value()?;
                Statement::Param { name, value, written, range: self.range()? }
            }
            "state" => {
                let name = self.name()?;
                let (start, written) = self.assigned_value()?;
                Statement::State { name, start, written }
            }
            "let" => Statement::Let { name: self.name()?, value: self.value_after("=")? },
            "flow" | "infect" => {
                let span = self.previous().span;
                let route = self.route()?;
                if keyword == "infect" && route.to.is_none() {
                    return Err(Error::at(Code::InfectsNobody, span).fix("flow".to_owned()));
                }
                Statement::Flow { infects: keyword == "infect", route, rate: self.value_after(":")? }
            }
            "noise" => {
                let is_short = self.ahead(1).text == ":";
                let route = if is_short { Route { from: None, to: Some(self.name()?) } } else { self.route()? };
                Statement::Noise { route, strength: self.value_after(":")? }
            }
            "infected" => {
                let mut names = vec![self.name()?];
                while self.peek().kind != Kind::End {
                    self.expect(",")?;
                    names.push(self.name()?);
                }
                Statement::Infected(names)
            }
            "switch" => Statement::Switch {
                name: self.name()?,
                once: self.eat("once"),
                on: self.value_after("on")?,
                off: self.eat("off").then(|| self.expression()).transpose()?,
            },
            "move" => {
                let (route, amount) = (self.route()?, self.value_after(":")?);
                self.expect_after_expression("when")?;
                Statement::Move { route, amount, when: self.expression()? }
            }
            _ => Statement::Stop(self.value_after("when")?),
        })
    }

    fn value_after(&mut self, text: &str) -> Result<Expr, Error> {
        self.expect(text)?;
        self.expression()
    }

    /// The value after `=`, and its place with any brackets round it.
    fn assigned_value(&mut self) -> Result<(Expr, Span), Error> {
        self.expect("=")?;
        let start = self.peek().span;
        let value = self.expression()?;
        Ok((value, start.to(self.previous().span)))
    }

    fn range(&mut self) -> Result<Option<[Expr; 2]>, Error> {
        if !self.eat("in") {
            return Ok(None);
        }
        let low = self.expression()?;
        self.expect_after_expression("..")?;
        Ok(Some([low, self.expression()?]))
    }

    fn route(&mut self) -> Result<Route, Error> {
        let end = |cursor: &mut Self| (cursor.peek().kind == Kind::Word).then(|| cursor.name()).transpose();
        let from = end(self)?;
        self.expect("->")?;
        let arrow = self.previous().span;
        match (from, end(self)?) {
            (None, None) => Err(Error::at(Code::NoEnds, arrow)),
            (Some(from), Some(to)) if from.text == to.text => Err(Error::at(Code::SameEnds, to.span)),
            (from, to) => Ok(Route { from, to }),
        }
    }

    fn unknown_statement(&self) -> Error {
        let first = self.peek();
        let second = self.ahead(1);
        let third = self.ahead(2);
        let word = first.text.as_str();
        let missing = |keyword| Error::at(Code::MissingKeyword, first.span).fix(format!("{keyword} {word}"));
        match (&first.kind, second.text.as_str(), word.strip_prefix('d')) {
            (Kind::Word, "/", Some(state)) if third.text == "dt" => {
                Error::at(Code::DerivativeNotation, first.span.to(third.span)).fix(format!("{state}'"))
            }
            (Kind::Word, "=", _) if matches!(third.kind, Kind::Number(_)) && self.ahead(3).kind == Kind::End => {
                missing("param")
            }
            (Kind::Word, "=", _) => missing("let"),
            (Kind::Word, "->", _) => missing("flow"),
            _ => {
                let fix = names::nearest(word, opening_words());
                Error::at(Code::UnknownStatement, first.span).text("text", word).fix(fix)
            }
        }
    }
}
