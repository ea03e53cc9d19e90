//! The notation of groups: `index` lines, members such as `S[i - 1]`, and lists of values.

use std::ops::Range;

use super::cursor::Cursor;
use super::declared::Role;
use super::expression::nested_too_deep;
use super::lexer::{Kind, Token};
use super::{head, names};
use crate::ast::{Expr, ExprKind, Name, NameKind, Operator, Over, Statement};
use crate::{Code, Error, limits};

/// So far from an `==` are its two sides looked through.
const MAX_SIDE_TOKENS: usize = 32;

impl Cursor<'_> {
    /// After the word `index`.
    pub fn index(&mut self) -> Result<Statement, Error> {
        if self.ahead(1).is_any(&["from", "of", "over"]) {
            return Err(self.suggest("members", self.position + 1..self.end(), Vec::new()));
        }
        let names = self.names()?;
        if self.peek().is_any(&["=", "∈", ":"]) {
            return Err(self.reword("members", self.here(), "in"));
        } else if !self.eat("in") {
            return Err(self.expected("in"));
        }
        let rest = self.position..self.end();
        let first = self.peek();
        let has = |texts: &[&str]| self.tokens[rest.clone()].iter().any(|token| token.is_any(texts));
        let is_list = has(&[","]) && !has(&["("]);
        let other_dots = rest.clone().find(|&i| {
            self.at(i).is_any(&[":", "to"]) || (rest.len() == 3 && first.is_number() && self.at(i).text == "-")
        });
        // `young old` lacks a comma, but `New York, Boston` does not.
        let has_space = is_list && self.tokens[rest.clone()].windows(2).any(|pair| pair.iter().all(Token::is_word));
        let has_step = self.is_unknown_among(self.before(rest.end - 1), "by step");
        let over = if first.is_any(&["[", "{", "("]) && self.closing(rest.start) == Some(rest.end - 1) {
            return Err(self.reword("members", rest.clone(), &self.source(rest.start + 1..rest.end - 1)));
        } else if has(&[".."]) && !is_list && !has_step {
            let low = self.expression()?;
            self.expect_after_expression("..")?;
            Over::Range(Box::new([low, self.expression()?]))
        } else if let Some(dots) = other_dots.filter(|_| !is_list && !has_step) {
            return Err(self.reword("members", dots..dots + 1, ".."));
        } else if rest.len() == 1 && (first.is_number() || self.role_of(&first.text) == Some(Role::Plain)) {
            return Err(self.suggest("members", rest, vec![format!("1 .. {}", first.text)]));
        } else if has_space || self.tokens[rest.clone()].iter().any(|token| !token.is_word() && token.text != ",") {
            return Err(self.other_members(rest));
        } else {
            Over::Names(self.names()?)
        };
        Ok(Statement::Index { names, over })
    }

    fn names(&mut self) -> Result<Vec<Name>, Error> {
        let mut names = vec![self.name()?];
        while self.peek().is_word() && self.peek().text != "in" || self.peek().text == "," {
            if !self.eat(",") {
                return Err(self.missing_comma());
            }
            names.push(self.name()?);
        }
        Ok(names)
    }

    /// Whether the next word has indices. With no model at hand, as in prose, any word may.
    #[inline(never)]
    pub fn is_at_member(&self) -> bool {
        let (word, next) = (self.peek(), self.ahead(1));
        let is_tight = word.touches(next) && (self.has_indices() || self.known.is_none());
        next.text == "["
            && !names::is_reserved(&word.text)
            && (is_tight || self.role_of(&word.text) == Some(Role::Group))
    }

    /// A name, with its indices if it has any.
    #[inline(never)]
    pub fn member(&mut self) -> Result<Name, Error> {
        let start = self.position;
        let has_indices = self.is_at_member();
        let mut name = self.name()?;
        if has_indices {
            name.indices = self.indices()?;
        } else if self.peek().text == "[" && head::assignment(&self.tokens).is_none() {
            return Err(self.misplaced_list(start..head::after_indices(&self.tokens, self.position)));
        }
        Ok(name)
    }

    /// At the bracket of `[i, j]`, which may also be written `[i][j]`.
    pub fn indices(&mut self) -> Result<Vec<Expr>, Error> {
        let mut indices = self.items(Self::one_index)?;
        while self.peek().text == "[" && self.previous().touches(self.peek()) {
            indices.append(&mut self.items(Self::one_index)?);
        }
        Ok(indices)
    }

    /// Refuses other languages' slices: `I[]`, `I[:]`, `I[1:3]`.
    fn one_index(&mut self) -> Result<Expr, Error> {
        let index = self.inner_expression();
        let is_blank = self.previous().is_any(&["[", ","]) && self.peek().is_any(&["*", "]", ","]);
        if is_blank || self.peek().is_any(&[":", ".."]) && self.previous().text != "else" && self.has_open_square() {
            return Err(self.suggest("slice", self.here(), Vec::new()));
        }
        index
    }

    fn has_open_square(&self) -> bool {
        self.tokens[self.position..].iter().find(|token| token.is_any(&["[", "]"])).is_some_and(|it| it.text == "]")
    }

    /// What a group is defined by: an expression, a list, or a list of lists.
    #[inline(never)]
    pub fn values(&mut self) -> Result<Expr, Error> {
        self.read_words();
        let start = self.position;
        let ends_value = |close: usize| self.at(close + 1).is_any(&["", ",", "]", "in"]);
        if self.peek().text != "[" || !self.closing(start).is_none_or(ends_value) {
            let value = self.expression();
            // `1, 2`, `(1, 2)`, `[]` and `[child: 1]`.
            let is_stray = value.as_ref().map_or_else(
                |error| matches!(error.code, Code::UnexpectedText | Code::UnexpectedCharacter),
                |_| self.depth == 0 || self.peek().text == ":",
            );
            let is_list = is_stray && self.peek().is_any(&[",", ":", "]"]) && !self.is_tight_comma(self.position);
            return if is_list { Err(self.suggest("matrix", self.here(), Vec::new())) } else { value };
        } else if self.depth == limits::NESTING {
            return Err(nested_too_deep(self.peek().span));
        }
        self.depth += 1;
        let items = if self.is_at_table_of_numbers() { self.table_of_numbers() } else { self.items(Self::values) };
        self.depth -= 1;
        Ok(Expr { kind: ExprKind::List(items?), span: self.span(start..self.position) })
    }

    /// At `[`: what stands between it and its `]`, with commas between.
    pub fn items(&mut self, read: fn(&mut Self) -> Result<Expr, Error>) -> Result<Vec<Expr>, Error> {
        let open = self.position;
        self.advance();
        let mut items = vec![read(self)?];
        while self.eat(",") && self.peek().text != "]" {
            items.push(read(self)?);
        }
        if self.eat("]") { Ok(items) } else { Err(self.unended_list(open)) }
    }

    #[inline(never)]
    fn unended_list(&self, open: usize) -> Error {
        if self.closing(open).is_none() {
            Error::at(Code::UnclosedBracket, self.at(open).span)
        } else if self.peek().is_number() || self.peek().is_any(&[";", "["]) {
            self.suggest("matrix", self.here(), Vec::new())
        } else {
            self.early_end().unwrap_or_else(|| self.stray())
        }
    }

    /// The operator, if the next token tests an index for equality with something that stays constant.
    pub fn equality_of_indices(&self) -> Option<Operator> {
        let operator = match self.peek().text.as_str() {
            "=" | "==" => Operator::Equal,
            "!=" => Operator::NotEqual,
            _ => return None,
        };
        let is_in_side = |token: &&Token| !names::is_keyword(&token.text) && !token.is_any(&["=", "==", "!=", ":"]);
        let left = self.tokens[..self.position].iter().rev().take(MAX_SIDE_TOKENS).take_while(is_in_side);
        let right = self.tokens[self.position + 1..].iter().take(MAX_SIDE_TOKENS).take_while(is_in_side);
        let is_condition = self.peek().text != "="
            || self.tokens[..self.position].iter().rev().any(|token| token.is_any(&["if", "when", "on"]));
        let mut has_index = false;
        for token in left.chain(right).filter(|token| token.kind == Kind::Word) {
            if token.text == "t" || self.kind_of(&token.text).is_some_and(|kind| kind != NameKind::Param) {
                // A member may share its name with a state.
                let is_beside = token.span == self.ahead(1).span && self.ahead(2).is_any(&["then", "and", "or", ")"]);
                if token.text == "t" || !is_beside {
                    return None;
                }
            }
            has_index |= matches!(self.role_of(&token.text), Some(Role::Index | Role::Member));
        }
        (has_index && is_condition).then_some(operator)
    }

    /// The error for a list or an index that stands where none can.
    pub fn misplaced_list(&self, range: Range<usize>) -> Error {
        if self.has_indices() {
            self.suggest("matrix", range, Vec::new())
        } else {
            Error::at(Code::NoIndex, self.span(range))
        }
    }

    /// The error for a group's name with round brackets after it, as in `S(i)`.
    pub fn round_indices(&self, whole: Range<usize>) -> Error {
        let name = self.source(whole.start..whole.start + 1);
        let fix = format!("{name}[{}]", self.source(whole.start + 2..(whole.end - 1).max(whole.start + 2)));
        self.offer(Code::MissingIndex, whole, vec![fix]).text("name", &name)
    }
}
