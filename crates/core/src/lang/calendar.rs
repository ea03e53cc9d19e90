//! The notation of calendars: `set`, `every`, and the calls of `mod`, tables and their kin.
//!
//! None of these words is reserved. Where a model declares one, or is read as a product with it, that reading holds.

use super::advice::UNITS;
use super::cursor::Cursor;
use super::declared::Role;
use super::names;
use crate::ast::{Call, Expr, ExprKind, Name, NameKind, Statement};
use crate::{Code, Error};

/// So far into a bracket is a comma looked for, which keeps the work for each word bounded.
const MAX_ARGUMENT_TOKENS: usize = 64;

impl Cursor<'_> {
    /// From the value of `set I = 0 when I < 1` on.
    pub fn assignment(&mut self, name: Name) -> Result<Statement, Error> {
        if self.kind_of(&name.text).is_some_and(|kind| kind != NameKind::State) {
            return Err(Error::at(Code::SetNotAState, name.span).text("name", &name.text));
        }
        Ok(Statement::Set { name, value: self.expression()?, when: self.occasion()? })
    }

    /// The `when COND` or `every PERIOD [from TIME]` of a `move` or a `set`.
    pub fn occasion(&mut self) -> Result<Expr, Error> {
        if !self.is_unknown_among(self.peek(), "every") {
            return if self.eat("when") { self.expression() } else { Err(self.missing_condition("when")) };
        }
        let function = Name::new(Call::EVERY.to_owned(), self.peek().span);
        self.advance();
        if self.is_unknown_among(self.peek(), UNITS) {
            return Err(self.suggest("units", self.here(), Vec::new()));
        }
        let period = self.expression()?;
        let span = period.span;
        let mut arguments = vec![Expr { span, ..Expr::name("t") }, period];
        if self.is_unknown_among(self.peek(), "from") {
            self.advance();
            arguments.push(self.expression()?);
        }
        if self.peek().is_any(&["when", "if", "at", "and", "to", "="])
            || self.is_unknown(self.previous()) && self.peek().is_number()
        {
            return Err(self.suggest("repeat", self.here(), Vec::new()));
        }
        let call = Call { function, arguments, tight_comma: None };
        Ok(Expr { kind: ExprKind::Call(call), span })
    }

    /// Whether the word at this index is `mod` or a table, before a bracket with a comma. That can be no product.
    pub fn has_several_arguments(&self, index: usize) -> bool {
        if !self.at(index).is_any(&["mod", "linear", "steps"]) || self.at(index + 1).text != "(" {
            return false;
        }
        let mut depth = 0;
        for token in self.tokens[index + 1..].iter().take(MAX_ARGUMENT_TOKENS) {
            depth += i32::from(token.is_any(&["(", "["])) - i32::from(token.is_any(&[")", "]"]));
            if depth == 0 || (depth == 1 && token.text == ",") {
                return depth == 1;
            }
        }
        false
    }

    /// Whether a word that is also a function may be several of the model's names, as `steps` may be `step s`.
    pub fn may_be_product(&self, index: usize) -> bool {
        names::is_among(&self.at(index).text, "since linear steps") && !self.has_several_arguments(index)
    }

    /// The next argument of this call. After its first, a table's are lists.
    pub fn argument(&mut self, call: &Call) -> Result<Expr, Error> {
        if self.is_at_list_of(call) { self.list_of_table(&call.function) } else { self.inner_expression() }
    }

    #[inline(never)]
    fn is_at_list_of(&self, call: &Call) -> bool {
        let function = &*call.function.text;
        let is_table = matches!(function, "linear" | "steps") && self.role_of(function) != Some(Role::Function);
        is_table && (!call.arguments.is_empty() || self.peek().text == "[")
    }

    #[inline(never)]
    fn list_of_table(&mut self, function: &Name) -> Result<Expr, Error> {
        let start = self.position;
        if self.peek().text != "[" || self.ahead(1).is_any(&["[", "]"]) {
            return Err(Error::at(Code::BadTable, self.peek().span).text("what", "form").text("name", &function.text));
        }
        let items = self.items(Self::inner_expression)?;
        Ok(Expr { kind: ExprKind::List(items), span: self.span(start..self.position) })
    }

    /// At the sign of `t % 7` or `t mod 7`. There is a fix where each side is plainly one word or number.
    pub fn remainder(&self) -> Error {
        let sign = self.position;
        let is_value = |index: usize| self.at(index).is_word() || self.at(index).is_number();
        let starts = self
            .before(sign.saturating_sub(1))
            .is_any(&["=", ":", "(", ",", "<", "<=", ">", ">=", "if", "when", "on", "off", "and", "or"]);
        let ends = !is_value(sign + 2) && !self.at(sign + 2).is_any(&["(", "[", "^"])
            || names::is_keyword(&self.at(sign + 2).text);
        if sign > 0 && starts && ends && is_value(sign - 1) && is_value(sign + 1) {
            let fix = format!("mod({}, {})", self.source(sign - 1..sign), self.source(sign + 1..sign + 2));
            return self.suggest("remainder", sign - 1..sign + 2, vec![fix]);
        }
        self.suggest("remainder", self.here(), Vec::new())
    }

    /// At the `==` of `when mod(t, 7) == 2`, which neither `>=` nor `<=` would mend.
    pub fn repeated_moment(&self) -> Option<Error> {
        let start = self.tokens.iter().position(|token| token.text == "when")?;
        let is_remainder = ["mod", "(", "t", ","].iter().zip(start + 1..).all(|(text, i)| self.at(i).text == *text);
        let close = self.closing(start + 2).filter(|&close| is_remainder && close + 1 == self.position)?;
        let is_plain = (self.ahead(1).is_number() || self.ahead(1).is_word())
            && self.position + 2 == self.end()
            && !self.at(0).is_any(&["stop"]);
        let first = if self.ahead(1).text == "0" { String::new() } else { format!(" from {}", self.ahead(1).text) };
        let choice = is_plain.then(|| format!("every {}{first}", self.source(start + 5..close)));
        Some(self.suggest("repeat", start..self.end(), choice.into_iter().collect()))
    }
}
