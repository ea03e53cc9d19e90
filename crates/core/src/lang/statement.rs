//! Statements, with an opening word or as a book writes them.

use super::cursor::{Cursor, unreserved};
use super::declared::{Declared, function_arguments};
use super::head::{self, Form, LeftSide};
use super::lexer::Kind;
use super::names::duplicate;
use crate::ast::{Expr, Name, NameKind, Route, Statement};
use crate::{Code, Error};

/// Shown with an error in the frame of a statement.
fn example(opening: &str) -> &'static str {
    match opening {
        "param" => "param k = 2 in 0 .. 6",
        "state" => "state S = 990",
        "let" => "let N = S + I + R",
        "flow" => "flow I -> R : gamma * I",
        "infect" => "infect S -> I : beta * S * I",
        "infected" => "infected E, I",
        "noise" => "noise S -> I : 0.1 * S * I",
        "switch" => "switch lockdown on I > 50 off I < 10",
        "move" => "move S -> R : 0.5 * S when t >= 30",
        "set" => "set I = 0 when I < 1",
        "index" => "index i in 1 .. 20",
        _ => "stop when I < 1",
    }
}

impl Cursor<'_> {
    pub fn statement(&mut self, declared: &Declared) -> Result<Statement, Error> {
        self.refuse_latex()?;
        self.refuse_every_first()?;
        self.refuse_program()?;
        self.refuse_undeclared_members()?;
        if self.has_indices() && head::opening(&self.tokens) != Some("index") {
            self.check_indices(declared)?;
        }
        let statement = if let Some(opening) = head::opening(&self.tokens) {
            self.advance();
            self.read_keywords();
            if opening != "index" {
                self.check_tail()?;
            }
            self.after_opening(opening).map_err(|error| {
                let is_in_frame =
                    !self.has_read_words && matches!(error.code, Code::ExpectedSymbol | Code::ExpectedName);
                if is_in_frame { error.text("example", example(opening)) } else { error }
            })?
        } else if let Some(left) = declared.left_side(&self.tokens) {
            self.position = left.length;
            self.read_keywords();
            self.check_tail()?;
            self.after_left_side(left, declared)?
        } else {
            return Err(self.unknown_statement());
        };
        self.finish()?;
        Ok(statement)
    }

    fn after_left_side(&mut self, left: LeftSide, declared: &Declared) -> Result<Statement, Error> {
        let mut name = unreserved(left.name)?;
        if let Some(indices) = left.indices {
            self.position = indices.start;
            name.indices = self.indices()?;
            self.position = left.length;
        }
        let kind = match left.form {
            Form::Rate => return Ok(Statement::Equation { name, rate: self.expression()? }),
            Form::Start => NameKind::State,
            Form::OfTime => NameKind::Let,
            Form::Function if declared.facts(&name.text).has_rate || !name.indices.is_empty() => {
                return Err(self.unknown_statement());
            }
            Form::Function => return self.function(name),
            Form::Bare => {
                self.check_bare_name(declared)?;
                let of_group = self.kind_of(&name.text).filter(|_| !name.indices.is_empty());
                of_group.unwrap_or_else(|| declared.bare_kind(&name.text, &self.tokens[self.position..]))
            }
        };
        self.definition(kind, name)
    }

    /// From the value on.
    fn definition(&mut self, kind: NameKind, name: Name) -> Result<Statement, Error> {
        self.is_start = kind == NameKind::State;
        let start = self.position;
        let value = if name.indices.is_empty() { self.expression() } else { self.values() }?;
        let written = self.span(start..self.position);
        Ok(match kind {
            NameKind::State => Statement::State { name, start: value, written },
            NameKind::Param => {
                self.value_end = Some(self.previous().span);
                Statement::Param { name, value, written, range: self.range()? }
            }
            _ => Statement::Let { name, value },
        })
    }

    /// From the name of `sat(x, K) = …` on.
    fn function(&mut self, name: Name) -> Result<Statement, Error> {
        let mut arguments: Vec<Name> = Vec::new();
        for token in function_arguments(&self.tokens).unwrap_or_default() {
            let argument = Name::new(token.text.clone(), token.span);
            if arguments.iter().any(|other| other.text == argument.text) {
                return Err(duplicate(&argument, token.span));
            }
            arguments.push(if argument.text == "t" { argument } else { unreserved(argument)? });
        }
        self.position = head::assignment(&self.tokens).map_or(self.position, |sign| sign.end);
        Ok(Statement::Function { name, arguments, value: self.expression()? })
    }

    /// The name after `param`, `state` or `let`, which may have this argument, and the `=`.
    fn assigned_name(&mut self, argument: Option<&str>) -> Result<Name, Error> {
        let name = self.member()?;
        if let Some(argument) = argument {
            self.eat_all(&["(", argument, ")"]);
        }
        match head::assignment(&self.tokens) {
            Some(sign) if sign.start == self.position => self.position = sign.end,
            _ => return Err(self.unknown_left_side(1).unwrap_or_else(|| self.expected("="))),
        }
        Ok(name)
    }

    fn after_opening(&mut self, opening: &str) -> Result<Statement, Error> {
        Ok(match opening {
            "param" => {
                let name = self.assigned_name(None)?;
                let param = self.definition(NameKind::Param, name)?;
                self.check_constant(&param)?;
                param
            }
            "state" => self.assigned_name(Some("0")).and_then(|name| self.definition(NameKind::State, name))?,
            "let" if function_arguments(&self.tokens).is_some() => self.name().and_then(|name| self.function(name))?,
            "index" => self.index()?,
            "let" => self.assigned_name(Some("t")).and_then(|name| self.definition(NameKind::Let, name))?,
            "flow" | "infect" => {
                let route = self.route()?;
                let rate = self.after_colon()?;
                if opening == "infect" && route.to.is_none() {
                    return Err(self.offer(Code::InfectsNobody, 0..1, vec!["flow".to_owned()]));
                }
                Statement::Flow { infects: opening == "infect", route, rate }
            }
            "noise" => {
                let is_short = self.at(head::after_indices(&self.tokens, self.position + 1)).text == ":";
                let route = if is_short { Route { from: None, to: Some(self.member()?) } } else { self.route()? };
                Statement::Noise { route, strength: self.after_colon()? }
            }
            "infected" => {
                self.eat(":");
                let mut names = vec![self.member()?];
                while self.peek().kind != Kind::End {
                    if !self.eat(",") {
                        return Err(self.missing_comma());
                    }
                    names.push(self.member()?);
                }
                Statement::Infected(names)
            }
            "switch" => Statement::Switch {
                name: self.member()?,
                once: self.eat("once"),
                on: self.condition_after("on")?,
                off: self.eat("off").then(|| self.expression()).transpose()?,
            },
            "move" => Statement::Move { route: self.route()?, amount: self.after_colon()?, when: self.occasion()? },
            "set" => self.assigned_name(None).and_then(|name| self.assignment(name))?,
            _ => Statement::Stop(self.condition_after("when")?),
        })
    }

    fn after_colon(&mut self) -> Result<Expr, Error> {
        if self.eat(":") { self.expression() } else { Err(self.missing_colon()) }
    }

    fn condition_after(&mut self, keyword: &str) -> Result<Expr, Error> {
        if self.eat(keyword) { self.expression() } else { Err(self.missing_condition(keyword)) }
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
        self.check_route(self.position)?;
        let end = |cursor: &mut Self| cursor.peek().is_word().then(|| cursor.member()).transpose();
        let from = end(self)?;
        let arrow = self.peek().span;
        if !self.eat("->") {
            return Err(self.missing_arrow());
        }
        match (from, end(self)?) {
            (None, None) => Err(Error::at(Code::NoEnds, arrow)),
            (Some(from), Some(to)) if from.text == to.text && to.indices.is_empty() => {
                Err(Error::at(Code::SameEnds, to.span))
            }
            (from, to) => Ok(Route { from, to }),
        }
    }
}
